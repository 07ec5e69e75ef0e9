using PTLang.Codes.En1992.Basis;
using PTLang.Codes.En1992.Materials;
using PTLang.Codes.En1992.Shear;
using PTLang.Design.Punching;
using PTLang.Design.Punching.Geometry;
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

    public Term Concrete(Sheet s)
    {
        var fck = ShearResistance.Fck(s, Fck, Annex);
        var k = ShearResistance.K(s, s.Given(Ribbed ? PunchingSym.dMax : Sym.d, Depth));
        return PunchingResistance.VRdc(
            s,
            ShearResistance.CRdc(s, Annex),
            k,
            PunchingResistance.RhoL(s, s.Given(rhoLx, Ratio, "along the frame"), s.Given(rhoLy, CrossRatio, "across it")),
            fck,
            ShearResistance.Vmin(s, k, fck, Annex),
            Annex.On(s, Ndp.PunchingK1),
            PunchingResistance.SigmaCp(
                s,
                s.Given(sigmaCx, Precompression, "along the frame"),
                s.Given(sigmaCy, CrossPrecompression, "across it"),
                ShearResistance.Fcd(s, fck, Annex)
            )
        );
    }

    public Term AtFace(Sheet s)
    {
        var fck = ShearResistance.Fck(s, Fck, Annex);
        return StudResistance.VRdMax(s, Annex.On(s, Ndp.PunchingFace), ShearResistance.Nu(s, fck), ShearResistance.Fcd(s, fck, Annex));
    }

    /// <param name="area">Of the studs on one ring that count.</param>
    public Term WithStuds(Sheet s, StudRails studs, double area, Perimeter basic)
    {
        var d = s.Given(Sym.d, basic.Depth);
        return StudResistance.VRdcs(
            s,
            Concrete(s),
            Annex.On(s, Ndp.PunchingMost),
            d,
            s.Given(sr, studs.Spacing),
            s.Given(Sym.n, studs.Count, "rings"),
            s.Given(Asw, area, "one ring of studs"),
            StudResistance.FywdEf(s, d, SteelProperties.Fyd(s, SteelProperties.Fyk(s, studs.Fy), Annex)),
            s.Given(u1, basic.Length)
        );
    }
}
