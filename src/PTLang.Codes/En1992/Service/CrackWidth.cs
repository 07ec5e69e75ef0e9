using PTLang.Codes.En1992.Basis;
using PTLang.Codes.En1992.Context;
using PTLang.Codes.En1992.Materials;
using PTLang.Design.Workings;
using PTLang.Engine.Model;
using PTLang.Engine.Quantities;
using PTLang.Engine.Sections;

namespace PTLang.Codes.En1992.Service;

/// <summary>The steel that holds one crack. Areas are those within the effective depth in tension.</summary>
/// <param name="Tendons">ξ1²·Ap of the bonded tendons.</param>
/// <param name="Spacing">Of the outer bars; infinite without any.</param>
internal readonly record struct CrackSteel(double Bars, double Tendons, double Concrete, double Cover, double Diameter, double Spacing);

/// <summary>7.3.4, for ribbed bars in bending under lasting load.</summary>
internal static class CrackWidth
{
    /// <summary>ξ of grouted strand (table 6.2).</summary>
    private const double Bond = 0.5;

    public static Term Of(Sheet s, Annex annex, Concrete concrete, CrackSteel steel, Term stress, Term depthInTension)
    {
        var modulus = s.Given("E_s", SteelProperties.BarModulus, Measure.SteelStress);
        var least = 0.6 * stress / modulus;
        if (steel.Bars + steel.Tendons <= 0)
            return s.Let("w_k", Widest(s, depthInTension) * s.Let("Δε", least, Measure.Strain, "εsm − εcm"), Measure.Deflection);

        var area = s.Given(Sym.As, steel.Bars);
        if (steel.Tendons > 0)
            area += s.Given("ξ_1²A_p", steel.Tendons, Measure.Area, "bonded tendons, by their bond");
        var ratio = s.Let("ρ_p,eff", area / s.Given("A_c,eff", steel.Concrete, Measure.Area), Measure.Strain);
        var modular = s.Let("α_e", modulus / s.Given("E_cm", concrete.Modulus, Measure.SteelStress), Measure.Number);
        var stiffening = 0.4 * ConcreteProperties.Fctm(s, concrete.Fc) / ratio * (1 + modular * ratio);
        var strain = s.Let("Δε", Term.Max((stress - stiffening) / modulus, least), Measure.Strain, "εsm − εcm");
        var spacing =
            steel.Spacing > 5 * (steel.Cover + steel.Diameter / 2)
                ? Widest(s, depthInTension)
                : s.Let(
                    "s_r,max",
                    annex.On(s, Ndp.CrackK3) * s.Given(Sym.c, steel.Cover)
                        + 0.8 * (Term)0.5 * annex.On(s, Ndp.CrackK4) * s.Given("ϕ", steel.Diameter, Measure.Size) / ratio,
                    Measure.Size
                );
        return s.Let("w_k", spacing * strain, Measure.Deflection);
    }

    /// <summary>Figure 7.1 and 7.5. The bars at a flange are spread over its effective width (9.2.1.2).</summary>
    public static CrackSteel SteelOf(Ec2Context frame, ServiceSection at, double axis)
    {
        var (outline, bars, member) = (at.Section.WithTensionAt(at.Face.Opposite()), at.Bars, at.Station.Member);
        var (cover, height, present) = (frame.Criteria.Covers[member].ToBar(at.Face), outline.Depth, at.Bars.Developed > 0);
        var depth = present ? bars.DepthIn(at.Section, at.Face) : at.Ducts.Select(at.DepthOf).DefaultIfEmpty(0).Max();
        var effective = Math.Min(Math.Min(2.5 * (height - depth), (height - axis) / 3), height / 2);
        var diameter = 2 * (bars.OuterInset - cover);

        // ξ1², by the equivalent diameter of the strands in one duct (6.8.2).
        double Share(Tendon tendon) => present ? Math.Min(1, Bond * diameter / (1.6 * Math.Sqrt(tendon.Area / (tendon.Count ?? 1)))) : Bond;
        var outer = bars.NumberInOuterLayer(frame.Detailing.RoomAt(member, at.Face));
        return new(
            bars.Developed,
            at.Ducts.Where(duct => height - at.DepthOf(duct) <= effective).Sum(duct => Share(duct.Tendon) * duct.Tendon.Area),
            outline.Above(effective).Area,
            cover,
            diameter,
            present ? outline.Bands[0].TopWidth / outer : double.PositiveInfinity
        );
    }

    private static Term Widest(Sheet s, Term depthInTension) =>
        s.Let("s_r,max", 1.3 * depthInTension, Measure.Size, "bars are far apart or absent (7.14)");
}
