using PTLang.Codes.En1992.Context;
using PTLang.Codes.En1992.Materials;
using PTLang.Design.Checks;
using PTLang.Design.Sections;
using PTLang.Design.Service;
using PTLang.Design.Steel;
using PTLang.Engine.Actions;
using PTLang.Engine.Conditions;
using PTLang.Engine.Numerics;
using PTLang.Engine.Sections;

namespace PTLang.Codes.En1992.Deflection;

/// <summary>What cracking and shrinkage add to the curvature of the gross section (7.4.3), with the mean prestress and over the whole width.</summary>
internal sealed class InterpolatedCurvature(Ec2Context frame, BarLayout layout)
{
    /// <summary>The share of the gross inertia that stands for a cracked section that no bonded steel holds.</summary>
    private const double LeastInertia = 0.02;

    private readonly double shrinkage = frame.Creep.Shrinkage(frame.Quiet, frame.Criteria.StressingAge).Value;
    private readonly double softened = frame.Frame.Concrete.Modulus / (1 + frame.CreepCoefficient);

    /// <summary>ζ by 7.19. With prestress, Mcr/M is taken beyond decompression, which makes it a ratio of the uncracked stresses.</summary>
    public static double Distribution(double tension, double fctm, bool lasting) =>
        tension <= fctm ? 0 : 1 - (lasting ? 0.5 : 1) * Math.Pow(fctm / tension, 2);

    /// <summary>7.21, for the concrete between the top of an outline and a depth. It is positive where the bars lie below the centroid.</summary>
    public static double OfShrinkage(double strain, double modularRatio, AreaMoments concrete, params BarLayer[] bars)
    {
        var (area, first) = (
            concrete.Area + modularRatio * bars.Sum(bar => bar.Area),
            concrete.First + modularRatio * bars.Sum(bar => bar.Area * bar.Depth)
        );
        var inertia = concrete.Second + modularRatio * bars.Sum(bar => bar.Area * bar.Depth * bar.Depth) - first * first / area;
        return strain * modularRatio * bars.Sum(bar => bar.Area * (bar.Depth - first / area)) / inertia;
    }

    /// <summary>Of the uncracked section along one member.</summary>
    public Piecewise Shrinkage(MemberSearch search)
    {
        var places = Tolerance.Between(search.From, search.To, search.Stations.Select(station => station.X).Concat(layout.BreaksIn(search.Member)));
        double At(double x) => search.At(x) is var station ? Shrinkage(station, Face.Bottom, station.Section.Depth) : 0;
        return Cracks.IntoSupports(
            search,
            Piecewise.Join(places.Zip(places.Skip(1), (from, to) => Piecewise.Of(from, to, At((from + to) / 2))))
        );
    }

    /// <param name="opening">The moment of the variable loads that crack the member.</param>
    /// <param name="acting">The moment of those that are on it now.</param>
    /// <param name="lasting">Whether it is the final state, with creep and shrinkage.</param>
    public Piecewise Cracking(MemberSearch search, Piecewise opening, Piecewise acting, bool lasting)
    {
        static double Of(Piecewise moment, Station station) => moment.At(station.X, station.Place.Side);
        return Cracks.Curvature(
            search,
            (station, face) => station.StressAt(face, Of(opening, station)) - frame.Fctm,
            (station, face) =>
                Distribution(station.StressAt(face, Of(opening, station)), frame.Fctm, lasting)
                * Beyond(station, face, Of(acting, station), lasting)
        );
    }

    // The curvature of the fully cracked section, less that of the gross one.
    private double Beyond(Station station, Face face, double variable, bool lasting)
    {
        if (station.StressAt(face, variable) <= 0)
            return 0;
        var (section, modulus) = (station.Section, lasting ? softened : frame.Frame.Concrete.Modulus);
        var moment = station.Dead.Moment + station.Actions.Secondary.Moment + variable;
        var (gross, bars) = (face.Sagging() * (moment + station.Primary) / (modulus * section.Inertia), BarsOf(station, face, face));
        var cracked = CrackedSection.At(
            station,
            section,
            face,
            new(bars.Area, bars.Depth, SteelProperties.BarModulus),
            modulus,
            face.Sagging() * moment
        );
        var added = Math.Max(0, Math.Min(cracked?.Gradient / modulus ?? double.PositiveInfinity, gross / LeastInertia) - gross);
        return lasting && cracked is not null
            ? added + Shrinkage(station, face, cracked.NeutralAxis) - Shrinkage(station, face, section.Depth)
            : added;
    }

    private double Shrinkage(Station station, Face face, double depth) =>
        OfShrinkage(
            shrinkage,
            SteelProperties.BarModulus / softened,
            station.Section.WithTensionAt(face).Above(depth),
            BarsOf(station, face, face),
            BarsOf(station, face.Opposite(), face)
        );

    private BarLayer BarsOf(Station station, Face at, Face inTension)
    {
        var bars = layout.At(station, at);
        return new(bars.Area, bars.DepthIn(station.Section, inTension));
    }
}
