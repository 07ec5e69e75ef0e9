using PTLang.Reports.Plots.Canvas;

namespace PTLang.Reports.Plots.Plans;


/// <summary>A floor's plan at one scale. Labels wait until all is drawn, so that they lie on top and keep off the columns.</summary>
internal sealed class PlanCanvas(DrawnFloor floor, IPen pen, PixelBox port, PlanWindow window)
{
    private const double LongestLabel = 340, HatchPitch = 7;

    /// <summary>In pixels.</summary>
    private static readonly double[] Leaders = [12, 21, 30, 42, 56];

    private static readonly PlanPoint[] Ways =
    [
        new(1, -1),
        new(-1, -1),
        new(1, 1),
        new(-1, 1),
        new(0, -1),
        new(0, 1),
        new(1, 0),
        new(-1, 0),
    ];

    private readonly List<(double Weight, Func<bool> Place)> labels = [];
    private readonly LabelPlacer placer = new(pen, port) { Gap = 2.5 };
    private readonly PlanPoint origin =
        new PlanPoint(port.Left + port.Right, port.Top + port.Bottom) * 0.5 - new PlanPoint(window.X, window.Y) * window.Scale;

    public DrawnFloor Floor => floor;

    public IPen Pen => pen;

    /// <summary>Pixels for an inch.</summary>
    public double Scale => window.Scale;

    /// <summary>In pixels, from the slab to the grid's bubbles.</summary>
    public required double Padding { get; init; }

    public List<PlanMark> Marks { get; } = [];

    public static Axis AxisOf(PlanLine line) => Math.Abs(line.Direction.X) >= Math.Abs(line.Direction.Y) ? Axis.X : Axis.Y;

    public (double X, double Y) At(PlanPoint point) => (origin.X + point.X * Scale, origin.Y + point.Y * Scale);

    public bool Shows(PlanPoint point) => port.Holds(At(point).X, At(point).Y);

    public void Fill(IEnumerable<IReadOnlyList<PlanPoint>> rings, string style) =>
        pen.Rings(rings.Select(ring => PlanArea.Simplified(ring, 0.15 / Scale).Select(At)), style);

    public void Line(IEnumerable<PlanPoint> points, string style) => pen.Polyline(points.Select(At), style);

    public void Lines(IEnumerable<PlanLine> lines, string style) => pen.Lines(lines.Select(line => (At(line.Start), At(line.End))), style);

    /// <param name="slope">+1 or −1.</param>
    public void Hatch(PlanArea area, int slope, string style)
    {
        PlanPoint In(double x, double y) => (new PlanPoint(x, y) - origin) * (1 / Scale);
        var (from, to) = slope > 0 ? (port.Bottom, port.Top) : (port.Top, port.Bottom);
        var lines = Enumerable
            .Range(0, (int)((port.Width + port.Height) / HatchPitch) + 1)
            .Select(i => port.Left + i * HatchPitch)
            .Select(x => new PlanLine(In(x - port.Height, from), In(x, to)));
        Lines(lines.SelectMany(area.PartsOf), style);
    }

    /// <summary>Keeps labels off a shape.</summary>
    public void Reserve(IEnumerable<PlanPoint> shape)
    {
        var (from, to) = PlanRectangle.Around([.. shape]);
        placer.Reserve(new(At(from).X, At(from).Y, At(to).X, At(to).Y));
    }

    public void Reserve(PixelBox box) => placer.Reserve(box);

    /// <summary>Makes labels prefer not to cross a line.</summary>
    public void Avoid(IEnumerable<PlanPoint> line) => placer.Avoid([.. line.Select(At)]);

    public void Cross(PlanPoint at, string style)
    {
        var (x, y) = At(at);
        foreach (var mark in new[] { "mark-halo", $"mark {style}" })
            pen.Polyline([(x - 4, y), (x + 4, y), (x, y), (x, y - 4), (x, y + 4)], mark);
        placer.Reserve(new(x - 4, y - 4, x + 4, y + 4));
    }

