using PTLang.Codes.En1992.Basis;
using PTLang.Codes.En1992.Context;
using PTLang.Codes.En1992.Materials;
using static PTLang.Codes.En1992.Service.CrackWidth;

namespace PTLang.Codes.En1992.Service;

/// <summary>The steel that holds one crack: the inputs of <see cref="CrackWidth"/>, in model units.</summary>
/// <param name="Tendons">ξ1²·Ap of the bonded tendons within <paramref name="Concrete"/>, the effective area in tension.</param>
/// <param name="Outer">The bars at the face; null without any.</param>
internal readonly record struct CrackSteel(double Bars, double Tendons, double Concrete, double Cover, double Diameter, OuterLayer? Outer)
{
    /// <summary>The bars at a flange are spread over its effective width (9.2.1.2).</summary>
    public static CrackSteel Of(Sheet s, Ec2Context frame, in ServiceSection at, Term x)
    {
        var (outline, bars, member) = (at.Section.WithTensionAt(at.Face.Opposite()), at.Bars, at.Station.Member);
        var (cover, height, present) = (frame.Criteria.Covers[member].ToBar(at.Face), outline.Depth, bars.Developed > 0);
        var depth = present ? bars.DepthIn(at.Section, at.Face) : at.DeepestDuct() ?? 0;
        var effective = s.InModel(HcEff(s, s.Given(Sym.h, height), s.Given(Sym.d, depth, "to the bonded steel"), x), Measure.Size);
        var (diameter, tendons) = (2 * (bars.OuterInset - cover), 0.0);
        foreach (var duct in at.Station.Tendons)
        {
            if (duct.Tendon.Strand.Bonded && height - at.Section.DepthTo(duct.Height, at.Face) <= effective)
                tendons += Xi1Squared(present ? diameter : null, duct.Tendon.Area / (duct.Tendon.Count ?? 1)) * duct.Tendon.Area;
        }

        OuterLayer? outer = present ? OuterLayer.Of(frame, member, at.Section, bars) : null;
        return new(bars.Developed, tendons, outline.Above(effective).Area, cover, diameter, outer);
    }

    public Term Width(Sheet s, Term sigmaS, Term h, Term x, Term fctm, Term ecm, Annex annex)
    {
        var es = s.Given(Sym.Es, SteelProperties.BarModulus);
        if (Bars + Tendons <= 0)
            return Wk(s, SrMaxFarApart(s, h, x), LeastDeltaEpsilon(s, sigmaS, es));
        var steel = s.Given(Sym.As, Bars);
        if (Tendons > 0)
            steel += s.Given(Ec2Sym.xi1SquaredAp, Tendons, "bonded tendons within hc,ef, with ξ = 0.5 and ϕp = 1.6√Ap");
        var rhoPEff = RhoPEff(s, steel, s.Given(Ec2Sym.AcEff, Concrete, "within hc,ef of the face"));
        var deltaEpsilon = DeltaEpsilon(s, sigmaS, fctm, rhoPEff, s.Let(Ec2Sym.alphaE, "7.3.4(2)", es / ecm), es);
        if (Outer is not { } layer)
            return Wk(s, SrMaxFarApart(s, h, x), deltaEpsilon);

        var (c, phi) = (s.Given(Sym.c, Cover), s.Given(Ec2Sym.bar, Diameter));
        var farApart = layer.Spacing(s, "bars in the outer layer").Value > CloseSpacing(s, c, phi).Value * (1 + 1e-9);
        return Wk(s, farApart ? SrMaxFarApart(s, h, x) : SrMax(s, c, phi, rhoPEff, annex), deltaEpsilon);
    }
}
