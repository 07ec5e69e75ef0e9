using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Procedure;
using PTLang.Design.Sections;
using PTLang.Design.Service;
using PTLang.Design.Tendons.Placing;
using PTLang.Engine.Actions;
using PTLang.Engine.Frames;
using PTLang.Engine.Numerics;
using PTLang.Engine.Sections;

namespace PTLang.Design.Tendons.Automatic;

/// <summary>
/// Theory manual 9.3: with the profile settled, the least forces that keep the tension within its limit and the precompression above its own.
/// Stress is linear in each force, so each round is a small linear program, and the analysis then judges its answer.
/// </summary>
internal sealed class LeastForce(DesignBasis basis, ServiceRules rules, CancellationToken cancellation)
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
        Math.Max(rules.LeastPrecompression, basis.Criteria.Limits.Precompression?.Least ?? 0),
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
        int[] free = [.. Enumerable.Range(0, plans.Count).Where(i => least[i] is not null)];
        var (peaks, change) = (new List<(int Member, Place Place)>(), double.PositiveInfinity);
        for (var round = 0; round < MostRounds; round++)
        {
            cancellation.ThrowIfCancellationRequested();
            double[] present = [.. strands.Select(count => Math.Max(count, Trace))];
            var analysis = DesignProcedure.Analyse(TendonLayout.Laid(basis, AddedTendons.WithStrands(plans, present)));
            var searches = SearchesOf(analysis);
            var worst = Worst(searches);
            var stations = searches
                .SelectMany(search => search.Stations)
                .Concat(worst)
                .Concat(peaks.Select(peak => analysis.Service.At(peak.Member, peak.Place)))
                .ToList();
            peaks.AddRange(worst.Select(station => (station.Member, station.Place)));

            double[] above = [.. free.Select(i => present[i] - least[i]!.Value)];
            var program = Program(analysis, stations, free, above);
            foreach (var (tendon, of, most) in shares.Where(share => free.Contains(share.Tendon) && free.Contains(share.Of)))
                program.Add(
                    [.. free.Select(i => (i == of ? most : 0) - (i == tendon ? 1 : 0)), .. new double[2 * searches.Count]],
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
    public bool Meets(IReadOnlyList<TendonPlan> plans) =>
        SearchesOf(DesignProcedure.Analyse(TendonLayout.Laid(basis, plans))) is var searches && Meets(searches, Worst(searches));

    private bool Meets(List<MemberSearch> searches, List<Station> worst) =>
        worst.TrueForAll(station => Faces.Both.All(face => Tension(station, face) <= rules.Tension))
        && searches
            .SelectMany(search => search.Stations)
            .All(station => station.Force / station.Section.Gross.Area >= precompression.Least * (1 - 1e-7));

    private List<MemberSearch> SearchesOf(FrameAnalysis analysis) =>
        [
            .. analysis.Members.Select(member =>
                MemberSearch.Of(
                    analysis.Service,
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

    private double Tension(Station station, Face face) =>
        FaceLoad.AllOf(rules.Loads, station, face).Max(load => load.StressAt(station, sections.At(station), face));

    // The unknowns are each tendon's strands above its least, and then by how much each member misses its tension and its precompression, which is dear.
    private LinearProgram Program(FrameAnalysis analysis, List<Station> stations, int[] free, double[] above)
    {
        var (length, area) = (analysis.Members.Sum(member => member.Length), stations.Average(station => station.Section.Gross.Area));
        var tendons = Array.ConvertAll(free, i => analysis.Tendons[i]);
        var secondary = Array.ConvertAll(tendons, tendon =>
            analysis.Impose(tendon.Tendon.Runs.Select(run => (run.Member, Curvature(tendon, analysis.Members[run.Member]))))
        );
        var program = new LinearProgram([
            .. tendons.Select(tendon => tendon.Effective.Area() * tendon.Tendon.Strand.Area / (length * area)),
            .. analysis.Members.SelectMany(_ => new[] { Worth, Worth * Worth }),
        ]);
        void Require(int miss, double value, double[] perStrand)
        {
            if (perStrand.Any(rate => Math.Abs(rate) > 1e-9))
            {
                program.Add(
                    [.. perStrand, .. Enumerable.Range(0, 2 * analysis.Members.Count).Select(i => i == miss ? 1.0 : 0)],
                    perStrand.Zip(above, (a, b) => a * b).Sum() - value
                );
            }
        }

        // The aim lies just inside each limit, so that rounding cannot fail the check.
        var aim = rules.Tension - Math.Max(0.002 * rules.Tension, 0.02);
        foreach (var station in stations.Where(station => station.Force > 0))
        {
            var (section, gross) = (sections.At(station), station.Section.Gross.Area);
            var passing = Array.ConvertAll(tendons, tendon => station.Tendons.FirstOrDefault(at => at.Tendon.Name == tendon.Tendon.Name));
            double[] forces = [.. passing.Zip(tendons, (at, tendon) => at.Stress * tendon.Tendon.Strand.Area)];
            double Moment(int j) =>
                forces[j] * (passing[j].Height - section.Centroid)
                + secondary[j].On(station.Member).Moment.At(station.X, station.Place.Side);
            foreach (
                var (face, load) in Faces.Both.SelectMany(face => FaceLoad.AllOf(rules.Loads, station, face).Select(load => (face, load)))
            )
                Require(
                    2 * station.Member,
                    aim - load.StressAt(station, section, face),
                    [.. forces.Select((force, j) => -load.Factor * section.StressAt(face, force, Moment(j)))]
                );
            Require(
                2 * station.Member + 1,
                station.Force / gross - precompression.Least * (1 + 1e-5),
                [.. forces.Select(force => force / gross)]
            );
            Require(
                2 * station.Member + 1,
                precompression.Most * (1 - 1e-5) - station.Force / gross,
                [.. forces.Select(force => -force / gross)]
            );
        }

        return program;
    }

    private static Piecewise Curvature(Engine.Tendons.StressedTendon tendon, MemberGeometry member) =>
        (tendon.Path.In(member.Index, tendon.Effective) * tendon.Tendon.Strand.Area).Over(0, member.Length)
        * (tendon.Path.HeightIn(member.Index)!.Over(0, member.Length) - member.Centroid)
        * member.Flexibility;
}
