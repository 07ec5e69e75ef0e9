using PTLang.Codes.Aci318.Checks.Service;
using PTLang.Codes.Aci318.Editions;
using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Flexure;
using PTLang.Design.Service;
using PTLang.Design.Steel;
using PTLang.Design.Workings;
using PTLang.Engine.Actions;
using PTLang.Engine.Analysis;
using PTLang.Engine.Conditions;
using PTLang.Engine.Model;
using PTLang.Engine.Numerics;
using PTLang.Engine.Quantities;
using PTLang.Engine.Sections;

namespace PTLang.Codes.Aci318.Checks.Bars;

/// <summary>The bonded bars that the code asks for whatever the strength (7.6.2.3, 8.6.2.3 and 9.6.2.3).</summary>
internal sealed class MinimumSteel
{
    private readonly AciContext frame;
    private readonly ServiceStresses stresses;

    public MinimumSteel(AciContext frame, ServiceStresses stresses)
    {
        (this.frame, this.stresses) = (frame, stresses);
        foreach (var search in frame.Service.Where(search => frame.Analysis.Service.Prestress.Members[search.Member].Runs.Count > 0))
        {
            BarNeed[] needs = Applies(frame, search.Member) ? [.. InMember(search)] : [];
            Needs.AddRange(needs);
            var reason = Applies(frame, search.Member) ? "the tension is too low to need it" : "the tendons are bonded";
            if (needs.Length == 0)
                Checks.Add(frame.DoesNotApply(CheckKind.MinimumSteel, Site.Member(search.Member), reason));
        }

        for (var index = 0; frame.TwoWay && index < frame.Frame.Supports.Count; index++)
        {
            var support = new SupportSteel(frame, index);
            var hogs = support.HasColumn || support.Faces.Any(face => LoadMoment(face, Face.Top) > 0);
            if (hogs && WantsTopBars(frame, index))
                Needs.Add(support.TopBars());
            if (!support.HasColumn || !frame.Edition.Has(CheckKind.Integrity))
                continue;
            if (support.IntegrityStrands() is { } strands)
                Checks.Add(strands);
            else
                Needs.AddRange(support.IntegrityBars());
        }
    }

    public List<BarNeed> Needs { get; } = [];

    public List<Check> Checks { get; } = [];

    public static bool WantsTopBars(AciContext frame, int support) =>
        frame.Edition.MinimumBars is not MinimumBars.TensionBlock && frame.Frame.EndsAt(support).Any(end => Applies(frame, end.Member));

    private static bool Applies(AciContext frame, int member) =>
        frame.HasTendons(member, bonded: false)
        || (frame.TwoWay && frame.Edition.MinimumBars is MinimumBars.Lengths && frame.HasTendons(member, bonded: true));

    private IEnumerable<BarNeed> InMember(MemberSearch search)
    {
        if (frame.Edition.MinimumBars is MinimumBars.TensionBlock)
            return Faces.Both.SelectMany(face => ForTension(search, face, 1, "tension needs bonded steel"));
        return frame.TwoWay && !(frame.Frame.IsBeam(search.Member) && frame.HasTendons(search.Member, bonded: false))
            ? InTwoWaySpan(search)
            : Faces.Both.SelectMany(face => OneWayStretches(search, face).Select(part => OneWay(search, face, part)));
    }

    // Above zero where the service loads, without the prestress, can put a face in tension.
    private double LoadMoment(Station station, Face face)
    {
        var total = frame.ServiceLoads.Worst(station.Actions, Aim.AtMoment(face.Sagging())).Effect.Moment;
        return face.Sagging() * (total - station.Actions.Secondary.Moment) - FlexureChecks.Slight;
    }

    private BarNeed Need(MemberSearch search, Face face, (double From, double To) stretch, string note, Func<Sheet, Term> area)
    {
        var (start, home) = (
            frame.Detailing.Starts[search.Member],
            frame.Detailing.HomeOf(search.Member, face, stretch, (stretch.From + stretch.To) / 2)
        );
        return new(home, face, start + stretch.From, start + stretch.To, frame.Quiet.InModel(area(frame.Quiet), Measure.Area))
        {
            Rule = new(CheckKind.MinimumSteel, Site.Member(search.Member), note, area),
        };
    }

    // 7.7.4.4: a third of the clear span, centred on the sagging region.
    private IEnumerable<(double From, double To)> MiddleThird(MemberSearch search)
    {
        if (search.Where(station => LoadMoment(station, Face.Bottom)) is not { Count: > 0 } sagging)
            return [];
        var sixth = (search.To - search.From) / 6;
        var centre = Math.Clamp((sagging[0].From + sagging[^1].To) / 2, search.From + sixth, search.To - sixth);
        return [(centre - sixth, centre + sixth)];
    }

