using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Procedure;
using PTLang.Design.Sections;
using PTLang.Design.Service;
using PTLang.Design.Tendons.Placing;
using PTLang.Engine.Tendons;

namespace PTLang.Design.Tendons.Automatic;

/// <summary>
/// Theory manual 9.3: with the profile settled, the least forces that keep to the limits on tension and on precompression.
/// Stress is linear in each force, so each round is a small linear program, and the analysis then judges its answer.
/// </summary>
/// <param name="first">Of this frame with any tendons. Each round takes its stiffness and its loads from this.</param>
internal sealed class LeastForce(DesignBasis basis, FrameAnalysis first, ServiceRules rules, CancellationToken cancellation)
{
    private const int MostRounds = 8;

    /// <summary>A round that moves no tendon by this share of all the strands has converged.</summary>
    private const double Close = 1e-3;

    /// <summary>The strands with which an absent tendon is analysed, to learn what one of its strands would do.</summary>
    private const double Trace = 1e-5;

    /// <summary>Where the limit cannot be met, force is added for as long as this many psi of P/A take one psi off the tension.</summary>
    private const double Worth = 50;

    private readonly NetSections sections = new(basis.Frame);
    private readonly Bounds precompression = new(
        rules.LeastPrecompressionWith(basis.Criteria.Limits),
        basis.Criteria.Limits.Precompression?.Most ?? PlacingSteps.MostPrecompression * basis.Frame.Concrete.Fc
    );

    /// <param name="least">For each tendon that is to be sized, its least strands; null for the others.</param>
    /// <param name="shares">The most that one tendon may have for each strand of another. It holds while both are being sized.</param>
    /// <returns>Where it does not converge, the last strands that were tried.</returns>
    public (double[] Strands, bool Converged) Of(
        IReadOnlyList<TendonPlan> plans,
        double[] strands,
        double?[] least,
        IReadOnlyList<(int Tendon, int Of, double Most)> shares
    )
    {
        int[] free = [.. plans.Indices().Where(i => least[i] is not null)];
        var (peaks, change) = (new List<(string State, int Member, Place Place)>(), double.PositiveInfinity);
        for (var round = 0; round < MostRounds; round++)
        {
            cancellation.ThrowIfCancellationRequested();
            double[] present = [.. strands.Select(count => Math.Max(count, Trace))];
            var analysis = Analyse(AddedTendons.WithStrands(plans, present));
            var searches = SearchesOf(analysis);
            var worst = Worst(searches);
            var stations = searches
                .SelectMany(search => search.Stations)
                .Concat(worst)
                .Concat(
                    peaks.Select(peak => analysis.ServiceConditions.First(state => state.Name == peak.State).At(peak.Member, peak.Place))
                )
                .ToList();
            peaks.AddRange(worst.Select(station => (station.Condition.Name, station.Member, station.Place)));

            double[] above = [.. free.Select(i => present[i] - least[i]!.Value)];
            var program = Program(analysis, stations, free, above);
            foreach (var (tendon, of, most) in shares.Where(share => free.Contains(share.Tendon) && free.Contains(share.Of)))
                program.Add(
                    [.. free.Select(i => (i == of ? most : 0) - (i == tendon ? 1 : 0)), .. new double[2 * analysis.Members.Count]],
                    least[tendon]!.Value - most * least[of]!.Value
                );
            if (program.Solve(cancellation).X is not { } next)
                return (strands, false);
            var (before, total) = (strands, free.Sum(i => present[i]));
            strands = [.. strands.Select((count, i) => Array.IndexOf(free, i) is >= 0 and var j ? least[i]!.Value + next[j] : count)];
            change = free.Max(i => Math.Abs(strands[i] - before[i])) / total;
            if (round > 0 && (change < 1e-6 || (change < Close && Meets(searches, worst))))
                return (before, true);
        }

        return (strands, change < Close);
    }

    /// <summary>Whether these tendons keep to both limits.</summary>
    public bool Meets(IReadOnlyList<TendonPlan> plans)
    {
        var searches = SearchesOf(Analyse(plans));
        return Meets(searches, Worst(searches));
    }

    private FrameAnalysis Analyse(IReadOnlyList<TendonPlan> plans) => TendonLayout.Laid(basis, plans).Reanalyse(first);

    private bool Meets(List<MemberSearch> searches, List<Station> worst) =>
        worst.TrueForAll(station => Faces.Both.All(face => Tension(station, face) <= rules.Tension))
        && searches
            .SelectMany(search => search.Stations)
            .All(station => station.InPourStrip || station.Force / station.Section.Gross.Area >= precompression.Least * (1 - 1e-7));

