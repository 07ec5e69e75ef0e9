using PTLang.Codes.Aci318.Bars;
using PTLang.Codes.Aci318.Basis;
using PTLang.Codes.Aci318.TwoWayShear;
using PTLang.Codes.Common;

namespace PTLang.Codes.Aci318.Checks.Punching;

/// <summary>8.6.1.2: enough top bars over a column of a reinforced slab that they do not yield, and let it punch early.</summary>
internal sealed class BarsOverColumn(AciPunching code, FlexureChecks flexure) : IBarClause
{
    public IEnumerable<BarNeed> Needs(IReadOnlyList<BarNeed> earlier) =>
        code.Aci is { TwoWay: true, Edition.Nonprestressed.GuardsSlabs: true }
            ? code.Transferring.Where(joint => joint.Slab.Faces.Any(code.Aci.Reinforced.Holds)).SelectMany(At)
            : [];

    private IEnumerable<BarNeed> At(ColumnJoint joint)
    {
        var (frame, support) = (code.Aci, joint.Geometry.Index);
        if (new CriticalSections(frame.Edition.Punching, joint).Around(joint.Geometry.Column) is not { } perimeter)
            return [];
        var loads = flexure.Main.Loads.Elastic.Worst(frame.Analysis.Service.AtSupport(support), Aim.AtShear(1));
        var concrete = code.ConcreteOf(perimeter, joint.Condition.Fc, joint.Geometry.Lambda, 1, null);
        Term Vuv(Sheet s) => s.Let(TwoWaySym.vuv, loads.Show(s, Sym.Vu) / (concrete.Bo(s) * concrete.D(s)), "without moment transfer");
        var quiet = frame.Quiet;
        var onset = NonprestressedBars.VuvOnset(
            quiet,
            concrete.Phi,
            concrete.LambdaS(quiet),
            concrete.Light(quiet),
            concrete.RootFc(quiet)
        );
        if (Vuv(quiet).Value <= onset.Value)
            return [];

        var (from, to) = ColumnBand.Of(frame.Frame, support);
        Term Area(Sheet s)
        {
            var (bslab, phi, fy) = (
                s.Given(AciSym.bSlab, to - from),
                s.Given(Sym.phi, concrete.Phi),
                s.Given(Sym.fy, frame.Criteria.Rebar.Fy)
            );
            return NonprestressedBars.AsMinOverColumn(s, Vuv(s), bslab, concrete.Bo(s), phi, concrete.AlphaS(s), fy);
        }

        // They cross the crack that punches, as the longer bars of figure 8.7.4.1.3 do.
        double Reach(int member) => frame.Frame.Supports[support].Width / 2 + 5 * perimeter.Depth;
        var need = SupportBars.OnTop(frame, support, Reach, "over the column, where the shear is high", Area);
        return [need with { Rule = need.Rule! with { Clause = frame.Cited("8.6.1.2") } }];
    }
}
