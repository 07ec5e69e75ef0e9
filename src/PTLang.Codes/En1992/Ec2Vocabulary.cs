using PTLang.Codes.En1992.Basis;
using PTLang.Codes.En1992.Service;
using PTLang.Design.Torsion;

namespace PTLang.Codes.En1992;

/// <summary>Eurocode 2's part of the language.</summary>
internal static class Ec2Vocabulary
{
    // Table 3.1, and the two classes that BS 8500 adds.
    private const string Classes = "C20/25 C25/30 C28/35 C30/37 C32/40 C35/45 C40/50 C45/55 C50/60 C55/67 C60/75 C70/85 C80/95 C90/105";

    private static readonly Dictionary<Symbol, string> Letters = new()
    {
        [Sym.Mu] = "M_Ed",
        [Sym.Mn] = "M_Rd",
        [Sym.phiMn] = "M_Rd",
        [Sym.Vu] = "V_Ed",
        [TorsionSym.Tu] = "T_Ed",
        [Sym.Vc] = "V_Rd,c",
        [Sym.phiVn] = "V_Rd",
        [Sym.vu] = "v_Ed",
        [Sym.phivc] = "v_Rd,c",
        [Sym.phivn] = "v_Rd,cs",
        [Sym.gammaV] = "k",
        [Sym.bo] = "u",
        [Sym.AvPerS] = "A_sw/s",
        [Sym.AsPerWidth] = "a_s",
        [Sym.MD] = "M_G",
        [Sym.ML] = "M_Q",
        [Sym.MLr] = "M_Qr",
        [Sym.VD] = "V_G",
        [Sym.VL] = "V_Q",
        [Sym.VLr] = "V_Qr",
        [Sym.fc] = "f_ck",
        [Sym.fci] = "f_ck(t)",
        [Sym.fy] = "f_yk",
        [Sym.fpu] = "f_pk",
        [Sym.fse] = "σ_pm",
        [Sym.fps] = "σ_pd",
        [Sym.fpb] = "σ_pb",
        [Sym.Aps] = "A_p",
        [Sym.fpe] = "σ_cP",
        [Sym.ft] = "σ_ct",
        [Sym.fComp] = "σ_c",
        [Sym.fLim] = "σ_lim",
        [Sym.fpc] = "σ_cp",
        [Sym.fMin] = "σ_min",
        [Sym.fMax] = "σ_max",
        [Sym.fs] = "σ_s",
        [Sym.fsPrime] = "σ′_s",
        [Sym.Nc] = "F_ct",
        [Sym.S] = "W",
        [Sym.a] = "λx",
        [Sym.DeltaL] = "δ_Q",
        [Sym.DeltaCr] = "δ_cr",
        [Sym.DeltaCrD] = "δ_cr,0",
    };

    public static IReadOnlyDictionary<string, string> Defaults { get; } =
        new Dictionary<string, string>
        {
            ["frame.exposure"] = "XC1",
            ["frame.humidity"] = "50%",
            ["frame.stressing-age"] = "5 days",
            ["frame.cross-precompression"] = "0 MPa",
            ["concrete.weight"] = "25 kN/m3",
            ["strand.diameter"] = "15.7 mm",
            ["strand.fpu"] = "1860 MPa",
            ["strand.modulus"] = "195 GPa",
            ["strand.fse"] = "60%",
            ["strand.friction"] = "0.06",
            ["strand.wobble"] = "0.003 /m",
            ["strand.seating"] = "6 mm",
            ["rebar.fy"] = "500 MPa",
            ["rebar.top"] = "16 mm",
            ["rebar.bottom"] = "12 mm",
            ["rebar.stirrup"] = "10 mm",
            ["studs.fy"] = "500 MPa",
            ["prices.per"] = "kg",
        };

    public static Vocabulary Vocabulary { get; } =
        new()
        {
            Declarations =
            [
                new("annex", "office", "The nationally determined parameters of Eurocode 2. Those left out have their recommended values."),
            ],
            Properties = [.. Ec2Keys.All, .. Ndp.All.Select(parameter => parameter.Property)],
            Names =
            [
                .. Classes.Split(' ').Select(name => new BuiltInName("concrete", name, $"fc = {name[1..3]} MPa")),
                new("annex", "recommended", ""),
                new("annex", "UK", $"{Ndp.UnitedKingdom}, cover-standard = BS8500, area-reduction = UK"),
            ],
            Unused = new Dictionary<string, string>
            {
                ["frame.fire-rating"] = "EN 1992-1-2 is not covered: state the 'cover' that it requires.",
                ["frame.sustained"] = "The frame's 'category' sets ψ2, and 'psi2' in an annex replaces it.",
                ["frame.long-term-factor"] = "Creep follows from 'humidity' and 'stressing-age'.",
                ["frame.cracked-stiffness"] = "Curvature is interpolated by 7.4.3. Remove it.",
                ["frame.strain-compatibility"] = "Bonded tendons always follow it. Remove it.",
                ["frame.gamma-v"] = "Punching takes k from table 6.1. Remove it.",
                ["frame.sds"] = "EN 1998 is not covered. Remove it.",
                ["frame.reserve-strength"] = "Remove it.",
                ["frame.cracking-moment"] = "Members with unbonded tendons always reach 1.15Mcr. Remove it.",
                ["concrete.lambda"] = "Lightweight concrete is not covered.",
                ["factors.dead"] = "Give 'gamma-g' in an annex.",
                ["factors.live"] = "Give 'gamma-q' in an annex.",
                ["factors.wind"] = "Give 'gamma-q' in an annex.",
                ["factors.secondary"] = "Give 'gamma-p-fav' and 'gamma-p-unfav' in an annex.",
            },
            Notation = new(Letters) { Clauses = Ec2Clauses.OfSharedLines },
            ShortClauses = new Dictionary<string, string> { [Tr43.Stresses] = "TR43, 5.8", [Tr43.Spacing] = "TR43, 6.3" },
        };
}
