using PTLang.Design.Tendons;
using PTLang.Engine.Numerics;
using PTLang.Engine.Tendons;
using PTLang.Reports.Text;
using PTLang.Reports.Views;

namespace PTLang.Reports.Plots.Plans;

/// <summary>The heights of a strip's tendons. A shorter one has only its ends, and the points where it leaves the longer ones.</summary>
internal static class HeightPainter
{
    private const char High = 'H', Low = 'L', End = 'E';

    /// <summary>In inches: heights that a plan gives alike, places that one label serves, and a low point that is at midspan.</summary>
    private const double LikeHeights = 1.0 / 16, Near = 36, AtMiddle = 3;

    /// <summary>In inches, from a strip's line to the side of its band or its columns.</summary>
    public static double ClearOf(DrawnStrip strip) => Math.Max(24, strip.Frame.Supports.Max(at => at.Column?.C2 ?? 0) / 2);

    public static void Paint(PlanCanvas canvas, DrawnStrip strip)
    {
        var (lengths, clear) = (MarkedLength.Of(strip.View), 8 + canvas.Scale * ClearOf(strip));
        double[] sides =
            strip.IsBanded || !canvas.IsClose ? [-clear, clear] : [-clear, clear, -clear - 5, clear + 5, -clear + 5, clear - 5];
        var written = new List<(double Distance, double Elevation)>();
        foreach (var (rank, (index, tendon)) in strip.Tendons.Index().OrderByDescending(each => each.Item.Tendon.Length).Index())
        {
            foreach (var (kind, member, x) in PointsOf(strip.Frame, tendon))
            {
                var (own, distance) = (strip.Frame.Members[member], strip.Frame.Starts()[member] + x);
                var elevation = own.SoffitElevation + tendon.Path.HeightIn(member)!.At(x);
                var reach = kind is End || rank > 0 ? Near : PlanArea.Snap;
                if (
                    !lengths.Exists(length => length.Length.Tendon == index && length.Passes(distance, elevation))
                    || written.Exists(at => Math.Abs(at.Distance - distance) <= reach && Math.Abs(at.Elevation - elevation) < LikeHeights)
                )
                    continue;

                written.Add((distance, elevation));
                var at = InSlab(canvas.Floor, strip, distance);
                var height = DrawingText.Height(elevation - (strip.SoffitAt(at) ?? own.SoffitElevation), canvas.Floor.View.Units);
                var place = kind is Low && canvas.IsClose && Math.Abs(x - own.Length / 2) > AtMiddle
                    ? $" at {canvas.Floor.Length(Math.Round(x))}"
                    : "";
                var words = $"{kind} {height}{(rank > 0 && kind is not End ? $" {tendon.Tendon.Name}" : "")}";
                if (kind is Low)
                    canvas.Pen.Circle(canvas.At(at).X, canvas.At(at).Y, 1.8, "peak height");
                var label = new PlanLabel(words + place, "height", 3, words) { Leads = true };
                canvas.LabelAlong(at, strip.Axis, sides, ClearOf(strip) + 20 / canvas.Scale, label);
            }
        }
    }

    // A strip's line may pass beside a balcony that its tendons run into.
    private static PlanPoint InSlab(DrawnFloor floor, DrawnStrip strip, double distance)
    {
        var at = strip.At(distance);
        return floor.Slab.Reaches(at) ? at : strip.Area.Edges.Select(edge => edge.Nearest(at)).DefaultIfEmpty(at).MinBy(at.DistanceTo);
    }

    private static IEnumerable<(char Kind, int Member, double X)> PointsOf(Frame frame, StressedTendon tendon)
    {
        var runs = tendon.Tendon.Runs;
        foreach (var run in runs.Where(run => !run.IsTail))
        {
            var member = frame.Members[run.Member];
            if (member.Kind is not MemberKind.LeftCantilever && run.From < PlanArea.Snap)
                yield return (High, run.Member, run.From);
            if (member.Kind is MemberKind.Span && member.HasLowPoint())
                yield return (Low, run.Member, tendon.Path.HeightIn(run.Member)!.Extremes().Least.X);
            if (member.Kind is not MemberKind.RightCantilever && run.To > member.Length - PlanArea.Snap)
                yield return (High, run.Member, run.To);
        }

        if (runs.Count == 0)
            yield break;
        yield return (End, runs[0].Member, runs[0].From);
        yield return (End, runs[^1].Member, runs[^1].To);
        foreach (var (from, to) in tendon.Path.Gaps)
        {
            foreach (var (member, x) in new[] { tendon.Path.Locate(from, Side.Left), tendon.Path.Locate(to, Side.Right) })
                yield return (End, member, x);
        }
    }
}
