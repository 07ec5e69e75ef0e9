using System.Text;
using PTLang.Reports.Text;

namespace PTLang.Reports.Plots.Canvas;

public readonly record struct PixelBox(double Left, double Top, double Right, double Bottom)
{
    public double Width => Right - Left;

    public double Height => Bottom - Top;

    /// <summary>Clockwise from the top left.</summary>
    public (double X, double Y)[] Corners => [(Left, Top), (Right, Top), (Right, Bottom), (Left, Bottom)];

    public bool Meets(PixelBox other) => Left < other.Right && other.Left < Right && Top < other.Bottom && other.Top < Bottom;

    public bool Holds(PixelBox other) => other.Left >= Left && other.Right <= Right && other.Top >= Top && other.Bottom <= Bottom;

    public bool Holds(double x, double y) => x >= Left && x <= Right && y >= Top && y <= Bottom;
}

/// <summary>
/// SVG elements in pixels. They carry classes and no styles, so that each page, theme and printer can dress them its own way.
/// </summary>
internal sealed class Svg : IPen
{
    private readonly StringBuilder body = new();

    /// <summary>Data attributes, to pass as any element's <c>data</c>.</summary>
    public static string Data(params (string Name, object Value)[] pairs) =>
        string.Concat(
            pairs.Select(pair =>
                $" data-{pair.Name}=\"{(pair.Value is double number ? number.ToString("G9") : Markup.Escape(pair.Value.ToString()))}\""
            )
        );

    /// <summary>What the page's read-out shows of a line.</summary>
    public static string ReadOut(string label, IEnumerable<string> values) => Data(("label", label), ("values", string.Join(' ', values)));

    public void Line(double x1, double y1, double x2, double y2, string style, string data = "") =>
        body.Append($"<path class=\"{style}\" d=\"M{N(x1)} {N(y1)}L{N(x2)} {N(y2)}\"{data}/>");

    public void Polyline(IEnumerable<(double X, double Y)> points, string style, string data = "") =>
        Points("polyline", points, style, data);

    public void Polygon(IEnumerable<(double X, double Y)> points, string style, string data = "") => Points("polygon", points, style, data);

    /// <summary>Rings that fill as one shape, so that some may be holes.</summary>
    public void Rings(IEnumerable<IEnumerable<(double X, double Y)>> rings, string style)
    {
        body.Append($"<path class=\"{style}\" fill-rule=\"evenodd\" d=\"");
        foreach (var ring in rings.Select(points => points.ToList()).Where(points => points.Count > 0))
            body.Append('M').AppendJoin(' ', ring.Select(point => $"{N(Math.Round(point.X, 1))} {N(Math.Round(point.Y, 1))}")).Append('Z');
        body.Append("\"/>");
    }

    /// <summary>Many lines as one element.</summary>
    public void Lines(IEnumerable<((double X, double Y) From, (double X, double Y) To)> lines, string style) =>
        body.Append($"<path class=\"{style}\" d=\"")
            .AppendJoin("", lines.Select(line => $"M{N(line.From.X)} {N(line.From.Y)}L{N(line.To.X)} {N(line.To.Y)}"))
            .Append("\"/>");

    public void Rectangle(PixelBox box, string style, string data = "") =>
        body.Append($"<rect class=\"{style}\" x=\"{N(box.Left)}\" y=\"{N(box.Top)}\" ")
            .Append($"width=\"{N(Math.Max(0, box.Width))}\" height=\"{N(Math.Max(0, box.Height))}\"{data}/>");

    public void Circle(double x, double y, double radius, string style, string data = "") =>
        body.Append($"<circle class=\"{style}\" cx=\"{N(x)}\" cy=\"{N(y)}\" r=\"{N(radius)}\"{data}/>");

    /// <param name="y">The middle of the line of text.</param>
    /// <param name="anchor">"start", "middle" or "end".</param>
    public void Text(double x, double y, string text, string style, string anchor = "middle") =>
        body.Append($"<text class=\"{style}\" x=\"{N(x)}\" y=\"{N(y + 3.8)}\" text-anchor=\"{anchor}\">{Markup.Escape(text)}</text>");

    /// <summary>Text that reads upward, centred on a point.</summary>
    public void Upright(double x, double y, string text, string style) =>
        body.Append($"<text class=\"{style}\" transform=\"translate({N(x + 3.8)} {N(y)}) rotate(-90)\" ")
            .Append($"text-anchor=\"middle\">{Markup.Escape(text)}</text>");

    /// <summary>A box with both diagonals, as a plan shows a hole.</summary>
    public void Opening(PixelBox box) => Polyline(new[] { 0, 1, 2, 3, 0, 2, 1, 3, 0 }.Select(corner => box.Corners[corner]), "opening");

    /// <summary>A dimension line, level or upright, with a tick across each end.</summary>
    public void Dimension(double x1, double y1, double x2, double y2)
    {
        var (dx, dy) = y1 == y2 ? (0, 3) : (3, 0);
        Polyline([(x1 - dx, y1 - dy), (x1 + dx, y1 + dy), (x1, y1), (x2, y2), (x2 - dx, y2 - dy), (x2 + dx, y2 + dy)], "dimension");
    }

    /// <summary>A support, with its point at the top.</summary>
    public void Triangle(double x, double y, double half, double height, string data = "") =>
        Polygon([(x, y), (x - half, y + height), (x + half, y + height)], "column", data);

    /// <summary>A line with its head at the second point.</summary>
    public void Arrow(double x1, double y1, double x2, double y2, string style)
    {
        var length = Math.Max(1e-9, double.Hypot(x2 - x1, y2 - y1));
        var (dx, dy) = ((x2 - x1) / length, (y2 - y1) / length);
        (double, double) Barb(double aside) => (x2 - 6 * dx - aside * dy, y2 - 6 * dy + aside * dx);
        Polyline([(x1, y1), (x2, y2), Barb(2.5), Barb(-2.5), (x2, y2)], $"arrow {style}");
    }

    /// <summary>Draws within a box. A nested drawing clips without an id, so any number of figures can share a page.</summary>
    public void Clipped(PixelBox box, Action draw)
    {
        var (x, y, width, height) = (N(box.Left), N(box.Top), N(box.Width), N(box.Height));
        body.Append($"<svg x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" viewBox=\"{x} {y} {width} {height}\">");
        draw();
        body.Append("</svg>");
    }

    public string Finish(double width, double height, string id, string title, string data = "") =>
        $"<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"ptl-plot\" width=\"{N(width)}\" height=\"{N(height)}\" "
        + $"viewBox=\"0 0 {N(width)} {N(height)}\" role=\"img\" aria-label=\"{Markup.Escape(title)}\""
        + $"{Data(("figure", id))}{data}>{body}</svg>";

    private static string N(double value) =>
        (double.IsFinite(value) ? Math.Round(Math.Clamp(value, -1e6, 1e6), 2) + 0.0 : 0).ToString("0.##");

    private void Points(string element, IEnumerable<(double X, double Y)> points, string style, string data) =>
        body.Append($"<{element} class=\"{style}\" points=\"")
            .AppendJoin(' ', points.Select(point => $"{N(point.X)},{N(Math.Round(point.Y, 1))}"))
            .Append($"\"{data}/>");
}
