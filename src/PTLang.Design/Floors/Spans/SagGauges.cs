using PTLang.Design.Floors.Strips;
using PTLang.Engine.Plates.Meshing;
using PTLang.Engine.Plates.Model;

namespace PTLang.Design.Floors.Spans;

/// <summary>A point whose deflection from its bearers is read for each panel's load, so that its worst pattern is exact.</summary>
/// <param name="First">Its place among the plate's readings. Those of its feet follow it.</param>
internal sealed record Gauge(PlanPoint At, SpanCircle Bay, Bays Bays, int First, double[] Shares);

/// <summary>Where a plate's deflection is measured, and from what.</summary>
internal sealed class SagGauges
{
    /// <summary>In depths. Slab that reaches no further than this from a face only turns with its support.</summary>
    private const double Stub = 4;

    private readonly List<PlanPoint> points = [];
    private readonly double stub;
    private readonly bool sprung;

    /// <param name="strips">The straight lengths of their lines of supports.</param>
    public SagGauges(
        Plate plate,
        PlanArea slab,
        PlateMesh mesh,
        IReadOnlyList<PlanPoint> probes,
        IEnumerable<PlanLine> strips,
        CancellationToken cancellation
    )
    {
        stub = Stub * plate.Regions.Select(region => region.Part).Append(plate.Slab).Min(part => part.Depth);
        var near = slab.Grown(PlanArea.Snap);
        IEnumerable<Bearer> Along(IEnumerable<PlanPoint> line, double face) =>
            PlanLine
                .Through(line)
                .SelectMany(near.PartsOf)
                .Where(part => part.Length > 3 * PlanArea.Snap)
                .Select(part => new Bearer(part, face));

        Bearer[] columns =
        [
            .. plate.Columns.Select(each => new Bearer(new(each.Centre, each.Centre), Math.Min(each.Below.C1, each.Below.C2) / 2)),
        ];
        Bearer[] walls = [.. plate.Walls.SelectMany(wall => Along(wall.Points, wall.Thickness / 2))];
        Bearer[] lines =
        [
            .. plate.Beams.SelectMany(beam => Along(beam.Points, beam.Width / 2)),
            .. strips.SelectMany(strip => Along([strip.Start, strip.End], 0)),
        ];
        var apart = columns.Where(column => !lines.Any(line => line.Line.DistanceTo(column.Line.Start) <= PlanArea.Snap));
        Bearer[][] sets = lines.Length == 0 ? [[.. columns, .. walls]] : [[.. columns, .. walls], [.. walls, .. lines, .. apart]];

        // A column on a softer spring than the others sinks with the slab, which then also spans between the firm supports.
        static double SpringOf(PlateColumn column) => column.Spring ?? double.PositiveInfinity;
        var firmest = walls.Length > 0 ? double.PositiveInfinity : plate.Columns.Select(SpringOf).DefaultIfEmpty().Max();
        Bearer[] firm = [.. columns.Where((_, i) => SpringOf(plate.Columns[i]) == firmest)];
        (sets, sprung) = firm.Length < columns.Length ? ([.. sets, [.. firm, .. walls]], true) : (sets, false);
        All = Threads.Each(sets.Length, i => new Bays(sets[i], slab, mesh), cancellation);

        // A probe's own reading is the one that has its index.
        points.AddRange(probes);
        Probes = [.. probes.Select(at => All.Select(bays => GaugeAt(at, bays.Of(at), bays)).ToArray())];
        Middles = [.. All.SelectMany(bays => bays.Widest.Where(bay => Spans(bay, bays)).Select(bay => GaugeAt(bay.Middle, bay, bays)))];
    }

    /// <summary>Between the columns and the walls.</summary>
    public Bays OnSupports => All[0];

    /// <summary>Those, and then the bays between the beams and the lines of supports, from which the slab has its own sag.</summary>
    public Bays[] All { get; }

    /// <summary>For each probe, one in each of <see cref="All"/>.</summary>
    public Gauge[][] Probes { get; }

    public Gauge[] Middles { get; }

    /// <summary>What the plate is to read.</summary>
    public IReadOnlyList<PlanPoint> Points => points;

    /// <summary>What a sag in one of <see cref="All"/> is measured from.</summary>
    public string BearersOf(Bays bays) =>
        bays == OnSupports ? "the supports"
        : sprung && bays == All[^1] ? "the firm supports"
        : "the beams and support lines";

    public bool Spans(SpanCircle bay, Bays bays) => bay.Radius - bays.Bearers[bay.Bearers[0]].Face > stub;

    /// <summary>From a strip's first support to its last, passing those that lie in line.</summary>
    public static IEnumerable<PlanLine> LinesOf(StripPath strip)
    {
        var turns = new List<PlanPoint>();
        foreach (var next in strip.Supports.Select(support => strip.InFloor(support.At.X, support.At.Y)))
        {
            if (turns is [.., var before, var last] && new PlanLine(before, next).DistanceTo(last) < 0.01)
                turns[^1] = next;
            else
                turns.Add(next);
        }

        return PlanLine.Through(turns);
    }

    private Gauge GaugeAt(PlanPoint at, SpanCircle bay, Bays bays)
    {
        var (first, feet) = (points.Count, bays.FeetOf(at, bay));
        points.AddRange([at, .. feet.Select(foot => foot.At)]);
        return new(at, bay, bays, first, Array.ConvertAll(feet, foot => foot.Share));
    }
}
