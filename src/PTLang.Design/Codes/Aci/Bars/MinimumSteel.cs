using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Codes.Aci.Service;
using PTLang.Design.Flexure;
using PTLang.Design.Service;
using PTLang.Design.Steel;
using PTLang.Design.Workings;
using PTLang.Engine.Analysis;
using PTLang.Engine.Conditions;
using PTLang.Engine.Model;
using PTLang.Engine.Numerics;
using PTLang.Engine.Quantities;
using PTLang.Engine.Sections;

namespace PTLang.Design.Codes.Aci.Bars;

/// <summary>The bonded bars that the code asks for whatever the strength (7.6.2.3, 8.6.2.3 and 9.6.2.3).</summary>
internal sealed class MinimumSteel
{
    private readonly AciFrame frame;
    private readonly ServiceStresses stresses;

    public MinimumSteel(AciFrame frame, ServiceStresses stresses)
    {
        (this.frame, this.stresses) = (frame, stresses);
        foreach (var scan in frame.Service.Where(scan => frame.Analysis.Service.Prestress.Members[scan.Member].Runs.Count > 0))
        {
            BarNeed[] needs = Applies(frame, scan.Member) ? [.. InMember(scan)] : [];
            Needs.AddRange(needs);
            var reason = Applies(frame, scan.Member) ? "the tension is too low to need it" : "the tendons are bonded";
            if (needs.Length == 0)
                Checks.Add(frame.DoesNotApply(CheckKind.MinimumSteel, Site.Member(scan.Member), reason));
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

    public static bool WantsTopBars(AciFrame frame, int support) =>
        frame.Edition.MinimumBars is not MinimumBars.TensionBlock && frame.Frame.EndsAt(support).Any(end => Applies(frame, end.Member));

    private static bool Applies(AciFrame frame, int member) =>
        frame.HasTendons(member, bonded: false)
        || (frame.TwoWay && frame.Edition.MinimumBars is MinimumBars.Lengths && frame.HasTendons(member, bonded: true));

    private IEnumerable<BarNeed> InMember(Scan scan)
    {
        if (frame.Edition.MinimumBars is MinimumBars.TensionBlock)
            return Faces.Both.SelectMany(face => ForTension(scan, face, 1, "tension needs bonded steel"));
        return frame.TwoWay && !(frame.Frame.IsBeam(scan.Member) && frame.HasTendons(scan.Member, bonded: false))
            ? InTwoWaySpan(scan)
            : Faces.Both.SelectMany(face => OneWayStretches(scan, face).Select(part => OneWay(scan, face, part)));
    }

    // Above zero where the service loads, without the prestress, can put a face in tension.
    private double LoadMoment(Station station, Face face)
    {
        var total = frame.ServiceLoads.Worst(station.Actions, Aim.AtMoment(face.Sagging())).Effect.Moment;
        return face.Sagging() * (total - station.Actions.Secondary.Moment) - FlexureChecks.Slight;
    }

    private BarNeed Need(Scan scan, Face face, (double From, double To) stretch, string note, Func<Sheet, Term> area)
    {
        var (start, home) = (
            frame.Detailing.Starts[scan.Member],
            frame.Detailing.HomeOf(scan.Member, face, stretch, (stretch.From + stretch.To) / 2)
        );
        return new(home, face, start + stretch.From, start + stretch.To, frame.Quiet.InModel(area(frame.Quiet), Measure.Area))
        {
            Rule = new(CheckKind.MinimumSteel, Site.Member(scan.Member), note, area),
        };
    }

    // 7.7.4.4: a third of the clear span, centred on the sagging region.
    private IEnumerable<(double From, double To)> MiddleThird(Scan scan)
    {
        if (scan.Where(station => LoadMoment(station, Face.Bottom)) is not { Count: > 0 } sagging)
            return [];
        var sixth = (scan.To - scan.From) / 6;
        var centre = Math.Clamp((sagging[0].From + sagging[^1].To) / 2, scan.From + sixth, scan.To - sixth);
        return [(centre - sixth, centre + sixth)];
    }

    private IEnumerable<(double From, double To)> OneWayStretches(Scan scan, Face face)
    {
        var (sixth, middle) = ((scan.To - scan.From) / 6, (scan.From + scan.To) / 2);
        List<(double From, double To)> stretches = face is Face.Bottom ? [.. MiddleThird(scan)] : [];
        bool Hogs(Side end) => frame.Frame.SupportAt(scan.Member, end) is not null && LoadMoment(scan.EndAt(end), Face.Top) > 0;
        if (face is Face.Top && Hogs(Side.Left))
            stretches.Add((scan.From, scan.From + sixth));
        if (face is Face.Top && Hogs(Side.Right))
            stretches.Add((scan.To - sixth, scan.To));

        // A cantilever, or a short span between long ones, never sags under dead load and has its tension zone on top throughout.
        var neverSags =
            scan.Stations.All(station => station.Dead.Moment <= FlexureChecks.Slight) && LoadMoment(scan.At(middle), Face.Top) > 0;
        if (frame.Edition.MinimumBars is MinimumBars.EveryPoint)
            stretches.AddRange(scan.Where(station => LoadMoment(station, face)));
        else if (face is Face.Top && neverSags)
            stretches.Add((scan.From, scan.To));

        // Top bars over a whole span are shared between its supports.
        if (face is Face.Top && stretches.Remove((scan.From, scan.To)))
            stretches.AddRange([(scan.From, middle), (middle, scan.To)]);
        return stretches.Where(stretch => stretch.To - stretch.From > BarLayout.Rounding);
    }

    private BarNeed OneWay(Scan scan, Face face, (double From, double To) stretch)
    {
        var tension = scan.Part(stretch.From, stretch.To, [])!
            .Stations.Select(station => BeamAt(station, face))
            .Max(outline => outline.Area - outline.Above(outline.Centroid).Area);
        return Need(scan, face, stretch, "0.004 of the area in tension", s =>
            s.Let("A_s,min", 0.004 * s.Given("A_ct", tension, Measure.Area, "from the tension face to the centroid"), Measure.Area)
        );
    }

    // In a two-way frame the whole slab bends with a beam. The beam's own minimum is that of its effective flange (6.3.2).
    private Outline BeamAt(Station station, Face face)
    {
        var section = station.Section.Section;
        if (!frame.TwoWay || !section.IsFlanged)
            return frame.Sections.At(station).WithTensionAt(face);

        var member = frame.Analysis.Members[station.Member];
        var span = member.ClearLength * (member.Member.IsCantilever ? 2 : 1);
        var oneSided = Math.Min(section.Left.Overhang, section.Right.Overhang) <= Tolerance.Length;
        Wing Effective(Wing wing) => wing with { Overhang = frame.Criteria.Code.FlangeOverhang(wing.Slab, wing.Overhang, span, oneSided) };
        var outline = Outline.Bending(section with { Left = Effective(section.Left), Right = Effective(section.Right) });
        return face is Face.Bottom ? outline : outline.UpsideDown();
    }

    // The greatest area that any section needs has the least length, and more wherever the tension reaches further.
    private List<BarNeed> InTwoWaySpan(Scan scan)
    {
        const string Note = "the tension is above 2√f′c";
        var needs = ForTension(scan, Face.Bottom, frame.Root(2, 0.17, scan.Condition.Fc), Note).ToList();
        if (needs.MaxBy(need => need.Area) is { } peak)
            needs.AddRange(MiddleThird(scan).Select(third => Need(scan, Face.Bottom, third, Note, peak.Rule!.Area)));
        return needs;
    }

    private IEnumerable<BarNeed> ForTension(Scan scan, Face face, double threshold, string note)
    {
        var tension = stresses.TensionAt(face);
        var rule = new BarRule(CheckKind.MinimumSteel, Site.Member(scan.Member), note, _ => 0);
        return tension.Needs(scan, _ => threshold, (s, station) => TensionSteel(s, station, tension), rule).Where(need => need.Area > 0);
    }

    // Table 8.6.2.3(b) and its notes: bonded tendons count where they lie in the part that is in tension.
    private Term TensionSteel(Sheet s, Station station, FibreStress tension)
    {
        var force = tension.TensionBlock(s, station);
        var area = force / (0.5 * Term.Min(s.Given("f_y", frame.Criteria.Rebar.Fy, Measure.SteelStress), s.Pick(60_000, 420)));
        return tension.LessBondedTendons(s, station, area);
    }
}
