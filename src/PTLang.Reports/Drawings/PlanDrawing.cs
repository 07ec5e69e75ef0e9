using PTLang.Design.Floors.Geometry;
using PTLang.Reports.Geometry;
using PTLang.Reports.Text;
using PTLang.Reports.Views;

namespace PTLang.Reports.Drawings;

/// <summary>A floor's plan for the drafter, at full size, below whatever the drawing already holds.</summary>
public static class PlanDrawing
{
    private const double Letter = 9;

    public static void Draw(DxfDrawing drawing, FloorView floor)
    {
        var plan = new PlanGeometry(floor);
        var bounds = plan.Bounds;
        drawing.Origin = (-bounds.Left, drawing.Bottom - 20 * Letter + bounds.Top);
        void Text(DxfLayer layer, double x, double y, string text, double size = Letter) =>
            drawing.Text(layer, At(new(x, y)), size, text, TextAlign.Left);
        var note =
            $"Heights ({Measure.Size.In(drawing.Units).Symbol}) are from the soffit to the steel's centroid, and read along their tendons. "
            + "A band is drawn as three lines. Tendons are not routed around openings.";
        Text(DxfLayers.Notes, bounds.Left, bounds.Top - 16 * Letter, floor.Heading, 1.5 * Letter);
        Text(DxfLayers.Notes, bounds.Left, bounds.Top - 13 * Letter, note);

        void Boxes(DxfLayer layer, IEnumerable<PlanBox> boxes) =>
            boxes.ToList().ForEach(box => drawing.Polyline(layer, box.Corners.Select(At), closed: true));
        Boxes(DxfLayers.Concrete, [.. plan.Whole ? [bounds] : plan.Slabs, .. plan.Openings]);
        Boxes(DxfLayers.Hidden, plan.Thickenings);
        foreach (var face in plan.ClosureFaces)
            drawing.Line(DxfLayers.Hidden, At(face.Start), At(face.End));
        Boxes(DxfLayers.Columns, plan.Columns.Where(column => column.Diameter is null).Select(column => column.Box));
        foreach (var column in plan.Columns.Where(column => column.Diameter is not null))
            drawing.Circle(DxfLayers.Columns, At(column.Centre), column.Diameter!.Value / 2);
        foreach (var (_, path) in plan.Tendons)
            drawing.Line(DxfLayers.Tendons, At(path.Start), At(path.End));
        foreach (var (line, view) in floor.Lines)
            DrawLine(drawing, line, view, bounds);

        foreach (var height in plan.Heights)
        {
            var (along, aside) = (height.OverSupport ? 4 * Letter : 0, 2.2 * Letter);
            var at =
                height.Axis is Axis.X
                    ? new PlanPoint(height.At.X - along, height.At.Y - aside)
                    : new(height.At.X + aside, height.At.Y + along);
            var angle = height.Axis is Axis.X ? 0 : 90;
            drawing.Text(DxfLayers.Heights, At(at), Letter, DrawingText.Height(height.Height, drawing.Units), angle: angle);
        }

        foreach (var column in floor.Design.Columns)
        {
            if (column.AlongX.Rails is { } rails)
                StudDrawing.Rails(drawing, rails, stud => At(new(column.Centre.X + stud.X, column.Centre.Y + stud.Y)));
            var text = column.Punching is { Rating: { } rating }
                ? CheckMessages.Ratio(rating) + (rating.Passes ? "" : " FAILS")
                : "NOT CHECKED";
            Text(DxfLayers.Punching, column.Centre.X + 2 * Letter, column.Centre.Y - 2.2 * Letter, text);
        }
    }

    // In a plan y runs down the page, and in a drawing it runs up.
    private static (double X, double Y) At(PlanPoint point) => (point.X, -point.Y);

    private static void DrawLine(DxfDrawing drawing, GridLine line, FrameView view, PlanBox bounds)
    {
        var (from, to) =
            line.Axis is Axis.X
                ? (bounds.Left - line.Start, bounds.Right - line.Start)
                : (bounds.Top - line.Start, bounds.Bottom - line.Start);
        drawing.Line(DxfLayers.Grid, At(line.At(from - 7 * Letter)), At(line.At(to + 7 * Letter)));
        drawing.Circle(DxfLayers.GridNames, At(line.At(from - 8.5 * Letter)), 1.5 * Letter);
        drawing.Text(DxfLayers.GridNames, At(line.At(from - 8.5 * Letter)), 1.3 * Letter, line.Label);
        foreach (var cut in MarkedCut.Of(view))
        {
            drawing.Circle(DxfLayers.Cuts, At(line.At(cut.Middle)), Letter / 2);
            drawing.Text(DxfLayers.Cuts, At(line.At(cut.Middle) + new PlanPoint(Letter, 2 * Letter)), Letter, cut.Words, TextAlign.Left);
        }

        var align = line.Axis is Axis.X ? TextAlign.Left : TextAlign.Centre;
        if (view.Frame.Tendons.Count > 0)
            drawing.Text(DxfLayers.TendonLabels, At(line.At(to + 8 * Letter)), Letter, $"{PlanGeometry.StrandsOf(view)} strands", align);
    }
}
