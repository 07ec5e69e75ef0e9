using PTLang.Codes.Aci318.Editions;
using PTLang.Design.Workings;
using PTLang.Engine.Quantities;

namespace PTLang.Codes.Aci318.OneWayShear;

/// <summary>Vc of a prestressed section (22.5.6, and the theory manual's 14.1(a)).</summary>
internal static class ConcreteShear
{
    public static Term Root(Sheet s, double fc) =>
        s.Let("√f′_c", Term.Min(Term.Sqrt(s.Given(Sym.fc, fc)), s.Pick(100, 8.3)), Measure.Number);

    public static Term Width(Sheet s, in ShearSection x) => s.Given(Sym.bw, x.Width);

    public static Term Depth(Sheet s, in ShearSection x) =>
        s.Let(Sym.d, Term.Max(TrueDepth(s, x), 0.8 * s.Given(Sym.h, x.Height)));

    /// <summary>The greater of the two methods that the code allows.</summary>
    public static Term Of(Sheet s, Edition edition, in ShearSection x)
    {
        if (x.Fpc <= 0)
            return s.Let(Sym.Vc, s.Pick(2, 0.17) * Tensile(s, x) * Width(s, x) * Depth(s, x), "without prestress");
        var detailed = Term.Min(Inclined(s, edition, x), Web(s, edition, x));
        return s.Let(Sym.Vc, edition.SimplifiedShear && x.Mainly ? Term.Max(detailed, Simplified(s, x)) : detailed);
    }

    public static Term Simplified(Sheet s, in ShearSection x)
    {
        var root = Tensile(s, x);
        var ratio = s.Let(Sym.r, ShearToMoment(s, x), "Vu·dp/Mu, at most 1");
        var stress = Term.Within(s.Pick(0.6, 0.05) * root + s.Pick(700, 4.8) * ratio, s.Pick(2, 0.17) * root, s.Pick(5, 0.42) * root);
        return s.Let("V_cn", stress * Width(s, x) * Depth(s, x), Measure.Force, "the short method");
    }

    public static Term Inclined(Sheet s, Edition edition, in ShearSection x)
    {
        var root = Tensile(s, x);
        var area = Width(s, x) * (edition.OffsetCrack ? TrueDepth(s, x) : Depth(s, x));
        var permanent = s.Given("V_d", x.Vd, Measure.Force, "dead and secondary");
        var floor = edition.RaisedShearFloor && x.Mainly ? s.Pick(2, 0.17) : s.Pick(1.7, 0.14);
        return s.Let(
            "V_ci",
            Term.Max(s.Pick(0.6, 0.05) * root * area + permanent + AtCracking(s, edition, x), floor * root * area),
            Measure.Force
        );
    }

    public static Term Web(Sheet s, Edition edition, in ShearSection x)
    {
        var concrete =
            (s.Pick(3.5, 0.29) * Tensile(s, x) + 0.3 * s.Given(Sym.fpc, x.Fpc, "P/A")) * Width(s, x) * Depth(s, x);
        var slope = edition.TendonShear ? x.Vp : Math.Min(0, x.Vp);
        var total = slope == 0 ? concrete : Term.Max(0, concrete + s.Given(Sym.Vp, slope, "carried by the tendons' slope"));
        return s.Let("V_cw", total, Measure.Force);
    }

    /// <summary>What the loads may add to the dead load's moment before the section cracks; negative where that has cracked it already.</summary>
    public static Term CrackingMoment(Sheet s, in ShearSection x)
    {
        var prestress = s.Given(Sym.fpe, x.Fpe, "compression from prestress");
        var dead = s.Given("f_d", x.Fd, Measure.Stress, "tension from dead load");
        return s.Let(
            "M_cre",
            s.Given(Sym.S, x.Modulus) * (s.Pick(6, 0.5) * Tensile(s, x) + prestress - dead),
            Measure.Moment
        );
    }

    // Where the loads add no moment nothing cracks in flexure: a moment of 1 lb-in then lets the web govern.
    private static Term AtCracking(Sheet s, Edition edition, in ShearSection x)
    {
        var shear = Math.Max(0, x.Vu - x.Vd);
        var moment = edition.OffsetCrack
            ? s.Given("M_max", Math.Max(x.Mmax - shear * x.Dp / 2, 1), Measure.Moment, "Mu less Md, half of dp before the section")
            : s.Given("M_max", Math.Max(x.Mmax, 1), Measure.Moment, "Mu less Md");
        return s.Given("V_i", shear, Measure.Force, "Vu less Vd") * CrackingMoment(s, x) / moment;
    }

    private static Term ShearToMoment(Sheet s, in ShearSection x) =>
        Math.Abs(x.Mu) <= x.Vu * x.Dp
            ? 1
            : s.Given("|V_u|", x.Vu, Measure.Force) * TrueDepth(s, x) / s.Given("|M_u|", Math.Abs(x.Mu), Measure.Moment, "concurrent");

    private static Term TrueDepth(Sheet s, in ShearSection x) => s.Given(Sym.dp, x.Dp);

    private static Term Tensile(Sheet s, in ShearSection x) =>
        x.Lambda == 1 ? Root(s, x.Fc) : s.Given(Sym.lambda, x.Lambda) * Root(s, x.Fc);
}
