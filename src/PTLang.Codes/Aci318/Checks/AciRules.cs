using PTLang.Codes.Aci318.Editions;
using PTLang.Design.Basis;
using PTLang.Design.Context;
using PTLang.Design.Workings;
using PTLang.Engine.Model;
using PTLang.Engine.Quantities;

namespace PTLang.Codes.Aci318.Checks;

/// <summary>ACI's numbers for the checks that every code has alike.</summary>
internal static class AciRules
{
    public static CommonRules Of(AciContext frame) =>
        new(
            (s, load, area) => MostReduction(s, frame, load, area),
            AllowsFullLoad: frame.TwoWay,
            s => s.Given(Sym.phi, frame.Edition.Factors.ShearPhi) * 0.6 * s.Given(Sym.lambda, frame.Lambda)
        );

    // Where the load stands, with the live loads that stand on it. A slab's line load is taken over its tributary.
    private static double Intensity(Frame frame, Load load)
    {
        double Of(Load one) =>
            Math.Max(one.Start, one.End)
            * (
                one.Form is LoadForm.Area ? 1
                : one.Form is LoadForm.Line && !frame.IsBeam(one.Member) ? 1 / frame.Members[one.Member].Section.Tributary
                : 0
            );
        var others = frame.Loads.Where(one =>
            one is { Kind: LoadKind.Live, Factor: < 1, InsteadOf: null }
            && !ReferenceEquals(one, load)
            && one.Member == load.Member
            && one.From < load.To
            && one.To > load.From
        );
        return Math.Max(Of(load) / load.Covered, Of(load) + (load.InsteadOf is null ? others.Sum(Of) : 0));
    }

    // ASCE 7, 4.7: for a member that carries one floor. Heavy loads and parking decks take none.
    private static Term MostReduction(Sheet s, AciContext frame, Load load, double? area)
    {
        if (frame.Criteria.Exposure is Exposure.Corrosive)
            return s.Given(Sym.R0, 0, "none in a parking deck");
        if (Intensity(frame.Frame, load) > 100.3 * Units.Psf)
            return s.Given(Sym.R0, 0, "none above 100 psf");
        if (area is not { } known)
            return 0.5;
        var beam = frame.Frame.IsBeam(load.Member) && !frame.Frame.Members[load.Member].IsCantilever;
        var influence = s.Given("K_LL", beam ? 2 : 1, Measure.Number) * s.Given("A_T", known, Measure.FloorArea, "tributary");
        return Term.Within(0.75 - s.Pick(180, 4570) / Term.Sqrt(influence), 0, 0.5);
    }
}
