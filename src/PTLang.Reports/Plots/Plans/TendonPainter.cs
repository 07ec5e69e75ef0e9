using PTLang.Engine.Numerics;
using PTLang.Reports.Geometry;
using PTLang.Reports.Plots.Canvas;
using PTLang.Reports.Text;
using PTLang.Reports.Views;

namespace PTLang.Reports.Plots.Plans;

/// <summary>The tendon plan. A page has room for one direction, and a sheet for both, whose axis is null.</summary>
internal static class TendonPainter
{
    /// <summary>In pixels, the least between the lines of a band, and between spread tendons on a page. Closer ones are left out.</summary>
    private const double InBand = 2.5, Spread = 11;

    /// <summary>Of a tendon's length: where its call-out may stand, by preference.</summary>
    private static readonly double[] Shares = [0.4, 0.6, 0.2, 0.8, 0.05, 0.95];

    public static IEnumerable<(string Words, string? Style)> Key(DrawnFloor floor, Axis? axis)
    {
        var strips = floor.Strips.Where(strip => axis is null || strip.Axis == axis).ToList();
        return
        [
            ("(number) mark", "in-plan main"),
            ("stressing end", AnchorSymbols.Stressing),
            ("dead end", AnchorSymbols.Dead),
            .. strips.Where(strip => strip.Hairpins.Any()).Take(1).Select(_ => ("hairpins", (string?)"added")),
            .. strips.Where(strip => strip.Slack.Any()).Take(1).Select(_ => ("slack", (string?)"cut slack")),
            ($"H high, L low and E end heights ({Measure.Size.In(floor.View.Units).Symbol}) read along their tendons", null),
        ];
    }

    public static void Paint(PlanCanvas canvas, Axis? axis)
    {
        var strips = canvas.Floor.Strips.Index().Where(each => axis is null || each.Item.Axis == axis).ToList();
        foreach (var (_, strip) in strips.Where((_, i) => i % 2 == 0))
            canvas.Fill(strip.Area.Within(canvas.Floor.Slab).Rings, "strip");
        PourStripPainter.Label(canvas);
        foreach (var (line, strip) in strips)
        {
            foreach (var rows in TendonRow.Of(canvas.Floor, line).GroupBy(row => row.Tendon))
            {
                foreach (var row in rows)
                    Lines(canvas, strip, row);
                CallOuts(canvas, strip, [.. rows]);
            }

            Joints(canvas, strip);
            foreach (var bars in strip.Hairpins)
                canvas.Lines(bars.InPlan, "line added");
            Cuts(canvas, strip);
            HeightPainter.Paint(canvas, strip);
        }
    }

