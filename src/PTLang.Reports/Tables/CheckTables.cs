using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Results;
using PTLang.Design.Workings;
using PTLang.Engine.Quantities;
using PTLang.Engine.Sections;

namespace PTLang.Reports.Tables;

/// <summary>The checks as tables.</summary>
public static class CheckTables
{
    public const string DemandHead = "Demand, or required";
    public const string CapacityHead = "Capacity, or provided";
    public const string StrengthOpenHead = "Not checked, and strength depends on it";

    private static readonly CheckKind[] Structural =
    [
        CheckKind.ServiceTension,
        CheckKind.ServiceCompression,
        CheckKind.SustainedCompression,
        CheckKind.TransferCompression,
        CheckKind.Flexure,
        CheckKind.Shear,
        CheckKind.Punching,
        CheckKind.LiveDeflection,
        CheckKind.TotalDeflection,
        CheckKind.PanelDeflection,
    ];

    // These guard the input. While they pass they say nothing of the design, and only the full list has them.
    private static readonly CheckKind[] Guards =
    [
        CheckKind.Materials,
        CheckKind.Durability,
        CheckKind.StressingStrength,
        CheckKind.Losses,
        CheckKind.BendRadius,
        CheckKind.Restraint,
    ];

    /// <summary>The worst check of each kind.</summary>
    public static IEnumerable<Check> WorstOfEachKind(FrameDesign design) =>
        design
            .Governing.Where(check => check.Fails || (check.Rating is not null && !Guards.Contains(check.Kind)))
            .GroupBy(check => check.Kind)
            .Select(Check.Worst);

    /// <summary>
    /// The worst failure, or else the highest check of stress, strength or deflection. Cover and detailing often stand at 1.00 by design, and tell
    /// nothing.
    /// </summary>
    public static Check? Chief(IEnumerable<Check> checks) =>
        checks.Where(check => check.Fails || (check.Rating is not null && Structural.Contains(check.Kind))).ToList() is { Count: > 0 } rated
            ? Check.Worst(rated)
            : null;

    /// <summary>The clause without the code's title, which the page gives once.</summary>
    public static string ShortClause(FrameView view, Check check) =>
        check.Clause.Replace($"{view.Design.Basis.Criteria.Code.Title}, ", "", StringComparison.Ordinal);

    /// <summary>"A-B at 12.5 ft, bottom".</summary>
    public static string PlaceOf(FrameView view, Check check) =>
        check.Site.NameIn(view.Frame)
        + (check.Site.Kind is SiteKind.Member && view.Frame.Members[check.Site.Index].IsCantilever ? " cantilever" : "")
        + (check.X is { } x ? $" at {view.Format(x, Measure.Distance)}" : "")
        + (check.Face is { } face ? $", {face.Name()}" : "");

    public static string ResultOf(Check check) =>
        check.Outcome switch
        {
            Outcome.Passes => "passes",
            Outcome.Fails => "FAILS",
            Outcome.NotChecked => "NOT CHECKED",
            _ => "does not apply",
        };

    /// <summary>The governing check of each kind in each member and support, and all that was not checked.</summary>
    public static Table Checks(FrameView view)
    {
        var table = Table.Of(
            "checks",
            "Checks",
            view.Design.Governing,
            [
                new("Check"),
                new("Clause"),
                new("Where"),
                new("x", Measure.Distance),
                new("Demand"),
                new("Capacity"),
                TableColumn.Ratio(),
                new("Result"),
                new("Case"),
            ],
            check =>
                [
                    check.Kind.Title,
                    ShortClause(view, check),
                    check.Site.NameIn(view.Frame),
                    check.X,
                    check.Rating is { } rating ? rating.Measure.Of(rating.Demand) : default(Cell),
                    check.Rating is { } same ? same.Measure.Of(same.Capacity) : default(Cell),
                    check.Rating?.Ratio,
                    ResultOf(check),
                    string.Join("; ", new[] { check.Face?.Name(), check.Stage, check.Combination, check.Note }.OfType<string>()),
                ],
            check =>
                check.Outcome switch
                {
                    Outcome.Fails => RowMark.Fails,
                    Outcome.NotChecked => RowMark.NotChecked,
                    Outcome.DoesNotApply => RowMark.Muted,
                    _ => RowMark.None,
                }
        );
        return table with
        {
            Keys = 2,
            Note = $"The governing check of each kind at each place. Clauses are those of {view.Design.Basis.Criteria.Code.Title}.",
        };
    }

    public static Table Members(FrameView view)
    {
        Check? Worst(MemberResults member) => Chief(view.Design.Governing.Where(check => check.Site == Site.Member(member.Index)));
        var table = Table.Of(
            "members",
            "Members",
            view.Results.Members,
            [
                new("Member"),
                new("Length", Measure.Distance),
                new("Depth", Measure.Size),
                new("Force P", Measure.Force),
                new("P/A", Measure.Stress),
                new("Dead load balanced", Measure.Percent) { Decimals = 0 },
                new("Pressure line off tendons", Measure.Size),
                new("Class") { Optional = true },
                new("Governs"),
                TableColumn.Ratio(),
            ],
            member =>
            {
                var (middle, worst) = (member.At(member.Length / 2), Worst(member));
                return
                [
                    member.Name,
                    member.Length,
                    member.Geometry.Member.Section.Depth,
                    middle.Station.Force,
                    middle.Precompression,
                    member.BalancedShare,
                    member.Concordance?.Greatest,
                    member.Class,
                    worst?.Kind.Title,
                    worst?.Rating!.Value.Ratio,
                ];
            },
            member => Worst(member) is { Fails: true } ? RowMark.Fails : RowMark.None
        );
        return table with
        {
            Note =
                "P is the effective force at the member's middle. The balanced share is the tendons' lift over the dead load, self-weight included. "
                + "What governs is the worst failure, or else the highest check of stress, strength or deflection.",
        };
    }
}
