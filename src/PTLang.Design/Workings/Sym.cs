namespace PTLang.Design.Workings;

/// <summary>A symbol of the workings, with its dimension.</summary>
/// <param name="Name">What follows an underscore is a subscript.</param>
public sealed record Symbol(string Name, Measure Measure);

/// <summary>The symbols that every code uses. A code declares its own beside its clauses, and may print these under other names.</summary>
public static class Sym
{
    // Materials
    public static readonly Symbol fc = new("f′_c", Measure.Stress);
    public static readonly Symbol fci = new("f′_ci", Measure.Stress);
    public static readonly Symbol lambda = new("λ", Measure.Number);
    public static readonly Symbol Ec = new("E_c", Measure.SteelStress);
    public static readonly Symbol Ep = new("E_p", Measure.SteelStress);
    public static readonly Symbol fy = new("f_y", Measure.SteelStress);
    public static readonly Symbol fpu = new("f_pu", Measure.SteelStress);
    public static readonly Symbol RH = new("RH", Measure.Number);

    // The section
    public static readonly Symbol h = new("h", Measure.Size);
    public static readonly Symbol b = new("b", Measure.Size);
    public static readonly Symbol bw = new("b_w", Measure.Size);
    public static readonly Symbol bf = new("b_f", Measure.Size);
    public static readonly Symbol d = new("d", Measure.Size);
    public static readonly Symbol dp = new("d_p", Measure.Size);
    public static readonly Symbol dpb = new("d_pb", Measure.Size);
    public static readonly Symbol ds = new("d_s", Measure.Size);
    public static readonly Symbol dPrime = new("d′", Measure.Size);
    public static readonly Symbol db = new("d_b", Measure.Size);
    public static readonly Symbol e = new("e", Measure.Size);
    public static readonly Symbol A = new("A", Measure.Area);
    public static readonly Symbol Af = new("A_f", Measure.Area);
    public static readonly Symbol S = new("S", Measure.Modulus);
    public static readonly Symbol span = new("ℓ", Measure.Distance);
    public static readonly Symbol length = new("ℓ", Measure.Size);
    public static readonly Symbol tributary = new("b", Measure.Distance);

    // Steel
    public static readonly Symbol As = new("A_s", Measure.Area);
    public static readonly Symbol AsPrime = new("A′_s", Measure.Area);
    public static readonly Symbol Ab = new("A_b", Measure.Area);
    public static readonly Symbol Aps = new("A_ps", Measure.Area);
    public static readonly Symbol Apb = new("A_pb", Measure.Area);
    public static readonly Symbol Amax = new("A_max", Measure.Area);
    public static readonly Symbol AsReq = new("A_s,req", Measure.Area);
    public static readonly Symbol AsMin = new("A_s,min", Measure.Area);
    public static readonly Symbol AsPeak = new("A_s,peak", Measure.Area);
    public static readonly Symbol AvPerS = new("A_v/s", Measure.AreaPerLength);
    public static readonly Symbol n = new("n", Measure.Number);
    public static readonly Symbol nMin = new("n_min", Measure.Number);
    public static readonly Symbol spacing = new("s", Measure.Size);
    public static readonly Symbol sMin = new("s_min", Measure.Size);
    public static readonly Symbol sMax = new("s_max", Measure.Size);
    public static readonly Symbol sw = new("s_w", Measure.Size);
    public static readonly Symbol c = new("c", Measure.Size);
    public static readonly Symbol cMin = new("c_min", Measure.Size);
    public static readonly Symbol t1 = new("t_1", Measure.Size);
    public static readonly Symbol t2 = new("t_2", Measure.Size);
    public static readonly Symbol y1 = new("y_1", Measure.Size);
    public static readonly Symbol y2 = new("y_2", Measure.Size);
    public static readonly Symbol halfStack = new("r", Measure.Size);

    // Actions
    public static readonly Symbol P = new("P", Measure.Force);
    public static readonly Symbol F = new("F", Measure.Force);
    public static readonly Symbol w = new("w", Measure.LineLoad);
    public static readonly Symbol M = new("M", Measure.Moment);
    public static readonly Symbol Mu = new("M_u", Measure.Moment);
    public static readonly Symbol M1 = new("M_1", Measure.Moment);
    public static readonly Symbol M2 = new("M_2", Measure.Moment);
    public static readonly Symbol Vu = new("V_u", Measure.Force);
    public static readonly Symbol Vp = new("V_p", Measure.Force);
    public static readonly Symbol MD = new("M_D", Measure.Moment);
    public static readonly Symbol ML = new("M_L", Measure.Moment);
    public static readonly Symbol MLr = new("M_Lr", Measure.Moment);
    public static readonly Symbol VD = new("V_D", Measure.Force);
    public static readonly Symbol VL = new("V_L", Measure.Force);
    public static readonly Symbol VLr = new("V_Lr", Measure.Force);
    public static readonly Symbol R = new("R", Measure.Percent);
    public static readonly Symbol R0 = new("R_0", Measure.Percent);
    public static readonly Symbol Rmax = new("R_max", Measure.Percent);

