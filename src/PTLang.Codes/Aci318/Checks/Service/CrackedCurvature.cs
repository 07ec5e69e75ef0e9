using PTLang.Codes.Aci318.Basis;
using PTLang.Codes.Aci318.Serviceability;

namespace PTLang.Codes.Aci318.Checks.Service;

/// <summary>The curvature that cracking adds to that of the gross section (24.2.3.9, and the theory manual's chapter 13).</summary>
internal sealed class CrackedCurvature(AciContext frame, BarLayout layout)
{
    /// <summary>The share of the gross inertia that stands for a cracked section with next to no bonded steel.</summary>
    private const double LeastInertia = 0.02;

    private readonly bool byPti = IsPti(frame);

    /// <summary>The tension at which a section starts to soften.</summary>
    public double Threshold { get; } =
        IsPti(frame) ? frame.StressBy((s, fc) => DeflectionFactors.PtiOnset(s, frame.Lambda, fc)) : frame.Rupture(frame.Frame.Concrete.Fc);

    /// <summary>A crack that one load has opened stays soft under less, and closes as its tension goes.</summary>
    /// <param name="opening">The moment of the variable loads that cracks the member.</param>
    /// <param name="acting">The moment of those that are on it now.</param>
    public Piecewise Along(MemberSearch search, Func<Station, double> opening, Func<Station, double> acting)
    {
        if (OneInertiaIn(search.Member) is { } whole)
            return whole.Along(search, opening, acting);

        double Added(Station station, Face face)
        {
            var full = station.StressAt(face, opening(station));
            return At(station, face, full) * Math.Clamp(station.StressAt(face, acting(station)) / full, 0, 1);
        }

        return Cracks.Curvature(search, (station, face) => station.StressAt(face, opening(station)) - Threshold, Added);
    }

    public void Show(Sheet s, MemberSearch search, Func<Station, double> opening)
    {
        if (OneInertiaIn(search.Member) is { } whole)
            whole.Show(s, search, opening);
        else if (Cracks.Typical(search, (station, face) => station.StressAt(face, opening(station)) - Threshold) is var (at, face))
            Stiffness(s, at, face, at.StressAt(face, opening(at)));
    }

    /// <summary>Null in a prestressed member, whose stiffness varies along it.</summary>
    private EffectiveInertia? OneInertiaIn(int member) =>
        frame.Reinforced.IsWhole(member) ? new(frame, frame.Edition.Nonprestressed!, CrackedInertia) : null;

    private static bool IsPti(AciContext frame) =>
        (frame.Criteria.Settings.Choice(AciKeys.CrackedStiffness) ?? frame.Edition.CrackedStiffness) is CrackedStiffness.Pti;

    private double At(Station station, Face face, double tension)
    {
        var (moment, inertia) = Stiffness(Sheet.Quiet(metric: false), station, face, tension);
        return moment.Value / frame.Frame.Concrete.Modulus * (1 / inertia.Value - 1 / station.Section.Inertia);
    }

    // The moment with that of the prestress, and the inertia that gives the section its curvature under it.
    private (Term Moment, Term Inertia) Stiffness(Sheet s, Station station, Face face, double tension)
    {
        var (section, place) = (
            station.Section,
            s.Recording ? $"at the {face.Name()}, at {frame.Format(station.X, Measure.Distance)}" : null
        );
        var (ft, onset) = (s.Given(Sym.ft, tension, place), s.Given(AciSym.fr, Threshold, "at which it starts to soften"));
        var (fpc, S) = (s.Given(Sym.fpc, station.Force / section.AxialArea, "P/A"), s.Given(Sym.S, section.ModulusAt(face)));
        var (gross, moment) = (s.Given(Sym.Ig, section.Inertia), s.Let(Sym.Ma, (ft + fpc) * S, "with the moment of the prestress"));
        if (byPti)
            return (moment, s.Let(Sym.Ie, DeflectionFactors.PtiShare(6 * ft / onset) * gross, Cracks.Imposed));

        var cracked = s.Given(Sym.Icr, CrackedInertia(station, face), "with the bonded steel in tension");
        var cracking = s.Let(Sym.Mcr, (onset + fpc) * S);
        return (moment, s.Let(Sym.Ie, "24.2.3.9", moment / (cracking / gross + (moment - cracking) / cracked), Cracks.Imposed));
    }

    // An unbonded tendon does not follow the strain at a crack, so it adds no stiffness there.
    private double CrackedInertia(Station station, Face face)
    {
        var (section, bars) = (station.Section, layout.At(station, face));
        ElasticLayer[] steel =
        [
            new(bars.Area, bars.DepthIn(section, face), frame.BarModulus),
            .. station
                .Tendons.Where(at => at.Tendon.Strand.Bonded)
                .Select(at => new ElasticLayer(at.Tendon.Area, section.DepthTo(at.Height, face), at.Tendon.Strand.Modulus)),
        ];
        var inertia = CrackedSection.Inertia(section.WithTensionAt(face), frame.Frame.Concrete.Modulus, steel);
        return Math.Clamp(inertia, LeastInertia * section.Inertia, section.Inertia);
    }
}
