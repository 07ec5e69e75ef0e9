using PTLang.Engine.Quantities;
using PTLang.Engine.Sections;
using PTLang.Reports.Plots.Canvas;
using PTLang.Reports.Views;

namespace PTLang.Reports.Plots.Plans;


/// <summary>The bars in one face. Groups that share a stretch of their strip are drawn side by side.</summary>
internal static class BarPainter
{
    /// <summary>In pixels, from the line of the supports to the first group, and from each to the next.</summary>
    private const double First = 5, Pitch = 15;

    /// <summary>In pixels: the stroke that stands for a hook.</summary>
    private const double Tick = 5;

    public static IEnumerable<(string Words, string? Style)> Key(DrawnFloor floor, Face face)
    {
        List<(string, string?)> key = floor.Strips.Any(strip => strip.View.Design.Steel.Bars.Any(bars => bars.Face == face))
            ? [("along x", "main bars"), ("along y", "plan-y bars")]
            : [];
        var mats = floor.Strips.SelectMany(
            strip => strip.View.Design.Steel.Bars.Where(bars => bars.IsMat && bars.Face == face),
            (strip, bars) => SteelCallOuts.Of(strip.View, bars)
        );
        key.AddRange(mats.Distinct().Select(mat => ($"over a {mat}, both ways", (string?)null)));
        if (UsualTrim(floor) is { } usual)
            key.Add(($"trim bars, {usual} unless noted", "added"));
        return key.DefaultIfEmpty(("there are none", null));
    }

    public static string Words(Detail bars, double count) => $"{Figures.Short(count)}{(bars.Size.Metric ? " × " : " ")}{bars.Size.Name}";

    public static void Paint(PlanCanvas canvas, Face face)
    {
        var usual = UsualTrim(canvas.Floor);
        foreach (var strip in canvas.Floor.Strips)
        {
            var (tone, ends) = (strip.Axis is Axis.X ? "main" : "plan-y", new List<double>());
            var (reach, middle) = (strip.Frame.Supports.Max(at => at.Column?.C2 ?? 12) / 2, strip.Area.Bounds.Centre.Along(strip.Axis).Y);

            // On the side that has the slab, at an edge.
            var side = middle - strip.At(0).Along(strip.Axis).Y > 2 * reach ? 1 : -1;
            PlanPoint[] Hook(BarHook? hook, PlanPoint end) =>
                hook is null ? [] : [end + new PlanPoint(0, side * Tick / canvas.Scale).Along(strip.Axis)];
            foreach (var (mark, bars) in SteelCallOuts.Marked(strip.View).Where(each => each.Bars.Face == face && !each.Bars.IsMat))
            {
                var row = ends.FindIndex(end => end < bars.From);
                if (row < 0)
                    ends.Add(0);
                ends[row = row < 0 ? ends.Count - 1 : row] = bars.To;

                var aside = new PlanPoint(0, side * (reach + (First + row * Pitch) / canvas.Scale)).Along(strip.Axis);
                var line = Array.ConvertAll(strip.Between(bars.From, bars.To), point => point + aside);
                canvas.Line(
                    [.. Hook(bars.Pieces[0].Left, line[0]), .. line, .. Hook(bars.Pieces[^1].Right, line[^1])],
                    $"line bars {tone}"
                );
                canvas.Avoid(line);
                Label(canvas, strip, mark, bars, aside, side, tone);
            }

            foreach (var bars in strip.TrimBars)
            {
                var (line, words) = (bars.InPlan[0], Words(bars, bars.Count / 2));
                canvas.Lines(bars.InPlan, "line added");
                if (words != usual)
                    canvas.LabelAlong(line.At(0.5), PlanCanvas.AxisOf(line), [8, -8], line.Length / 4, new(words, "added"));
            }
        }
    }

    // Half of them lie at each face.
    private static string? UsualTrim(DrawnFloor floor) =>
        floor.Strips.SelectMany(strip => strip.TrimBars).Take(1).Select(bars => Words(bars, 1)).FirstOrDefault();

    private static void Label(PlanCanvas canvas, DrawnStrip strip, string mark, BarGroup bars, PlanPoint aside, int side, string tone)
    {
        var (length, amount) = (bars.To - bars.From, SteelCallOuts.Of(strip.View, bars with { Within = null }));
        string[] fuller = [$"{mark}: {amount} × {canvas.Floor.Length(length)}", $"{mark}: {amount}"];
        var words = fuller.FirstOrDefault(each => LabelPlacer.WidthOf(each) < 0.9 * length * canvas.Scale, amount);
        var slide = Math.Max(length / 2, 34 / canvas.Scale);
        canvas.LabelAlong(strip.At(bars.From + length / 2) + aside, strip.Axis, [8.0 * side], slide, new(words, tone, Shorter: amount));
    }
}
