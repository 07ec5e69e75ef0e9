using PTLang.Design.Punching.Loads;

namespace PTLang.Codes.En1992.Punching;

/// <summary>One control section in its governing load case, with its resistance.</summary>
/// <param name="Perimeter">u1, or uout beyond studs. The β of both is that of u1.</param>
internal sealed record LoadedSection(string Name, Perimeter Perimeter, JointLoad Load, LoadEccentricity Beta, PunchedSlab Slab)
    : CriticalSection(Name, Perimeter, Load)
{
    public ControlSection Control => Beta.Control;

    public override double MomentShare => Beta.MomentShareIn(Load);

    // β·V is linear in the reaction and the moment within each of its formulas, so a few aims find its greatest value.
    public static LoadedSection Worst(Sheet quiet, ControlSection control, JointLoads loads, PunchedSlab slab)
    {
        var (perimeter, beta) = (control.Basic!, new LoadEccentricity(control, loads.HasCrossMoment));
        Aim Turning(double lever) => new(lever, 1 - lever * perimeter.Centroid.X, 0);
        Aim[] aims = [Aim.AtShear(1), Aim.AtShear(-1), Turning(beta.Lever), Aim.AtMoment(1), Turning(-beta.Lever), Aim.AtMoment(-1)];
        var (worst, most) = (default(JointLoad), double.NegativeInfinity);
        foreach (var load in loads.Each(aims, perimeter))
        {
            var added = load.Shear > 0 ? load with { Shear = load.Shear + loads.AddedShear } : load;
            var force = beta.Effective(quiet, added).Value;
            if (force > most + 1e-3)
                (worst, most) = (added, force);
        }

        return new(control.Name, perimeter, loads.Refined(worst, load => beta.Effective(quiet, load).Value), beta, slab);
    }

    public override Term Stress(Sheet s) =>
        LoadEccentricity.Stress(
            s,
            Beta.Effective(s, Load),
            Perimeter == Control.Basic ? Control.Resisting(s) : s.Given(Ec2PunchingSym.uOut, Perimeter.Length),
            s.Given(Sym.d, Perimeter.Depth)
        );

    public override Term Strength(Sheet s) => Slab.Concrete(s);
}
