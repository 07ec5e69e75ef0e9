using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Context;
using PTLang.Design.Flexure;
using PTLang.Design.Sections;
using PTLang.Design.Workings;

namespace PTLang.Design.Reinforced;

/// <summary>
/// The bars of a two-way slab that run beside a reinforced beam. The beam is designed for the frame's whole moment, and the slab still
/// bends with it, so each face gets an even mat for the greater of what its two strips take.
/// </summary>
public sealed class SlabBesideBeam(CheckContext frame, FlexureChecks flexure, ReinforcedRules rules)
{
    /// <summary>In development lengths.</summary>
    private const double Lap = 1.3;

    public IEnumerable<Findings> All() =>
        from peak in frame.TwoWay ? flexure.Main.Peaks : []
        let member = peak.Station.Member
        where frame.Reinforced.IsWhole(member) && frame.Frame.Members[member].Section.IsFlanged
        group peak by (member, peak.Face) into face
        select Of(face.MaxBy(peak => ShareOf(peak) * peak.Moment)!);

    // The moment per width, over the frame's moment per width.
    private double ShareOf(PeakMoment peak)
    {
        var (model, member) = (frame.Frame, peak.Station.Member);
        var (left, right) = (model.SupportAt(member, Side.Left), model.SupportAt(member, Side.Right));
        var support = peak.Station.X < model.Members[member].Length / 2 ? left ?? right : right ?? left;
        var moment = StripMoment.Of(model, member, peak.Face is Face.Top ? support : null);
        if (moment is not { ColumnShare: var column } known)
            return 1;
        var width = SlabStrip.Column.ShareAt(model, Site.Member(member));
        return Math.Max(column * (1 - known.BeamShare) / width, (1 - column) / Math.Max(0.1, 1 - width));
    }

    private Findings Of(PeakMoment peak)
    {
        var ((station, face, _), share) = (peak, ShareOf(peak));
        var (member, quiet) = (frame.Frame.Members[station.Member], frame.Quiet);
        var (width, h, cover) = (member.Section.Tributary, member.Section.SlabThickness, frame.Criteria.Covers[station.Member].ToBar(face));
        FlexuralSection With(BarSize size, double area) =>
            new(new([new OutlineBand(0, h, width, width)]), station.Condition.Fc, frame.BarYield, [], 0)
            {
                Tension = new(area, Math.Max(h / 4, h - cover - size.Diameter / 2)),
                Compression = new(0, h),
            };

        // A beam's own bars are too large for its slab.
        var usual = frame.Criteria.Rebar.Stirrup.AndLarger().Take(2).Last();
        var deepest = With(usual.AndLarger().Take(3).Last(), 0);
        var least = quiet.InModel(rules.LeastInSlab(quiet, width * h, 1 - cover / h), Measure.Area);
        var area = Math.Max(least, RequiredSteel.For(frame.Strength, deepest, share * peak.Moment)?.Tension ?? 0);
        var widest = quiet.InModel(rules.SlabSpacing(quiet, h, atPeak: true), Measure.Size);
        var (size, spacing) = usual.SpacedFor(area / width, Math.Max(widest, 6 * frame.Detailing.Module), frame.Detailing.Module);
        spacing = Math.Min(spacing, widest);

        var (section, loads) = (With(size, width / spacing * size.Area), flexure.Main.Moments.Worst(station, Aim.AtMoment(face.Sagging())));
        Rating? Strength(Sheet s, Station _)
        {
            var k = s.Given(Sym.k, share, "the moment per width in the slab, over the frame's mean");
            return s.Rate(s.Let(Sym.Mreq, k * Term.Abs(loads.Show(s, Sym.Mu))), frame.Strength.Of(s, section).DesignTerm, Measure.Moment);
        }

        Check Rate(CheckKind kind, Func<Sheet, Station, Rating?> clause) =>
            frame.RateAt(station, kind, clause, loads, face) with
            {
                Note = "the slab beside the beam",
                Lever = Lever.Depth,
                Remedy = "Thicken the slab, or deepen the beam.",
            };
        var length = member.Length + frame.Detailing.AnchorageOf(size, face, station.Member).Straight * Lap;
        var purpose = $"{face.Name()} bars in the slab beside the beam";
        var count = Math.Ceiling((width - member.Section.Web) / spacing);
        return new([Rate(CheckKind.Flexure, Strength), Rate(CheckKind.Ductility, (s, _) => rules.Ductility(s, section, 0))])
        {
            Details = [new(Site.Member(station.Member), purpose, size, count, length, spacing) { Developed = Lap }],
        };
    }
}
