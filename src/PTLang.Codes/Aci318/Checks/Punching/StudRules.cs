using PTLang.Codes.Aci318.Editions;
using PTLang.Codes.Aci318.OneWayShear;
using PTLang.Design.Punching;
using PTLang.Design.Workings;
using PTLang.Engine.Quantities;

namespace PTLang.Codes.Aci318.Checks.Punching;

/// <summary>How the studs around one column must lie (8.7.7.1.2 and 22.6.8.3).</summary>
internal sealed class StudRules(AciContext frame, ColumnPunching column)
{
    private readonly CriticalSection inner = column.Inner!;
    private readonly double depth = column.Depth;

    /// <summary>The greatest spacing of the rings, as a share of d.</summary>
    public double SpacingShare =>
        column.Unmet is null || inner.Stress.Stress <= frame.Edition.Factors.ShearPhi * frame.Root(6, 0.5, inner.Strength.Fc) ? 0.75 : 0.5;

    /// <summary>A rail at each end of each face that the section passes, and no more than 2d between them.</summary>
    public int LeastRails(double diameter)
    {
        var faces = column.Joint.Column.Reaches;
        int OnFace(int side) =>
            1 + Math.Max(1, (int)Math.Ceiling((2 * faces[(side + 1) % 4] - RailPlan.RailWidth * diameter) / (2 * depth) - 1e-9));
        return Enumerable.Range(0, 4).Where(side => !inner.Perimeter.Open[side]).Sum(OnFace);
    }

    public IEnumerable<StudRule> For(RailPlan plan)
    {
        var studs = plan.Studs;
        Term Depth(Sheet s) => s.Given(Sym.d, depth);
        Rating First(Sheet s) =>
            s.Rate(s.Given("s_0", studs.First, Measure.Size), s.Let("s_0,max", Depth(s) / 2, Measure.Size), Measure.Size);
        Rating Rings(Sheet s) =>
            s.Rate(s.Given(Sym.spacing, studs.Spacing), s.Let(Sym.sMax, SpacingShare * Depth(s)), Measure.Size);
        Rating Rails(Sheet s) =>
            s.Rate(
                s.Given(Sym.nMin, LeastRails(studs.Diameter), "rails"),
                s.Given(Sym.n, studs.Rails),
                Measure.Number
            );
        Rating Area(Sheet s) =>
            s.Rate(
                s.Let("v_s,min", s.Pick(2, 0.17) * ConcreteShear.Root(s, inner.Strength.Fc), Measure.Stress),
                column.Steel(s, plan),
                Measure.Stress
            );
        return
        [
            new("the first ring", First),
            new("between rings", Rings),
            new("rails no more than 2d apart", Rails),
            new("the least area", Area),
            .. StudPractice.Fit(column.Joint, plan),
        ];
    }
}
