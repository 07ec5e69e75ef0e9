using PTLang.Design.Bars;
using PTLang.Design.Checks;
using PTLang.Design.Context;
using PTLang.Design.Loads;
using PTLang.Design.Sections;
using PTLang.Design.Steel;
using PTLang.Design.Workings;

namespace PTLang.Design.Service;

/// <summary>The stress in one face of the uncracked section, under the loads that make it greatest.</summary>
/// <param name="Tension">Whether it is the tension or the compression that is wanted. Either is positive.</param>
public sealed record FibreStress(CheckContext Frame, Combinations Loads, Face Face, bool Tension = true)
{
    /// <summary>A factor on the net moment, for a strip that takes more than its share.</summary>
    public double Concentration { get; init; } = 1;

    /// <summary>Whether it asks for bars where no tendon passes too.</summary>
    public bool WithoutTendons { get; init; }

    public Combined LoadsAt(Station station) =>
        Loads.WorstStress(station, Frame.Sections.At(station), Face, Tension ? 1 : -1, Concentration);

    public double At(Station station) => Loads.MostStress(station, Frame.Sections.At(station), Face, Tension ? 1 : -1, Concentration);

    public Term Show(Sheet s, Station station)
    {
        var (section, loads) = (Frame.Sections.At(station), LoadsAt(station));
        var share = loads.Combination.Secondary;
        Term Prestress(Term mean) =>
            share == 1 ? mean : s.Given(Sym.r, share, "the upper or the lower value of the prestress") * mean;
        var force = Prestress(s.Given(Sym.P, station.Force, "prestress force"));
        if (loads.Effect.Axial != 0)
            force -= s.Given(Sym.Nt, loads.Effect.Axial, "axial tension in the strip, from restraint and from the loads");
        var axial = force / s.Given(Sym.A, section.AxialArea);
        var moment =
            loads.Show(s, Sym.M)
            + Prestress(s.Given(Sym.M1, NetSections.PrimaryOn(section, station), "primary"));
        if (Concentration != 1)
            moment = s.Given(Sym.kappa, Concentration, "the net moment per width in the column strip, over the mean") * moment;
        var bending = moment / s.Given(Sym.S, section.ModulusAt(Face), Face is Face.Top ? "to the top" : "to the bottom");
        return Tension
            ? s.Let(Sym.ft, Face is Face.Bottom ? bending - axial : -bending - axial)
            : s.Let(Sym.fComp, Face is Face.Bottom ? axial - bending : axial + bending);
    }

    /// <summary>Against a limit, wherever there is prestress. The search gives the worst place, and the working the number.</summary>
    public Check? Check(MemberSearch search, CheckKind kind, Func<Sheet, Station, Term> limit)
    {
        Rating? Quick(Sheet s, Station at) => at.Force > 0 ? s.Rate(s.Given(Sym.ft, At(at)), limit(s, at), Measure.Stress) : null;
        if (Frame.WorstStation(search, Quick) is not { } worst)
            return null;
        var check = Frame.RateAt(worst, kind, (s, at) => s.Rate(Show(s, at), limit(s, at), Measure.Stress), LoadsAt(worst), Face);
        return check.Fails && search.Condition.Phase is Phase.Service ? ByCause(check, worst) : check;
    }

    /// <summary>How far from the face the uncracked section is in tension.</summary>
    public double DepthInTension(Station station) => station.Section.Depth * At(station) / (At(station) + AtOtherFace(station));

    /// <summary>The force in the part of the uncracked section that is in tension.</summary>
    public Term TensionBlock(Sheet s, Station station)
    {
        var outline = Frame.Sections.At(station).WithTensionAt(Face.Opposite());
        var tension = Show(s, station);
        var other = s.Given(Sym.fComp, AtOtherFace(station), "compression at the other face");
        if (tension.Value <= 0)
            return 0;
        var depth = s.Let(Sym.y, s.Given(Sym.h, outline.Depth) * tension / (tension + other), "depth in tension");
        var part = outline.Above(s.InModel(depth, Measure.Size));
        return s.Let(
            Sym.Nc,
            tension
                * s.Given(Sym.At, part.Area, "area in tension")
                * (1 - s.Given(Sym.yt, part.Centroid, "its centroid from the face") / depth)
        );
    }

    /// <summary>An area of bars, less the bonded tendons that lie in the part that is in tension.</summary>
    public Term LessBondedTendons(Sheet s, Station station, Term area)
    {
        var bonded = BondedInTension(station);
        return s.Let(Sym.AsMin, bonded > 0 ? Term.Max(0, area - s.Given(Sym.Apb, bonded, "bonded tendons")) : area);
    }

    public double BondedInTension(Station station)
    {
        var area = 0.0;
        foreach (var at in station.Tendons)
        {
            if (at.Tendon.Strand.Bonded && station.Section.DepthTo(at.Height, Face.Opposite()) <= DepthInTension(station))
                area += at.Tendon.Area;
        }
        return area;
    }

    /// <summary>Bars for each stretch in which the tension passes a threshold.</summary>
    public IEnumerable<BarNeed> Needs(MemberSearch search, Func<Station, double> threshold, Func<Sheet, Station, Term> area, BarRule rule)
    {
        double Beyond(Station station) => station.Force > 0 || WithoutTendons ? At(station) - threshold(station) - 1e-6 : -1;
        bool IsBelowBars(BarNeed need) =>
            Face is Face.Bottom
            && search.Condition.Members[search.Member].At(need.Origin - Frame.Detailing.Starts[search.Member]).IsThickened;
        return BarSteps.Over(Frame, search, Face, Beyond, area, rule).Select(need => need with { InDrop = IsBelowBars(need) });
    }

    // More prestress helps only where the prestress works against the stress that fails.
    private Check ByCause(Check check, Station station)
    {
        var sense = Tension ? 1 : -1;
        var prestress = sense * Frame.Sections.StressAt(station, Face, station.Secondary.Moment);
        if (prestress <= 0 || (!Tension && prestress < At(station) / 2))
            return check;
        var bending = sense * Face.Sagging() * station.Balanced > 0 && sense * Face.Sagging() * station.Dead.Moment > 0;
        var toward = (Tension ? Face : Face.Opposite()).Name();
        var (lever, remedy) = bending
            ? (Lever.Profile, $"The tendons bend it the same way as the load: move them toward the {toward}.")
            : (Lever.Tendon, "The prestress itself causes this stress: use fewer strands or less drape.");
        return check with { Lever = lever, Remedy = remedy };
    }

    private double AtOtherFace(Station station) =>
        -LoadsAt(station).StressAt(station, Frame.Sections.At(station), Face.Opposite(), Concentration);
}
