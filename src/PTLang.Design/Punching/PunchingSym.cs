using PTLang.Design.Workings;

namespace PTLang.Design.Punching;

/// <summary>The symbols of punching that every code uses.</summary>
public static class PunchingSym
{
    public static readonly Symbol dMax = new("d_max", Measure.Size);
    public static readonly Symbol beta = new("β", Measure.Number);

    // Studs
    public static readonly Symbol s0 = new("s_0", Measure.Size);
    public static readonly Symbol s0Max = new("s_0,max", Measure.Size);
    public static readonly Symbol gap = new("g", Measure.Size);
    public static readonly Symbol dHead = new("d_head", Measure.Size);
    public static readonly Symbol lRail = new("ℓ_rail", Measure.Size);
    public static readonly Symbol lMin = new("ℓ_min", Measure.Size);
    public static readonly Symbol lMax = new("ℓ_max", Measure.Size);
}
