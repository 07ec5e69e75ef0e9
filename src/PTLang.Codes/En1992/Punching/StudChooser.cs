using PTLang.Codes.En1992.Basis;
using PTLang.Codes.En1992.Context;
using PTLang.Design.Basis;
using PTLang.Design.Punching;
using PTLang.Engine.Quantities;

namespace PTLang.Codes.En1992.Punching;

/// <summary>The shortest radial rails that reach far enough, and then the fewest and thinnest.</summary>
internal static class StudChooser
{
    private const double Yield = 500 * Units.Megapascal;
    private const double Step = 5 * Units.Millimetre;
    private static readonly double[] Sizes = [10, 12, 16, 20, 25];

    /// <summary>Where no studs are enough, those that come nearest. Null where none keep the rules of their layout.</summary>
    /// <param name="cases">The column's perimeter in each case that needs studs.</param>
    public static StudRails? For(Ec2Context frame, IReadOnlyList<LoadedSection> cases)
    {
        static double Down(double length) => Math.Max(1, Math.Floor(length / Step + 1e-9)) * Step;
        var (joint, depth, quiet) = (cases[0].Joint, cases.Min(one => one.Control.Depth), frame.Quiet);
        double Beyond(StudRails trial) =>
            cases.Max(one => one.CrossesBeam(trial) ? 0 : one.Beyond(trial)?.Rate(quiet).Ratio ?? double.PositiveInfinity);
        var leastReach = frame.Annex[Ndp.PunchingReach] * cases.Max(one => one.Control.Depth);
        var spaced = new StudRails(joint.Index, 0, 0, 2, Down(depth / 2), Down(0.75 * depth), Yield);
        var longest = StudPractice.Shortest(joint, spaced, leastReach, Beyond);

        // Long rails must be many, and may then not fit around the column. Shorter ones still show how far the joint falls short.
        StudRails? Of(int count)
        {
            var rail = longest with { Count = count, Chosen = true };
            var least = cases.Max(one => new StudRules(frame, one).LeastRails(rail));
            var trials =
                from rails in new[] { least, least + 2, least + 4, least + 8 }
                from size in Sizes
                let trial = rail with { Rails = rails, Diameter = size * Units.Millimetre }
                where cases.All(one => new StudRules(frame, one).For(one.PlanOf(trial)).All(rule => rule.Rate(quiet).Passes))
                select trial;
            return StudPractice.Lightest(trials, trial => cases.Max(one => one.WithStuds(quiet, one.PlanOf(trial)).Ratio));
        }

        return Enumerable.Range(2, longest.Count - 1).Reverse().Select(Of).FirstOrDefault(rails => rails is not null);
    }
}
