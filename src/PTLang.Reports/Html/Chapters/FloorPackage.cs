using PTLang.Design.Checks;
using PTLang.Design.Workings;
using PTLang.Reports.Html.Model;
using PTLang.Reports.Html.Workings;
using PTLang.Reports.Plots.Plans;
using PTLang.Reports.Tables;
using PTLang.Reports.Terminal;
using PTLang.Reports.Views;

namespace PTLang.Reports.Html.Chapters;

/// <summary>A floor as a checker reads it: the verdict and the criteria, the plans, the tables, and the governing workings.</summary>
/// <param name="index">That of its first chapter in the report.</param>
internal sealed class FloorPackage(LikeFloors alike, int index)
{
    private const int ChaptersBeforeWorkings = 3;

    private readonly Lazy<FloorChecks> checks = new(() => new(alike.First, Chapter.IdOf(index + ChaptersBeforeWorkings)));

    public LikeFloors Alike => alike;

    public int Index => index;

    public FloorView View => alike.First;

    public IEnumerable<Func<Chapter>> Chapters => [Verdict, Plans, Tables, Workings];

    public IEnumerable<Check> NotChecked => View.Design.Frames.SelectMany(frame => frame.NotChecked);

    public PlacedCheck? Chief =>
        GoverningChecks.Chief(Checks.Governing.Select(each => each.Check)) is { } chief
            ? Checks.Governing.Find(each => ReferenceEquals(each.Check, chief))
            : null;

    private FloorChecks Checks => checks.Value;

    private Chapter Verdict()
    {
        var title = alike.All.Count == 1 ? $"Floor {View.Name}" : $"Floor {View.Name} and {alike.All.Count - 1} like it";
        var maps = alike.Frames.Select(frame => frame.Source.Map);
        ReportSection[] sections =
        [
            new("summary", "Summary", Summary()),
            new("input", "Criteria", [FloorCriteria.Of(View, alike.Frames), .. NationalParameters.Of(maps, View.Units)]),
        ];
        return new(title, sections, View.Title, ChapterVerdict.Of(View.Design.Verdict, View.Design.Standing));
    }

    private IEnumerable<ReportBlock?> Summary()
    {
        static string Format(PlacedCheck row, Func<Rating, double> side) =>
            row.View.Format(side(row.Check.Rating!.Value), row.Check.Rating.Value.Measure);
        var shown = alike.Frames.Zip(View.Frames, (frame, view) => new ShownFrame(frame, view, View));
        var like = $"These floors have the same plan, loads, steel and results, and are given once: {alike.Names}.";
        return
        [
            alike.All.Count > 1 ? ReportBlock.Paragraph(like) : null,
            ReportBlock.Ratios(
                $"Governing check of each kind, to {View.Frames[0].Code.Title}",
                Checks.Governing,
                row => (row.Check.Rating, Checks.LinkOf(row)?.Anchor),
                ("Check", "", row => row.Check.Kind.Title),
                ("Clause", "clause", row => GoverningChecks.ShortClause(row.View, row.Check)),
                ("Where", "", row => row.Place),
                (GoverningChecks.DemandHead, "n", row => Format(row, rating => rating.Demand)),
                (GoverningChecks.CapacityHead, "n", row => Format(row, rating => rating.Capacity))
            ),
            ReportBlock.List(GoverningChecks.StrengthOpenHead, Open(strength: true).Concat(View.Unchecked), "open"),
            ReportBlock.List("Not checked", Open(strength: false), "open"),
            new PackageTables(View, Checks).Failures(),
            ReportBlock.List("Advice, apart from the code", CheckSummary.Advice(new([.. shown], [View]))),
            .. ReportBlock.Tables(View, "floor-quantities"),
        ];
    }

    private IEnumerable<string> Open(bool strength) =>
        from each in Checks.All(frame => frame.NotChecked)
        where each.Check.Kind.IsStrength == strength
        group each.Place by (each.Check.Kind.Title, each.Check.Note) into same
        select $"{same.Key.Title} ({string.Join("; ", same.Distinct())}): {same.Key.Note}.";

    private Chapter Plans()
    {
        var plans = new PlanPages(View is PlateView plate ? PlateInPlan.Of(plate) : FramesInPlan.Of(View));
        return new($"Plans of {View.Name}", [new("diagrams", "Plans", plans.Packaged())]);
    }

    private Chapter Tables()
    {
        var tables = new PackageTables(View, Checks);

        // What comes down from above differs between like floors.
        var feet =
            from floor in alike.All
            from table in ResultTables.Of(floor, "floor-foot")
            select ReportBlock.Table(table with { Title = $"{table.Title}: {floor.Name}" }, View.Units);
        return new(
            $"Tables of {View.Name}",
            [
                new("prestress", "Strips", tables.Strips()),
                new("punching", "Columns", [tables.Columns(), .. ReportBlock.Tables(View, "floor-rails")]),
                new("results", "Panels", [tables.Panels(), .. ReportBlock.Tables(View, "plate-probes", "plate-equilibrium", "plate")]),
                new(
                    "steel",
                    "Schedules",
                    [
                        .. ReportBlock.Tables(View, "floor-tendons", "floor-bars"),
                        .. tables.OfEachStrip("cuts", "stirrups"),
                        tables.OtherSteel(),
                    ]
                ),
                new("columns", "Column loads", [.. ReportBlock.Tables(View, "floor-take-down", "floor-linked-loads"), .. feet]),
            ]
        );
    }

    private Chapter Workings()
    {
        ReportBlock Work(PlacedCheck each) => Calculation.Of(each.View, each.Check, Checks.LinkOf(each)?.Anchor, each.Place);
        ReportSection AtJoint(FloorJoint joint) =>
            new(
                "workings",
                $"Punching at {joint.Name} ({joint.Kind}{(joint.Studs is null ? "" : ", with studs")})",
                joint
                    .Sections.Where(each => each.Check.Working is not null)
                    .SelectMany(each => SectionGeometry.Of(joint, each.Check).Append(Work(each)))
            );
        var key = ReportBlock.Paragraph(Calculation.Key + Calculation.PatternKey, "note");
        return new(
            $"Calculations of {View.Name}",
            [
                new("workings", "The worst of each kind", [key, .. Checks.WorkedAlone.Select(Work)]),
                .. Checks.WorkedJoints.Select(AtJoint),
            ]
        );
    }
}
