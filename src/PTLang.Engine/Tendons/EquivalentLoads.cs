using PTLang.Engine.Loads;
using PTLang.Engine.Model;
using PTLang.Engine.Numerics;

namespace PTLang.Engine.Tendons;

/// <summary>The loads that the tendons put on the concrete: the derivatives of the primary moment (theory manual, chapter 6).</summary>
public static class EquivalentLoads
{
    /// <summary>Those of one member, with the forces and couples at both of its ends, so that they sum to zero.</summary>
    public static Loading Of(int member, MemberPrestress prestress)
    {
        var primary = prestress.Primary;
        var scale = prestress.Force.Extremes().Greatest.Value * 1e-9;
        (double Moment, double Shear) Beside(double x, Side side) =>
            x == (side is Side.Left ? primary.From : primary.To) ? default : (primary.At(x, side), primary.SlopeAt(x, side));
        PointLoad Jump(double x)
        {
            var (left, right) = (Beside(x, Side.Left), Beside(x, Side.Right));
            return new(x, left.Shear - right.Shear, right.Moment - left.Moment);
        }

        return new(
            member,
            primary.Derivative().Derivative() * -1,
            [.. primary.Breaks.Select(Jump).Where(point => Math.Abs(point.Force) > scale || Math.Abs(point.Couple) > 100 * scale)]
        );
    }

    /// <summary>
    /// What the tendons that run the member's whole length lift: their upward curves and kinks, and a cantilever's anchor.
    /// A tendon that is draped the wrong way pushes down by the same measure.
    /// </summary>
    public static double Uplift(Member member, MemberPrestress prestress) => prestress.Runs.Sum(run => Uplift(member, run));

    /// <summary>The same for one of them.</summary>
    public static double Uplift(Member member, StressedRun run)
    {
        if (!Tolerance.Same(run.Height.To - run.Height.From, member.Length))
            return 0;
        var sense = Drape(member, run.Height) < -Tolerance.Length ? -1 : 1;
        var (force, height) = (run.Stress * run.Tendon.Area, run.Height * sense);
        var curves = (force * height.Derivative().Derivative().PositivePart()).Area();
        var kinks = height.Breaks.Sum(x => force.At(x) * Math.Max(0, height.SlopeAt(x) - height.SlopeAt(x, Side.Left)));
        var anchor = member.Kind switch
        {
            MemberKind.LeftCantilever => force.At(0) * height.SlopeAt(0),
            MemberKind.RightCantilever => -force.At(member.Length) * height.SlopeAt(member.Length),
            _ => 0,
        };
        return sense * (curves + kinks + anchor);
    }

    // How far the tendon lies below its chord on the whole, or a cantilever's tip below its root.
    private static double Drape(Member member, Piecewise height)
    {
        var (left, right) = (height.At(0), height.At(member.Length));
        return member.Kind switch
        {
            MemberKind.LeftCantilever => right - left,
            MemberKind.RightCantilever => left - right,
            _ => (left + right) / 2 - height.Area() / member.Length,
        };
    }
}
