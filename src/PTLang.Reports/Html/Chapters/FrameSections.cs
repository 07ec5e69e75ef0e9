using PTLang.Design.Tendons;
using PTLang.Engine.Tendons;
using PTLang.Reports.Html.Model;
using PTLang.Reports.Html.Workings;
using PTLang.Reports.Plots;
using PTLang.Reports.Tables;
using PTLang.Reports.Text;
using PTLang.Reports.Views;

namespace PTLang.Reports.Html.Chapters;

internal static class FrameSections
{
    private const string ServiceNote = "Tension is positive, and stresses are on the gross section. A flag marks where a check fails.";
    private const string StrengthNote =
        "Moments are drawn on the tension side. "
        + "The steel required is that for strength or the minimum, whichever is more; its line breaks where no amount is enough.";

    private static readonly (string Id, string Title, Func<FrameReport, IEnumerable<ReportBlock?>> Blocks)[] All =
    [
        ("summary", "Summary", FrameSummary.Of),
        ("input", "Design input", Input),
        ("sections", "Sections and stiffness", Sections),
        ("loads", "Loads", Loads),
        ("prestress", "Prestress", Prestress),
        ("losses", "Losses and stressing", Losses),
        ("diagrams", "Diagrams", Diagrams),
        ("results", "Results", report => report.Tables("moments", "stresses", "stages", "deflections", "flexure", "shears")),
        ("steel", "Reinforcement", Steel),
        ("punching", "Punching shear", Punching),
        ("columns", "Column loads and moments", report => report.Tables("reactions", "columns", "shortening", "restraint")),
        ("checks", "Checks at each place", report => [Checks(report), Coverage(report.View)]),
        ("workings", "Calculations", Workings),
    ];

    public static IEnumerable<string> Ids => All.Select(each => each.Id);

    public static ReportSection[] Of(FrameReport report, IReadOnlyList<string> ids) =>
        [.. All.Where(each => ids.Contains(each.Id)).Select(each => new ReportSection(each.Id, each.Title, each.Blocks(report)))];

    private static IEnumerable<ReportBlock?> Input(FrameReport report) =>
        [
            InputEcho.Of(report.Source.Map, report.Source.Source, report.View),
            .. NationalParameters.Of([report.Source.Map], report.View.Units),
        ];

    private static IEnumerable<ReportBlock?> Sections(FrameReport report)
    {
        var sketches = report
            .View.Frame.Members.SelectMany(member => member.Stretches())
            .SelectMany(stretch => new[] { stretch.Start, stretch.End })
            .Distinct()
            .Select(section => SectionSketch.Of(report.View, section, FrameReport.PageWidth));
        return [ReportBlock.Stack(sketches), .. report.Tables("sections", "stiffness")];
    }

    private static IEnumerable<ReportBlock?> Loads(FrameReport report) =>
        [
            .. report.Figures(plots => [plots.Loads(), plots.ServiceMoment()], 130),
            .. report.Tables("linked-loads", "loads", "end-moments"),
            ReportBlock.List("Combinations", LoadCombinations.Of(report.View, drawn: true)),
        ];

    private static IEnumerable<ReportBlock?> Prestress(FrameReport report)
    {
        var view = report.View;
        const string Inside = "The pressure line lies inside the zone from face to face in every member.";
        var findings =
            from member in view.Results.Members
            from finding in ZoneFindings.Of(view.Design, member.Index)
            select $"{member.Name}: {finding.Text(view.Units)}";
        if (view.Frame.Tendons.Count == 0)
            return [];
        return
        [
            .. report.Figures(plots => [plots.Elevation(), plots.EquivalentLoads(), plots.Prestress(), plots.Zone()], 150),
            ReportBlock.List("What the limiting zone shows", findings.DefaultIfEmpty(Inside)),
            .. report.Tables("cuts", "members", "prestress", "equivalent-loads", "zone"),
        ];
    }

