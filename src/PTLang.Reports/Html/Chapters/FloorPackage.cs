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
    private const string Numbers = "W1, W2 and so on are the calculations. A place in a span is from its left end.";
    private const string Points = $"{Numbers} A point [x, y] is from the crossing of the first grid lines, with y down the plan.";

    private readonly Lazy<Parts> parts = new(() => new(alike.First, Chapter.IdOf(index + ChaptersBeforeWorkings)));

    public LikeFloors Alike => alike;

    public int Index => index;

    public FloorView View => alike.First;

    public IEnumerable<Func<Chapter>> Chapters => [Verdict, Plans, Tables, Workings];

    public IEnumerable<Check> NotChecked => View.Design.Frames.SelectMany(frame => frame.NotChecked);

    public PlacedCheck? Chief =>
        GoverningChecks.Chief(Checks.Governing.Select(each => each.Check)) is { } chief
            ? Checks.Governing.Find(each => ReferenceEquals(each.Check, chief))
            : null;

    private FloorChecks Checks => parts.Value.Checks;

    public WorkingLink? LinkOf(PlacedCheck? check) => parts.Value.Book.LinkOf(check);

    private Chapter Verdict()
    {
        var title = alike.All.Count == 1 ? $"Floor {View.Name}" : $"Floor {View.Name} and {alike.All.Count - 1} like it";
        var maps = alike.Frames.Select(frame => frame.Source.Map);
        ReportSection[] sections =
        [
            new("summary", "Summary", Summary()),
            new(
                "input",
                "Criteria",
                [FloorCriteria.Of(View, alike.Frames), FloorCriteria.Derived(View), .. NationalParameters.Of(maps, View.Units)]
            ),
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
                row => (row.Check.Rating, LinkOf(row), null),
                ("Check", "", row => row.Check.Kind.Title),
                ("Clause", "clause", row => GoverningChecks.ShortClause(row.View, row.Check)),
                ("Where", "", row => row.Place),
                (GoverningChecks.DemandHead, "n", row => Format(row, rating => rating.Demand)),
                (GoverningChecks.CapacityHead, "n", row => Format(row, rating => rating.Capacity))
            ),
            ReportBlock.Paragraph(View is PlateView ? Points : Numbers, "note"),
            ReportBlock.List(GoverningChecks.StrengthOpenHead, Open(strength: true).Concat(View.Unchecked), "open"),
            ReportBlock.List("Not checked", Open(strength: false), "open"),
            parts.Value.Tables.Failures(),
            ReportBlock.List("Advice, not required by the code", CheckSummary.Advice(new([.. shown], [View]))),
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
        var plans = new PlanPages(parts.Value.Drawn, parts.Value.Plans.Linked);
        return new($"Plans of {View.Name}", [new("diagrams", "Plans", plans.Packaged())]);
    }

    private Chapter Tables()
    {
        var tables = parts.Value.Tables;

        // What comes down from above differs between like floors.
        var feet =
            from floor in alike.All
            from table in ResultTables.Of(floor, "floor-foot")
            select ReportBlock.Table(table with { Title = $"{table.Title}: {floor.Name}" }, View.Units);
        return new(
            $"Tables of {View.Name}",
            [
                new("prestress", "Strips", [tables.Strips(), parts.Value.Plans.List(), .. tables.Profiles()]),
                new("punching", "Columns", [tables.Columns(), .. ReportBlock.Tables(View, "floor-rails")]),
                new("results", "Panels", [tables.Panels(), .. ReportBlock.Tables(View, "plate-probes", "plate-equilibrium", "plate")]),
                new(
                    "steel",
                    "Schedules",
                    [
                        .. ReportBlock.Tables(View, "floor-tendons", "floor-bars", "floor-details"),
                        .. tables.OfEachStrip("cuts", "stirrups"),
                    ]
                ),
                new("columns", "Column loads", [.. ReportBlock.Tables(View, "floor-take-down", "floor-linked-loads"), .. feet]),
            ]
        );
    }

    private Chapter Workings()
    {
        var book = parts.Value.Book;
        string Range(List<PlacedCheck> checks) =>
            checks.Count == 0
                ? ""
                : $", {string.Join(" to ", new[] { checks[0], checks[^1] }.Distinct().Select(each => book.LinkOf(each)!.Label))}";
        ReportSection AtJoint(FloorJoint joint) =>
            new(
                "workings",
                $"Punching at {joint.Name} ({joint.Kind}{(joint.Studs is null ? "" : ", with studs")}){Range(joint.Worked)}",
                JointPages.Of(joint, book)
            );
        var key = ReportBlock.Paragraph(Calculation.Key + Calculation.PatternKey + WorkingBook.Key, "note");
        return new(
            $"Calculations of {View.Name}",
            [
                new(
                    "workings",
                    $"The worst of each kind{Range(book.First)}",
                    [key, .. book.First.SelectMany(each => book.Write(each, SpanOf(each)))]
                ),
                .. Checks.WorkedJoints.Select(AtJoint),
            ]
        );
    }

    // A point of the plan deflects with the stiffness of the spans around it, of which its working shows one.
    private static string? SpanOf(PlacedCheck each) =>
        each.Check.InPlan is not null && PackageTables.IsOfPanel(each.Check)
            ? $", beside {each.Check.Site.NameIn(each.View.Frame)} of {each.View.Name}"
            : null;

    /// <summary>What the chapters share. The plans and the tables say which ratios they print, and the book then numbers them.</summary>
    private sealed class Parts
    {
        public Parts(FloorView floor, string workings)
        {
            (Drawn, Checks) = (FloorInPlan.Of(floor), new(floor));
            (Tables, Plans) = (new(Drawn, Checks, check => Book!.LinkOf(check)), new(Drawn, Checks, check => Book!.LinkOf(check)));
            Book = new(workings, Checks.Governing, Checks.WorkedJoints.SelectMany(joint => joint.Worked), Tables.Rated.Concat(Plans.Rated));
        }

        public DrawnFloor Drawn { get; }

        public FloorChecks Checks { get; }

        public PackageTables Tables { get; }

        public RatedPlans Plans { get; }

        public WorkingBook Book { get; }
    }
}
