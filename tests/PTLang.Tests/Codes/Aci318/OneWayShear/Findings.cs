using PTLang.Design.Checks;
using PTLang.Design.Results;
using PTLang.Engine.Actions;
using PTLang.Engine.Numerics;

namespace PTLang.Tests.Codes.Aci318.OneWayShear;

/// <summary>Ways to find one record in a design, by the names that the file uses.</summary>
internal static class Findings
{
    public static IEnumerable<Check> Records(this FrameDesign design, CheckKind kind, string site) =>
        design.Checks.Where(check => check.Kind == kind && check.Site.NameIn(design.Basis.Frame) == site);

    /// <summary>The worst of those that have a rating and whose note starts so.</summary>
    public static Check Rated(this FrameDesign design, CheckKind kind, string site, string note = "") =>
        Check.Worst(
            design
                .Records(kind, site)
                .Where(check => check.Rating is not null && (check.Note ?? "").StartsWith(note, StringComparison.Ordinal))
        );

    public static string[] Skipped(this FrameDesign design, CheckKind kind, string site) =>
        [.. design.Records(kind, site).Where(check => check.Outcome is Outcome.NotChecked).Select(check => check.Note!)];

    public static Station StationAt(this FrameDesign design, int member, double x) =>
        design.Analysis.Service.At(member, new(x, Side.Right));

    public static double Step(this Check check, string symbol) =>
        check.Working!().Steps.First(step => step.Result.Name == symbol).Result.Value;
}
