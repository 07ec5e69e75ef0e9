using PTLang.Design.Basis;
using PTLang.Engine.Tendons;

namespace PTLang.Design.Floors.Tendons;

/// <summary>Whole strands that are laid together from one anchor to the other: a bundle of single ones, or a duct.</summary>
/// <param name="Length">What was checked on its line.</param>
/// <param name="InPlan">From anchor to anchor, along its curves.</param>
/// <param name="Taut">Its line, less the parts that cuts have left with no force.</param>
public sealed record StrandBundle(TendonLength Length, int Strands, double InPlan, IReadOnlyList<PlanPoint[]> Taut);

/// <summary>
/// The checks spread a strip's strands over its width in any fraction. These are the whole ones that a site lays for them: evenly across
/// the strip, and at no section fewer than were checked.
/// </summary>
public static class WholeTendons
{
    /// <summary>Of a strand. A file that gives a force has rounded it.</summary>
    private const double Slack = 0.005;

    /// <summary>In inches. Lines that are further apart have something between them.</summary>
    private const double Neighbours = 15;

    /// <summary>The strands in each of a tendon's bundles or ducts, from side to side.</summary>
    public static int[] BundlesOf(Criteria criteria, Tendon tendon)
    {
        var strands = tendon.Strands > 0 ? Math.Max(1, (int)Math.Ceiling(tendon.Strands - Slack)) : 0;
        var loose = (int)Math.Ceiling((double)strands / (criteria.Strips?.Bundle ?? 1));
        var count = Math.Min(strands, tendon.Count ?? (tendon.IsMultistrand ? 1 : loose));
        return [.. Enumerable.Range(0, count).Select(i => (int)((i + 1L) * strands / count - (long)i * strands / count))];
    }

    internal static IEnumerable<StrandBundle> Of(PlanTendons plan, DesignBasis basis) =>
        plan.Laid.GroupBy(each => each.Length.Tendon)
            .SelectMany(own => Of(plan, [.. own], BundlesOf(basis.Criteria, basis.Frame.Tendons[own.Key])));

    /// <param name="laid">Of one tendon.</param>
    private static IEnumerable<StrandBundle> Of(PlanTendons plan, List<LaidLine> laid, int[] bundles)
    {
        var (lines, onLine) = (plan.Lines.All, laid.ToLookup(each => each.Line));
        var placed = new List<(LaidLine On, int Strands, LaidLine Toward, double Share)>();
        var (line, passed) = (0, 0.0);
        foreach (var (i, strands) in bundles.Index())
        {
            var place = (i + 0.5) / bundles.Length;
            while (line < lines.Count - 1 && passed + lines[line].Share <= place)
                passed += lines[line++].Share;
            var aside = (place - passed) / lines[line].Share - 0.5;
            var next = onLine[lines[Math.Clamp(line + Math.Sign(aside), 0, lines.Count - 1)]];
            placed.AddRange(
                onLine[lines[line]].Select(on => (on, strands, next.FirstOrDefault(other => RunTogether(on, other)) ?? on, Math.Abs(aside)))
            );
        }

        // An opening or an edge may have stopped more of the whole strands than of the spread ones.
        double Lacking(Func<LaidLine, bool> among) =>
            laid.Where(among).Sum(plan.StrandsOn) - placed.Where(each => among(each.On)).Sum(each => each.Strands);
        var ends = Tolerance.Distinct(laid.SelectMany(each => new[] { each.From, each.To }));
        var sections = ends.Pairs().Select(pair => (pair.First + pair.Second) / 2).ToList();
        double LackingAt(double x) => Lacking(each => each.Passes(x));
        foreach (var x in sections)
        {
            while (LackingAt(x) > Slack)
            {
                var passing = laid.Where(each => each.Passes(x));
                var on = passing.MaxBy(each => (Lacking(other => other.Length == each.Length), Lacking(each.Equals)))!;
                placed.Add((on, Math.Min(bundles.Max(), (int)Math.Ceiling(LackingAt(x) - Slack)), on, 0));
            }
        }

        // Or fewer. A bundle then gives up the strands that no section needs, but keeps its place.
        for (var i = 0; i < placed.Count; i++)
        {
            while (placed[i].Strands > 1 && sections.TrueForAll(x => !placed[i].On.Passes(x) || LackingAt(x) + 1 <= Slack))
                placed[i] = placed[i] with { Strands = placed[i].Strands - 1 };
        }

        return placed.Select(each =>
        {
            PlanPoint[] Points(LaidLine part) =>
                Array.ConvertAll(
                    Tolerance.Between(part.From, part.To, part.Line.Bends.Concat(each.Toward.Line.Bends).Select(bend => bend.X)),
                    x => new PlanLine(plan.InFloor(part.Line, x), plan.InFloor(each.Toward.Line, x)).At(each.Share)
                );
            var length = PlanLine.Through(Points(each.On)).Sum(part => part.Length);
            return new StrandBundle(each.On.Length, each.Strands, length, [.. plan.TautParts(each.On).Select(Points)]);
        });
    }

    // A bundle may lie between two lines that have the same anchors and pass each opening on the same side.
    private static bool RunTogether(LaidLine one, LaidLine other) =>
        Math.Abs(one.From - other.From) + Math.Abs(one.To - other.To) < 0.01
        && Tolerance
            .Between(one.From, one.To, one.Line.Bends.Concat(other.Line.Bends).Select(bend => bend.X))
            .All(x => Math.Abs(one.Line.Path.At(x) - other.Line.Path.At(x)) <= Neighbours)
        && one.Line.Detours.All(way => other.Line.Detours.All(theirs => theirs.Opening != way.Opening || theirs.Side == way.Side));
}
