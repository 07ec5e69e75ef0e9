using PTLang.Engine.Model;
using PTLang.Engine.Numerics;
using PTLang.Engine.Sections;

namespace PTLang.Engine.Tendons;

/// <summary>The twelve profiles of the theory manual's chapter 5, as height against x.</summary>
public static class ProfileCurve
{
    public static Piecewise Of(Profile profile, Member member)
    {
        if (member.Gap is { } gap)
            return Parted(profile, member, gap);
        if (profile.Tilt != 0)
            return Of(profile.Raised(0, -profile.Tilt, member.Length), member) + Piecewise.Line(0, member.Length, 0, profile.Tilt);

        var (from, to) = (profile.FlatLeft, member.Length - profile.FlatRight);
        return Piecewise.Join([
            Piecewise.Of(0, from, profile.Left),
            .. member.IsCantilever ? InCantilever(profile, member, from, to) : InSpan(profile, member.Length, from, to),
            Piecewise.Of(to, member.Length, profile.Right),
        ]);
    }

    /// <summary>The path of one run, from its start to its end.</summary>
    public static Piecewise Of(TendonRun run, Member member)
    {
        var curve = Of(run.Profile, member);
        if (run.StraightFrom is not { } x)
            return curve.Over(run.From, run.To);

        var toRight = Tolerance.Same(run.From, 0);
        var (height, slope) = (curve.At(x), curve.SlopeAt(x, toRight ? Side.Right : Side.Left));
        return toRight
            ? Piecewise.Join(curve.Over(0, x), Piecewise.Of(x, run.To, height, slope))
            : Piecewise.Join(Piecewise.Of(run.From, x, height - slope * (x - run.From), slope), curve.Over(x, run.To));
    }

    /// <summary>The side of a shored pour strip that is long enough to span, and so keeps a low point; null if neither is.</summary>
    public static Side? DrapedSide(Member member) =>
        member.Gap switch
        {
            { Shored: true } gap when gap.From >= 0.6 * member.Length - Tolerance.Length => Side.Left,
            { Shored: true } gap when gap.To <= 0.4 * member.Length + Tolerance.Length => Side.Right,
            _ => null,
        };

    /// <summary>Where a place of a span's profile lies once the profile is drawn in that side alone.</summary>
    public static double InDrapedSide(Member member, double x) =>
        DrapedSide(member) switch
        {
            Side.Left => x * member.Gap!.From / member.Length,
            Side.Right => double.Lerp(member.Gap!.To, member.Length, x / member.Length),
            _ => x,
        };

    // Each side of a pour strip is anchored at the centroid of its face. It is a cantilever, or a shorter span of the same shape.
    private static Piecewise Parted(Profile profile, Member member, Closure gap)
    {
        Piecewise Beside(Side side)
        {
            var (face, left) = (gap.FaceAt(side), side is Side.Left);
            var (section, length) = (member.SectionAt(face, side), left ? face : member.Length - face);
            var anchor = member.TopOf(section) - SectionOutline.Bending(section).Centroid;
            var draped = DrapedSide(member) == side;
            double Scaled(double x) => draped ? x * length / member.Length : Math.Min(x, length / 2);
            var own = profile with
            {
                Left = left ? profile.Left : anchor,
                Right = left ? anchor : profile.Right,
                LowAt = Scaled(profile.LowAt),
                SecondLowAt = Scaled(profile.SecondLowAt),
                InflectionLeft = Scaled(profile.InflectionLeft),
                InflectionRight = Scaled(profile.InflectionRight),
                FlatLeft = left ? Scaled(profile.FlatLeft) : 0,
                FlatRight = left ? 0 : Scaled(profile.FlatRight),
                Tilt = 0,
            };
            var kind = draped ? MemberKind.Span : left ? MemberKind.RightCantilever : MemberKind.LeftCantilever;
            return Of(own, new Member(member.Name, kind, length, member.Section)).Moved(left ? 0 : face);
        }

        var (first, second) = (Beside(Side.Left), Beside(Side.Right));
        return Piecewise.Join(first, Piecewise.Line(gap.From, gap.To, first.At(gap.From), second.At(gap.To)), second);
    }

    private static Piecewise[] InSpan(Profile p, double length, double from, double to) =>
        p.Shape switch
        {
            ProfileShape.Parabola => [Through(from, to, p.Left, p.Low, p.Right)],
            ProfileShape.Reversed =>
            [
                .. Reversed(from, p.InflectionLeft, p.LowAt, p.Left, p.Low),
                .. Reversed(p.LowAt, length - p.InflectionRight, to, p.Low, p.Right),
            ],
            ProfileShape.Harp => [Piecewise.Line(from, p.LowAt, p.Left, p.Low), Piecewise.Line(p.LowAt, to, p.Low, p.Right)],
            ProfileShape.DoubleHarp =>
            [
                Piecewise.Line(from, p.LowAt, p.Left, p.Low),
                Piecewise.Line(p.LowAt, p.SecondLowAt, p.Low, p.SecondLow),
                Piecewise.Line(p.SecondLowAt, to, p.SecondLow, p.Right),
            ],
            _ => [Piecewise.Line(from, to, p.Left, p.Right)],
        };

    private static Piecewise[] InCantilever(Profile p, Member member, double from, double to)
    {
        var tipAtLeft = member.Kind is MemberKind.LeftCantilever;
        return p.Shape switch
        {
            ProfileShape.Parabola => Reversed(from, tipAtLeft ? to : from, to, p.Left, p.Right),
            ProfileShape.Reversed => Reversed(from, tipAtLeft ? member.Length - p.InflectionRight : p.InflectionLeft, to, p.Left, p.Right),
            _ => [Piecewise.Line(from, to, p.Left, p.Right)],
        };
    }

    private static Piecewise Through(double from, double to, double left, double mid, double right)
    {
        var length = to - from;
        return Piecewise.Of(from, to, left, (4 * mid - 3 * left - right) / length, 2 * (left + right - 2 * mid) / (length * length));
    }

    // Two parabolas, level at the ends, share a tangent where they meet; that point lies on the chord.
    private static Piecewise[] Reversed(double from, double inflection, double to, double start, double end)
    {
        var x = Math.Clamp(inflection, from, to);
        var slope = 2 * (end - start) / (to - from);
        return
        [
            Piecewise.Of(from, x, start, 0, slope / (2 * (x - from))),
            Piecewise.Of(x, to, start + slope * (x - from) / 2, slope, -slope / (2 * (to - x))),
        ];
    }
}
