using PTLang.Codes.En1992.Basis;
using PTLang.Codes.En1992.Context;
using PTLang.Codes.En1992.Materials;
using PTLang.Design.Basis;
using PTLang.Design.Punching;
using PTLang.Design.Workings;
using PTLang.Engine.Quantities;

namespace PTLang.Codes.En1992.Punching;

/// <summary>How studs on radial rails must lie (9.4.3).</summary>
internal sealed class StudRules(Ec2Context frame, LoadedSection section)
{
    private double Depth => section.Control.Depth;

    /// <summary>The even number of rails that keeps them close enough on each ring.</summary>
    public int LeastRails(StudRails studs) =>
        (int)Math.Ceiling(Math.Max(InnerRing(studs) / (1.5 * Depth), Ring(studs.Reach) / (2 * Depth)) / 2 - 1e-9) * 2;

    public IEnumerable<StudRule> For(RailPlan plan)
    {
        var studs = plan.Studs;
        Term Depths(Sheet s, string name, double share) => s.Let(name, share * s.Given(Sym.d, Depth), Measure.Size);
        Term First(Sheet s) => s.Given("s_0", studs.First, Measure.Size);
        Term Radial(Sheet s) => s.Given("s_r", studs.Spacing, Measure.Size);
        Term Around(Sheet s, double ring) =>
            s.Let("s_t", s.Given("u", ring, Measure.Size, "that ring") / s.Given(Sym.n, studs.Rails, "rails"), Measure.Size);
        Rating Area(Sheet s)
        {
            var ratio = 0.08 * Term.Sqrt(ConcreteProperties.Fck(s, frame.Fck)) / SteelProperties.Fyk(s, studs.Fy);
            var least = s.Let("A_sw,min", ratio * Radial(s) * Around(s, Ring(studs.Reach)) / 1.5, Measure.Area);
            return s.Rate(least, s.Given("A_sw", studs.RingArea / studs.Rails, Measure.Area, "one stud"), Measure.Area);
        }

        Rating Rings(Sheet s) =>
            s.Rate(s.Given(Sym.nMin, 2), s.Given(Sym.n, studs.Count, "rings"), Measure.Number);
        Rating Reach(Sheet s) =>
            s.Rate(
                s.Let("ℓ_min", frame.Annex.On(s, Ndp.PunchingReach) * s.Given(Sym.d, Depth), Measure.Size),
                s.Given("ℓ_rail", studs.Reach, Measure.Size, "from the face to the last stud"),
                Measure.Size
            );
        StudRule[] annex = [new("the annex's least length of rail", Reach) { Remedy = "Add studs to each rail." }];
        return
        [
            new("the first ring, at most", s => s.Rate(First(s), Depths(s, "s_0,max", 0.5), Measure.Size)),
            new("the first ring, at least", s => s.Rate(Depths(s, "s_0,min", 0.3), First(s), Measure.Size))
            {
                Remedy = "Start the rails further from the column.",
            },
            new("between rings", s => s.Rate(Radial(s), Depths(s, "s_r,max", 0.75), Measure.Size)),
            new("two rings at least", Rings) { Remedy = "Add studs to each rail." },
            new("between rails, within u1", s => s.Rate(Around(s, InnerRing(studs)), Depths(s, "s_t,max", 1.5), Measure.Size)),
            new("between rails, at the last ring", s => s.Rate(Around(s, Ring(studs.Reach)), Depths(s, "s_t,max", 2), Measure.Size)),
            new("the least area", Area),
            .. frame.Annex[Ndp.PunchingReach] > 0 ? annex : [],
            .. StudPractice.Fit(section.Joint, plan),
        ];
    }

    private double Ring(double distance) => section.Control.RingAt(distance).Sum(line => line.Length);

    private double InnerRing(StudRails studs) =>
        Ring(studs.First + Math.Clamp(Math.Floor((2 * Depth - studs.First) / studs.Spacing + 1e-9), 0, studs.Count - 1) * studs.Spacing);
}
