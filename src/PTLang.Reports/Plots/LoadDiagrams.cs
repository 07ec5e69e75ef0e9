using PTLang.Engine.Loads;
using PTLang.Engine.Numerics;
using PTLang.Engine.Tendons;
using PTLang.Reports.Geometry;
using PTLang.Reports.Text;
using PTLang.Reports.Views;

namespace PTLang.Reports.Plots;

/// <summary>The diagrams of what acts on the frame: its loads, and its tendons' forces and equivalent loads.</summary>
internal sealed class LoadDiagrams(DistanceAxis xAxis)
{
    private FrameView View => xAxis.View;

    /// <summary>One load of each set of alternatives is drawn; wheels have no place, and are left to the table.</summary>
    public Diagram Loads()
    {
        var analysis = View.Design.Analysis;
        IReadOnlyList<Loading> LoadingsOf(LoadKind kind) =>
            kind is LoadKind.Dead
                ? analysis.DeadLoads
                :
                [
                    .. Loading.Of(
                        analysis.Members,
                        View.Frame.Loads.Where(load => load.Kind == kind && load is { InsteadOf: null, Least: false })
                    ),
                ];
        static string StyleOf(LoadKind kind) =>
            kind is LoadKind.Dead ? "main"
            : kind is LoadKind.Live ? "second"
            : "third";
        var kinds = Enum.GetValues<LoadKind>()
            .Select(kind => (Name: Keywords.Of(kind), Style: StyleOf(kind), Loadings: LoadingsOf(kind)))
            .Where(kind => kind.Loadings.Count > 0)
            .ToList();
        var lines = kinds.Select(kind => Spread(kind.Name, kind.Style, kind.Loadings)).ToList();
        return new("loads", "Loads", Measure.LineLoad, lines)
        {
            Shades = [.. lines.Take(1).Select(line => (line, (Series?)null))],
            Marks = kinds.SelectMany(kind => Middles(kind.Loadings, kind.Style)),
            Arrows = [.. kinds.SelectMany(kind => Arrows(kind.Loadings, $" {kind.Name}", 1e-6))],
        };
    }

    public Diagram Equivalent()
    {
        Loading[] loadings = [.. View.Design.Analysis.Solved.Prestress.Members.Select((each, i) => EquivalentLoads.Of(i, each))];
        var line = Spread("downward", "main", loadings);
        var labels =
            from member in xAxis.Members
            from load in member.EquivalentLoads
            where load.Intensity is not null
            orderby load.To - load.From descending
            select new ValueLabel(member.Start + (load.From + load.To) / 2, load.Intensity!.Value, Math.Sign(load.Force));
        var greatest = xAxis.Members.SelectMany(member => member.EquivalentLoads).Select(load => Math.Abs(load.Force)).Append(1).Max();
        return new("equivalent-loads", "Equivalent loads", Measure.LineLoad, [line])
        {
            Shades = [(line, null)],
            Marks = labels.Take(2 * xAxis.Members.Count + 4),
            Arrows = [.. Arrows(loadings, "", 0.04 * greatest)],
        };
    }

    public Diagram Force(StressedTendon tendon, string mark)
    {
        var area = tendon.Tendon.Area;
        List<(double, double)> Run(Piecewise stress) =>
            [.. TendonCurves.Places(stress, 60).Select(at => (at.X, stress.At(at.X, at.Side) * area))];
        IEnumerable<ValueLabel> Extremes(Piecewise curve, string style)
        {
            var (least, most) = curve.Extremes();
            return [new(most.X, most.Value * area, 1, style), new(least.X, least.Value * area, -1, style)];
        }

        Series[] lines =
        [
            new("jacked", "third", [.. tendon.Pulls.Select(pull => Run(pull.Jacked))]),
            new("seated", "second", [.. tendon.Pulls.Select(pull => Run(pull.Seated))]),
            new("final", "main", [Run(tendon.Effective)]),
        ];
        return new("tendon-force", $"Force in {mark}", Measure.Force, lines)
        {
            Floating = true,
            Marks = Extremes(tendon.Effective, "main")
                .Concat(Extremes(tendon.Initial, "second"))
                .Concat(tendon.Pulls.Select(pull => Extremes(pull.Jacked, "third").First()))
                .Where(label => xAxis.Shows(label.Distance)),
            Limits =
            [
                new("mean final", tendon.MeanEffective * area, true, "limit main"),
                new("lump sum", tendon.Tendon.Strand.Fse * area, true),
            ],
        };
    }

    private static double Intensity(IEnumerable<Loading> loadings, int member, Place place) =>
        loadings.Where(loading => loading.Member == member).Sum(loading => loading.Distributed.At(place.X, place.Side));

    private Series Spread(string label, string style, IReadOnlyList<Loading> loadings) =>
        xAxis.Along(label, style, point => Intensity(loadings, point.Member, point.Place));

    private IEnumerable<ValueLabel> Middles(IReadOnlyList<Loading> loadings, string style) =>
        from member in xAxis.Members
        let load = Intensity(loadings, member.Index, new(member.Length / 2, Side.Right))
        where load != 0
        select new ValueLabel(member.Start + member.Length / 2, load, 1, style);

    // What acts at one place is summed, so that the ends of two members cancel over their support.
    private IEnumerable<LoadArrow> Arrows(IReadOnlyList<Loading> loadings, string suffix, double slight)
    {
        var places = loadings
            .SelectMany(loading => loading.Points.Select(point => point with { X = View.Results.Members[loading.Member].Start + point.X }))
            .GroupBy(point => Math.Round(point.X, 2));
        foreach (var place in places)
        {
            var (force, couple) = (place.Sum(point => point.Force), place.Sum(point => point.Couple));
            if (Math.Abs(force) > slight)
                yield return new(place.Key, force, View.Format(Math.Abs(force), Measure.Force) + suffix);
            if (Math.Abs(couple) > slight * Units.Foot)
                yield return new(place.Key, 0, View.Format(couple, Measure.Moment) + suffix);
        }
    }
}
