namespace PTLang.Import.Dxf;

/// <summary>A line of the drawing in inches, with its arcs as chords. A closed one ends on its first point.</summary>
/// <param name="Width">Of a wide polyline.</param>
internal sealed record Stroke(PlanPoint[] Points, double Width = 0)
{
    /// <summary>In inches: how far a chord may lie from its arc.</summary>
    private const double Sag = 1;

    private const double Farthest = 1e10;

    public bool IsClosed => Points.Length > 3 && Points[0] == Points[^1];

    public IEnumerable<PlanLine> Lines => PlanLine.Through(Points);

    /// <param name="even">Whether arcs of any radius are cut alike, so that a curved wall's faces stay parallel.</param>
    public static Stroke Of(DxfEntity entity, bool even = false)
    {
        var (record, axes) = (entity.Record, entity.Axes);
        IEnumerable<PlanPoint> Arc(PlanPoint centre, PlanPoint major, PlanPoint minor, double from, double sweep)
        {
            var step = even ? Math.PI / 36 : Math.Min(Math.PI / 12, Math.Sqrt(8 * Sag / (major.Length * axes.Scale)));
            var count = Math.Clamp((int)Math.Ceiling(Math.Abs(sweep) / step - 1e-6), 1, 360);
            return Enumerable
                .Range(0, count + 1)
                .Select(i => PlanPoint.Toward(from + sweep * i / count))
                .Select(at => centre + major * at.X + minor * at.Y);
        }

        // A bulge is the tangent of a quarter of the arc's angle.
        IEnumerable<PlanPoint> Edge(Vertex start, Vertex end)
        {
            if (Math.Abs(start.Bulge) < 1e-6 || start.At == end.At)
                return [start.At, end.At];
            var centre = (start.At + end.At) * 0.5 + (end.At - start.At).Normal * ((1 / start.Bulge - start.Bulge) / 4);
            return Arc(centre, start.At - centre, (start.At - centre).Normal, 0, 4 * Math.Atan(start.Bulge));
        }

        var (radius, turn) = (new PlanPoint(record.Number(40), 0), record.Number(230, 1) > 0 ? 1 : -1);
        var (start, end) = (double.DegreesToRadians(record.Number(50)), double.DegreesToRadians(record.Number(51)));
        var vertices = VerticesOf(record);
        var points = record.Type switch
        {
            "LINE" => [record.Point(10), record.Point(11)],
            "SOLID" or "TRACE" =>
                [record.Point(10), record.Point(11), record.Point(record.Has(13) ? 13 : 12), record.Point(12), record.Point(10)],
            "CIRCLE" => Arc(record.Point(10), radius, radius.Normal, 0, Math.Tau),
            "ARC" => Arc(record.Point(10), radius, radius.Normal, start, Sweep(start, end)),
            "ELLIPSE" => Arc(
                record.Point(10), record.Point(11), record.Point(11).Normal * (turn * record.Number(40)),
                record.Number(41), Sweep(record.Number(41), record.Number(42))
            ),
            _ => vertices.Zip(vertices.Skip(1), Edge).SelectMany(edge => edge),
        };
        return new(Distinct(points.Select(axes.Of)), WidthOf(record) * axes.Scale);
    }

    // Counter-clockwise. Equal ends make a whole turn.
    private static double Sweep(double from, double to)
    {
        var sweep = to - from - Math.Tau * Math.Floor((to - from) / Math.Tau);
        return sweep < 1e-6 ? Math.Tau : sweep;
    }

    private static List<Vertex> VerticesOf(DxfRecord polyline)
    {
        // Bit 16 marks the frame of a spline, which is not on the curve.
        List<Vertex> vertices = [.. polyline.Parts.Where(one => !one.Flagged(16)).Select(one => new Vertex(one.Point(10), one.Number(42)))];
        foreach (var tag in polyline.Type is "LWPOLYLINE" ? polyline.Tags : [])
        {
            if (tag.Code == 10)
                vertices.Add(new(new(tag.Number, 0), 0));
            else if (tag.Code == 20 && vertices is [.., var last])
                vertices[^1] = last with { At = last.At with { Y = tag.Number } };
            else if (tag.Code == 42 && vertices.Count > 0)
                vertices[^1] = vertices[^1] with { Bulge = tag.Number };
        }

        return vertices.Count > 0 && polyline.Flagged(1) ? [.. vertices, vertices[0]] : vertices;
    }

    // One that tapers has no width that a wall could take.
    private static double WidthOf(DxfRecord record)
    {
        var tags = record.Type is "LWPOLYLINE" or "POLYLINE" ? record.Tags.Concat(record.Parts.SelectMany(vertex => vertex.Tags)) : [];
        var widths = tags.Where(tag => tag.Code is 40 or 41 or 43).Select(tag => tag.Number).Where(width => width > 0).Distinct();
        return widths.ToList() is [var only] ? only : 0;
    }

    private static PlanPoint[] Distinct(IEnumerable<PlanPoint> points)
    {
        var kept = new List<PlanPoint>();
        foreach (var point in points)
        {
            if (!(point.Length < Farthest))
                throw new DrawingException("has a line that lies farther from its origin than any site. Delete it in CAD.");
            if (kept.Count == 0 || kept[^1].DistanceTo(point) > 0.01)
                kept.Add(point);
        }

        if (kept.Count > 3 && kept[0].DistanceTo(kept[^1]) <= 0.01)
            kept[^1] = kept[0];
        return [.. kept];
    }

    private readonly record struct Vertex(PlanPoint At, double Bulge);
}
