using PTLang.Design.Basis;
using PTLang.Design.Context;

namespace PTLang.Design.Torsion;

/// <summary>The slab of a beam that has less than half as much floor on one side as on the other.</summary>
/// <param name="Side">The wider one.</param>
/// <param name="Hangs">Whether it is a cantilever, which only the beam's torsion holds up.</param>
/// <param name="InDoubt">Whether it is taken so because it could be one, and the file does not say.</param>
internal sealed record EdgeSlab(Side Side, bool Hangs, bool InDoubt)
{
    /// <summary>In the slab's depths. No cantilever is longer.</summary>
    private const double LongestCantilever = 16;

    /// <summary>In inches, for the slab on a beam that has no flange.</summary>
    private const double UsualSlab = 6;

    /// <summary>The 'free-edge' which says that it spans to another support.</summary>
    public string OtherEdge => Side is Side.Left ? "right" : "left";

    /// <summary>Null where the two sides are alike.</summary>
    public static EdgeSlab? Of(CheckContext frame, int member) => Of(frame.Frame, member, frame.InFloor);

    public static EdgeSlab? Of(Frame frame, int member, bool inFloor)
    {
        if (frame.Members[member].Sections().FirstOrDefault(MemberTypes.IsLopsided) is not { } section)
            return null;

        var side = Reach(section, Side.Left) > Reach(section, Side.Right) ? Side.Left : Side.Right;
        var (stated, slab) = (frame.Options.FreeEdge, section.IsFlanged ? section.WingOn(side).Slab : UsualSlab);
        var inDoubt = stated is FreeEdge.Auto && !inFloor && Reach(section, side) <= LongestCantilever * slab + Tolerance.Length;
        return new(side, inDoubt || stated == (side is Side.Left ? FreeEdge.Left : FreeEdge.Right), inDoubt);
    }

    /// <summary>Beyond the web.</summary>
    public static double Reach(Section section, Side side) => Math.Max(0, section.WingOn(side).Tributary - section.Web / 2);

    /// <summary>From the web's centre to the middle of the slab on one side; positive to the right.</summary>
    public static double CantileverArm(Section section, Side side) => -side.Inward() * (section.Web + Reach(section, side)) / 2;

    /// <summary>The same for a span of twice that reach whose end cannot turn: its wℓ²/12 over its wℓ/2.</summary>
    public double FixedEndArm(Section section) => -Side.Inward() * (section.Web / 2 + Reach(section, Side) / 3);
}
