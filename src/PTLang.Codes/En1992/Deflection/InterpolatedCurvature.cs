using PTLang.Codes.En1992.Basis;
using PTLang.Codes.En1992.Context;
using PTLang.Codes.En1992.Materials;

namespace PTLang.Codes.En1992.Deflection;

/// <summary>7.4.3: what cracking and shrinkage add to the gross section's curvature, with the mean prestress, over its width.</summary>
internal sealed class InterpolatedCurvature(Ec2Context frame, BarLayout layout)
{
    /// <summary>The share of the gross inertia that stands for a cracked section that no bonded steel holds.</summary>
    private const double LeastInertia = 0.02;

    /// <summary>Equations 7.19 and 7.21 hold in any units, so they are worked in the model's.</summary>
    private static readonly Sheet Model = Sheet.Quiet(metric: false);

    private readonly double softened = frame.FinalModulus;

    public double ShrinkageStrain { get; } = frame.Ageing.Shrinkage(frame.Quiet, frame.Criteria.StressingAge).Value;

    /// <summary>Of the uncracked section along one member.</summary>
    public Piecewise Shrinkage(MemberSearch search)
    {
        var places = Tolerance.Between(search.From, search.To, [.. search.Stations.Select(at => at.X), .. layout.BreaksIn(search.Member)]);
        double At(Station station) => Shrinkage(station, Face.Bottom, station.Section.Depth);
        var steps = places.Zip(places.Skip(1), (from, to) => Piecewise.Of(from, to, At(search.At((from + to) / 2))));
        return Cracks.IntoSupports(search, Piecewise.Join(steps));
    }

    /// <param name="opening">The moment of the variable loads that crack the member.</param>
    /// <param name="acting">The moment of those that are on it now.</param>
    /// <param name="lasting">Whether it is the final state, with creep and shrinkage.</param>
    public Piecewise Cracking(MemberSearch search, Func<Station, double> opening, Func<Station, double> acting, bool lasting)
    {
        double Sigma(Station station, Face face) => station.StressAt(face, opening(station));
        double Added(Station at, Face face) =>
            DeflectionByCalculation.Zeta(Model, Sigma(at, face), frame.Fctm, lasting).Value * Beyond(at, face, acting(at), lasting);
        return Cracks.Curvature(search, (station, face) => Sigma(station, face) - frame.Fctm, Added);
    }

    /// <summary>Equation 7.18 at one section in the final state, as inertias. Shrinkage is left out of these lines.</summary>
    public void Show(Sheet s, MemberSearch search, Func<Station, double> opening)
    {
        if (Cracks.Typical(search, (station, face) => station.StressAt(face, opening(station)) - frame.Fctm) is not var (at, face))
            return;

        var place = $"characteristic, at the {face.Name()}, at {frame.Format(at.X, Measure.Distance)}";
        var sigma = s.Given(Sym.ft, at.StressAt(face, opening(at)), place);
        var zeta = DeflectionByCalculation.Zeta(s, sigma, frame.TensileStrength.On(s), lasting: true);
        var variable = frame.Lasting.Worst(at, Aim.AtMoment(face.Sagging())).Effect.Moment - at.Dead.Moment - at.Secondary.Moment;
        var (gross, added, _) = Open(at, face, variable, softened);
        var whole = s.Given(Ec2Sym.I1, at.Section.Inertia, "gross");
        var cracked = at.Section.Inertia * (added > 0 ? gross / (gross + added) : 1);
        var open = s.Given(Ec2Sym.I2, cracked, "M·r/Ec,eff of the cracked section, with its prestress and the quasi-permanent loads");
        s.Let(Sym.Ie, "Eq. 7.18", 1 / (zeta / open + (1 - zeta) / whole), Cracks.Imposed);
    }

    // αII − αI of equation 7.18: the curvature of the fully cracked section, less that of the gross one.
    private double Beyond(Station station, Face face, double variable, bool lasting)
    {
        var (_, added, cracked) = Open(station, face, variable, lasting ? softened : frame.Frame.Concrete.Modulus);
        return lasting && cracked is not null
            ? added + Shrinkage(station, face, cracked.NeutralAxis) - Shrinkage(station, face, station.Section.Depth)
            : added;
    }

    // The gross section's curvature under the loads, and what a crack adds to it while they hold that open.
    private (double Gross, double Added, CrackedSection? Cracked) Open(Station station, Face face, double variable, double modulus)
    {
        if (station.StressAt(face, variable) <= 0)
            return default;

        var (section, moment) = (station.Section, station.Dead.Moment + station.Secondary.Moment + variable);
        var (gross, bars) = (face.Sagging() * (moment + station.Primary) / (modulus * section.Inertia), BarsOf(station, face, face));
        var steel = new ElasticLayer(bars.Area, bars.Depth, SteelProperties.BarModulus);
        var cracked = CrackedSection.At(station, section, face, steel, modulus, face.Sagging() * moment);
        return (
            gross,
            Math.Max(0, Math.Min(cracked?.Gradient / modulus ?? double.PositiveInfinity, gross / LeastInertia) - gross),
            cracked
        );
    }

    // Of the concrete down to a depth. It is positive where the bars lie below the centroid.
    private double Shrinkage(Station station, Face face, double depth)
    {
        var (concrete, alphaE) = (station.Section.WithTensionAt(face).Above(depth), SteelProperties.BarModulus / softened);
        var (near, far) = (BarsOf(station, face, face), BarsOf(station, face.Opposite(), face));
        var (bars, ofBars) = (near.Area + far.Area, near.Area * near.Depth + far.Area * far.Depth);
        var (area, first) = (concrete.Area + alphaE * bars, concrete.First + alphaE * ofBars);
        var second = concrete.Second + alphaE * (near.Area * near.Depth * near.Depth + far.Area * far.Depth * far.Depth);
        var (S, I) = (ofBars - bars * first / area, second - first * first / area);
        return DeflectionByCalculation.OneOverRcs(Model, ShrinkageStrain, alphaE, S, I).Value;
    }

    private BarLayer BarsOf(Station station, Face at, Face inTension)
    {
        var bars = layout.At(station, at);
        return new(bars.Area, bars.DepthIn(station.Section, inTension));
    }
}
