using PTLang.Codes.En1992.Basis;
using PTLang.Codes.En1992.Materials;
using PTLang.Design.Anchorages;
using PTLang.Design.Context;
using PTLang.Design.Workings;
using PTLang.Engine.Quantities;

namespace PTLang.Codes.En1992.Context;

/// <summary>Eurocode 2's numbers for the checks that every code has alike.</summary>
internal static class Ec2Rules
{
    public static CommonRules Of(Ec2Context frame) =>
        // 6.2.5 with a smooth face and no cohesion: μ = 0.6 on the depth z, which is taken as 0.7h.
        new((s, _, area) => MostReduction(s, frame, area), AllowsFullLoad: false, s => 0.7 * s.Given("μ", 0.6, Measure.Number))
        {
            Equilibrium = (0.9, 1.1),
            MayCrack = true,
        };

    /// <summary>8.10.3(4) needs no crack width up to 300 MPa. The concrete is a node that anchors a tie (6.61).</summary>
    public static AnchorageRules Anchorages(Ec2Context frame) =>
        new(
            s => Term.Min(SteelProperties.Fyd(s, frame.Annex, frame.Criteria.Rebar.Fy), 300),
            (s, fci) =>
            {
                var strength = s.Given("f_ck(t)", fci, Measure.Stress);
                var design = frame.Annex.On(s, Ndp.AlphaCc) * strength / frame.Annex.On(s, Ndp.GammaC);
                return s.Let("σ_Rd,max", 0.85 * (1 - strength / 250) * design, Measure.Stress);
            }
        );

    // EN 1991-1-1, 6.3.1.2(10): αA = 5ψ0/7 + 10 m²/A in categories A to D, and at least 0.6 in C and D.
    private static Term MostReduction(Sheet s, Ec2Context frame, double? area)
    {
        var category = frame.Criteria.Settings.Word("category");
        if (category is not ("A" or "B" or "C" or "D"))
            return s.Given(Sym.R0, 0, "none in this category");
        // NA to BS EN 1991-1-1, NA.2.5
        if (frame.Criteria.Settings.Word("area-reduction") is "UK")
        {
            var loaded = s.Given("A", area ?? 250 * Units.Metre * Units.Metre, Measure.FloorArea, "loaded");
            var whole = s.Given("A_0", 1000 * Units.Metre * Units.Metre, Measure.FloorArea);
            return 1 - s.Let("α_A", Term.Max(1 - loaded / whole, 0.75), Measure.Number);
        }

        var factor = 5 * frame.Annex.On(s, Ndp.Psi0) / 7;
        if (area is { } known)
            factor += s.Given("A_0", 10 * Units.Metre * Units.Metre, Measure.FloorArea) / s.Given("A", known, Measure.FloorArea, "loaded");
        return 1 - s.Let("α_A", Term.Within(factor, category is "C" or "D" ? 0.6 : 0, 1), Measure.Number);
    }
}
