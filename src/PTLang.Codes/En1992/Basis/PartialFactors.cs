using PTLang.Codes.En1992.Context;
using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Context;

namespace PTLang.Codes.En1992.Basis;

/// <summary>A nation may lower a partial factor, but PTLang cannot tell its annex from a slip or a wish.</summary>
internal static class PartialFactors
{
    // Each with the least safe of the recommended value and the UK's, and +1 where more is safer.
    private static readonly (Ndp Factor, double Bound, int Safer)[] Bounds =
    [
        (Ndp.GammaG, 1.35, 1),
        (Ndp.GammaGInf, 1, -1),
        (Ndp.GammaQ, 1.5, 1),
        (Ndp.Xi, 0.85, 1),
        (Ndp.GammaC, 1.5, 1),
        (Ndp.GammaS, 1.15, 1),
    ];

    public static IEnumerable<string> Lowered(Annex annex) =>
        Bounds.Where(one => one.Safer * (annex[one.Factor] - one.Bound) < -1e-9).Select(one => $"'{one.Factor.Property.Name}'");

    public static IEnumerable<Check> Checks(CheckContext frame, Annex annex) =>
        Lowered(annex).ToList() is { Count: > 0 } names
            ?
            [
                frame.NotChecked(
                    CheckKind.LoadFactors,
                    Site.Frame,
                    $"the annex is less safe than the recommended values in {string.Join(", ", names)}"
                ),
            ]
            : [];
}
