using PTLang.Engine.Numerics;
using PTLang.Engine.Plan;
using PTLang.Engine.Plates.Elements;
using PTLang.Engine.Plates.Model;

namespace PTLang.Engine.Plates.Solving;

/// <summary>Where each of a plate's readings stands in their list. Results keep this, and not the weights.</summary>
internal sealed class ReadingPlaces(
    PlateStiffness plate, int count, int columns, int walls, int bearings, int sides, int probes, int webs, int[] strips
)
{
    public PlateStiffness Stiffness => plate;

    public int Count => count;

    /// <summary>That of its load. Its moments along x and along y follow.</summary>
    public int Column(int index) => columns + 3 * index;

    public int Wall(int index) => walls + index;

    public int Bearing(int index) => bearings + index;

    /// <summary>The first of its two sides.</summary>
    public int Beside(int bearing) => sides + 2 * bearing;

    public int Probe(int index) => probes + index;

    /// <summary>That of its torque.</summary>
    public int Web(int index) => webs + index;

    /// <summary>The first of that cut's.</summary>
    public int Cut(int strip, int index) => strips[strip] + CutReadings.Each * index;
}

/// <summary>All that is read from a plate's movements, in one list. No load enters it.</summary>
internal sealed class PlateReadings
{
    private readonly IReadOnlyList<CutRow> strips;
    private readonly IReadOnlyList<PlanPoint> probes;

    public PlateReadings(
        PlateStiffness plate,
        IReadOnlyList<CutRow> strips,
        IReadOnlyList<PlanPoint> probes,
        CancellationToken cancellation
    )
    {
        (this.strips, this.probes, Equilibrium) = (strips, probes, new(plate));
        var (builder, all) = (new ReadingBuilder(plate), new List<Reading>(Equilibrium.Readings));
        int Add(IEnumerable<Reading> readings)
        {
            var first = all.Count;
            all.AddRange(readings);
            return first;
        }

        Reading[] ActionsOn(ColumnSprings column)
        {
            var centre = plate.Points[column[0]];
            RigidMovement[] movements = [new(centre, Down: 1), new(centre, Slope: new(1, 0)), new(centre, Slope: new(0, 1))];
            return Array.ConvertAll(movements, movement => builder.OfReactions([column], movement));
        }

        Reading LoadOn(IEnumerable<WallSprings> lengths) => builder.OfReactions(lengths, new(default, Down: 1));
        var firstColumn = Add(plate.Columns.SelectMany(ActionsOn));
        var firstWall = Add(plate.Walls.GroupBy(wall => wall.Wall).OrderBy(wall => wall.Key).Select(LoadOn));
        var firstBearing = Add(plate.Walls.Select(wall => LoadOn([wall])));
        var firstSide = Add(WallSides.Of(plate, builder));
        var firstProbe = Add(probes.Select(builder.OfDeflection));
        var firstWeb = Add(plate.Webs.Select(web => TorqueIn(plate, web)));
        var cuts = Threads.Each(strips.Count, i => new CutReadings(plate, strips[i]), cancellation);
        var firstCuts = Array.ConvertAll(cuts, strip => Add(strip.Readings));
        Places = new(plate, all.Count, firstColumn, firstWall, firstBearing, firstSide, firstProbe, firstWeb, firstCuts);
        (All, Loads) = ([.. all], new(plate, strips, cuts, firstCuts));
    }

    public ReadingPlaces Places { get; }

    public Reading[] All { get; }

    public Equilibrium Equilibrium { get; }

    public LoadsAtCuts Loads { get; }

    public bool AreFor(IReadOnlyList<CutRow> otherStrips, IReadOnlyList<PlanPoint> otherProbes) =>
        probes.SequenceEqual(otherProbes)
        && strips.Count == otherStrips.Count
        && strips.Zip(otherStrips).All(pair => pair.First.Axis == pair.Second.Axis && pair.First.Cuts.SequenceEqual(pair.Second.Cuts));

    // A length in an open pour strip is not cast yet.
    private static Reading TorqueIn(PlateStiffness plate, BeamWeb web)
    {
        var (start, end) = (plate.RowOf(web[0]), plate.RowOf(web[1]));
        var (x, y) = plate.IsOpen && plate.IsInGap(web.Line) ? (0, 0) : (web.TorqueUnder(new(1, 0)), web.TorqueUnder(new(0, 1)));
        return new([(end + Freedom.SlopeX, x), (end + Freedom.SlopeY, y), (start + Freedom.SlopeX, -x), (start + Freedom.SlopeY, -y)]);
    }
}
