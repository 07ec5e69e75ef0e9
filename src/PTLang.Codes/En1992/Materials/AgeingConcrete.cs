using PTLang.Codes.En1992.Basis;
using static PTLang.Codes.En1992.Materials.CreepAndShrinkage;

namespace PTLang.Codes.En1992.Materials;

/// <summary>One concrete in one climate: the inputs of <see cref="CreepAndShrinkage"/>, in model units and days.</summary>
/// <param name="Humidity">As a share.</param>
/// <param name="Thickness">The notional size h0.</param>
internal sealed record AgeingConcrete(double Fck, Cement Cement, double Humidity, double Thickness)
{
    /// <summary>The design working life of a building: 50 years (EN 1990, table 2.1).</summary>
    private const double Life = 18_263;

    public Term Coefficient(Sheet s, double loaded, double age = Life)
    {
        var (fcm, rh, h0, t0) = (Fcm(s), RH(s), H0(s), T0(s, loaded));
        var alpha = Alpha(s, fcm);
        return Phi(s, PhiRH(s, rh, h0, alpha), fcm, BetaT0(s, t0, Cement), BetaC(s, T(s, age), t0, BetaH(s, rh, h0, alpha)));
    }

    public Term Drying(Sheet s, double days) =>
        EpsilonCd(s, BetaDs(s, s.Given(Ec2Sym.td, days, "days of drying"), H0(s)), H0(s), EpsilonCd0(s, Fcm(s), RH(s), Cement));

    public Term Autogenous(Sheet s, double from, double age = Life) => EpsilonCa(s, s.Given(Ec2Sym.fck, Fck), T0(s, from), T(s, age));

    /// <summary>Equation 3.8, from stressing on. Drying is taken to start then, so that none of it is missed.</summary>
    public Term Shrinkage(Sheet s, double from) => s.Let(Ec2Sym.epsilonCs, "Eq. 3.8", Drying(s, Life - from) + Autogenous(s, from));

    private static Term T0(Sheet s, double days) => s.Given(Ec2Sym.t0, days, "age at loading, in days");

    private static Term T(Sheet s, double days) => s.Given(Ec2Sym.t, days, "days");

    private Term Fcm(Sheet s) => ConcreteMaterial.Fcm(s, s.Given(Ec2Sym.fck, Fck));

    private Term RH(Sheet s) => s.Given(Sym.RH, 100 * Humidity, "humidity in percent");

    private Term H0(Sheet s) => s.Given(Ec2Sym.h0, Thickness, "twice the area over the drying perimeter");
}
