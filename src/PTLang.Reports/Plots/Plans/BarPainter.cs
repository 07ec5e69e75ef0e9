using PTLang.Engine.Sections;
using PTLang.Reports.Plots.Canvas;
using PTLang.Reports.Text;
using PTLang.Reports.Views;

namespace PTLang.Reports.Plots.Plans;

/// <summary>The reinforcement plan of one face. Groups that share a stretch of their strip are drawn side by side.</summary>
internal static class BarPainter
{
    /// <summary>In pixels: between groups, between bars that lap or share a band, and the stroke that stands for a hook.</summary>
    private const double Pitch = 15, Lap = 4, Tick = 5;

    /// <summary>In pixels for an inch. Further out, only the widths that differ from the key's are written.</summary>
    private const double ScaleForWidths = 1;

    public static IEnumerable<(string Words, string? Style)> Key(DrawnFloor floor, Face face)
    {
        var groups = floor.Strips.SelectMany(strip => strip.View.Design.Steel.Bars, (strip, bars) => (strip.View, Bars: bars))
            .Where(each => each.Bars.Face == face)
            .ToLookup(each => each.Bars.IsMat);
        List<(string, string?)> key = groups[false].Any() ? [("(number) mark", "main bars"), ("width", "extent main")] : [];
        if (UsualWidth(floor, face) is { } width)
            key.Add(($"bars lie {width} unless noted", null));
        var mats = groups[true].Select(each => SteelCallOuts.Of(each.View, each.Bars));
        key.AddRange(mats.Distinct().Select(mat => ($"over a {mat}, both ways", (string?)null)));
        if (face is Face.Bottom && groups[false].Any(each => each.Bars.IsSpread && IsInStrips(each.View)))
            key.Add(("bars across a whole frame are shared between its strips as the table of strips has them", null));
        if (UsualTrim(floor) is { } usual)
            key.Add(($"trim bars, {usual} unless noted", "added"));
        if (face is Face.Top)
            key.AddRange(RailPainter.Key(floor.View));
        return key.DefaultIfEmpty(("there are none", null));
    }

    public static string Words(Detail bars, double count) => $"{Figures.Short(count)}{(bars.Size.Metric ? " × " : " ")}{bars.Size.Name}";

    public static void Paint(PlanCanvas canvas, Face face)
    {
        var (usual, width) = (UsualTrim(canvas.Floor), UsualWidth(canvas.Floor, face));
        foreach (var strip in canvas.Floor.Strips)
        {
            var ends = new List<double>();
            foreach (var (mark, bars) in SteelCallOuts.Marked(strip.View).Where(each => each.Bars.Face == face && !each.Bars.IsMat))
            {
                var row = ends.FindIndex(end => end < bars.From);
                if (row < 0)
                    ends.Add(0);
                ends[row = row < 0 ? ends.Count - 1 : row] = bars.To;
                Group(canvas, strip, mark, bars, row, width);
            }

            foreach (var bars in strip.TrimBars)
            {
                var (line, words) = (bars.InPlan[0], Words(bars, bars.Count / 2));
                canvas.Lines(bars.InPlan, "line added");
                canvas.Avoid([line.Start, line.End]);

                // Its length is an extra, where the key has its number and its size.
                var label = new PlanLabel($"{words} × {canvas.Floor.Length(bars.Length)}", "added", words == usual ? 0 : 1);
                if (words != usual || LabelPlacer.WidthOf(label.Text) < line.Length * canvas.Scale)
                    canvas.LabelAlong(line.At(0.5), PlanCanvas.AxisOf(line), [8, -8], line.Length / 4, label with { Shorter = words });
            }
        }

        if (face is Face.Top)
            RailPainter.Paint(canvas);
        PourStripPainter.Label(canvas);
    }

    private static string? UsualWidth(DrawnFloor floor, Face face) =>
        floor.Strips.SelectMany(
                strip => strip.View.Design.Steel.Bars.Where(bars => bars.Face == face && !bars.IsMat),
                (strip, bars) => BarWidth.Of(floor, strip, bars).Kind
            )
            .CountBy(kind => kind)
            .OrderBy(kind => kind.Value)
            .LastOrDefault()
            .Key;

