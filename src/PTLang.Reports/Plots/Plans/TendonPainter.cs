using PTLang.Engine.Numerics;
using PTLang.Reports.Geometry;
using PTLang.Reports.Plots.Canvas;
using PTLang.Reports.Text;
using PTLang.Reports.Views;

namespace PTLang.Reports.Plots.Plans;

/// <summary>The tendon plan. A page has room for one direction, and a sheet for both, whose axis is null.</summary>
internal static class TendonPainter
{
    /// <summary>In pixels for an inch. Further out, the number of every length would be a clutter.</summary>
    private const double ScaleForNumbers = 1;

    /// <summary>The most lengths of one tendon that each have a whole call-out.</summary>
    private const int MostCalledOut = 3;

    /// <summary>Of a tendon's length: where its call-out may stand, by preference.</summary>
    private static readonly double[] Shares = [0.4, 0.6, 0.2, 0.8, 0.05, 0.95];

    public static IEnumerable<(string Words, string? Style)> Key(DrawnFloor floor, Axis? axis) =>
        [
            ("tendons", "in-plan main"),
            ("stressing end", AnchorSymbols.Stressing),
            ("dead end", AnchorSymbols.Dead),
            .. StripsOf(floor, axis).Where(strip => strip.Hairpins.Any()).Take(1).Select(_ => ("hairpins", (string?)"added")),
            .. StripsOf(floor, axis).Where(strip => strip.Slack.Any()).Take(1).Select(_ => ("slack", (string?)"cut slack")),
            ($"H high and L low points ({Measure.Size.In(floor.View.Units).Symbol}) read along their tendons", null),
        ];

