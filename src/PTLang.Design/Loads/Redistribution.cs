namespace PTLang.Design.Loads;

/// <summary>One end of a span that redistributes.</summary>
/// <param name="Face">The x of the support's face.</param>
/// <param name="Relief">What the greatest hogging moment there gives up.</param>
internal readonly record struct SpanEnd(double Face, double Relief);

/// <summary>Moves each pattern's end moments toward the design moments of one span (theory manual 12.2(a)).</summary>
internal sealed class Redistribution
{
    private readonly double share;
    private readonly (SpanEnd End, double Design) left;
    private readonly (SpanEnd End, double Design) right;

    public Redistribution(IReadOnlyList<SpanPattern> six, double share, SpanEnd left, SpanEnd right)
    {
        double Design(SpanEnd end, double x) => six.Min(pattern => pattern.Elastic.Moment.At(x)) + end.Relief;
        this.share = share;
        (this.left, this.right) = ((left, Design(left, 0)), (right, Design(right, six[0].Elastic.Moment.To)));
        Six = [.. six.Select(Apply)];
    }

    public IReadOnlyList<SpanPattern> Six { get; }

    /// <summary>One for each member; null in a cantilever, whose moment statics fixes.</summary>
    public static Redistribution?[] Of(Frame frame, IReadOnlyList<SpanPatterns?> spans, double share)
    {
        double Most(int member, Side end) =>
            share * spans[member]?.Six.Max(pattern => Hogging(pattern, frame.FaceOf(member, end), end)) ?? 0;

        // Without a column to take the difference, both sides of a support must give up the same amount.
        double Relief(int member, Side end)
        {
            var support = frame.SupportAt(member, end)!.Value;
            if (frame.Supports[support] is { Column: not null } or { Fixed: true })
                return Most(member, end);
            var other = end is Side.Left ? Side.Right : Side.Left;
            return frame.MemberBeside(support, end) is { } next ? Math.Min(Most(member, end), Most(next, other)) : 0;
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
        double Shift((SpanEnd End, double Design) at, Side side, double x)
        {
            var allowance = at.End.Relief == 0 ? 0 : share * Hogging(pattern, at.End.Face, side);
            return Math.Clamp(at.Design - pattern.Elastic.Moment.At(x), pattern.Loaded ? -allowance : 0, allowance);
        }

        return WithinSpanShare(
            pattern with
            {
                Left = Shift(left, Side.Left, 0),
                Right = Shift(right, Side.Right, pattern.Elastic.Moment.To),
            }
        );
    }

    private static double Hogging(SpanPattern pattern, double face, Side end) =>
        Math.Max(0, -pattern.Elastic.Moment.At(face, end is Side.Left ? Side.Right : Side.Left));

    // Raising the support moments lowers the span's, which may give up no more than the same share.
    private SpanPattern WithinSpanShare(SpanPattern pattern)
    {
        var peak = pattern.Elastic.Moment.Extremes().Greatest;
        var along = peak.X / pattern.Elastic.Moment.To;
        var lowered = -Math.Min(0, pattern.Left) * (1 - along) - Math.Min(0, pattern.Right) * along;
        var allowed = share * Math.Max(0, peak.Value);
        double Scaled(double shift) => shift < 0 && lowered > allowed ? shift * allowed / lowered : shift;
        return pattern with { Left = Scaled(pattern.Left), Right = Scaled(pattern.Right) };
    }
}
