using PTLang.Engine.Model;
using PTLang.Engine.Numerics;

namespace PTLang.Engine.Tendons;

/// <summary>One end of a length of tendon at which a jack is put.</summary>
/// <param name="Elongation">What this jack draws out, before seating.</param>
/// <param name="SeatingLength">How far from the anchor seating lowers the stress.</param>
public sealed record LiveEnd(Side End, double Distance, double Elongation, double SeatingLength);

/// <summary>A length of tendon between two anchors, with its stress at the jack's full load and after seating.</summary>
public sealed record StressedLength(Piecewise Jacked, Piecewise Seated, IReadOnlyList<LiveEnd> Ends)
{
    public double From => Jacked.From;

    public double To => Jacked.To;

    internal static IEnumerable<StressedLength> Of(Frame frame, TendonPath path) =>
        JacksOf(frame, path).Select(at => Stress(path.Tendon.Strand, path.Elevation.Over(at.From, at.To), at.Left, at.Right, path.Turns));

    /// <summary>
    /// The lengths of one tendon, and the ends at which each is jacked: one, and one more for each joint or gap that it crosses.
    /// </summary>
    public static IEnumerable<(double From, double To, bool Left, bool Right)> JacksOf(Frame frame, TendonPath path) =>
        path.Parts.SelectMany(part => JacksOf(frame, path.Tendon, part));

    private static IEnumerable<(double From, double To, bool Left, bool Right)> JacksOf(
        Frame frame, Tendon tendon, (double From, double To) path
    )
    {
        var starts = frame.Starts();
        var joints = frame
            .Joints.Select(joint => (Distance: starts[joint.Member] + joint.X, joint.First))
            .Where(joint => joint.Distance > path.From + Tolerance.Length && joint.Distance < path.To - Tolerance.Length)
            .OrderBy(joint => joint.Distance)
            .ToList();
        for (var i = 0; i <= joints.Count; i++)
        {
            var stated = joints.Count == 0 || tendon.EndsStated;
            var (outerLeft, outerRight) = (i == 0, i == joints.Count);
            var left = outerLeft ? stated && tendon.JackLeft : joints[i - 1].First is Side.Right;
            var right = outerRight ? stated && tendon.JackRight : joints[i].First is Side.Left;
            if (!left && !right)
                (left, right) = (outerLeft, outerRight);
            yield return (outerLeft ? path.From : joints[i - 1].Distance, outerRight ? path.To : joints[i].Distance, left, right);
        }
    }

    /// <summary>Jacks at the left end first, then at the right, and seats them in the same order.</summary>
    internal static StressedLength Stress(
        Strand strand, Piecewise elevation, bool left, bool right, params IEnumerable<(double Distance, double Angle)> turns
    )
    {
        // A turn in plan is added to those in elevation, which is a little more than the angle in space.
        var exponent = Exponent(strand, elevation);
        foreach (
            var (distance, angle) in turns.Where(turn => turn.Distance > elevation.From && turn.Distance < elevation.To - Tolerance.Length)
        )
            exponent += Piecewise.Of(distance, elevation.To, strand.Friction * angle).Over(elevation.From, elevation.To);
        var curves = new List<(Side End, Piecewise Stress)>();
        if (left)
            curves.Add((Side.Left, (exponent * -1).Exp(strand.JackingStress)));
        if (right)
            curves.Add((Side.Right, (exponent + -exponent.At(exponent.To)).Exp(strand.JackingStress)));

        var jacked = curves.Count == 1 ? curves[0].Stress : Piecewise.Max(curves[0].Stress, curves[1].Stress);
        var (seated, ends) = (jacked, new List<LiveEnd>());
        foreach (var (end, stress) in curves)
        {
            // Strand can slide only where all the strand between it and the anchor does, so the loss never grows again past the middle.
            var sum = curves.Count == 1 ? seated + stress : (seated + stress).LeastSince(end);
            var lost = Seating(sum, strand.Seating * strand.Modulus);
            if (lost.At(end is Side.Left ? lost.From : lost.To) > seated.Extremes().Least.Value)
                lost = Piecewise.Min(seated, lost);
            var drawn = (ends.Count == 0 ? stress.Area() : jacked.Area() - curves[0].Stress.Area()) / strand.Modulus;
            var reach = lost.Breaks.Zip(lost.Breaks.Skip(1), (from, to) => lost.At((from + to) / 2) > 1e-6 ? to - from : 0).Sum();
            ends.Add(new(end, end is Side.Left ? jacked.From : jacked.To, drawn, reach));
            seated -= lost;
        }

        return new(jacked, seated, ends);
    }

    // μα + Kx from the left end. Each piece of a profile has one curvature, so this is straight between the breaks.
    private static Piecewise Exponent(Strand strand, Piecewise elevation)
    {
        var sum = 0.0;
        return elevation.Lines(
            (from, to) =>
            {
                var start = sum += strand.Friction * Math.Abs(elevation.SlopeAt(from) - elevation.SlopeAt(from, Side.Left));
                var turn = Math.Abs(elevation.SlopeAt(to, Side.Left) - elevation.SlopeAt(from));
                return (start, sum += strand.Friction * turn + strand.Wobble * (to - from));
            }
        );
    }

    // The strand slides back against the same friction, which mirrors the jack's curve about one level.
    // In a short tendon that level lies below the stress at the dead end. The sum is the present stress plus the jack's curve.
    private static Piecewise Seating(Piecewise sum, double area)
    {
        if (area <= 0)
            return Piecewise.Of(sum.From, sum.To);
        var (least, greatest) = sum.Extremes();
        var range = greatest.Value - least.Value + 2 * area / (sum.To - sum.From);
        var share = Roots.Find(share => sum.AreaAbove(greatest.Value - share * range) / area - 1, 0, 1);
        return (sum + (share * range - greatest.Value)).PositivePart();
    }
}
