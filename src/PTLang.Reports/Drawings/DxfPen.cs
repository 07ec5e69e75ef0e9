using PTLang.Reports.Plots.Canvas;

namespace PTLang.Reports.Drawings;

/// <summary>Draws a plan's pixels into a drawing at full size. The words of a style choose the layer, and shading is left out.</summary>
/// <param name="steel">For the tendons or the bars that the plan is of.</param>
/// <param name="labels">For their call-outs.</param>
internal sealed class DxfPen(DxfDrawing drawing, DxfLayer steel, DxfLayer labels) : IPen
{
    /// <summary>Pixels for an inch.</summary>
    public const double Scale = 1.125;

    /// <summary>In inches: 3/32 in on a plot at 3/16 in to the foot. It keeps within the room that a label has taken.</summary>
    public const double Letter = 6;

    /// <summary>In inches, of the line that stands for a group of bars.</summary>
    private const double Heavy = 1;

    /// <summary>CAD's own font is wider than a page's.</summary>
    private const double Narrowed = 0.85;

    private static readonly (string[] Words, DxfLayer? Layer)[] Layers =
    [
        (["strip", "region", "mark-halo"], null),
        (["cut"], DxfLayers.Cuts),
        (["height"], DxfLayers.Heights),
        (["punching"], DxfLayers.Punching),
        ([AnchorSymbols.Stressing, AnchorSymbols.Dead], DxfLayers.Anchors),
        (["outline-edge", "step"], DxfLayers.Concrete),
        (["hidden", "closure", "joint"], DxfLayers.Hidden),
        (["support", "column", "opening"], DxfLayers.Columns),
        (["gridline"], DxfLayers.Grid),
        (["dimension", "bay", "offset", "extent"], DxfLayers.Dimensions),
        (["title", "key"], DxfLayers.Notes),
    ];

    public void Polyline(IEnumerable<(double X, double Y)> points, string style, string data = "")
    {
        if (LayerOf(style) is { } layer)
            drawing.Polyline(layer, points.Select(At), width: style.Contains(" bars ", StringComparison.Ordinal) ? Heavy : 0);
    }

    public void Rings(IEnumerable<IEnumerable<(double X, double Y)>> rings, string style)
    {
        if (LayerOf(style) is { } layer)
            rings.ToList().ForEach(ring => drawing.Polyline(layer, ring.Select(At), closed: true));
    }

    public void Lines(IEnumerable<((double X, double Y) From, (double X, double Y) To)> lines, string style)
    {
        if (LayerOf(style) is { } layer)
            lines.ToList().ForEach(line => drawing.Line(layer, At(line.From), At(line.To)));
    }

    public void Circle(double x, double y, double radius, string style, string data = "")
    {
        if (LayerOf(style) is { } layer)
            drawing.Circle(layer, At((x, y)), radius / Scale);
    }

    public void Text(double x, double y, string text, string style, string anchor = "middle") =>
        Write((x, y), text, style, anchor is "start" ? TextAlign.Left : anchor is "end" ? TextAlign.Right : TextAlign.Centre, 0);

    public void Upright(double x, double y, string text, string style) => Write((x, y), text, style, TextAlign.Centre, 90);

    // In a plan y runs down the page, and in a drawing it runs up.
    private static (double X, double Y) At((double X, double Y) point) => (point.X / Scale, -point.Y / Scale);

    // CAD's own font has neither sign.
    private void Write((double X, double Y) at, string text, string style, TextAlign align, double angle) =>
        drawing.Text(LayerOf(style)!, At(at), Letter, text.Replace('×', 'x').Replace('−', '-'), align, angle, Narrowed);

    private DxfLayer? LayerOf(string style)
    {
        var words = style.Split(' ');
        foreach (var (known, layer) in Layers)
        {
            if (known.Any(words.Contains))
                return layer;
        }

        return words switch
        {
            ["bubble" or "name", ..] => DxfLayers.GridNames,
            ["label" or "leader", ..] => labels,
            [_, "studs"] => DxfLayers.Studs,
            [_, "added"] => DxfLayers.TrimBars,
            _ => steel,
        };
    }
}
