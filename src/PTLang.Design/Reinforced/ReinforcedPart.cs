using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Context;
using PTLang.Design.Flexure;
using PTLang.Design.Sections;
using PTLang.Design.Steel;
using PTLang.Design.Workings;

namespace PTLang.Design.Reinforced;

/// <summary>A reinforced stretch of one member: its whole width, or one strip of a two-way slab.</summary>
public sealed class ReinforcedPart
{
    private readonly CheckContext frame;
    private readonly FlexureChecks flexure;
    private readonly ReinforcedRules rules;
    private readonly (double Left, double Span, double Right) shares = (1, 1, 1);
    private readonly double widthShare = 1;
    private readonly Dictionary<(Station, Face), double?> required = [];

    internal ReinforcedPart(CheckContext frame, FlexureChecks flexure, ReinforcedRules rules, MemberSearch search, SlabStrip? strip)
    {
        (this.frame, this.flexure, this.rules, Search, Strip) = (frame, flexure, rules, search, strip);
        Peaks = [.. PeakMoment.In(flexure.Main, search)];
        if (strip is not { } own)
            return;

        var column = SlabStrip.Column.ShareAt(frame.Frame, Site);
        double Share(int? support)
        {
            var taken = StripMoment.Of(frame.Frame, Member, support) is { } moment ? Math.Max(column, rules.ColumnShare(moment)) : column;
            return own is SlabStrip.Column ? taken : 1 - taken;
        }

        var (left, right) = (frame.Frame.SupportAt(Member, Side.Left), frame.Frame.SupportAt(Member, Side.Right));
        (shares, widthShare) = ((Share(left ?? right), Share(null), Share(right ?? left)), own.ShareAt(frame.Frame, Site));
    }

    public MemberSearch Search { get; }

    public SlabStrip? Strip { get; }

    public IReadOnlyList<PeakMoment> Peaks { get; }

    public int Member => Search.Member;

    public Site Site => Site.Member(Member);

    public Section Section => frame.Frame.Members[Member].Section;

    public bool IsBeam => frame.Frame.IsBeam(Member);

    /// <summary>Whether it is all of a span, from face to face.</summary>
    public bool IsSpan => frame.Reinforced.IsWhole(Member) && !frame.Frame.Members[Member].IsCantilever;

    /// <summary>Of a slab.</summary>
    public double Width => widthShare * Section.ShearWidth;

    /// <summary>Where it sags most; null if it does not.</summary>
    public Station? Sagging => Peaks.FirstOrDefault(peak => peak.Face is Face.Bottom)?.Station;

    public int SupportAt(Side end) => frame.Frame.SupportAt(Member, end)!.Value;

    public bool Hogs(Side end) => flexure.Main.DesignMomentAt(Search.EndAt(end), -1) < -FlexureChecks.Slight;

    /// <summary>The bars for its share of the moment; null where no amount is enough.</summary>
    public double? Required(Station station, Face face)
    {
        if (required.TryGetValue((station, face), out var known))
            return known;
        var areas = Strip is null
            ? flexure.Required(flexure.Main, station, face)
            : RequiredSteel.For(frame.Strength, SectionAt(station, face, null), MomentAt(station, face) - FlexureChecks.Slight);
        return required[(station, face)] = areas?.Tension;
    }

    /// <summary>The greater of the bars for strength and the minimum.</summary>
    public double Wanted(Station station, Face face) =>
        Math.Max(
            Required(station, face) ?? 0,
            frame.Quiet.InModel(Least(frame.Quiet, station, face, Required(station, face)), Measure.Area)
        );

    /// <summary>A share of some bars, which runs from one place in the member to another.</summary>
    /// <param name="area">All of those bars.</param>
    /// <param name="origin">Where they are needed.</param>
    public BarNeed Running(Station origin, Face face, double to, double area, double share, string clause, string note)
    {
        var (start, at) = (frame.Detailing.Starts[Member], frame.Detailing.DistanceOf(origin));
        var home = face is Face.Bottom ? Site : Site.Support(SupportAt(origin.X < (Search.From + Search.To) / 2 ? Side.Left : Side.Right));
        Term Working(Sheet s) => s.Let(Sym.AsReq, s.Given(Sym.k, share, "the share") * s.Given(Sym.AsPeak, area, "required at the peak"));
        return new(home, face, Math.Min(at, start + to), Math.Max(at, start + to), share * area)
        {
            Origin = at,
            Strip = Strip,
            Rule = new(CheckKind.Development, Site, Noted(note), Working) { Clause = frame.Cited(clause) },
        };
    }

    internal string Noted(string note) => Strip is { } strip ? $"{strip.Name()} strip, {note}" : note;

    internal double ShareAt(Station station, Face face) =>
        face is Face.Bottom ? shares.Span
        : station.X < frame.Frame.Members[Member].Length / 2 ? shares.Left
        : shares.Right;

    internal double MomentAt(Station station, Face face) => ShareAt(station, face) * flexure.Main.MomentAt(station, face);

    internal Term Least(Sheet s, Station station, Face face, double? strength)
    {
        if (IsBeam)
            return rules.LeastInBeam(s, station, face, strength ?? double.PositiveInfinity);
        var own = station.Section.Section;
        var area = widthShare * own.ShearWidth * own.Depth;
        if (face is Face.Top && Strip is not SlabStrip.Middle && station.Section.IsThickened)
            area = Math.Max(area, Narrowed(station.Section.WithTensionAt(face), widthShare * own.ShearWidth).Area);
        return rules.LeastInSlab(s, area, Math.Max(0.5, 1 - frame.Detailing.BareAt(Member, face).Inset / own.Depth));
    }

    /// <summary>A strip counts its tension bars alone: a slab has no ties for others, and a token tendon may lie anywhere.</summary>
    /// <param name="layout">Null before it has bars.</param>
    internal FlexuralSection SectionAt(Station station, Face face, BarLayout? layout)
    {
        if (Strip is not { } strip)
            return flexure.Sections.At(station, face, layout);

        var (concrete, own) = (flexure.Sections.Concrete(station), station.Section.Section);
        var (left, right) = SlabStrips.ColumnStrip(frame.Frame, Member);
        var lost = frame.Sections.Lost(station, -left, right);
        if (strip is SlabStrip.Middle)
            lost = frame.Sections.Lost(station, -own.Left.Tributary, own.Right.Tributary) - lost;
        var width = Math.Max(own.Depth, widthShare * own.ShearWidth - lost);
        var bars = layout?.InStrip(station, face, strip) ?? frame.Detailing.BareAt(Member, face);
        var (outline, depth) = strip is SlabStrip.Column
            ? (Narrowed(concrete.WithTensionAt(face), width), bars.DepthIn(concrete, face))
            : (new([new OutlineBand(0, own.Depth, width, width)]), own.Depth - bars.Inset);
        depth = Math.Max(Tolerance.Length, depth);
        return new(outline, station.Condition.Fc, frame.BarYield, [], 0)
        {
            Tension = new(bars.Developed, depth),
            Compression = new(0, outline.Depth),
            OuterBars = depth,
        };
    }

    private static SectionOutline Narrowed(SectionOutline outline, double width) => outline.Without(band => Math.Max(0, band - width));
}
