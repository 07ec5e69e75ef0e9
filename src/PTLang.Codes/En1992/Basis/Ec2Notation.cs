using PTLang.Design.Workings;

namespace PTLang.Codes.En1992.Basis;

/// <summary>The Eurocode's letters for the symbols that it shares with other codes.</summary>
internal static class Ec2Notation
{
    public static Notation Names { get; } =
        new(
            new()
            {
                [Sym.Mu] = "M_Ed",
                [Sym.Mn] = "M_Rd",
                [Sym.phiMn] = "M_Rd",
                [Sym.Vu] = "V_Ed",
                [Sym.Vc] = "V_Rd,c",
                [Sym.phiVn] = "V_Rd",
                [Sym.vu] = "v_Ed",
                [Sym.phivc] = "v_Rd,c",
                [Sym.phivn] = "v_Rd,cs",
                [Sym.gammaV] = "k",
                [Sym.bo] = "u",
                [Sym.AvPerS] = "A_sw/s",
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
            }
        );
}