    // Strength
    public static readonly Symbol phi = new("φ", Measure.Number);
    public static readonly Symbol a = new("a", Measure.Size);
    public static readonly Symbol yc = new("y_c", Measure.Size);
    public static readonly Symbol fs = new("f_s", Measure.SteelStress);
    public static readonly Symbol fsPrime = new("f′_s", Measure.SteelStress);
    public static readonly Symbol fpb = new("f_pb", Measure.SteelStress);
    public static readonly Symbol fps = new("f_ps", Measure.SteelStress);
    public static readonly Symbol Mn = new("M_n", Measure.Moment);
    public static readonly Symbol phiMn = new("φM_n", Measure.Moment);
    public static readonly Symbol Mr = new("M_r", Measure.Moment);
    public static readonly Symbol Mcr = new("M_cr", Measure.Moment);
    public static readonly Symbol Mmin = new("M_min", Measure.Moment);
    public static readonly Symbol MminPeak = new("M_min,peak", Measure.Moment);
    public static readonly Symbol Mreq = new("M_req", Measure.Moment);
    public static readonly Symbol Vc = new("V_c", Measure.Force);
    public static readonly Symbol phiVn = new("φV_n", Measure.Force);
    public static readonly Symbol k = new("k", Measure.Number);

    // Punching
    public static readonly Symbol bo = new("b_o", Measure.Size);
    public static readonly Symbol gammaV = new("γ_v", Measure.Number);
    public static readonly Symbol vu = new("v_u", Measure.Stress);
    public static readonly Symbol phivc = new("φv_c", Measure.Stress);
    public static readonly Symbol phivn = new("φv_n", Measure.Stress);

    // Service
    public static readonly Symbol ft = new("f_t", Measure.Stress);
    public static readonly Symbol fComp = new("f_c", Measure.Stress);
    public static readonly Symbol fpe = new("f_pe", Measure.Stress);
    public static readonly Symbol fpc = new("f_pc", Measure.Stress);
    public static readonly Symbol fLim = new("f_lim", Measure.Stress);
    public static readonly Symbol fMin = new("f_min", Measure.Stress);
    public static readonly Symbol fMax = new("f_max", Measure.Stress);
    public static readonly Symbol r = new("r", Measure.Number);
    public static readonly Symbol kappa = new("κ", Measure.Number);
    public static readonly Symbol y = new("y", Measure.Size);
    public static readonly Symbol yt = new("y_t", Measure.Size);
    public static readonly Symbol yMax = new("y_max", Measure.Size);
    public static readonly Symbol At = new("A_t", Measure.Area);
    public static readonly Symbol Act = new("A_ct", Measure.Area);
    public static readonly Symbol Nc = new("N_c", Measure.Force);
    public static readonly Symbol lo = new("ℓ_o", Measure.Size);

    // Deflection
    public static readonly Symbol Delta = new("Δ", Measure.Deflection);
    public static readonly Symbol DeltaL = new("Δ_L", Measure.Deflection);
    public static readonly Symbol DeltaCr = new("Δ_cr", Measure.Deflection);
    public static readonly Symbol DeltaCrD = new("Δ_cr,D", Measure.Deflection);
    public static readonly Symbol DeltaLim = new("Δ_lim", Measure.Deflection);
    public static readonly Symbol Delta1 = new("Δ_1", Measure.Deflection);
    public static readonly Symbol Delta2 = new("Δ_2", Measure.Deflection);
    public static readonly Symbol l1 = new("ℓ_1", Measure.Distance);
    public static readonly Symbol l2 = new("ℓ_2", Measure.Distance);

    // Tendons
    public static readonly Symbol fpj = new("f_pj", Measure.SteelStress);
    public static readonly Symbol fse = new("f_se", Measure.SteelStress);
    public static readonly Symbol fseMax = new("f_se,max", Measure.SteelStress);
    public static readonly Symbol fMean = new("f_mean", Measure.SteelStress);
    public static readonly Symbol fLeast = new("f_least", Measure.SteelStress);
    public static readonly Symbol DeltaFp = new("Δf_p", Measure.SteelStress);
    public static readonly Symbol DeltaM = new("Δ_m", Measure.Deflection);
    public static readonly Symbol DeltaC = new("Δ_c", Measure.Deflection);
    public static readonly Symbol error = new("error", Measure.Percent);
    public static readonly Symbol tolerance = new("tolerance", Measure.Percent);
    public static readonly Symbol balanced = new("balanced", Measure.Percent);
    public static readonly Symbol least = new("least", Measure.Percent);
    public static readonly Symbol most = new("most", Measure.Percent);
    public static readonly Symbol radius = new("R", Measure.Distance);
    public static readonly Symbol Rmin = new("R_min", Measure.Distance);
    public static readonly Symbol theta = new("θ", Measure.Number);
    public static readonly Symbol cut = new("δ", Measure.Size);
    public static readonly Symbol cutMax = new("δ_max", Measure.Size);

    // Restraint
    public static readonly Symbol T = new("T", Measure.Force);
    public static readonly Symbol TPerP = new("T/P", Measure.Percent);
    public static readonly Symbol TPerPMax = new("(T/P)_max", Measure.Percent);
    public static readonly Symbol k0 = new("k_0", Measure.Percent);
    public static readonly Symbol km = new("k_m", Measure.Percent);

    // Anchorage zones
    public static readonly Symbol Pj = new("P_j", Measure.Force);
    public static readonly Symbol Ppu = new("P_pu", Measure.Force);
    public static readonly Symbol hAnc = new("h_anc", Measure.Size);
    public static readonly Symbol nAnc = new("n_anc", Measure.Number);
    public static readonly Symbol dBurst = new("d_burst", Measure.Size);
    public static readonly Symbol m = new("m", Measure.Size);
    public static readonly Symbol kf = new("k_f", Measure.Number);
    public static readonly Symbol fca = new("f_ca", Measure.Stress);
    public static readonly Symbol Tburst = new("T_burst", Measure.Force);
    public static readonly Symbol Tspall = new("T_spall", Measure.Force);
    public static readonly Symbol Tflange = new("T_flange", Measure.Force);
    public static readonly Symbol Tplan = new("T_plan", Measure.Force);
    public static readonly Symbol Tback = new("T_back", Measure.Force);
}
