using PTLang.Design.Bars;
using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Codes;
using PTLang.Design.Loads;
using PTLang.Design.Sections;
using PTLang.Design.Steel;
using PTLang.Design.Workings;
using PTLang.Engine.Conditions;
using PTLang.Engine.Numerics;
using PTLang.Engine.Quantities;
using PTLang.Engine.Sections;

namespace PTLang.Design.Service;

/// <summary>The stress in one face of the uncracked section, under the loads that make it greatest.</summary>
/// <param name="Tension">Whether it is the tension or the compression that is wanted. Either is positive.</param>
internal sealed record FibreStress(DesignFrame Frame, Combinations Loads, Face Face, bool Tension = true)
{
    /// <summary>A factor on the net moment, for a strip that takes more than its share.</summary>
    public double Concentration { get; init; } = 1;

    public Combined LoadsAt(Station station) =>
        Loads.WorstStress(station, Frame.Sections.At(station), Face, Tension ? 1 : -1, Concentration);

    public double At(Station station) => (Tension ? 1 : -1) * StressAt(station, Face);

    public Term Show(Sheet s, Station station)
    {
        var (section, loads) = (Frame.Sections.At(station), LoadsAt(station));
        var share = loads.Combination.Secondary;
        Term Prestress(Term mean) =>
            share == 1 ? mean : s.Given("r", share, Measure.Number, "the upper or the lower value of the prestress") * mean;
        var axial =
            Prestress(s.Given("P", station.Force, Measure.Force, "prestress force")) / s.Given("A", section.AxialArea, Measure.Area);
        var moment =
            loads.Show(s, "M", moment: true)
            + Prestress(s.Given("M_1", NetSections.PrimaryOn(section, station), Measure.Moment, "primary"));
        if (Concentration != 1)
            moment = s.Given("κ", Concentration, Measure.Number, "the net moment per width in the column strip, over the mean") * moment;
        var bending = moment / s.Given("S", section.ModulusAt(Face), Measure.Modulus, Face is Face.Top ? "to the top" : "to the bottom");
        return Tension
            ? s.Let("f_t", Face is Face.Bottom ? bending - axial : -bending - axial, Measure.Stress)
            : s.Let("f_c", Face is Face.Bottom ? axial - bending : axial + bending, Measure.Stress);
    }

    /// <summary>The stress against a limit at its worst place, wherever there is prestress.</summary>
    public Check? Check(Scan scan, CheckKind kind, Func<Sheet, Station, Term> limit)
    {
        Rating? Clause(Sheet s, Station station) => station.Force > 0 ? s.Rate(Show(s, station), limit(s, station), Measure.Stress) : null;
        if (Frame.WorstStation(scan, Clause) is not { } worst)
            return null;
        var check = Frame.RateAt(worst, kind, Clause, LoadsAt) with { Face = Face };
        return check.Fails && scan.Condition.Phase is Phase.Service ? ByCause(check, worst) : check;
    }

    public static Term Limit(Sheet s, StressLimit? stated, double fc, Func<Term, Term> byCode, string strength = "f′_c") =>
        stated is { } limit
            ? s.Given("f_lim", limit.For(fc), Measure.Stress, "stated in the file")
            : s.Let("f_lim", byCode(s.Given(strength, fc, Measure.Stress)), Measure.Stress);

    /// <summary>How far from the face the uncracked section is in tension.</summary>
    public double DepthInTension(Station station) => station.Section.Depth * At(station) / (At(station) + AtOtherFace(station));

    /// <summary>The force in the part of the uncracked section that is in tension.</summary>
    public Term TensionBlock(Sheet s, Station station)
    {
        var outline = Frame.Sections.At(station).WithTensionAt(Face.Opposite());
        var tension = Show(s, station);
        var other = s.Given("f_c", AtOtherFace(station), Measure.Stress, "compression at the other face");
        if (tension.Value <= 0)
            return 0;
        var depth = s.Let("y", s.Given("h", outline.Depth, Measure.Size) * tension / (tension + other), Measure.Size, "depth in tension");
        var part = outline.Above(s.InModel(depth, Measure.Size));
        return s.Let(
            "N_c",
            tension
                * s.Given("A_t", part.Area, Measure.Area, "area in tension")
                * (1 - s.Given("y_t", part.Centroid, Measure.Size, "its centroid from the face") / depth),
            Measure.Force
        );
    }

    /// <summary>An area of bars, less the bonded tendons that lie in the part that is in tension.</summary>
    public Term LessBondedTendons(Sheet s, Station station, Term area)
    {
        var bonded = station
            .Tendons.Where(at => at.Tendon.Strand.Bonded && station.Section.DepthTo(at.Height, Face.Opposite()) <= DepthInTension(station))
            .Sum(at => at.Tendon.Area);
        return s.Let(
            "A_s,min",
            bonded > 0 ? Term.Max(0, area - s.Given("A_pb", bonded, Measure.Area, "bonded tendons")) : area,
            Measure.Area
        );
    }

    /// <summary>Bars for each stretch in which the tension passes a threshold.</summary>
    public IEnumerable<BarNeed> Needs(Scan scan, Func<Station, double> threshold, Func<Sheet, Station, Term> area, BarRule rule)
    {
        double Beyond(Station station) => station.Force > 0 ? At(station) - threshold(station) - 1e-6 : -1;
        bool IsBelowBars(BarNeed need) =>
            Face is Face.Bottom
            && scan.Condition.Members[scan.Member].At(need.Origin - Frame.Detailing.Starts[scan.Member]) is var section
            && section.Depth > section.Section.Depth + Tolerance.Length;
        return BarSteps.Over(Frame, scan, Face, Beyond, area, rule).Select(need => need with { InDrop = IsBelowBars(need) });
    }

    // More prestress helps only where the prestress works against the stress that fails.
    private Check ByCause(Check check, Station station)
    {
        var sense = Tension ? 1 : -1;
        var prestress = sense * Frame.Sections.StressAt(station, Face, station.Actions.Secondary.Moment);
        if (prestress <= 0 || (!Tension && prestress < At(station) / 2))
            return check;
        var bending = sense * Face.Sagging() * station.Balanced > 0 && sense * Face.Sagging() * station.Dead.Moment > 0;
        return bending
            ? check with
            {
                Lever = Lever.Profile,
                Remedy = $"The tendons bend it the same way as the load: move them toward the {(Tension ? Face : Face.Opposite()).Name()}.",
            }
            : check with
            {
                Lever = Lever.Tendon,
                Remedy = "The prestress itself causes this stress: use fewer strands or less drape.",
            };
    }

    private double AtOtherFace(Station station) => -StressAt(station, Face.Opposite());

    private double StressAt(Station station, Face face) =>
        LoadsAt(station).StressAt(station, Frame.Sections.At(station), face, Concentration);
}
