using PTLang.Design.Checks;
using PTLang.Engine.Sections;

namespace PTLang.Reports.Views;

/// <summary>Which checks a summary shows, and the words for their places and clauses.</summary>
public static class GoverningChecks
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
        CheckKind.TorsionSection,
        CheckKind.Punching,
        CheckKind.LiveDeflection,
        CheckKind.TotalDeflection,
        CheckKind.LaterDeflection,
        CheckKind.PanelDeflection,
        CheckKind.EdgeDeflection,
        CheckKind.ProbeDeflection,
        CheckKind.Vibration,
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

    public static IEnumerable<Check> WorstOfEachKind(FrameDesign design) =>
        design
            .Governing.Where(check => check.Fails || (check.Rating is not null && !Guards.Contains(check.Kind)))
            .GroupBy(check => check.Kind)
            .Select(Check.Worst);

    /// <summary>
    /// The worst failure, or else the highest check of stress, strength or deflection. Cover and detailing often stand at 1.00 by design,
    /// and tell nothing.
    /// </summary>
    public static Check? Chief(IEnumerable<Check> checks) =>
        checks.Where(check => check.Fails || (check.Rating is not null && Structural.Contains(check.Kind))).ToList() is { Count: > 0 } rated
            ? Check.Worst(rated)
            : null;

    /// <summary>A sentence for each kind of check and each reason that it was not made.</summary>
    /// <param name="strength">Whether to list the kinds that strength depends on, or the others.</param>
    internal static List<string> NotChecked(FrameDesign design, bool strength, Func<IEnumerable<Site>, string> places) =>
        design
            .NotChecked.Where(check => check.Kind.IsStrength == strength)
            .GroupBy(check => (check.Kind.Title, check.Note), check => check.Site)
            .Select(same => $"{same.Key.Title} ({places(same)}): {same.Key.Note}.")
            .ToList();

    /// <summary>The clause without the code's title, which the page gives once.</summary>
    public static string ShortClause(FrameView view, Check check) =>
        check.Clause.Replace($"{view.Code.Title}, ", "", StringComparison.Ordinal);

    /// <summary>"A-B at 12.5 ft, bottom".</summary>
    public static string PlaceOf(FrameView view, Check check) =>
        check.Site.NameIn(view.Frame)
        + (check.Site.Kind is SiteKind.Member && view.Frame.Members[check.Site.Index].IsCantilever ? " cantilever" : "")
        + (check.X is { } x ? $" at {view.Format(x, Measure.Distance)}" : "")
        + (check.Face is { } face ? $", {face.Name()}" : "");
}