    /// <summary>On a point if there is room, and otherwise next to it.</summary>
    public void LabelOn(PlanPoint point, PlanLabel label) =>
        Add(point, label, half => [(0, 0), (0, 13), (0, -13), (half + 4, 0), (-half - 4, 0), (0, -26), (0, 26)]);

    /// <summary>Around a point, such as the centre of a column.</summary>
    /// <param name="reach">In inches, of what stands there.</param>
    public void LabelAround(PlanPoint point, double reach, PlanLabel label)
    {
        var clear = Math.Max(4, reach * Scale) + 0.5;
        var down = clear + LabelPlacer.LineHeight / 2;
        Add(point, label, half =>
            [
                (clear + half, -down),
                (-clear - half, -down),
                (clear + half, down),
                (-clear - half, down),
                (0, -down),
                (0, down),
                (clear + half, 0),
                (-clear - half, 0),
            ]
        );
    }

    /// <summary>Reads along an axis, beside a line that runs that way.</summary>
    /// <param name="aside">In pixels, from the line to the label's middle. The first that has room is taken.</param>
    /// <param name="slide">How far it may move along the line, in inches.</param>
    public void LabelAlong(PlanPoint point, Axis axis, double[] aside, double slide, PlanLabel label) =>
        Add(
            point,
            label,
            _ =>
                from along in new[] { 0, -0.5, 0.5, -1, 1 }.Select(share => share * slide * Scale).Distinct()
                from across in aside
                select axis is Axis.X ? (along, across) : (across, along),
            axis is Axis.Y
        );

    /// <summary>The weightiest first.</summary>
    /// <returns>How many that matter found no room.</returns>
    public int PlaceLabels() => labels.OrderByDescending(label => label.Weight).Count(label => !label.Place() && label.Weight > 0);

    private void Add(PlanPoint point, PlanLabel label, Func<double, IEnumerable<(double X, double Y)>> offsets, bool upright = false)
    {
        if (label.Text == "" || !Shows(point))
            return;
        var (x, y) = At(point);
        bool Place(string words)
        {
            var text = LabelPlacer.Fit(words, LongestLabel);
            var centres = offsets(LabelPlacer.WidthOf(text, label.Style) / 2 + placer.Gap).Select(offset => (x + offset.X, y + offset.Y));
            return placer.Try(centres, text, label.Style, upright, x);
        }

        bool Lead(string words) => label.Leads && Led((x, y), words, label.Style, upright);
        labels.Add((label.Weight, () => Place(label.Text) || Lead(label.Text) || (label.Shorter is { } shorter && Place(shorter))));
    }

    // The nearest room around a point, with a line back to it.
    private bool Led((double X, double Y) from, string text, string style, bool upright)
    {
        var (half, line) = (LabelPlacer.WidthOf(text, style) / 2, LabelPlacer.LineHeight / 2);
        var (wide, tall) = upright ? (line, half) : (half, line);
        foreach (var away in Leaders.SelectMany(_ => Ways, (length, way) => (Way: way, End: way.Unit * length)))
        {
            var (x, y) = (from.X + away.End.X, from.Y + away.End.Y);
            if (!placer.Try([(x + away.Way.X * wide, y + away.Way.Y * tall)], text, style, upright, x))
                continue;
            pen.Lines([(from, (x, y))], $"leader {style}");
            return true;
        }

        return false;
    }
}

/// <param name="Weight">Decides which has the room that two want. One of zero is an extra, and is not missed.</param>
/// <param name="Shorter">What it says where there is no room for all.</param>
internal readonly record struct PlanLabel(string Text, string Style = "", double Weight = 1, string? Shorter = null)
{
    /// <summary>Whether it may stand further off, on a leader.</summary>
    public bool Leads { get; init; }
}
