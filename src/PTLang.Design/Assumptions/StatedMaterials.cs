using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Context;

namespace PTLang.Design.Assumptions;

/// <summary>Materials that the file makes better than any code counts on.</summary>
internal static class StatedMaterials
{
    /// <summary>The stiffest aggregates add a fifth (ACI 318-19, R19.2.2.1; EN 1992-1-1, 3.1.3(2)).</summary>
    private const double Stiffest = 1.2;

    public static IEnumerable<Check> Checks(CheckContext frame)
    {
        var concrete = frame.Frame.Concrete;
        var ratio = concrete.Modulus / frame.Criteria.Code.ModulusOf(concrete.Fc, concrete.Weight);
        if (ratio > Stiffest + 1e-9)
        {
            var reason = $"the stated 'modulus' is {frame.Format(ratio, Measure.Number)} times the code's, which tests must confirm";
            yield return frame.NotChecked(CheckKind.Materials, Site.Frame, reason);
        }

        if (frame.Frame.Tendons.Any(tendon => tendon.Strand.Fpu > 1862 * Units.Megapascal))
            yield return frame.NotChecked(
                CheckKind.Materials,
                Site.Frame,
                "the code does not cover strand stronger than 270 ksi (1860 MPa)"
            );
    }
}
