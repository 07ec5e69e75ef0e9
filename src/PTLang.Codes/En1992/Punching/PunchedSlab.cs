using PTLang.Codes.En1992.Basis;
using PTLang.Codes.En1992.Materials;
using PTLang.Codes.En1992.Shear;
using static PTLang.Codes.En1992.Punching.Ec2PunchingSym;

namespace PTLang.Codes.En1992.Punching;

/// <summary>What the resistances at one control section depend on, and which equations give them.</summary>
/// <param name="Ratio">The bonded steel in tension along the frame, and <paramref name="CrossRatio"/> that across it.</param>
/// <param name="Precompression">P/A along the frame with γP, and <paramref name="CrossPrecompression"/> that across it.</param>
internal sealed record PunchedSlab(
    Annex Annex,
    double Fck,
    double Depth,
    double Ratio = 0,
    double CrossRatio = 0,
    double Precompression = 0,
    double CrossPrecompression = 0
)
{
    /// <summary>Whether the section crosses a beam, whose depth then sets k and ρl.</summary>
    public bool Ribbed { get; init; }

    /// <summary>From the loaded area to the perimeter beyond which its bars are anchored; null for u1.</summary>
    public double? Distance { get; init; }

    public Term Concrete(Sheet s)
    {
        var fck = ShearResistance.Fck(s, Fck, Annex);
        var k = ShearResistance.K(s, s.Given(Ribbed ? PunchingSym.dMax : Sym.d, Depth));
        var (cRdc, vMin) = (ShearResistance.CRdc(s, Annex), ShearResistance.Vmin(s, k, fck, Annex));
        var rhoL = PunchingResistance.RhoL(s, s.Given(rhoLx, Ratio, "along the frame"), s.Given(rhoLy, CrossRatio, "across it"));
        var (along, across) = (s.Given(sigmaCx, Precompression, "along the frame"), s.Given(sigmaCy, CrossPrecompression, "across it"));
        var sigmaCp = PunchingResistance.SigmaCp(s, along, across, ShearResistance.Fcd(s, fck, Annex));
        return PunchingResistance.VRdc(s, cRdc, k, rhoL, fck, vMin, Annex.On(s, Ndp.PunchingK1), sigmaCp);
    }

    public Term AtFace(Sheet s)
    {
        var fck = ShearResistance.Fck(s, Fck, Annex);
        return StudResistance.VRdMax(s, Annex.On(s, Ndp.PunchingFace), ShearResistance.Nu(s, fck), ShearResistance.Fcd(s, fck, Annex));
    }

    /// <param name="area">Of the studs on one ring that count.</param>
    public Term WithStuds(Sheet s, StudRails studs, double area, Perimeter basic)
    {
        var (d, concrete, kMax) = (s.Given(Sym.d, basic.Depth), Concrete(s), Annex.On(s, Ndp.PunchingMost));
        var (spacing, n, asw) = (s.Given(sr, studs.Spacing), s.Given(Sym.n, studs.Count, "rings"), s.Given(Asw, area, "one ring of studs"));
        var stress = StudResistance.FywdEf(s, d, SteelProperties.FydOf(s, studs.Fy, Annex));
        return StudResistance.VRdcs(s, concrete, kMax, d, spacing, n, asw, stress, s.Given(u1, basic.Length));
    }
}
