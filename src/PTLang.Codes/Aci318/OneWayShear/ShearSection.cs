using PTLang.Codes.Aci318.Checks;
using PTLang.Design.Steel;
using PTLang.Engine.Actions;
using PTLang.Engine.Analysis;
using PTLang.Engine.Conditions;
using PTLang.Engine.Sections;

namespace PTLang.Codes.Aci318.OneWayShear;

/// <summary>What the shear strength of one section under one load case depends on. Shears are positive in the direction of Vu.</summary>
/// <param name="Dp">The tendons' true depth from the face that Mu compresses.</param>
/// <param name="Mainly">Whether Aps·fse is at least 0.4(Aps·fpu + As·fy).</param>
internal readonly record struct ShearSection(
    double Fc,
    double Lambda,
    double Width,
    double Height,
    double Dp,
    bool Mainly,
    double Vu,
    double Mu
)
{
    /// <summary>Of dead load and the secondary effects, unfactored.</summary>
    public double Vd { get; init; }

    /// <summary>Mu less the moment of the same, without its sign.</summary>
    public double Mmax { get; init; }

    /// <summary>At the face that Mmax puts in tension, as are the next two.</summary>
    public double Modulus { get; init; }

    public double Fpe { get; init; }

    public double Fd { get; init; }

    public double Fpc { get; init; }

    /// <summary>The part of the shear that the tendons' slope carries; negative where it adds.</summary>
    public double Vp { get; init; }

    /// <summary>Aps·fpu.</summary>
    public double TendonStrength { get; init; }

    public double Depth => Math.Max(Dp, 0.8 * Height);

    /// <summary>A drop or a cap adds no depth here, since it covers only part of the width.</summary>
    /// <param name="bars">At the face that the factored moment puts in tension. They give the depth where no tendon passes.</param>
    public static ShearSection At(AciContext frame, Station station, Effect factored, BarsAt bars)
    {
        var (net, height, actions) = (frame.Sections.At(station), station.Section.Section.Depth, station.Actions);
        var permanent = actions.Dead + actions.Secondary;
        var direction = factored.Shear < 0 ? -1 : 1;
        var cracking = factored.Moment >= permanent.Moment ? Face.Bottom : Face.Top;
        var fromTop = net.Top - (station.TendonHeight ?? net.Centroid);
        var dp = station.Force > 0 ? Math.Clamp(factored.Moment >= 0 ? fromTop : height - fromTop, 0, height) : height - bars.Inset;
        var (strength, lift) = (0.0, 0.0);
        foreach (var at in station.Tendons)
            (strength, lift) = (strength + at.Tendon.Area * at.Tendon.Strand.Fpu, lift + at.Force * at.Slope);
        var mainly = station.Force > 0 && station.Force >= 0.4 * (strength + bars.Area * frame.Criteria.Rebar.Fy);

        return new(
            station.Condition.Fc,
            frame.Lambda,
            frame.Sections.ShearWidthAt(station, frame.Frame.System),
            height,
            dp,
            mainly,
            Math.Abs(factored.Shear),
            factored.Moment
        )
        {
            Vd = direction * permanent.Shear,
            Mmax = Math.Abs(factored.Moment - permanent.Moment),
            Modulus = net.ModulusAt(cracking),
            Fpe = -frame.Sections.StressAt(station, cracking, actions.Secondary.Moment),
            Fd = cracking.Sagging() * actions.Dead.Moment / net.ModulusAt(cracking),
            Fpc = station.Force / net.AxialArea,
            Vp = -direction * lift,
            TendonStrength = strength,
        };
    }
}
