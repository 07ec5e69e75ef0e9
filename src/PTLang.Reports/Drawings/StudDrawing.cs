using PTLang.Design.Punching.Geometry;
using PTLang.Reports.Views;

namespace PTLang.Reports.Drawings;

/// <summary>Stud rails in plan for the drafter, where they were checked.</summary>
internal static class StudDrawing
{
    /// <param name="place">From the column's centre to the drawing.</param>
    private static void Rails(DxfDrawing drawing, RailPlan plan, Func<PlanPoint, (double X, double Y)> place)
    {
        foreach (var rail in plan.Rails)
        {
            if (rail.Length > 1)
                drawing.Line(DxfLayers.Studs, place(rail[0]), place(rail[^1]));
            foreach (var stud in plan.CanBeDrawn ? rail : [])
                drawing.Circle(DxfLayers.Studs, place(stud), 1.5 * plan.Studs.Diameter);
        }
    }

    /// <summary>A plan of each column that has studs, in a row under a level. It returns the level that is free below them.</summary>
    public static double Details(DxfDrawing drawing, FrameView view, double top, double text)
    {
        SupportResults[] supports = [.. view.Results.Supports.Where(support => support.Rails is not null)];
        if (supports.Length == 0)
            return top;
        var reach = supports.Max(support => support.Plan!.Column.Reaches.Max() + support.Rails!.Studs.Reach) + text;
        foreach (var support in supports)
        {
            var (plan, centre) = (support.Plan!, top - reach);
            (double X, double Y) At(PlanPoint point) => (support.Distance + point.X, centre - point.Y);
            (double X, double Y)[] Corners(Footprint box) =>
                [
                    At(new(-box.Back, box.Right)),
                    At(new(-box.Back, -box.Left)),
                    At(new(box.Ahead, -box.Left)),
                    At(new(box.Ahead, box.Right)),
                ];
            if (support.Support.Column!.Diameter is { } diameter)
                drawing.Circle(DxfLayers.Columns, At(default), diameter / 2);
            else
                drawing.Polyline(DxfLayers.Columns, Corners(plan.Column), closed: true);

            double Cut(double edge) => Math.Min(edge, reach);
            var slab = Corners(new(Cut(plan.Slab.Back), Cut(plan.Slab.Ahead), Cut(plan.Slab.Left), Cut(plan.Slab.Right)));
            foreach (var side in Enumerable.Range(0, 4).Where(side => plan.Rings is null && plan.Slab.Reaches[side] <= reach))
                drawing.Line(DxfLayers.Hidden, slab[side], slab[(side + 1) % 4]);
            foreach (var edge in plan.Rings?.SelectMany(PlanLine.Around).SelectMany(default(Footprint).Grown(reach).PartsOf) ?? [])
                drawing.Line(DxfLayers.Hidden, At(edge.Start), At(edge.End));
            Rails(drawing, support.Rails!, At);
            var words = $"{support.Name} in plan: {SteelCallOuts.Pattern(support.Rails!)}";
            drawing.Text(DxfLayers.BarLabels, At(new(0, reach + text)), text, words);
        }

        return top - 2 * reach - 4 * text;
    }
}
