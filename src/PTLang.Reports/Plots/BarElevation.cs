using PTLang.Engine.Numerics;
using PTLang.Engine.Sections;
using PTLang.Reports.Geometry;
using PTLang.Reports.Plots.Canvas;
using PTLang.Reports.Views;

namespace PTLang.Reports.Plots;

/// <summary>The elevation with the bars and their call-outs.</summary>
internal sealed class BarElevation : ElevationPainter
{
    private BarElevation(DistanceAxis xAxis, string title)
        : base(xAxis, title, []) { }

    /// <summary>The part in which lines that run on into members that are not shown are cut off.</summary>
    private PixelBox Window => area with { Left = DistanceAxis.Left - 16, Right = xAxis.Right + 16 };

    /// <summary>One figure, or one for each strip where the bars keep to them.</summary>
    public static PlotFigure[] Of(DistanceAxis xAxis) =>
        xAxis.View.Design.Steel.Bars.Any(bars => bars.Strip is SlabStrip.Middle)
            ? [Of(xAxis, SlabStrip.Column), Of(xAxis, SlabStrip.Middle)]
            : [Of(xAxis, null)];

    private static PlotFigure Of(DistanceAxis xAxis, SlabStrip? strip)
    {
        var title = strip is { } own ? $"Bars in the {own.Name()} strip" : "Bars";
        var painter = new BarElevation(xAxis, title);

        // Columns would stand where the call-outs go.
        painter.Concrete(columns: false);
        painter.Steel(strip);
        painter.Torsion();
        return painter.Finish(strip is SlabStrip.Middle ? "middle-bars" : "bars", title, "", []);
    }

    // What lies beyond the window is drawn at its edge, where a hook would mislead.
    private BarPiece InView(BarPiece piece) =>
        piece with
        {
            Left = xAxis.From <= Math.Max(0, piece.From) ? piece.Left : null,
            Right = xAxis.To >= Math.Min(View.Results.Length, piece.To) - Tolerance.Length ? piece.Right : null,
        };

    private void Torsion()
    {
        foreach (var (bars, rows) in FrameOutline.TorsionRows(View).Where(each => xAxis.Has(each.Bars.Member)))
        {
            var (lines, words) = (Array.ConvertAll(rows, Pixels), SteelCallOuts.Of(bars));
            Array.ForEach(lines, line => svg.Polyline(line, "bar", Svg.Data(("bars", "torsion"))));
            var (x, levels) = ((lines[0][0].X + lines[0][^1].X) / 2, lines.Select(line => line[0].Y - 8));
            labels.Try(levels.Concat([area.Bottom - 8, area.Top + 8]).Select(level => (x, level)), words, "steel");
        }
    }

    // Bars that overlap at one face are drawn a little apart, so that each length can be seen.
    private void Steel(SlabStrip? strip)
    {
        bool IsShown(BarGroup bars) =>
            bars.From < xAxis.To
            && bars.To > xAxis.From
            && (strip is null || bars.IsSpread || (bars.Strip ?? SlabStrip.Column) == strip);

        // Those that lie in both strips say so, and the title names the strip of the others.
        string Amount(BarGroup bars) =>
            strip is null ? SteelCallOuts.Of(View, bars)
            : bars is { IsSpread: true, Spacing: null } ? SteelCallOuts.Of(View, bars) + " across both strips"
            : SteelCallOuts.Of(View, bars.In(null, View.Frame));

        var drawn = new List<(BarGroup Bars, int Lane)>();
        foreach (var (mark, bars) in SteelCallOuts.Marked(View).Where(each => IsShown(each.Bars)))
        {
            var lane = Enumerable
                .Range(0, drawn.Count + 1)
                .First(i => !drawn.Exists(other => other.Lane == i && other.Bars.Face == bars.Face && other.Bars.To > bars.From));
            var outward = bars.Face is Face.Top ? -1 : 1;
            var pieces = FrameOutline.Bar(View, bars with { Pieces = [.. bars.Pieces.Select(InView)] })
                .Where(piece => piece.Exists(point => point.X > xAxis.From) && piece.Exists(point => point.X < xAxis.To))
                .Select(Pixels)
                .ToList();
            pieces = pieces.ConvertAll(piece => piece.ConvertAll(point => (point.X, point.Y - 4 * lane * outward)));
            if (pieces.SelectMany(piece => piece).OrderBy(point => point.X).ToList() is not [_, ..] pixels)
                continue;
            drawn.Add((bars, lane));
            svg.Clipped(Window, () => pieces.ForEach(piece => svg.Polyline(piece, "bar", Svg.Data(("bars", mark)))));

            var x = (Math.Max(pixels[0].X, DistanceAxis.Left) + Math.Min(pixels[^1].X, xAxis.Right)) / 2;
            var edge = outward < 0 ? area.Top + Stub : area.Bottom - Stub;
            var inside = outward * pixels.Max(point => outward * point.Y) - outward * 11;
            IEnumerable<(double, double)> Places(string text) =>
                from level in new[] { edge + 9 * outward, edge + 22 * outward, inside }
                let half = LabelPlacer.WidthOf(text) / 2 + 2
                select (Math.Clamp(x, half, xAxis.Width - half), level);
            var callOut = $"{mark}: {Amount(bars)}";
            if (!labels.Try(Places(callOut), callOut, "steel"))
                labels.Try(Places(mark), mark, "steel");
        }
    }
}
