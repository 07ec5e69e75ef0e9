namespace PTLang.Codes.Aci318.TwoWayShear;

/// <summary>Two-way shear by ACI 318-19. An earlier edition overrides what it has otherwise.</summary>
internal class PunchingEdition
{
    /// <summary>Whether prestress can add to the strength.</summary>
    public virtual bool CreditsPrestress => true;

    /// <summary>18.14.5.1: what the earthquake's vertical part adds to the factor on dead load.</summary>
    public virtual double VerticalEarthquake(double sds) => 0.2 * sds;

    public virtual Term DriftMax(Sheet s, Term vuv, Term phiVc, bool prestressed) => DriftLimits.DriftMax(s, vuv, phiVc, prestressed);

    /// <summary>22.6.4.3: whether an opening cuts a critical section.</summary>
    /// <param name="gap">Its clear distance from the column, from the thickening, or from the last studs.</param>
    public virtual bool IsNear(Hole hole, double gap, JointGeometry joint) => gap < 4 * joint.SlabDepth - Tolerance.Length;

    public virtual Term LambdaS(Sheet s, double depth) => PunchingStrength.LambdaS(s, s.Given(Sym.d, depth));

    public virtual Term LambdaS(Sheet s, in TwoWaySection x) =>
        PunchingStrength.LambdaS(
            s,
            x.Perimeter.GreatestDepth > x.Perimeter.Depth ? s.Given(PunchingSym.dMax, x.Perimeter.GreatestDepth, "in the beam") : x.D(s)
        );

    // 22.6.5.4 permits the prestressed formula, whose limit on √f′c makes it the weaker one in strong concrete.
    public virtual Term Vc(Sheet s, in TwoWaySection x)
    {
        var plain = PunchingStrength.Vc(s, x.LambdaS(s), x.Light(s), x.RootFc(s), x.Beta(s), x.AlphaS(s), x.D(s), x.Bo(s));
        if (x.Precompression is not var (along, across))
            return plain;
        var fpc = PunchingStrength.Fpc(s, s.Given(TwoWaySym.fpc1, along, "along the frame"), s.Given(TwoWaySym.fpc2, across, "across it"));
        var root = RootFcPrestressed(s, s.Given(Sym.fc, x.Fc));
        return Max(plain, PunchingStrength.VcPrestressed(s, x.Light(s), root, fpc, x.AlphaS(s), x.D(s), x.Bo(s)));
    }

    public virtual Term VcWithStuds(Sheet s, in TwoWaySection x) =>
        StudStrength.Vc(s, x.LambdaS(s), x.Light(s), x.RootFc(s), x.Beta(s), x.AlphaS(s), x.D(s), x.Bo(s));

    protected virtual Term RootFcPrestressed(Sheet s, Term fc) => PunchingStrength.RootFcPrestressed(s, fc);
}
