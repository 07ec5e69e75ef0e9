namespace PTLang.Codes.En1992.Punching;

/// <summary>The symbols of punching. Those that end in y are for the other direction.</summary>
internal static class Ec2PunchingSym
{
    // Perimeters
    public static readonly Symbol u0 = new("u_0", Measure.Size);
    public static readonly Symbol u1 = new("u_1", Measure.Size);
    public static readonly Symbol u1Star = new("u_1*", Measure.Size);
    public static readonly Symbol uOut = new("u_out", Measure.Size);
    public static readonly Symbol uCont = new("u_cont", Measure.Size);
    public static readonly Symbol rCont = new("r_cont", Measure.Size);
    public static readonly Symbol l1 = new("l_1", Measure.Size);
    public static readonly Symbol l2 = new("l_2", Measure.Size);
    public static readonly Symbol pi = new("π", Measure.Number);

    // Eccentricity
    public static readonly Symbol VEd = new("V_Ed", Measure.Force);
    public static readonly Symbol MEd = new("M_Ed", Measure.Moment);
    public static readonly Symbol MEdy = new("M_Ed,y", Measure.Moment);
    public static readonly Symbol kMTheta = new("kM_θ", Measure.Moment);
    public static readonly Symbol ex = new("e_x", Measure.Size);
    public static readonly Symbol ey = new("e_y", Measure.Size);
    public static readonly Symbol bx = new("b_x", Measure.Size);
    public static readonly Symbol by = new("b_y", Measure.Size);
    public static readonly Symbol W1 = new("W_1", Measure.Area);
    public static readonly Symbol W1y = new("W_1,y", Measure.Area);
    public static readonly Symbol WTheta = new("W_θ", Measure.Area);
    public static readonly Symbol kx = new("k_x", Measure.Number);
    public static readonly Symbol ky = new("k_y", Measure.Number);
    public static readonly Symbol betaMin = new("β_min", Measure.Number);
    public static readonly Symbol betaTheta = new("β_θ", Measure.Number);
    public static readonly Symbol betaM = new("β_M", Measure.Number);
    public static readonly Symbol betaXy = new("β_xy", Measure.Number);

    // Resistance
    public static readonly Symbol vRdc = new("v_Rd,c", Measure.Stress);
    public static readonly Symbol vRdcs = new("v_Rd,cs", Measure.Stress);
    public static readonly Symbol sigmaCx = new("σ_cx", Measure.Stress);
    public static readonly Symbol sigmaCy = new("σ_cy", Measure.Stress);
    public static readonly Symbol rhoLx = new("ρ_lx", Measure.Strain);
    public static readonly Symbol rhoLy = new("ρ_ly", Measure.Strain);

    // Studs
    public static readonly Symbol fywdEf = new("f_ywd,ef", Measure.SteelStress);
    public static readonly Symbol Asw = new("A_sw", Measure.Area);
    public static readonly Symbol AswMin = new("A_sw,min", Measure.Area);
    public static readonly Symbol u = new("u", Measure.Size);
    public static readonly Symbol sr = new("s_r", Measure.Size);
    public static readonly Symbol srMax = new("s_r,max", Measure.Size);
    public static readonly Symbol st = new("s_t", Measure.Size);
    public static readonly Symbol stMax = new("s_t,max", Measure.Size);
    public static readonly Symbol s0Min = new("s_0,min", Measure.Size);

    // Edge columns
    public static readonly Symbol be = new("b_e", Measure.Size);
    public static readonly Symbol MtMax = new("M_t,max", Measure.Moment);
}
