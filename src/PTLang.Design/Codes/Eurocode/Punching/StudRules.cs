using PTLang.Design.Checks;
using PTLang.Design.Codes.Eurocode.Materials;
using PTLang.Design.Steel;
using PTLang.Design.Workings;
using PTLang.Engine.Quantities;

namespace PTLang.Design.Codes.Eurocode.Punching;

/// <summary>How studs on radial rails must lie (9.4.3), and the choice of them.</summary>
internal sealed class StudRules(Ec2Frame frame, LoadedSection section)
{
    private const int MostRings = 24;
    private const double Yield = 500 * Units.Megapascal;
    private const double Step = 5 * Units.Millimetre;
    private static readonly double[] Sizes = [10, 12, 16, 20, 25];

    private double Depth => section.Control.Depth;

    /// <summary>The shortest rails that reach far enough, and then the fewest and thinnest; null where studs cannot do it.</summary>
    public StudRails? Choose(int support)
    {
        static double Down(double length) => Math.Max(1, Math.Floor(length / Step + 1e-9)) * Step;
        var quiet = frame.Quiet;
        var rail = Enumerable
            .Range(2, MostRings - 1)
            .Select(count => new StudRails(support, 0, 0, count, Down(Depth / 2), Down(0.75 * Depth), Yield))
            .FirstOrDefault(trial => section.Beyond(trial) is { } outer && outer.Rate(quiet).Passes);
        if (rail is null)
            return null;
        var least = (int)Math.Ceiling(Math.Max(InnerRing(rail) / (1.5 * Depth), Ring(rail.Reach) / (2 * Depth)) / 2 - 1e-9) * 2;
        return (
            from rails in new[] { least, least + 2, least + 4, least + 8 }
            from size in Sizes
            let trial = rail with
            {
                Rails = rails,
                Diameter = size * Units.Millimetre,
                Chosen = true,
            }
            where
                section.Against(quiet, s => section.Resistance.WithStuds(s, trial, section.Basic)).Passes
                && For(trial).All(rule => rule.Rule(quiet).Passes)
            select trial
        ).FirstOrDefault();
    }

    public IEnumerable<(string Note, Func<Sheet, Rating> Rule)> For(StudRails studs)
    {
        Term Depths(Sheet s, string name, double share) => s.Let(name, share * s.Given("d", Depth, Measure.Size), Measure.Size);
        Term First(Sheet s) => s.Given("s_0", studs.First, Measure.Size);
        Term Radial(Sheet s) => s.Given("s_r", studs.Spacing, Measure.Size);
        Term Around(Sheet s, double ring) =>
            s.Let("s_t", s.Given("u", ring, Measure.Size, "that ring") / s.Given("n", studs.Rails, Measure.Number, "rails"), Measure.Size);
        Rating Area(Sheet s)
        {
            var ratio = 0.08 * Term.Sqrt(ConcreteClauses.Fck(s, frame.Fck)) / SteelClauses.Fyk(s, studs.Fy);
            var least = s.Let("A_sw,min", ratio * Radial(s) * Around(s, Ring(studs.Reach)) / 1.5, Measure.Area);
            return s.Rate(least, s.Given("A_sw", studs.RingArea / studs.Rails, Measure.Area, "one stud"), Measure.Area);
        }

        return
        [
            ("the first ring, at most", s => s.Rate(First(s), Depths(s, "s_0,max", 0.5), Measure.Size)),
            ("the first ring, at least", s => s.Rate(Depths(s, "s_0,min", 0.3), First(s), Measure.Size)),
            ("between rings", s => s.Rate(Radial(s), Depths(s, "s_r,max", 0.75), Measure.Size)),
            ("two rings at least", s =>
                s.Rate(s.Given("n_min", 2, Measure.Number), s.Given("n", studs.Count, Measure.Number, "rings"), Measure.Number)
            ),
            ("between rails, within u1", s => s.Rate(Around(s, InnerRing(studs)), Depths(s, "s_t,max", 1.5), Measure.Size)),
            ("between rails, at the last ring", s => s.Rate(Around(s, Ring(studs.Reach)), Depths(s, "s_t,max", 2), Measure.Size)),
            ("the least area", Area),
        ];
    }

    private double Ring(double distance) => (section.Control with { Openings = [] }).At(distance)?.Length ?? section.Basic.UncutLength;

    private double InnerRing(StudRails studs) =>
        Ring(studs.First + Math.Clamp(Math.Floor((2 * Depth - studs.First) / studs.Spacing + 1e-9), 0, studs.Count - 1) * studs.Spacing);
}
