using PTLang.Codes.En1992.Basis;
using PTLang.Codes.En1992.Materials;
using PTLang.Design.Workings;
using PTLang.Engine.Quantities;

namespace PTLang.Codes.En1992.Shear;

/// <summary>What the shear resistance of one section depends on.</summary>
/// <param name="Width">bw, and <paramref name="NominalWidth"/> the same less the ducts.</param>
/// <param name="Steel">Asl: the bonded steel in tension.</param>
/// <param name="Precompression">P/A, with γP.</param>
internal readonly record struct ShearWeb(double Fck, double Width, double NominalWidth, double Depth, double Steel, double Precompression);

/// <summary>6.2.2 and 6.2.3, with upright stirrups.</summary>
internal sealed class ShearResistance(Annex annex, double fyk)
{
    /// <summary>The bracket of 6.2a with its floor, which 6.47 shares.</summary>
    public static Term ConcreteStress(Sheet s, Annex annex, double fck, Term depth, Term ratio)
    {
        var strength = ConcreteProperties.Fck(s, Counted(annex, fck));
        var size = s.Let(Sym.k, Term.Min(1 + Term.Sqrt(200 / depth), 2));
        var least = s.Let("v_min", annex.On(s, Ndp.ShearMin) * Term.Power(size, 1.5) * Term.Sqrt(strength), Measure.Stress);
        var factor = s.Let("C_Rd,c", annex.On(s, Ndp.ShearC) / annex.On(s, Ndp.GammaC), Measure.Number);
        return Term.Max(factor * size * Term.Power(100 * s.Let("ρ_l", Term.Min(ratio, 0.02), Measure.Strain) * strength, 1.0 / 3), least);
    }

    public static Term Fcd(Sheet s, Annex annex, double fck) => ConcreteProperties.Fcd(s, annex, Counted(annex, fck), Ndp.AlphaCcShear);

    /// <summary>ν, by 6.6N.</summary>
    public static Term Efficiency(Sheet s, Annex annex, double fck) =>
        s.Let("ν", 0.6 * (1 - ConcreteProperties.Fck(s, Counted(annex, fck)) / 250), Measure.Number);

    public Term Concrete(Sheet s, in ShearWeb web)
    {
        var (width, depth) = (s.Given(Sym.bw, web.Width), Depth(s, web));
        var stress = ConcreteStress(
            s,
            annex,
            web.Fck,
            depth,
            s.Given("A_sl", web.Steel, Measure.Area, "bonded and anchored") / (width * depth)
        );
        var axial = Term.Min(Precompression(s, web), 0.2 * Fcd(s, annex, web.Fck));
        return s.Let("V_Rd,c", (stress + annex.On(s, Ndp.ShearK1) * axial) * width * depth, Measure.Force);
    }

    /// <summary>6.8.</summary>
    public Term Stirrups(Sheet s, in ShearWeb web, double areaPerLength, Term cot) =>
        s.Let(
            "V_Rd,s",
            s.Given("A_sw/s", areaPerLength, Measure.AreaPerLength) * Lever(s, web) * SteelProperties.Fyd(s, annex, fyk) * cot,
            Measure.Force
        );

    /// <summary>6.9.</summary>
    public Term Strut(Sheet s, in ShearWeb web, Term cot) =>
        s.Let("V_Rd,max", Crushing(s, web) * Lever(s, web) / (cot + 1 / cot), Measure.Force);

    /// <summary>The lesser of the two, at the angle that makes it greatest: where they are equal, within the limits of 6.7N.</summary>
    public Term Truss(Sheet s, in ShearWeb web, double areaPerLength)
    {
        var steel = s.Given("A_sw/s", areaPerLength, Measure.AreaPerLength) * SteelProperties.Fyd(s, annex, fyk);
        var cot = s.Let(
            "cotθ",
            Term.Min(Term.Sqrt(Term.Max(Crushing(s, web) / steel - 1, 1)), annex.On(s, Ndp.FlattestStrut)),
            Measure.Number
        );
        return Term.Min(Stirrups(s, web, areaPerLength, cot), Strut(s, web, cot));
    }

    /// <summary>The Asw/s for a shear, with the flattest strut that carries it; in model units.</summary>
    public double Needed(in ShearWeb web, double shear)
    {
        var quiet = Sheet.Quiet(metric: true);
        var half = Math.Max(1, quiet.InModel(Strut(quiet, web, 1), Measure.Force) / shear);
        var cot = Math.Min(half + Math.Sqrt(half * half - 1), annex[Ndp.FlattestStrut]);
        return shear / quiet.InModel(Stirrups(quiet, web, 1, cot), Measure.Force);
    }

    /// <summary>9.5N.</summary>
    public Term Least(Sheet s, in ShearWeb web) =>
        s.Let(
            "(A_sw/s)_min",
            annex.On(s, Ndp.LeastStirrups)
                * Term.Sqrt(ConcreteProperties.Fck(s, web.Fck))
                / SteelProperties.Fyk(s, fyk)
                * s.Given(Sym.bw, web.Width),
            Measure.AreaPerLength
        );

    private static double Counted(Annex annex, double fck) => Math.Min(fck, annex[Ndp.ShearFck]);

    private static Term Depth(Sheet s, in ShearWeb web) => s.Given(Sym.d, web.Depth, "to the steel in tension");

    private static Term Lever(Sheet s, in ShearWeb web) => s.Let("z", 0.9 * Depth(s, web), Measure.Size);

    private static Term Precompression(Sheet s, in ShearWeb web) => s.Given("σ_cp", web.Precompression, Measure.Stress, "γP·P/A");

    // The three branches of 6.11N meet, so αcw is the least of them.
    private Term Crushing(Sheet s, in ShearWeb web)
    {
        var fcd = Fcd(s, annex, web.Fck);
        var share = Precompression(s, web) / fcd;
        var state = s.Let("α_cw", Term.Max(0, Term.Min(1 + share, 1.25, 2.5 * (1 - share))), Measure.Number);
        return state * s.Given("b_w,nom", web.NominalWidth, Measure.Size, "less the ducts") * Efficiency(s, annex, web.Fck) * fcd;
    }
}