    private IEnumerable<(double From, double To)> OneWayStretches(MemberSearch search, Face face)
    {
        var (sixth, middle) = ((search.To - search.From) / 6, (search.From + search.To) / 2);
        List<(double From, double To)> stretches = face is Face.Bottom ? [.. MiddleThird(search)] : [];
        bool Hogs(Side end) => frame.Frame.SupportAt(search.Member, end) is not null && LoadMoment(search.EndAt(end), Face.Top) > 0;
        if (face is Face.Top && Hogs(Side.Left))
            stretches.Add((search.From, search.From + sixth));
        if (face is Face.Top && Hogs(Side.Right))
            stretches.Add((search.To - sixth, search.To));

        // A cantilever, or a short span between long ones, never sags under dead load and has its tension zone on top throughout.
        var neverSags =
            search.Stations.All(station => station.Dead.Moment <= FlexureChecks.Slight) && LoadMoment(search.At(middle), Face.Top) > 0;
        if (frame.Edition.MinimumBars is MinimumBars.EveryPoint)
            stretches.AddRange(search.Where(station => LoadMoment(station, face)));
        else if (face is Face.Top && neverSags)
            stretches.Add((search.From, search.To));

        // Top bars over a whole span are shared between its supports.
        if (face is Face.Top && stretches.Remove((search.From, search.To)))
            stretches.AddRange([(search.From, middle), (middle, search.To)]);
        return stretches.Where(stretch => stretch.To - stretch.From > BarLayout.Rounding);
    }

    private BarNeed OneWay(MemberSearch search, Face face, (double From, double To) stretch)
    {
        var tension = search.Part(stretch.From, stretch.To, [])!
            .Stations.Select(station => BeamAt(station, face))
            .Max(outline => outline.Area - outline.Above(outline.Centroid).Area);
        return Need(search, face, stretch, "0.004 of the area in tension", s =>
            s.Let(Sym.AsMin, 0.004 * s.Given(Sym.Act, tension, "from the tension face to the centroid"))
        );
    }

    // In a two-way frame the whole slab bends with a beam. The beam's own minimum is that of its effective flange (6.3.2).
    private SectionOutline BeamAt(Station station, Face face)
    {
        var section = station.Section.Section;
        if (!frame.TwoWay || !section.IsFlanged)
            return frame.Sections.At(station).WithTensionAt(face);

        var member = frame.Analysis.Members[station.Member];
        var span = member.ClearLength * (member.Member.IsCantilever ? 2 : 1);
        var oneSided = Math.Min(section.Left.Overhang, section.Right.Overhang) <= Tolerance.Length;
        Wing Effective(Wing wing) => wing with { Overhang = frame.Criteria.Code.FlangeOverhang(wing.Slab, wing.Overhang, span, oneSided) };
        var outline = SectionOutline.Bending(section with { Left = Effective(section.Left), Right = Effective(section.Right) });
        return face is Face.Bottom ? outline : outline.UpsideDown();
    }

    // The greatest area that any section needs has the least length, and more wherever the tension reaches further.
    private List<BarNeed> InTwoWaySpan(MemberSearch search)
    {
        const string Note = "the tension is above 2√f′c";
        var needs = ForTension(search, Face.Bottom, frame.Root(2, 0.17, search.Condition.Fc), Note).ToList();
        if (needs.MaxBy(need => need.Area) is { } peak)
            needs.AddRange(MiddleThird(search).Select(third => Need(search, Face.Bottom, third, Note, peak.Rule!.Area)));
        return needs;
    }

    private IEnumerable<BarNeed> ForTension(MemberSearch search, Face face, double threshold, string note)
    {
        var tension = stresses.TensionAt(face);
        var rule = new BarRule(CheckKind.MinimumSteel, Site.Member(search.Member), note, _ => 0);
        return tension.Needs(search, _ => threshold, (s, station) => TensionSteel(s, station, tension), rule).Where(need => need.Area > 0);
    }

    // Table 8.6.2.3(b) and its notes: bonded tendons count where they lie in the part that is in tension.
    private Term TensionSteel(Sheet s, Station station, FibreStress tension)
    {
        var force = tension.TensionBlock(s, station);
        var area = force / (0.5 * Term.Min(s.Given(Sym.fy, frame.Criteria.Rebar.Fy), s.Pick(60_000, 420)));
        return tension.LessBondedTendons(s, station, area);
    }
}
