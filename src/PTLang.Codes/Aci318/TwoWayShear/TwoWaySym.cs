namespace PTLang.Codes.Aci318.TwoWayShear;

/// <summary>The symbols of two-way shear. Those that end in y are for the moment from the other direction.</summary>
internal static class TwoWaySym
{
    // Strength
    public static readonly Symbol lambdaS = new("λ_s", Measure.Number);
    public static readonly Symbol alphaS = new("α_s", Measure.Number);
    public static readonly Symbol rootFcP = new("√f′_c,p", Measure.Stress);
    public static readonly Symbol fpc1 = new("f_pc,1", Measure.Stress);
    public static readonly Symbol fpc2 = new("f_pc,2", Measure.Stress);
    public static readonly Symbol vc = new("v_c", Measure.Stress);
    public static readonly Symbol vcp = new("v_c,p", Measure.Stress);
    public static readonly Symbol vs = new("v_s", Measure.Stress);
    public static readonly Symbol vsMin = new("v_s,min", Measure.Stress);
    public static readonly Symbol vMax = new("v_max", Measure.Stress);
    public static readonly Symbol Av = new("A_v", Measure.Area);
    public static readonly Symbol fyt = new("f_yt", Measure.SteelStress);

    // Moment transfer
    public static readonly Symbol b1 = new("b_1", Measure.Size);
    public static readonly Symbol b2 = new("b_2", Measure.Size);
    public static readonly Symbol ey = new("e_y", Measure.Size);
    public static readonly Symbol cy = new("c_y", Measure.Size);
    public static readonly Symbol gammaF = new("γ_f", Measure.Number);
    public static readonly Symbol gammaFy = new("γ_f,y", Measure.Number);
    public static readonly Symbol gammaVy = new("γ_v,y", Measure.Number);
    public static readonly Symbol Muy = new("M_u,y", Measure.Moment);
    public static readonly Symbol Msc = new("M_sc", Measure.Moment);
    public static readonly Symbol Mscy = new("M_sc,y", Measure.Moment);
    public static readonly Symbol gammaFMsc = new("γ_fM_sc", Measure.Moment);
    public static readonly Symbol Jc = new("J_c", Measure.Inertia);
    public static readonly Symbol Jcy = new("J_c,y", Measure.Inertia);

    // Skew sections
    public static readonly Symbol lx = new("l_x", Measure.Size);
    public static readonly Symbol ly = new("l_y", Measure.Size);
    public static readonly Symbol cos = new("cosθ", Measure.Number);
    public static readonly Symbol sin = new("sinθ", Measure.Number);
    public static readonly Symbol kappaJ = new("κ_J", Measure.Number);
    public static readonly Symbol Mv = new("M_v", Measure.Moment);
    public static readonly Symbol Mvy = new("M_v,y", Measure.Moment);
    public static readonly Symbol Mv1 = new("M_v,1", Measure.Moment);
    public static readonly Symbol Mv2 = new("M_v,2", Measure.Moment);
    public static readonly Symbol MvPrime = new("M′_v", Measure.Moment);
    public static readonly Symbol MvyPrime = new("M′_v,y", Measure.Moment);
    public static readonly Symbol Jxy = new("J_xy", Measure.Inertia);

    // Drift
    public static readonly Symbol vuv = new("v_uv", Measure.Stress);
    public static readonly Symbol drift = new("Δ/h", Measure.Strain);
    public static readonly Symbol driftMax = new("Δ/h_max", Measure.Strain);
}
