namespace PTLang.Design.Assumptions;

/// <summary>A frame must carry the floor as far as the middle of each span across it.</summary>
internal static class Tributaries
{
    public const double Slack = 0.1;

    public static bool IsShortOfStatedSpan(Frame frame, int support) =>
        IsShort(frame, support, Side.Left, frame.Supports[support].L2Left / 2)
        || IsShort(frame, support, Side.Right, frame.Supports[support].L2Right / 2);

    public static bool IsShort(Frame frame, int support, Side side, double? reach) =>
        SlabEdges.Tributary(frame, support, side) < (1 - Slack) * reach;
}
