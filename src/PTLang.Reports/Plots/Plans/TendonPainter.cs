using PTLang.Reports.Geometry;
using PTLang.Reports.Text;
using PTLang.Reports.Views;

namespace PTLang.Reports.Plots.Plans;


/// <summary>The strips of one direction, with their tendons. Both at once would leave no way to tell whose height is whose.</summary>
internal static class TendonPainter
{
    public static IEnumerable<(string Words, string? Style)> Key(DrawnFloor floor, Axis axis) =>
        [
            ("tendons", "main"),
            ("line of supports", "second"),
            .. floor.Strips.Where(strip => strip.Axis == axis && strip.Hairpins.Any()).Take(1).Select(_ => ("hairpins", (string?)"added")),
            .. floor.Strips.Where(strip => strip.Axis == axis && strip.Slack.Any()).Take(1).Select(_ => ("slack", (string?)"cut slack")),
            ($"heights ({Measure.Size.In(floor.View.Units).Symbol}) read along their strips", null),
        ];

    public static void Paint(PlanCanvas canvas, Axis axis)
    {
        var strips = canvas.Floor.Strips.Where(strip => strip.Axis == axis).ToList();
        foreach (var strip in strips.Where((_, i) => i % 2 == 0))
            canvas.Fill(strip.Area.Within(canvas.Floor.Slab).Rings, "strip");
        foreach (var strip in strips)
        {
            var lines = strip.TendonLines(canvas.Scale).SelectMany(PlanLine.Through);
            canvas.Lines(lines, "line in-plan main");
            canvas.Lines(PlanLine.Through(strip.Line).SelectMany(canvas.Floor.Slab.PartsOf), "line second in-plan");
            var half = new PlanPoint(0, 3 / canvas.Scale).Along(axis);
            canvas.Lines(strip.Stops.Select(at => new PlanLine(at - half, at + half)), "line bars main");
            foreach (var bars in strip.Hairpins)
            {
                canvas.Lines(bars.InPlan, "line added");
                var words = BarPainter.Words(bars, bars.Count);
                canvas.LabelAround(bars.InPlan[0].End, 0, new($"{words} hairpins", "added", 2.5, words));
            }

            Cuts(canvas, strip);
            Labels(canvas, strip);
        }
    }

    // A cut that the file states has no place across its strip.
    private static void Cuts(PlanCanvas canvas, DrawnStrip strip)
    {
        canvas.Lines(strip.Slack.SelectMany(PlanLine.Through), "line cut slack");
        foreach (var cut in MarkedCut.Of(strip.View))
        {
            var at = cut.Cut.Opening is { } opening
                ? canvas.Floor.Parts.Where(part => part.Kind is PlanPartKind.Opening).ElementAt(opening.Index).At
                : strip.At(cut.Middle);
            canvas.Cross(at, "cut");
            canvas.LabelAround(at, cut.Cut.Opening?.Width / 2 ?? 0, new($"{strip.Label}: {cut.Words}", "cut", 4, cut.Words));
        }
    }

    private static void Labels(PlanCanvas canvas, DrawnStrip strip)
    {
        var (starts, clear) = (
            strip.Frame.Starts(),
            8 + canvas.Scale * Math.Max(24, strip.Frame.Supports.Max(at => at.Column?.C2 ?? 0) / 2)
        );
        var middles = starts.Zip(starts.Skip(1), (from, to) => (At: strip.At((from + to) / 2), Length: to - from));
        var strands = string.Join(" + ", strip.Tendons.Select(tendon => Figures.Short(tendon.Tendon.Strands, 1)));
        foreach (var (at, length) in middles.Where(each => canvas.Shows(each.At)).OrderBy(each => each.Length < 120).Take(1))
        {
            var words = $"{strip.Label}: {(strands == "" ? "no" : strands)} strands";
            canvas.LabelAlong(at, strip.Axis, [clear + 14, -clear - 14, clear], length, new(words, "name", 3));
        }

        var lengths = MarkedLength.Of(strip.View);
        var main = strip.Tendons.MaxBy(tendon => tendon.Tendon.Length);
        bool IsPassed(double distance) => lengths.Exists(length => length.Passes(distance, main!.Path.Elevation.At(distance)));
        foreach (
            var (distance, height, overSupport) in PlanGeometry.HeightsOf(strip.Frame, strip.Tendons).Where(at => IsPassed(at.Distance))
        )
        {
            var label = new PlanLabel(DrawingText.Height(height, canvas.Floor.View.Units), "", overSupport ? 2 : 1);
            canvas.LabelAlong(strip.At(distance), strip.Axis, [-clear, clear, -clear - 13], 0, label);
        }
    }
}