    public static void Paint(PlanCanvas canvas, Axis? axis)
    {
        var strips = StripsOf(canvas.Floor, axis).ToList();
        foreach (var strip in strips.Where((_, i) => i % 2 == 0))
            canvas.Fill(strip.Area.Within(canvas.Floor.Slab).Rings, "strip");
        PourStripPainter.Label(canvas);
        foreach (var strip in strips)
        {
            var (lengths, lines) = (MarkedLength.Of(strip.View), strip.TendonLines(canvas.Scale).ToList());
            canvas.Lines(lines.SelectMany(line => PlanLine.Through(line.Points)), "line in-plan main");
            if (axis is null)
                lines.ForEach(line => canvas.Avoid(line.Points));
            var laid = lengths.ConvertAll(length => new Laid(
                length,
                [.. lines.Where(line => length.Has(line.Length)).Select(line => line.Points)]
            ));
            laid.ForEach(each => Anchors(canvas, strip, each));
            foreach (var tendon in laid.Where(each => each.Lines.Count > 0).GroupBy(each => each.Marked.Length.Tendon))
                CallOuts(canvas, strip, [.. tendon]);
            Joints(canvas, strip);
            foreach (var bars in strip.Hairpins)
            {
                canvas.Lines(bars.InPlan, "line added");
                var words = BarPainter.Words(bars, bars.Count);
                canvas.LabelAround(bars.InPlan[0].End, 0, new($"{words} hairpins", "added", 2.5, words) { Leads = true });
            }

            Cuts(canvas, strip);
            Heights(canvas, strip, lengths);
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

    private static IEnumerable<DrawnStrip> StripsOf(DrawnFloor floor, Axis? axis) =>
        floor.Strips.Where(strip => axis is null || strip.Axis == axis);

    /// <summary>The point of a line that lies abreast of a distance from the frame's left end; null where it does not reach.</summary>
    private static PlanPoint? Abreast(DrawnStrip strip, PlanPoint[] line, double distance)
    {
        var along = strip.At(distance).Along(strip.Axis).X;
        foreach (var part in PlanLine.Through(line))
        {
            var (from, to) = (part.Start.Along(strip.Axis).X, part.End.Along(strip.Axis).X);
            if (to > from && along >= from - PlanArea.Snap && along <= to + PlanArea.Snap)
                return part.At((along - from) / (to - from));
        }

        return null;
    }

    private static void Anchors(PlanCanvas canvas, DrawnStrip strip, Laid laid)
    {
        var (length, lines) = laid;
        foreach (var (distance, jack) in FrameOutline.Anchors(length))
        {
            var end = jack ?? (distance < (length.Path.From + length.Path.To) / 2 ? Side.Left : Side.Right);
            var outward = new PlanPoint(end is Side.Left ? -1 : 1, 0).Along(strip.Axis);
            foreach (var at in lines.Select(line => Abreast(strip, line, distance)).OfType<PlanPoint>())
            {
                AnchorSymbols.Draw(
                    canvas.Pen,
                    canvas.At(at),
                    (outward.X, outward.Y),
                    jack is null ? AnchorSymbols.Dead : AnchorSymbols.Stressing
                );
                canvas.Avoid([at, at + outward * (8 / canvas.Scale)]);
            }
        }
    }

    /// <param name="lengths">Of one tendon.</param>
    private static void CallOuts(PlanCanvas canvas, DrawnStrip strip, List<Laid> lengths)
    {
        void Beside(Laid laid, double[] aside, PlanLabel label)
        {
            var (line, (from, to)) = (laid.Lines[laid.Lines.Count / 2], laid.Marked.Anchors);
            var places = Shares.Select(share => Abreast(strip, line, double.Lerp(from, to, share))).OfType<PlanPoint>();
            foreach (var at in places.Where(canvas.Shows).Take(1))
                canvas.LabelAlong(at, strip.Axis, aside, (to - from) / 4, label);
        }

        var banded = strip.View.Design.Basis.Criteria.Strips?.Layout is null or TendonSpread.Banded;
        var clear = 8 + (banded ? canvas.Scale * ClearOf(strip) : 0);
        double[] sides = [.. Enumerable.Range(0, 3).SelectMany(row => new[] { clear + 14 * row, -clear - 14 * row })];
        void CallOut(Laid laid, string mark, double strands, double force, string bound = "")
        {
            var words = $"{mark} on {strip.Label}: {bound}{Figures.Short(strands, 2)} strands";
            Beside(laid, sides, new($"{words}, {strip.View.Format(force, Measure.Force)}", "main", 4, words) { Leads = true });
        }

        if (lengths.Count <= MostCalledOut)
        {
            lengths.ForEach(each => CallOut(each, each.Marked.Mark, each.Marked.Tendon.Strands, each.Marked.Stressed.MeanForce));
            return;
        }

        // Some lengths lie end to end, so they are summed at one place: where most of them pass.
        var marked = lengths.ConvertAll(each => each.Marked);
        var most = marked.Select(length => (length.Path.From + length.Path.To) / 2)
            .Select(x => marked.FindAll(length => length.Path.From < x && x < length.Path.To))
            .MaxBy(passing => passing.Sum(length => length.Tendon.Strands))!;
        var (strands, force) = (most.Sum(length => length.Tendon.Strands), most.Sum(length => length.Stressed.MeanForce));
        var name = marked[0].Tendon.Name;
        CallOut(
            lengths.MaxBy(each => each.Marked.Length.Share * each.Marked.Length.InPlan)!,
            name,
            strands,
            force,
            most.Count < marked.Count ? "up to " : ""
        );
        foreach (var each in lengths.Where(_ => canvas.Scale >= ScaleForNumbers))
            Beside(each, [-7, 0], new(each.Marked.Mark[name.Length..], "main", 0.5) { Leads = true });
    }

    private static double ClearOf(DrawnStrip strip) => Math.Max(24, strip.Frame.Supports.Max(at => at.Column?.C2 ?? 0) / 2);

    private static void Joints(PlanCanvas canvas, DrawnStrip strip)
    {
        foreach (var joint in FrameOutline.Joints(strip.View))
        {
            var (from, to) = strip.Across(strip.Area, joint);
            canvas.Line([strip.Beside(joint, from), strip.Beside(joint, to)], "joint");
        }
    }

    private static void Heights(PlanCanvas canvas, DrawnStrip strip, List<MarkedLength> lengths)
    {
        var (main, clear) = (strip.Tendons.MaxBy(tendon => tendon.Tendon.Length), 8 + canvas.Scale * ClearOf(strip));
        bool IsPassed(double distance) => lengths.Exists(length => length.Passes(distance, main!.Path.Elevation.At(distance)));
        var points = PlanGeometry.HeightsOf(strip.Frame, strip.Tendons).Where(at => IsPassed(at.Distance));
        foreach (var (distance, height, overSupport) in points)
        {
            var words = $"{(overSupport ? "H" : "L")} {DrawingText.Height(height, canvas.Floor.View.Units)}";
            var (x, y) = canvas.At(strip.At(distance));
            if (!overSupport)
                canvas.Pen.Circle(x, y, 1.8, "peak height");
            canvas.LabelAlong(
                strip.At(distance),
                strip.Axis,
                [-clear, clear],
                ClearOf(strip) + 28 / canvas.Scale,
                new(words, "height", 3) { Leads = true }
            );
        }
    }

    /// <summary>A marked length, with the lines that stand for it.</summary>
    private sealed record Laid(MarkedLength Marked, List<PlanPoint[]> Lines);
}
