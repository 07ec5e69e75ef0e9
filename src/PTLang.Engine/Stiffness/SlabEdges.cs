using PTLang.Engine.Model;
using PTLang.Engine.Numerics;

namespace PTLang.Engine.Stiffness;

/// <summary>How far the slab reaches to each side of a column, and whether it ends there.</summary>
public static class SlabEdges
{
    public static IEnumerable<Section> SectionsAt(Frame frame, int support) =>
        frame.EndsAt(support).Select(end => frame.Members[end.Member].SectionAt(end.X));

    public static double Tributary(Frame frame, int support, Side side) =>
        SectionsAt(frame, support).Average(section => section.WingOn(side).Tributary);

    /// <summary>Whether the tributary on this side ends at a free edge, and not halfway to the next frame.</summary>
    public static bool IsFree(Frame frame, int support, Side side)
    {
        var least = SectionsAt(frame, support).Min(section => section.WingOn(side).Tributary);
        var beyondFace = least - (frame.Supports[support].Column?.C2 ?? 0) / 2;
        // No statement can put slab under a critical section that the tributary does not reach.
        return beyondFace < SectionsAt(frame, support).Max(section => section.SlabThickness) - Tolerance.Length
            || frame.Options.FreeEdge switch
            {
                FreeEdge.Auto => beyondFace < 4 * SectionsAt(frame, support).Max(section => section.SlabThickness) - Tolerance.Length,
                FreeEdge.Left => side is Side.Left,
                FreeEdge.Right => side is Side.Right,
                _ => false,
            };
    }

    /// <summary>The span to the next column on one side; zero at a slab edge, which has no torsional member.</summary>
    public static double TransverseSpan(Frame frame, int support, Side side)
    {
        if ((side is Side.Left ? frame.Supports[support].L2Left : frame.Supports[support].L2Right) is { } stated)
            return stated;
        var edge = IsFree(frame, support, side) && !IsFree(frame, support, side is Side.Left ? Side.Right : Side.Left);
        return edge ? 0 : 2 * Tributary(frame, support, side);
    }
}
