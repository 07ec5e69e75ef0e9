using PTLang.Compiler.Output;
using PTLang.Design.Checks;
using PTLang.Design.Floors.Geometry;
using PTLang.Reports.Html.Model;
using PTLang.Reports.Views;

namespace PTLang.Reports.Html.Chapters;

/// <summary>A check, with the strip that holds it and its place in the floor's words.</summary>
internal sealed record PlacedCheck(FrameView View, Check Check, string Place);

/// <summary>A column or a wall, as each strip that meets it has it.</summary>
internal sealed record FloorJoint(string Name, IReadOnlyList<(string Line, FrameView View, SupportResults Support)> Sides)
{
    public List<PlacedCheck> Records =>
        field ??=
        [
            .. from side in Sides
            from check in side.View.Design.Checks
            where check.Site == Site.Support(side.Support.Index) && check.Kind == CheckKind.Punching
            select new PlacedCheck(side.View, check, Name),
        ];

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

    /// <summary>One for each critical section and stage, from the column outward.</summary>
    public IEnumerable<PlacedCheck> Sections =>
        Records.GroupBy(each => (each.Check.Note, each.Check.Stage)).Select(FloorChecks.WorstOf).OfType<PlacedCheck>();
}

/// <summary>The checks of a whole floor, and which of them its package works out.</summary>
internal sealed class FloorChecks
{
    private readonly FloorView floor;
    private readonly string chapter;

    /// <summary>In the order of their numbers.</summary>
    private readonly List<PlacedCheck> worked;

    /// <param name="chapter">The anchor of the chapter that holds the workings.</param>
    public FloorChecks(FloorView floor, string chapter)
    {
        (this.floor, this.chapter) = (floor, chapter);
        var sides =
            from line in floor.Lines.Index()
            from support in line.Item.View.Results.Supports
            group (line.Item.Line.Label, line.Item.View, support) by NameOf(line.Index, support.Index);
        Joints = [.. sides.Select(same => new FloorJoint(same.Key, [.. same])).Where(joint => joint.Worst is not null || joint.IsOpen)];

        var rated = Joints.Where(joint => joint.Worst is not null).OrderByDescending(joint => joint.Worst!.Check.Rating!.Value.Severity);
        WorkedJoints = [.. rated.DistinctBy(joint => joint.Kind).Union(rated.Where(joint => joint.Studs is not null).Take(1))];

        // Of columns with equal ratios, the one that is worked stands first, and so governs.
        var candidates = WorkedJoints.Select(joint => joint.Worst!).Concat(All(GoverningChecks.WorstOfEachKind));
        Governing = [.. candidates.GroupBy(each => each.Check.Kind).OrderBy(same => same.Key.Order).Select(same => WorstOf(same)!)];
        var sections = WorkedJoints.SelectMany(joint => joint.Sections).ToList();
        WorkedAlone = Governing.FindAll(each => each.Check.Working is not null && !sections.Exists(section => IsSame(section, each)));
        worked = [.. WorkedAlone, .. sections.Where(each => each.Check.Working is not null)];
    }

    public List<FloorJoint> Joints { get; }

    /// <summary>The worst of each kind.</summary>
    public List<PlacedCheck> Governing { get; }

    /// <summary>The worst of each kind, and the worst with studs.</summary>
    public List<FloorJoint> WorkedJoints { get; }

    /// <summary>The governing checks that are not among those of <see cref="WorkedJoints"/>.</summary>
    public List<PlacedCheck> WorkedAlone { get; }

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

    /// <summary>To its own working, or else to that of the worst of its kind.</summary>
    public WorkingLink? LinkOf(PlacedCheck? check)
    {
        if (check is null)
            return null;
        if (worked.FindIndex(each => IsSame(each, check)) is >= 0 and var own)
            return new(WorkingLink.AnchorOf(chapter, own));
        var kind = check.Check.Kind == CheckKind.Punching ? Joints.Find(joint => joint.Name == check.Place)?.Kind : null;
        var model = WorkedJoints.Find(joint => joint.Kind == kind)?.Worst ?? Governing.Find(each => each.Check.Kind == check.Check.Kind);
        var index = model is null ? -1 : worked.FindIndex(each => IsSame(each, model));
        return index < 0 ? null : new(WorkingLink.AnchorOf(chapter, index), IsOwn: false);
    }

    // Both strips at a column hold a copy of its record.
    private static bool IsSame(PlacedCheck a, PlacedCheck b) =>
        (a.Place, a.Check.Kind, a.Check.Note, a.Check.Stage, a.Check.Rating)
        == (b.Place, b.Check.Kind, b.Check.Note, b.Check.Stage, b.Check.Rating);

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