    private static bool IsInStrips(FrameView view) => view.Design.Basis.Criteria.Strips?.Layout is TendonSpread.Strips;

    // Half of them lie at each face.
    private static string? UsualTrim(DrawnFloor floor) =>
        floor.Strips.SelectMany(strip => strip.TrimBars).Take(1).Select(bars => Words(bars, 1)).FirstOrDefault();

    private static void Group(PlanCanvas canvas, DrawnStrip strip, string mark, BarGroup bars, int row, string? usual)
    {
        var (tone, length, middle) = (strip.Axis is Axis.X ? "main" : "plan-y", bars.To - bars.From, (bars.From + bars.To) / 2);
        var width = BarWidth.Of(canvas.Floor, strip, bars);
        var crossing = width.Distance;

        // On the side that has the slab, at an edge.
        var (from, to) = strip.Across(strip.Area, crossing);
        var side = to > -2 * from ? 1 : -1;
        var aside = bars.Strip is SlabStrip.Middle && width.Parts.Count > 0
            ? width.Parts.Select(part => (part.From + part.To) / 2).MaxBy(place => side * place)
            : side * (bars.IsBanded ? row * Lap : Tick + row * Pitch) / canvas.Scale;
        PlanPoint At(double distance) => strip.Beside(distance, aside + BarWidth.CentreOf(strip, bars, distance));
        PlanPoint Off(double pixels) => new PlanPoint(0, side * pixels / canvas.Scale).Along(strip.Axis);
        PlanPoint[] Hook(BarHook? hook, PlanPoint end) => hook is null ? [] : [end + Off(Tick)];
        foreach (var (i, piece) in bars.Pieces.Index())
        {
            double[] turns = [piece.From, .. strip.Frame.Starts().Where(x => x > piece.From && x < piece.To), piece.To];
            var line = Array.ConvertAll(turns, x => At(x) + Off(i % 2 * Lap));
            canvas.Line([.. Hook(piece.Left, line[0]), .. line, .. Hook(piece.Right, line[^1])], $"line bars {tone}");
            canvas.Avoid(line);
        }

        foreach (var part in width.Parts)
            Extent(canvas, new(strip.Beside(crossing, part.From), strip.Beside(crossing, part.To)), tone);
        if (width.Parts.Count > 0)
        {
            var (x, y) = canvas.At(At(crossing));
            canvas.Pen.Circle(x, y, 2, $"peak extent {tone}");
        }

        var amount = bars.Spacing is { } spacing
            ? $"{mark} at {DrawingText.Size(spacing, canvas.Floor.View.Units)}"
            : $"({bars.Count}) {mark}";
        var words = width.Kind == usual && canvas.Scale < ScaleForWidths ? amount : $"{amount} {width.Words}";

        // A column stands on the middle of a band.
        var column = bars.IsBanded ? strip.Frame.Supports[bars.Home.Index].Column : null;
        var (clear, past) = (8 + Math.Max(bars.IsBanded ? Lap : 0, canvas.Scale * (column?.C2 ?? 0) / 2), (column?.C1 ?? 0) / 2);
        var slide = Math.Max(length / 2, past + (LabelPlacer.WidthOf(words) / 2 + 4) / canvas.Scale);
        var back = clear + (bars.IsBanded ? row * Lap : 0);
        double[] sides = [clear * side, -back * side, (clear + 13) * side, -(back + 13) * side];
        var label = new PlanLabel(words, tone, 2) { Leads = true };
        canvas.LabelAlong(At(middle), strip.Axis, sides, slide, label);
    }

    private static void Extent(PlanCanvas canvas, PlanLine line, string tone)
    {
        var slash = new PlanPoint(2.5, -2.5) * (1 / canvas.Scale);
        canvas.Avoid([line.Start, line.End]);
        canvas.Lines([line, new(line.Start - slash, line.Start + slash), new(line.End - slash, line.End + slash)], $"line extent {tone}");
    }
}