    private static void Lines(PlanCanvas canvas, DrawnStrip strip, TendonRow row)
    {
        var (apart, last) = ((strip.IsBanded || canvas.IsClose ? InBand : Spread) / canvas.Scale, double.NegativeInfinity);
        foreach (var (tendon, across) in row.Tendons)
        {
            if (across - last < apart)
                continue;
            last = across;
            foreach (var line in tendon.Bundle.Taut)
            {
                canvas.Line(line, "line in-plan main");
                if (strip.IsBanded || canvas.IsClose)
                    canvas.Avoid(line);
                Anchors(canvas, strip, tendon.Jacked, line);
            }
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

    private static void Anchors(PlanCanvas canvas, DrawnStrip strip, MarkedLength length, PlanPoint[] line)
    {
        foreach (var (distance, jack) in FrameOutline.Anchors(length))
        {
            if (TendonRow.Abreast(strip, line, distance) is not { } at)
                continue;
            var end = jack ?? (distance < (length.Path.From + length.Path.To) / 2 ? Side.Left : Side.Right);
            var outward = new PlanPoint(end is Side.Left ? -1 : 1, 0).Along(strip.Axis);
            var symbol = jack is null ? AnchorSymbols.Dead : AnchorSymbols.Stressing;
            AnchorSymbols.Draw(canvas.Pen, canvas.At(at), (outward.X, outward.Y), symbol);
            canvas.Avoid([at, at + outward * (8 / canvas.Scale)]);
        }
    }

    /// <param name="rows">Of one tendon. Those that lie side by side have one call-out of their force, and each its own number.</param>
    private static void CallOuts(PlanCanvas canvas, DrawnStrip strip, List<TendonRow> rows)
    {
        var clear = 8 + (strip.IsBanded ? canvas.Scale * HeightPainter.ClearOf(strip) : 0);
        var (steps, step) = strip.IsBanded ? (3, 14) : (6, 3);
        double[] sides = [.. Enumerable.Range(0, steps).SelectMany(row => new[] { clear + step * row, -clear - step * row })];
        double? PlaceOf(TendonRow row) =>
            Shares.Select(share => (double?)double.Lerp(row.From, row.To, share))
                .FirstOrDefault(x => row.MiddleAt(strip, x!.Value) is { } at && canvas.Shows(at));
        void Beside(TendonRow row, double[] aside, PlanLabel label)
        {
            if (PlaceOf(row) is { } x)
                canvas.LabelAlong(row.MiddleAt(strip, x)!.Value, strip.Axis, aside, (row.To - row.From) / 4, label with { Leads = true });
        }

        var name = $"{strip.Frame.Tendons[rows[0].Tendon].Name} on {strip.Label}";
        if (rows.TrueForAll(row => rows.Count(other => other.Passes((row.From + row.To) / 2)) == 1))
        {
            foreach (var row in rows)
            {
                var strands = row.Strands == row.Number ? "" : $", {row.Strands} strands";
                var (layout, force) = ForceOf(strip, [row], (row.From + row.To) / 2);
                Beside(row, sides, new($"{name}: {row.Words}{strands}{layout}, {force}", "main", 4, $"{row.Words}, {force}"));
            }

            return;
        }

        int StrandsAt(double x) => rows.Where(row => row.Passes(x)).Sum(row => row.Strands);
        var stretches = Tolerance.Distinct(rows.SelectMany(row => new[] { row.From, row.To })).Pairs();
        var fullest = stretches.Select(ends => (X: (ends.First + ends.Second) / 2, Length: ends.Second - ends.First))
            .MaxBy(each => (StrandsAt(each.X), each.Length))
            .X;
        var passing = rows.FindAll(row => row.Passes(fullest));
        var (most, (spread, total)) = (passing.Count < rows.Count ? "up to " : "", ForceOf(strip, passing, fullest));
        var label = new PlanLabel($"{name}: {most}{StrandsAt(fullest)} strands{spread}, {total}", "main", 3.5, $"{name}: {most}{total}");
        Beside(rows.MaxBy(row => row.Strands * (row.To - row.From))!, sides, label);
        foreach (var row in rows)
        {
            Beside(row, [0, -4, 4, -7, 7, -10, 10], new(row.Words, "name main", 4));
            if (!strip.IsBanded && row.Across(strip, double.Lerp(row.From, row.To, Shares[0]) + 26 / canvas.Scale) is { } width)
                canvas.Extent(width, "main");
        }
    }

    // The force is the one that was checked, which whole strands reach or pass.
    private static (string Layout, string Force) ForceOf(DrawnStrip strip, List<TendonRow> rows, double x)
    {
        var view = strip.View;
        var force = view
            .Design.Analysis.Lengths.Where(each =>
                each.Tendon == rows[0].Tendon && each.Stressed.Path.From < x && x < each.Stressed.Path.To
            )
            .Sum(each => each.Stressed.MeanForce);
        var (from, to) = strip.Across(strip.Area, x);
        if (view.Design.Basis.Criteria.Strips is not { Layout: not TendonSpread.Banded } layout || to - from < PlanArea.Snap)
            return ("", view.Format(force, Measure.Force));
        if (layout.Layout is TendonSpread.Strips)
            return ($", {Figures.Short(100 * layout.ColumnShare, 0)}% in the column strip", view.Format(force, Measure.Force));

        var bundles = rows.SelectMany(row => row.Tendons, (_, each) => each.Tendon).ToList();
        var (step, together) = (DrawingText.StepIn(view.Units), bundles.Max(each => each.Number));
        var spacing = DrawingText.Size(Math.Round((to - from) / bundles.Count / step) * step, view.Units);
        var grouped = bundles[0].InDuct ? " in ducts" : together > 1 ? $" in {together}s" : "";
        return ($"{grouped} at {spacing}", view.Format(force / (to - from), Measure.LineLoad));
    }

    private static void Joints(PlanCanvas canvas, DrawnStrip strip)
    {
        foreach (var joint in FrameOutline.Joints(strip.View))
        {
            var (from, to) = strip.Across(strip.Area, joint);
            canvas.Line([strip.Beside(joint, from), strip.Beside(joint, to)], "joint");
        }
    }
}
