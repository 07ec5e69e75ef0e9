using PTLang.Design.Basis;
using PTLang.Design.Workings;
using PTLang.Engine.Model;
using PTLang.Engine.Quantities;

namespace PTLang.Design.Codes.Aci;

/// <summary>ACI's numbers for the checks that every code has alike.</summary>
internal static class AciRules
{
    public static CommonRules Of(AciFrame frame) =>
        new(
            (s, load, area) => MostReduction(s, frame, load, area),
            AllowsFullLoad: frame.TwoWay,
            s => s.Given("φ", frame.Edition.Factors.ShearPhi, Measure.Number) * 0.6 * s.Given("λ", frame.Lambda, Measure.Number)
        );

    // ASCE 7, 4.7: for a member that carries one floor. Heavy loads and parking decks take none.
    private static Term MostReduction(Sheet s, AciFrame frame, Load load, double? area)
    {
        if (frame.Criteria.Exposure is Exposure.Corrosive)
            return s.Given("R_0", 0, Measure.Percent, "none in a parking deck");
        if (load.Form is LoadForm.Area && Math.Max(load.Start, load.End) > 100.3 * Units.Psf)
            return s.Given("R_0", 0, Measure.Percent, "none above 100 psf");
        if (area is not { } known)
            return 0.5;
        var beam = frame.Frame.IsBeam(load.Member) && !frame.Frame.Members[load.Member].IsCantilever;
        var influence = s.Given("K_LL", beam ? 2 : 1, Measure.Number) * s.Given("A_T", known, Measure.FloorArea, "tributary");
        return Term.Within(0.75 - s.Pick(180, 4570) / Term.Sqrt(influence), 0, 0.5);
    }
}