    private List<MemberSearch> SearchesOf(FrameAnalysis analysis) =>
        [
            .. analysis.ServiceConditions.SelectMany(_ => analysis.Members, (state, member) =>
                MemberSearch.Of(
                    state,
                    member.Index,
                    [.. DesignPoints.Breaks(analysis, member.Index), .. sections.BreaksIn(member.Index)]
                )!
            ),
        ];

    private List<Station> Worst(List<MemberSearch> searches) =>
        [
            .. searches
                .SelectMany(search => Faces.Both.Select(face => search.Worst(station => station.Force > 0 ? Tension(station, face) : null)))
                .OfType<Station>(),
        ];

    private double Tension(Station station, Face face) => rules.Loads.MostStress(station, sections.At(station), face, 1);

    // The unknowns are each tendon's strands above its least, and then by how much each member misses its tension and its precompression,
    // which is dear.
    private LinearProgram Program(FrameAnalysis analysis, List<Station> stations, int[] free, double[] above)
    {
        var (length, area) = (analysis.Members.Sum(member => member.Length), stations.Average(station => station.Section.Gross.Area));
        var tendons = Array.ConvertAll(free, i => analysis.Tendons[i]);
        var isOwn = Array.ConvertAll<StressedTendon, Predicate<TendonAt>>(tendons, own => at => at.Tendon.Name == own.Tendon.Name);
        var curvatures = Array.ConvertAll(tendons, tendon =>
            tendon.Tendon.Runs.Select(run => (run.Member, Curvature(tendon, analysis.Members[run.Member]))).ToArray()
        );
        var secondaries = analysis.ServiceConditions.ToDictionary(
            StripActions (state) => state,
            state => Array.ConvertAll(curvatures, each => analysis.ImposeEarly(each, state))
        );
        var program = new LinearProgram([
            .. tendons.Select(tendon => tendon.Effective.Area() * tendon.Tendon.Strand.Area / (length * area)),
            .. analysis.Members.SelectMany(_ => new[] { Worth, Worth * Worth }),
        ]);

        // What one strand of each tendon gives at a station, and what it adds to the value that is required to be positive.
        var (forces, moments, rates) = (new double[free.Length], new double[free.Length], new double[free.Length]);
        void Require(int miss, double value)
        {
            if (Array.TrueForAll(rates, rate => Math.Abs(rate) <= 1e-9))
                return;
            var (row, least) = (new double[free.Length + 2 * analysis.Members.Count], -value);
            for (var j = 0; j < free.Length; j++)
                least += (row[j] = rates[j]) * above[j];
            row[free.Length + miss] = 1;
            program.Add(row, least);
        }

        void RequirePrecompression(Station station, int sign, double limit)
        {
            for (var j = 0; j < free.Length; j++)
                rates[j] = sign * forces[j] / station.Section.Gross.Area;
            Require(2 * station.Member + 1, sign * (station.Force / station.Section.Gross.Area - limit));
        }

        // The aim lies just inside each limit, so that rounding cannot fail the check.
        var (aim, before) = (rules.Tension - Math.Max(0.002 * rules.Tension, 0.02), (Member: -1, Force: 0.0, Area: 0.0));
        foreach (var station in stations.Where(station => station.Force > 0))
        {
            var (section, here) = (sections.At(station), (station.Member, station.Force, station.Section.Gross.Area));
            var (changed, secondary) = (here != before, secondaries[station.Condition]);
            for (var j = 0; j < free.Length; j++)
            {
                var at = Array.Find(station.Tendons, isOwn[j]);
                var force = at.Stress * tendons[j].Tendon.Strand.Area;
                (changed, forces[j]) = (changed || force != forces[j], force);
                var restraint = secondary[j].On(station.Member).Moment.At(station.X, station.Place.Side);
                moments[j] = force * (at.Height - section.Centroid) + restraint;
            }

            foreach (var face in Faces.Both)
            {
                foreach (var load in FaceLoad.AllOf(rules.Loads, station, face))
                {
                    for (var j = 0; j < free.Length; j++)
                        rates[j] = -load.Factor * section.StressAt(face, forces[j], moments[j]);
                    Require(2 * station.Member, aim - load.StressAt(station, section, face));
                }
            }

            // With a lump-sum loss, most stations would only repeat the last one's precompression.
            if (changed)
            {
                RequirePrecompression(station, 1, precompression.Least * (1 + 1e-5));
                RequirePrecompression(station, -1, precompression.Most * (1 - 1e-5));
            }

            before = here;
        }

        return program;
    }

    private static Piecewise Curvature(StressedTendon tendon, MemberGeometry member) =>
        (tendon.Path.In(member.Index, tendon.Effective) * tendon.Tendon.Strand.Area).Over(0, member.Length)
        * (tendon.Path.HeightIn(member.Index)!.Over(0, member.Length) - member.Centroid)
        * member.Flexibility;
}