    private static IEnumerable<ReportBlock?> Losses(FrameReport report)
    {
        var (view, lengths) = (report.View, MarkedLength.Of(report.View));
        if (!view.Frame.Options.CalculatedLosses)
        {
            string Sum(string mark, StressedTendon tendon) =>
                $"{mark}: {Figures.Short(tendon.Tendon.Strands)} × {view.Format(tendon.Tendon.Strand.Area, Measure.Area)} × "
                + $"{view.Format(tendon.MeanEffective, Measure.SteelStress)} = {view.Format(tendon.MeanForce, Measure.Force)} "
                + $"after all losses, and {view.Format(tendon.MeanInitial * tendon.Tendon.Area, Measure.Force)} at transfer.";
            const string Warning =
                "Friction, seating and long-term losses were not calculated. The supplier's calculation must show these forces.";
            return lengths.Count == 0
                ? []
                : [ReportBlock.List("Lump sum", [.. lengths.Select(each => Sum(each.Mark, each.Stressed)), Warning])];
        }

        static Range MembersOf(Tendon tendon) => tendon.Runs[0].Member..(tendon.Runs[^1].Member + 1);
        ReportBlock? Loss(StressedTendon tendon, int index) =>
            view.Design.LossWorking(index) is { } working
                ? WorkingLines.Block($"Long-term loss in {tendon.Tendon.Name}", working, view.Units)
                : null;

        // Of a tendon's lengths, the one with the most strand is drawn.
        var drawn = lengths.GroupBy(each => each.Length.Tendon, (_, own) => own.MaxBy(each => each.Length.Share * each.Length.InPlan)!);
        return
        [
            .. drawn.SelectMany(each =>
                report.Figures(plots => [plots.TendonForce(each.Stressed, each.Mark)], 170, MembersOf(each.Tendon))
            ),
            .. report.Tables("tendons", "losses", "stressing"),
            .. view.Design.Analysis.Tendons.Select(Loss),
        ];
    }

    private static IEnumerable<ReportBlock?> Diagrams(FrameReport report) =>
        [
            .. report.Figures(
                plots => [plots.Elevation(), .. plots.Stresses(), plots.Deflection()],
                175,
                note: ServiceNote
            ),
            .. report.Figures(plots => [plots.Elevation(), plots.Moment(), plots.Shear(), plots.Steel()], 175, note: StrengthNote),
            .. report.View.Stages.Chunk(4).SelectMany(stages => report.Figures(plots => [.. stages.Select(plots.Stage)], 150, Range.All)),
        ];

    private static IEnumerable<ReportBlock?> Steel(FrameReport report) =>
        [
            .. report.View.Design.Steel.Bars.Count == 0 ? [] : report.Figures(plots => plots.Bars(), 100),
            .. report.Tables("bars", "stirrups", "studs", "details", "steel"),
        ];

    private static IEnumerable<ReportBlock?> Punching(FrameReport report)
    {
        const string Note =
            "In plan, with the frame running left to right. Critical sections are dashed, and a cross marks the centroid of the first. "
            + "Studs lie where they were checked, and a rail stops at an edge or an opening.";
        var plans = report
            .View.Results.Supports.Where(support => support.Punching.Count > 0)
            .GroupBy(support => PunchingSketch.Of(report.View, support), support => support.Name)
            .Select(alike => (alike.Key, (string?)NameList.Of(report.View.Frame, alike)))
            .ToList();
        return plans.Count == 0 ? [] : [ReportBlock.Figures("row", plans, Note), .. report.Tables("punching")];
    }

    private static ReportBlock? Checks(FrameReport report) =>
        ReportBlock.Table(CheckTables.Checks(report.View), report.View.Units, (row, head) =>
            head is "Ratio" ? report.LinkOf(report.View.Design.Governing[row]) : null
        );

    private static ReportBlock? Coverage(FrameView view) => ReportBlock.Table(CoverageTable.Of(view), view.Units);

    private static IEnumerable<ReportBlock?> Workings(FrameReport report)
    {
        var note = Calculation.Key;
        if (report.View.Frame.Loads.Any(load => load.Kind is LoadKind.Live or LoadKind.RoofLive))
            note += Calculation.PatternKey;
        var calculations = report.Worked.Select(check => new Calculation(report.View, check).Block(report.LinkOf(check)!));
        return report.Worked.Count == 0 ? [] : [ReportBlock.Paragraph(note, "note"), .. calculations];
    }
}
