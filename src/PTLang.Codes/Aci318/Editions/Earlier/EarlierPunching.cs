using PTLang.Codes.Aci318.Basis;
using PTLang.Codes.Aci318.TwoWayShear;

namespace PTLang.Codes.Aci318.Editions.Earlier;

/// <summary>Two-way shear by ACI 318-14: no size effect, openings that count from further away, and one limit on drift.</summary>
internal class Punching2014 : PunchingEdition
{
    public override double VerticalEarthquake(double sds) => 0;

    public override Term DriftMax(Sheet s, Term vuv, Term phiVc, bool prestressed) => DriftLimits.DriftMax(s, vuv, phiVc, false);

    /// <summary>Within 10h, or in either column strip as far as the middle of the panel.</summary>
    public override bool IsNear(Hole hole, double gap, JointGeometry joint)
    {
        // Each strip reaches a quarter of the shorter span to each side.
        var panel = joint.Panel;
        var half = Math.Min(Math.Max(panel.Back, panel.Ahead), Math.Max(panel.Left, panel.Right)) / 2;
        bool IsIn(Footprint strip) => hole.GapFrom(strip.Grown(-Tolerance.Length)) == 0;
        return gap < 10 * joint.SlabDepth - Tolerance.Length
            || IsIn(panel with { Left = half, Right = half })
            || IsIn(panel with { Back = half, Ahead = half });
    }

    public override Term LambdaS(Sheet s, double depth) => s.Given(TwoWaySym.lambdaS, 1, "this edition has no size effect");

    public override Term LambdaS(Sheet s, in TwoWaySection x) => LambdaS(s, x.Perimeter.Depth);

    public override Term VcWithStuds(Sheet s, in TwoWaySection x) => s.Let(TwoWaySym.vc, "Table 22.6.6.1", 3 * x.Light(s) * x.RootFc(s));
}

/// <summary>By ACI 318-89, in which the prestressed formula counts f′c up to 5000 psi.</summary>
internal sealed class Punching1989 : Punching2014
{
    protected override Term RootFcPrestressed(Sheet s, Term fc) =>
        s.Let(TwoWaySym.rootFcP, "ACI 318-89, 11.12.2.2", s.Root(Min(fc, s.Psi(5000, 35))));
}

/// <summary>By ACI 318-63: 4√f′c, whatever the column's shape, the perimeter and the prestress.</summary>
internal sealed class Punching1963 : Punching2014
{
    public override bool CreditsPrestress => false;

    public override Term Vc(Sheet s, in TwoWaySection x) => s.Let(TwoWaySym.vc, "ACI 318-63, 1707", 4 * x.Light(s) * x.RootFc(s));
}
