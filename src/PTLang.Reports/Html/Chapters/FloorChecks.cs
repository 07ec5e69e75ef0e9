using PTLang.Compiler.Output;
using PTLang.Design.Checks;
using PTLang.Design.Floors.Geometry;
using PTLang.Reports.Html.Workings;
using PTLang.Reports.Views;

namespace PTLang.Reports.Html.Chapters;

/// <summary>A column or a wall, as each strip that meets it has it.</summary>
internal sealed record FloorJoint(string Name, IReadOnlyList<(string Line, FrameView View, SupportResults Support)> Sides)
{
    public List<PlacedCheck> Records => field ??= [.. Of(CheckKind.Punching)];

    /// <summary>Null where none was rated.</summary>
    public PlacedCheck? Worst => FloorChecks.WorstOf(Records);

    public bool IsOpen => Records.Exists(each => each.Check.Outcome is Outcome.NotChecked);

    public string? Studs =>
        Sides.Select(side => side.Support.Rails is { } plan ? SteelCallOuts.Of(side.View, plan.Studs) : null).FirstOrDefault();

    public string Kind =>
        Sides.SelectMany(side => side.Support.Punching).FirstOrDefault()?.Perimeter.Sides switch
        {
            null => "other",
            >= 4 => "interior",
            3 => "edge",
            _ => "corner",
        };

    /// <summary>One for each critical section and stage. A check at the column's face takes its lines from the first.</summary>
    public List<PlacedCheck> Sections =>
        field ??=
        [
            .. Records
                .GroupBy(each => (each.Check.Note, each.Check.Stage))
                .Select(FloorChecks.WorstOf)
                .OfType<PlacedCheck>()
                .OrderBy(each =>
                    (each.Check.Stage is not null, each.Check.Note?.StartsWith("around", StringComparison.Ordinal) is not true)
                ),
        ];

    public List<PlacedCheck> StudRules =>
        field ??= [.. Of(CheckKind.StudLayout).GroupBy(each => each.Check.Note).Select(FloorChecks.WorstOf).OfType<PlacedCheck>()];

    public List<PlacedCheck> Worked => [.. Sections, .. StudRules];

    private IEnumerable<PlacedCheck> Of(CheckKind kind) =>
        from side in Sides
        from check in side.View.Design.Checks
        where check.Site == Site.Support(side.Support.Index) && check.Kind == kind
        select new PlacedCheck(side.View, check, Name);
}

/// <summary>The checks of a whole floor by their places, and which of them govern.</summary>
internal sealed class FloorChecks
{
    private readonly FloorView floor;

    public FloorChecks(FloorView floor)
    {
        this.floor = floor;
        var sides =
            from line in floor.Lines.Index()
            from support in line.Item.View.Results.Supports
            group (line.Item.Line.Label, line.Item.View, support) by NameOf(line.Index, support.Index);
        Joints = [.. sides.Select(same => new FloorJoint(same.Key, [.. same])).Where(joint => joint.Worst is not null || joint.IsOpen)];

        var rated = Joints.Where(joint => joint.Worst is not null).OrderByDescending(joint => joint.Worst!.Check.Rating!.Value.Severity);
        WorkedJoints = [.. rated.DistinctBy(joint => joint.Kind).Union(rated.Where(joint => joint.Studs is not null).Take(1))];

        // Of columns with equal ratios, the one that is worked stands first, and so governs.
        var candidates = WorkedJoints.SelectMany(joint => joint.Worked).Concat(All(GoverningChecks.WorstOfEachKind));
        Governing = [.. candidates.GroupBy(each => each.Check.Kind).OrderBy(same => same.Key.Order).Select(same => WorstOf(same)!)];
    }

    public List<FloorJoint> Joints { get; }

    /// <summary>The worst check of each kind.</summary>
    public List<PlacedCheck> Governing { get; }

    /// <summary>The worst interior, edge and corner column, and the worst with studs.</summary>
    public List<FloorJoint> WorkedJoints { get; }

    /// <summary>Null if none has a rating.</summary>
    public static PlacedCheck? WorstOf(IEnumerable<PlacedCheck> checks) =>
        checks
            .Where(each => each.Check.Rating is not null)
            .Aggregate(default(PlacedCheck), (worst, next) =>
                worst is null || ReferenceEquals(Check.Worst([worst.Check, next.Check]), next.Check) ? next : worst
            );

    public IEnumerable<PlacedCheck> All(Func<FrameDesign, IEnumerable<Check>> pick) =>
        from line in floor.Lines.Index()
        from check in pick(line.Item.View.Design)
        select new PlacedCheck(line.Item.View, check, PlaceOf(line.Index, check));

    public PlacedCheck Placed(FrameView view, Check check) =>
        new(view, check, PlaceOf(floor.Frames.Index().First(each => ReferenceEquals(each.Item, view)).Index, check));

    private string NameOf(int line, int support) =>
        floor.Design.Plan.Columns.FirstOrDefault(column => column.BothWays.Any(way => way.Own == new LineSupport(line, support)))?.Name
        ?? $"line {floor.Design.Plan.Lines[line].Label}, {floor.Frames[line].Frame.Supports[support].Name}";

    private string PlaceOf(int line, Check check)
    {
        var (label, view) = (floor.Design.Plan.Lines[line].Label, floor.Frames[line]);
        if (check.Site.Kind is SiteKind.Support && (check.Kind == CheckKind.Punching || check.Kind == CheckKind.StudLayout))
            return NameOf(line, check.Site.Index);
        return check.InPlan is { } at ? $"at {CompiledPlate.Words(at, view.Units)}"
            : check.Site.Kind is SiteKind.Frame ? $"line {label}"
            : $"line {label}, {GoverningChecks.PlaceOf(view, check)}";
    }
}
