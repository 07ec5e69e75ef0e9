using PTLang.Design.Checks;
using PTLang.Design.Floors.Plates;
using PTLang.Engine.Actions;
using PTLang.Engine.Plates.Strips;
using PTLang.Reports.Plots.Canvas;
using PTLang.Reports.Text;
using PTLang.Reports.Views;

namespace PTLang.Reports.Plots;

/// <summary>The frame as a line, or the plate in plan, with the live load of one pattern on it and the checked place ringed.</summary>
internal static class PatternSketch
{
    private const double Beam = 17;

    /// <summary>Null for a strip of a plate whose view has no plan.</summary>
    public static string? Of(FrameView view, Check check, LoadPattern pattern) =>
        view.Design.Analysis.Plate is null ? OfFrame(view, check, pattern)
        : view.Plate is { } plate && pattern is PlatePattern loaded ? OfPlate(view, plate, check, loaded.Panels)
        : null;

    private static string OfPlate(FrameView view, PlateResults plate, Check check, IReadOnlyList<int> panels)
    {
        const double Width = 130, Height = 42, Margin = 4;
        var (svg, bounds, grid) = (new Svg(), plate.Slab.Bounds, plate.Floor.Panels);
        var size = bounds.To - bounds.From;
        var scale = Math.Min((Width - 2 * Margin) / size.X, (Height - 2 * Margin) / size.Y);
        (double X, double Y) At(PlanPoint point) =>
            (Margin + scale * (point.X - bounds.From.X), Margin + scale * (point.Y - bounds.From.Y));
        double[] xs = [bounds.From.X - 1, .. grid.X, bounds.To.X + 1],
            ys = [bounds.From.Y - 1, .. grid.Y, bounds.To.Y + 1];
        PlanArea Panel(int index)
        {
            var (row, column) = Math.DivRem(index, grid.X.Count + 1);
            var (from, to) = (new PlanPoint(xs[column], ys[row]), new PlanPoint(xs[column + 1], ys[row + 1]));
            return PlanArea.Of(new PlanRectangle(from, to).Corners).Within(plate.Slab);
        }

        svg.Rings(plate.Slab.Rings.Select(ring => ring.Select(At)), "dimension");
        svg.Rings(panels.SelectMany(index => Panel(index).Rings).Select(ring => ring.Select(At)), "loaded");
        var strip = plate.Strips[view.Design.Analysis.Plate!.Strip.Index];
        PlanPoint? place = check.InPlan ?? check.Site.Kind switch
        {
            SiteKind.Member => strip.InFloor(check.Site.Index, check.X ?? view.Frame.Members[check.Site.Index].Length / 2),
            SiteKind.Support => strip.Path.Supports[check.Site.Index].At.Along(strip.Path.Axis),
            _ => default(PlanPoint?),
        };
        if (place is { } point)
            svg.Circle(At(point).X, At(point).Y, 2.5, "ring");
        return svg.Finish(scale * size.X + 2 * Margin, Height, "pattern", $"Live load on {Phrase.Counted(panels.Count, "panel")}");
    }

    private static string OfFrame(FrameView view, Check check, LoadPattern pattern)
    {
        var (svg, results, width) = (new Svg(), view.Results, Math.Clamp(40.0 * view.Frame.Members.Count, 130, 280));
        var (x, names) = (PixelScale.Between(0, results.Length, 12, width - 12), new LabelPlacer(svg, new(0, 0, width, 40)));
        foreach (var member in pattern.Members.Select(index => results.Members[index]))
            svg.Rectangle(
                new(x.Pixel(member.Start), Beam - 10, x.Pixel(member.Start + member.Length), Beam - 2),
                "loaded",
                Svg.Data(("loaded", member.Name))
            );
        foreach (var wheel in pattern.Wheels.Select(wheel => x.Pixel(results.Members[wheel.Member].Start + wheel.X)))
            svg.Arrow(wheel, 0, wheel, Beam - 1, "main");
        svg.Line(x.Pixel(0), Beam, x.Pixel(results.Length), Beam, "bar");
        foreach (var (name, at) in results.Supports.Select(support => (support.Name, x.Pixel(support.Distance))))
        {
            svg.Triangle(at, Beam, 3.5, 7);
            names.Try([(at, Beam + 15)], LabelPlacer.Fit(name, 22), "tick");
        }

        if (check.Site.DistanceIn(view.Frame, check.X) is { } distance)
            svg.Circle(x.Pixel(distance), Beam, 4, "ring");
        var loaded = string.Join(", ", pattern.Members.Select(index => results.Members[index].Name));
        return svg.Finish(width, 40, "pattern", loaded == "" ? "No uniform live load" : $"Live load on {loaded}");
    }
}
