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

    /// <summary>How much the details of stud rails are enlarged.</summary>
    private const double InSection = 8, InPlan = 2;

    public static void Draw(DxfDrawing drawing, FloorView view)
    {
        view = view with { Units = drawing.Units };
        var floor = FloorInPlan.Of(view);
        var (bounds, layers) = (floor.Slab.Bounds, PlanLayer.Of(floor).ToLookup(layer => layer.Id));
        var (size, top) = (bounds.To - bounds.From, drawing.Bottom - 180);
        List<(PlanLayer Layer, DxfPen Pen, Table[] Schedules)> plans = [];
        void AddBars(string id, DxfLayer steel, params Table[] schedules)
        {
            var printed = layers[id].SelectMany(layer => layer.PrintedAs(floor, Plan(new Svg(), floor, layer), hasRoom: false));
            plans.AddRange(printed.Select((layer, i) => (layer, new DxfPen(drawing, steel, DxfLayers.BarLabels), i == 0 ? schedules : [])));
        }

        if (floor.Strips.Any(strip => strip.Tendons.Count > 0))
            plans.Add((PlanLayer.AllTendons, new(drawing, DxfLayers.Tendons, DxfLayers.TendonLabels), [MarkTables.Tendons(view)]));
        AddBars("bars-top", DxfLayers.TopBars, MarkTables.Bars(view));
        AddBars("bars-bottom", DxfLayers.BottomBars);
        AddBars("bars-other", DxfLayers.OtherBars, MarkTables.Details(view));
        plans.Add((PlanLayer.Slab, new(drawing, DxfLayers.Notes, DxfLayers.Notes), [MarkTables.Rails(view)]));

        var width = Math.Max(size.X, Narrowest);
        foreach (var (i, (layer, pen, schedules)) in plans.Index())
        {
            var left = i * Math.Ceiling((width + 2 * Room + Gap) / 120) * 120;
            drawing.Origin = (left - bounds.From.X, top + bounds.From.Y);
            Plan(pen, floor, layer);
            drawing.Origin = (left, top - size.Y - Room - 48);
            var below = Title(drawing, pen, floor, layer, width);
            drawing.OpenHere();
            foreach (var table in schedules.Where(table => table.Rows.Count > 0))
                below = ScheduleDrawing.Draw(drawing, table, below, width);
            if (layer == PlanLayer.Slab && floor.RailTypes.Count > 0)
                Rails(drawing, floor, below, width);
        }
    }

    private static PlacedLabels Plan(IPen pen, DrawnFloor floor, PlanLayer layer) =>
        PlanPlot.Draw(pen, floor, layer, DxfPen.Scale, Room * DxfPen.Scale);

    private static void Rails(DxfDrawing drawing, DrawnFloor floor, double level, double width)
    {
        var note = $"Sections of the rails are {InSection} times full size, and their plans {InPlan} times. {RailDetails.Note}";
        var pen = new DxfPen(drawing, DxfLayers.Studs, DxfLayers.Notes);
        var top = (2 * DxfPen.Letter - ScheduleDrawing.Note(drawing, note, level - DxfPen.Letter, width)) * DxfPen.Scale;
        foreach (var (height, draw) in new RailDetails(floor, InSection * DxfPen.Scale, InPlan * DxfPen.Scale).Rows(width * DxfPen.Scale))
        {
            draw(pen, top);
            top += height;
        }
    }

    /// <returns>The level that is free below it.</returns>
    private static double Title(DxfDrawing drawing, DxfPen pen, DrawnFloor floor, PlanLayer layer, double width)
    {
        var view = floor.View;
        drawing.Text(DxfLayers.Notes, (0, 24), 2 * DxfPen.Letter, layer.Name, TextAlign.Left);
        var below = -Legend.Draw(pen, width * DxfPen.Scale, view.Heading, layer.Key(floor)) / DxfPen.Scale;
        var unit = view.Units is UnitSystem.Us ? "inches" : "millimetres";
        string[] notes = [layer.Note, $"Full size, in {unit}. Verdict: {view.Design.Standing.InFull}.", .. view.Unchecked];
        return notes.Aggregate(below, (level, note) => ScheduleDrawing.Note(drawing, note, level, width));
    }
}
