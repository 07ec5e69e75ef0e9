namespace PTLang.Codes.Aci318.Basis;

/// <summary>The symbols of ACI 318 that no other code has.</summary>
internal static class AciSym
{
    // Materials (19.2 and 20.2)
    public static readonly Symbol RootFc = new("√f′_c", Measure.Stress);
    public static readonly Symbol fr = new("f_r", Measure.Stress);
    public static readonly Symbol Es = new("E_s", Measure.SteelStress);
    public static readonly Symbol Eci = new("E_ci", Measure.SteelStress);
    public static readonly Symbol fpy = new("f_py", Measure.SteelStress);
    public static readonly Symbol fyt = new("f_yt", Measure.SteelStress);

    // Flexure (20.3.2, 21.2 and 22.2)
    public static readonly Symbol beta1 = new("β_1", Measure.Number);
    public static readonly Symbol rhoP = new("ρ_p", Measure.Strain);
    public static readonly Symbol gammaP = new("γ_p", Measure.Number);
    public static readonly Symbol lnOverH = new("ℓ_n/h", Measure.Number);
    public static readonly Symbol dt = new("d_t", Measure.Size);
    public static readonly Symbol epsT = new("ε_t", Measure.Strain);
    public static readonly Symbol epsTy = new("ε_ty", Measure.Strain);
    public static readonly Symbol epsTMin = new("ε_t,min", Measure.Strain);
    public static readonly Symbol epsTHinge = new("ε_t,req", Measure.Strain);
    public static readonly Symbol cb = new("c_b", Measure.Size);
    public static readonly Symbol RhoShare = new("ρ/ρ_b", Measure.Number);
    public static readonly Symbol RhoShareMax = new("(ρ/ρ_b)_max", Measure.Number);
    public static readonly Symbol omega = new("ω", Measure.Number);
    public static readonly Symbol omegaMax = new("ω_max", Measure.Number);
    public static readonly Symbol dOmega = new("d_ω", Measure.Size);
    public static readonly Symbol Cmax = new("C_max", Measure.Force);
    public static readonly Symbol CPrimeMax = new("C′_max", Measure.Force);
    public static readonly Symbol McMax = new("M_c,max", Measure.Moment);

    // One-way shear (22.5)
    public static readonly Symbol Vci = new("V_ci", Measure.Force);
    public static readonly Symbol VciMin = new("V_ci,min", Measure.Force);
    public static readonly Symbol Vcw = new("V_cw", Measure.Force);
    public static readonly Symbol Vcn = new("V_cn", Measure.Force);
    public static readonly Symbol Vd = new("V_d", Measure.Force);
    public static readonly Symbol Vi = new("V_i", Measure.Force);
    public static readonly Symbol VuAbs = new("|V_u|", Measure.Force);
    public static readonly Symbol MuAbs = new("|M_u|", Measure.Moment);
    public static readonly Symbol Mmax = new("M_max", Measure.Moment);
    public static readonly Symbol Mcre = new("M_cre", Measure.Moment);
    public static readonly Symbol fd = new("f_d", Measure.Stress);
    public static readonly Symbol Vs = new("V_s", Measure.Force);
    public static readonly Symbol VsHalf = new("V_s,half", Measure.Force);
    public static readonly Symbol phiVmax = new("φV_max", Measure.Force);
    public static readonly Symbol AvMinPerS = new("(A_v/s)_min", Measure.AreaPerLength);
    public static readonly Symbol ApsFpu = new("A_ps·f_pu", Measure.Force);
    public static readonly Symbol mu = new("μ", Measure.Number);

    // Bars (8.6, 8.7, 24.4 and 25.4)
    public static readonly Symbol Acf = new("A_cf", Measure.Area);
    public static readonly Symbol A1 = new("A_1", Measure.Area);
    public static readonly Symbol A2 = new("A_2", Measure.Area);
    public static readonly Symbol c2 = new("c_2", Measure.Size);
    public static readonly Symbol nAll = new("n_all", Measure.Number);
    public static readonly Symbol AsPerWidth = new("A_s", Measure.AreaPerLength);
    public static readonly Symbol AsMinPerWidth = new("A_s,min", Measure.AreaPerLength);
    public static readonly Symbol ld = new("ℓ_d", Measure.Size);
    public static readonly Symbol ldh = new("ℓ_dh", Measure.Size);
    public static readonly Symbol psiT = new("ψ_t", Measure.Number);
    public static readonly Symbol psiG = new("ψ_g", Measure.Number);
    public static readonly Symbol psiC = new("ψ_c", Measure.Number);
    public static readonly Symbol hMin = new("h_min", Measure.Size);

    // Service (24.2 and 24.3), and live load
    public static readonly Symbol cc = new("c_c", Measure.Size);
    public static readonly Symbol fsMax = new("f_s,max", Measure.SteelStress);
    public static readonly Symbol DeltaFps = new("Δf_ps", Measure.SteelStress);
    public static readonly Symbol DeltaFpsMax = new("Δf_ps,max", Measure.SteelStress);
    public static readonly Symbol DeltaD = new("Δ_D", Measure.Deflection);
    public static readonly Symbol DeltaP = new("Δ_P", Measure.Deflection);
    public static readonly Symbol DeltaLs = new("Δ_Ls", Measure.Deflection);
    public static readonly Symbol DeltaLt = new("Δ_Lt", Measure.Deflection);
    public static readonly Symbol DeltaCrS = new("Δ_cr,s", Measure.Deflection);
    public static readonly Symbol DeltaCrT = new("Δ_cr,t", Measure.Deflection);
    public static readonly Symbol KLL = new("K_LL", Measure.Number);
    public static readonly Symbol AT = new("A_T", Measure.FloorArea);

    // Tendons and their losses (20.3.2 and 25.9)
    public static readonly Symbol fpi = new("f_pi", Measure.SteelStress);
    public static readonly Symbol fpMax = new("f_max", Measure.SteelStress);
    public static readonly Symbol phiFy = new("φf_y", Measure.SteelStress);
    public static readonly Symbol phiFn = new("φf_n", Measure.Stress);
    public static readonly Symbol fcir = new("f_cir", Measure.Stress);
    public static readonly Symbol fcds = new("f_cds", Measure.Stress);
    public static readonly Symbol fcpa = new("f_cpa", Measure.Stress);
    public static readonly Symbol ES = new("ES", Measure.SteelStress);
    public static readonly Symbol CR = new("CR", Measure.SteelStress);
    public static readonly Symbol SH = new("SH", Measure.SteelStress);
    public static readonly Symbol RE = new("RE", Measure.SteelStress);
    public static readonly Symbol Kcr = new("K_cr", Measure.Number);
    public static readonly Symbol Ksh = new("K_sh", Measure.Number);
    public static readonly Symbol Kre = new("K_re", Measure.SteelStress);
    public static readonly Symbol J = new("J", Measure.Number);
    public static readonly Symbol C = new("C", Measure.Number);
    public static readonly Symbol VOverS = new("V/S", Measure.Size);
    public static readonly Symbol FpiShare = new("f_pi/f_pu", Measure.Number);
}
