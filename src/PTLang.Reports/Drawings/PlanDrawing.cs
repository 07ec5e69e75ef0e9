using PTLang.Reports.Plots.Canvas;
using PTLang.Reports.Plots.Plans;
using PTLang.Reports.Tables;
using PTLang.Reports.Views;

namespace PTLang.Reports.Drawings;

/// <summary>A floor's plans for the drafter, side by side at full size, below whatever the drawing already holds.</summary>
public static class PlanDrawing
{
    /// <summary>In inches: around the slab for its labels, between plans, and the least width of a plan with its notes.</summary>
    private const double Room = 66, Gap = 240, Narrowest = 720;

    public static void Draw(DxfDrawing drawing, FloorView view)
    {
        view = view with { Units = drawing.Units };
        var floor = FloorInPlan.Of(view);
        var (bounds, layers) = (floor.Slab.Bounds, PlanLayer.Of(floor).ToLookup(layer => layer.Id));
        var (size, top) = (bounds.To - bounds.From, drawing.Bottom - 180);
        List<(PlanLayer Layer, DxfPen Pen, Table[] Schedules)> plans = [];
        if (floor.Strips.Any(strip => strip.Tendons.Count > 0))
            plans.Add((PlanLayer.AllTendons, new(drawing, DxfLayers.Tendons, DxfLayers.TendonLabels), [MarkTables.Tendons(view)]));
        foreach (var layer in layers["bars-top"])
            plans.Add((layer, new(drawing, DxfLayers.TopBars, DxfLayers.BarLabels), [MarkTables.Bars(view), MarkTables.Rails(view)]));
        foreach (var layer in layers["bars-bottom"])
            plans.Add((layer, new(drawing, DxfLayers.BottomBars, DxfLayers.BarLabels), []));
        plans.Add((PlanLayer.Slab, new(drawing, DxfLayers.Notes, DxfLayers.Notes), []));

        var width = Math.Max(size.X, Narrowest);
        foreach (var (i, (layer, pen, schedules)) in plans.Index())
        {
            var left = i * Math.Ceiling((width + 2 * Room + Gap) / 120) * 120;
            drawing.Origin = (left - bounds.From.X, top + bounds.From.Y);
            PlanPlot.Draw(pen, floor, layer, DxfPen.Scale, Room * DxfPen.Scale);
            drawing.Origin = (left, top - size.Y - Room - 48);
            var below = Title(drawing, pen, floor, layer, width);
            drawing.OpenHere();
            foreach (var table in schedules.Where(table => table.Rows.Count > 0))
                below = ScheduleDrawing.Draw(drawing, table, below, width);
        }
    }

    /// <returns>The level that is free below it.</returns>
    private static double Title(DxfDrawing drawing, DxfPen pen, DrawnFloor floor, PlanLayer layer, double width)
    {
        var view = floor.View;
        drawing.Text(DxfLayers.Notes, (0, 24), 2 * DxfPen.Letter, view.Heading, TextAlign.Left);
        var below = -Legend.Draw(pen, width * DxfPen.Scale, layer.Name, layer.Key(floor)) / DxfPen.Scale;
        var unit = view.Units is UnitSystem.Us ? "inches" : "millimetres";
        string[] notes = [layer.Note, $"Full size, in {unit}. Verdict: {view.Design.Standing.InFull}.", .. view.Unchecked];
        return notes.Aggregate(below, (level, note) => ScheduleDrawing.Note(drawing, note, level, width));
    }
}
