namespace PTLang.Design.Loads;

/// <summary>One end of a span that redistributes.</summary>
/// <param name="Face">The x of the support's face.</param>
/// <param name="Relief">What the greatest hogging moment there gives up.</param>
internal readonly record struct SpanEnd(double Face, double Relief);

/// <summary>Moves each pattern's end moments toward the design moments of one span (theory manual 12.2(a)).</summary>
internal sealed class Redistribution(IReadOnlyList<SpanPattern> six, double share, SpanEnd left, SpanEnd right)
{
    private readonly double leftDesign = six.Min(pattern => pattern.Elastic.Moment.At(0)) + left.Relief;
    private readonly double rightDesign = six.Min(pattern => pattern.Elastic.Moment.At(pattern.Elastic.Moment.To)) + right.Relief;

    public IReadOnlyList<SpanPattern> Six => field ??= [.. six.Select(Apply)];

    /// <summary>One for each member; null in a cantilever, whose moment statics fixes.</summary>
    public static Redistribution?[] Of(Frame frame, IReadOnlyList<SpanPatterns?> spans, double share)
    {
        double Most(int member, Side end) =>
            share * spans[member]?.Six.Max(pattern => Hogging(pattern, frame.FaceOf(member, end), end)) ?? 0;

        // Without a column to take the difference, both sides of a support must give up the same amount.
        double Relief(int member, Side end)
        {
            var support = frame.SupportAt(member, end)!.Value;
            if (frame.Supports[support].TakesMoment)
                return Most(member, end);
            return frame.MemberBeside(support, end) is { } next ? Math.Min(Most(member, end), Most(next, end.Opposite())) : 0;
        }

        SpanEnd EndOf(int member, Side end) => new(frame.FaceOf(member, end), Relief(member, end));
        return
        [
            .. spans.Select(
                (span, i) => span is null ? null : new Redistribution(span.Six, share, EndOf(i, Side.Left), EndOf(i, Side.Right))
            ),
        ];
    }

    public SpanPattern Apply(SpanPattern pattern)
    {
        // A pattern may move by the share of its own moment at the face, and no further than to the design moment.
        double Shift(SpanEnd end, double design, Side side, double x)
        {
            var allowance = end.Relief == 0 ? 0 : share * Hogging(pattern, end.Face, side);
            return Math.Clamp(design - pattern.Elastic.Moment.At(x), pattern.Loaded ? -allowance : 0, allowance);
        }
        var (atLeft, atRight) = (Shift(left, leftDesign, Side.Left, 0), Shift(right, rightDesign, Side.Right, pattern.Elastic.Moment.To));

        // Raising the support moments lowers the span's, which may give up no more than the same share.
        var peak = pattern.Elastic.Moment.Extremes().Greatest;
        var along = peak.X / pattern.Elastic.Moment.To;
        var lowered = -Math.Min(0, atLeft) * (1 - along) - Math.Min(0, atRight) * along;
        var allowed = share * Math.Max(0, peak.Value);
        double Scaled(double shift) => shift < 0 && lowered > allowed ? shift * allowed / lowered : shift;
        return pattern with { Left = Scaled(atLeft), Right = Scaled(atRight) };
    }

    private static double Hogging(SpanPattern pattern, double face, Side end) =>
        Math.Max(0, -pattern.Elastic.Moment.At(face, end.Opposite()));
}
