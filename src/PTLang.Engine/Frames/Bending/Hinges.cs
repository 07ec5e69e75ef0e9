using PTLang.Engine.Numerics;

namespace PTLang.Engine.Frames.Bending;

/// <summary>One or two places at which a span kinks until it has no moment there.</summary>
/// <param name="whole">The span without them.</param>
internal sealed class Hinges(MemberModel whole, IReadOnlyList<double> places)
{
    public IReadOnlyList<double> Places => places;

    private double Length => whole.Length;

    /// <summary>A state of the simple span, with the kinks and the end moments that bring its ends back to level.</summary>
    public FreeBending Held(FreeBending simple)
    {
        var ends = whole.EndMoments(-simple.Left.Rotation, -simple.Right.Rotation);
        var equations = new BandedSystem(places.Count, reach: 1);
        for (var i = 0; i < places.Count; i++)
        {
            for (var j = i; j < places.Count; j++)
                equations[i, j] = -At(places[i], OfKink(places[j]));
        }

        equations.Factor();
        var kinks = equations.Solve([.. places.Select(x => simple.Effect.Moment.At(x) + At(x, ends))]);
        var deflection = simple.Effect.Deflection;
        foreach (var (x, kink) in places.Zip(kinks))
        {
            var (moments, sag) = (OfKink(x), kink * x * (Length - x) / Length);
            ends = (ends.Left + kink * moments.Left, ends.Right + kink * moments.Right);
            if (sag != 0)
                deflection += Piecewise.Join(Piecewise.Line(0, x, 0, sag), Piecewise.Line(x, Length, sag, 0));
        }

        var shear = (ends.Right - ends.Left) / Length;
        return new(
            simple.Member,
            whole.Shaped(ends.Left, ends.Right, simple.Effect with { Deflection = deflection }),
            new(0, simple.Left.Reaction + shear, simple.Left.Couple - ends.Left),
            new(0, simple.Right.Reaction - shear, simple.Right.Couple + ends.Right)
        );
    }

    // The end moments of the held span under a unit sagging kink.
    private (double Left, double Right) OfKink(double x) => whole.EndMoments(x / Length - 1, x / Length);

    private double At(double x, (double Left, double Right) ends) => double.Lerp(ends.Left, ends.Right, x / Length);
}
