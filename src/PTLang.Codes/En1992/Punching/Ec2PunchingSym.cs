using static PTLang.Engine.Quantities.Measure;

namespace PTLang.Codes.En1992.Punching;

/// <summary>The symbols of punching. Those that end in y are for the other direction.</summary>
internal static class Ec2PunchingSym
{
    public static readonly Symbol
        // Perimeters
        u0 = new("u_0", Size),
        u1 = new("u_1", Size),
        u1Star = new("u_1*", Size),
        uWhole = new("u_1,whole", Size),
        uFace = new("u_face", Size),
        cx = new("c_x", Size),
        cy = new("c_y", Size),
        D = new("D", Size),
        uOut = new("u_out", Size),
        uCont = new("u_cont", Size),
        rCont = new("r_cont", Size),
        l1 = new("l_1", Size),
        l2 = new("l_2", Size),
        pi = new("π", Number),

        // Eccentricity
        VEd = new("V_Ed", Force),
        MEd = new("M_Ed", Moment),
        MEdy = new("M_Ed,y", Moment),
        M0 = new("M_0", Moment),
        M0y = new("M_0,y", Moment),
        xc = new("x_c", Size),
        yc = new("y_c", Size),
        cos = new("cosθ", Number),
        sin = new("sinθ", Number),
        kMTheta = new("kM_θ", Moment),
        ex = new("e_x", Size),
        ey = new("e_y", Size),
        bx = new("b_x", Size),
        by = new("b_y", Size),
        W1 = new("W_1", Area),
        W1y = new("W_1,y", Area),
        WTheta = new("W_θ", Area),
        kx = new("k_x", Number),
        ky = new("k_y", Number),
        betaMin = new("β_min", Number),
        betaTheta = new("β_θ", Number),
        betaM = new("β_M", Number),
        betaXy = new("β_xy", Number),

        // Resistance
        vRdc = new("v_Rd,c", Stress),
        vRdcs = new("v_Rd,cs", Stress),
        sigmaCx = new("σ_cx", Stress),
        sigmaCy = new("σ_cy", Stress),
        rhoLx = new("ρ_lx", Strain),
        rhoLy = new("ρ_ly", Strain),

        // Studs
        fywdEf = new("f_ywd,ef", SteelStress),
        Asw = new("A_sw", Area),
        AswMin = new("A_sw,min", Area),
        u = new("u", Size),
        ring = new("a_r", Size),
        sr = new("s_r", Size),
        srMax = new("s_r,max", Size),
        st = new("s_t", Size),
        stMax = new("s_t,max", Size),
        s0Min = new("s_0,min", Size),

        // Edge columns
        be = new("b_e", Size),
        MtMax = new("M_t,max", Moment);
}
