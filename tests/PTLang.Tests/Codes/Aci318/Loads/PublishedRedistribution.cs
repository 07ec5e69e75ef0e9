using PTLang.Design.Loads;
using PTLang.Engine.Frames.Bending;
using PTLang.Engine.Numerics;
using PTLang.Tests.Verification;

namespace PTLang.Tests.Codes.Aci318.Loads;

internal sealed class ManualRedistribution : IPublishedExample
{
    public string Title => "Redistribution of 15%, pattern by pattern";

    public string Source =>
        "PT Designer Theory Manual, 12.2(a). An interior span with elastic end moments of −1611 and −495, −719 and −1436, "
        + "and −917 and −688 kip-ft. The load is not printed, and is taken as the uniform one that gives the third pattern its peak of 1490 kip-ft.";

    public IEnumerable<PublishedValue> Values()
    {
        SpanPattern[] elastic = [Pattern(-1611, -495), Pattern(-719, -1436), Pattern(-917, -688)];
        var patterns = new Redistribution(elastic, 0.15, new(0, 0.15 * 1611), new(1, 0.15 * 1436)).Six;
        string[] published = ["-1369", "-569", "-827", "-1221", "-1055", "-791"];
        foreach (var (i, pattern) in patterns.Index())
        {
            yield return new($"Pattern {i + 1}, left end", "kip-ft", published[2 * i], pattern.At(new(0, Side.Right)).Effect.Moment);
            yield return new($"Pattern {i + 1}, right end", "kip-ft", published[2 * i + 1], pattern.At(new(1, Side.Left)).Effect.Moment);
        }

        var peak = Enumerable.Range(0, 100).Max(i => patterns[2].At(new(i / 100.0, Side.Right)).Effect.Moment);
        yield return new("Pattern 3, span", "kip-ft", "1370", peak);
    }

    // On a span of one, 2291 − (917 + 688)/2 + 229²/(16 × 2291) = 1490.
    private static SpanPattern Pattern(double left, double right)
    {
        var moment = Piecewise.Of(0, 1, left, right - left + 4 * 2291, -4 * 2291);
        return new(MemberEffect.None(1) with { Moment = moment, Shear = moment.Derivative() }, new(1.4, 1.7), default, Loaded: true);
    }
}
