using PTLang.Design.Clearances;
using PTLang.Design.Floors.Plates;
using PTLang.Design.Procedure;
using PTLang.Design.Service;

namespace PTLang.Design.Tendons.Automatic;

/// <summary>What more strands add at one section: to the compression that reaches it, and to its moment.</summary>
internal readonly record struct PrestressGain(double Compression, double Moment)
{
    public PrestressGain Plus(PrestressGain each, double times) =>
        new(Compression + times * each.Compression, Moment + times * each.Moment);
}

/// <summary>A limit that 'force = auto' sizes for, in one member of a plate's strip.</summary>
internal readonly record struct MemberLimit(int Strip, int Member, bool OfTension);

/// <summary>How far one section of a plate's strip is within a limit, as a stress.</summary>
/// <param name="Wanted">The margin that is aimed at, since the worst place moves a little as the forces change.</param>
internal sealed record StressMargin(MemberLimit Limit, Station At, double Value, double Wanted)
{
    private const double Aim = 0.005;

    /// <summary>For tension: the face, and the code's factor on the prestress.</summary>
    private (Face Face, double Factor) Fibre { get; init; }

    /// <summary>Wherever a tendon passes: the tension in each face, and the least precompression.</summary>
    public static List<StressMargin> In(PlateResults plate, int index, CancellationToken cancellation)
    {
        var strip = plate.Strips[index];
        var all = DesignProcedure.RulesFor(strip.Basis with { Frame = strip.Analysis.Frame }, strip.Analysis, cancellation);
        var (rules, margins) = (all.Sizing, new List<StressMargin>());
        var least = rules.LeastPrecompressionWith(strip.Basis.Criteria.Limits);
        foreach (
            var search in all.Context.Service.Concat(strip.Analysis.OtherStates.SelectMany(state => all.Context.SearchesOf(state.Service)))
        )
        {
            // What a strand adds is known only for the state of the results, so the others are given more room.
            var aim = search.Condition.Stage is null ? Aim : 6 * Aim;

            // The faces, some places between them, and the worst.
            IEnumerable<Station> Around(Func<Station, double> demand, Func<Station, bool> holds) =>
                search
                    .Stations.Where((station, i) => holds(station) && (i % 3 == 0 || i == search.Stations.Length - 1))
                    .Append(search.Worst(station => holds(station) ? demand(station) : null))
                    .OfType<Station>();

            margins.AddRange(
                from face in Faces.Both
                from station in Around(at => rules.Loads.MostStress(at, at.Section, face, 1), at => at.Force > 0)
                from load in FaceLoad.AllOf(rules.Loads, station, face)
                let value = rules.Tension - load.StressAt(station, station.Section, face)
                select new StressMargin(new(index, search.Member, true), station, value, Math.Max(2 * aim * rules.Tension, 1))
                {
                    Fibre = (face, load.Factor),
                }
            );
            var compressed = TendonBounds.NeedsPrecompression(all.Context, search);
            margins.AddRange(
                from station in least > 0 ? Around(at => -at.Compression / at.Section.Gross.Area, compressed) : []
                select new StressMargin(
                    new(index, search.Member, false),
                    station,
                    station.Compression / station.Section.Gross.Area - least,
                    aim * least
                )
            );
        }

        return margins;
    }

    /// <summary>What it would be with more prestress.</summary>
    public double With(PrestressGain gain) => Value + RateOf(gain);

    /// <summary>What it gains by some.</summary>
    public double RateOf(PrestressGain gain) =>
        Limit.OfTension
            ? -Fibre.Factor * At.Section.StressAt(Fibre.Face, gain.Compression, gain.Moment)
            : gain.Compression / At.Section.Gross.Area;
}
