using PTLang.Design.Floors;
using PTLang.Design.Floors.Geometry;
using PTLang.Reports.Geometry;
using PTLang.Reports.Text;
using PTLang.Reports.Views;

namespace PTLang.Reports.Json;

internal static class FloorJson
{
    public static void Write(JsonBuilder json, FloorView floor)
    {
        json.Text("name", floor.Name);
        json.DeclareUnits(floor.Units);
        json.Text("analysis", floor is PlateView ? "plate" : "frames");
        json.Array("lines", floor.Lines, entry => Line(json, entry.Line, entry.View, floor is PlateView));
        var joints = floor.Design.Columns.ToLookup(column => column.Name);
        json.Array("columns", floor.ColumnLoads, column =>
            Column(json, column, joints[column.Name].FirstOrDefault(joint => joint.Loads == column))
        );
        json.Array("tendons", TendonType.Of(floor), type => Tendons(json, floor, type));
        LoadPathJson.Write(json, floor);
        if (floor is PlateView plate)
            PlateJson.Write(json, plate);
        json.Object("quantities", ResultFields.OfQuantities, floor.Design.Quantities);
        json.Text("costIn", floor.CostIn);
    }

    private static void Tendons(JsonBuilder json, FloorView floor, TendonType type)
    {
        json.Text("mark", type.Mark);
        json.Text("name", type.Tendon.Name);
        json.Number("count", type.Number);
        json.Number("strands", type.All[0].Strands);
        json.Number("length", type.LengthIn(floor.Units), Measure.Distance);
        json.Array("jacks", type.Elongations, elongation => json.Number("elongation", elongation, Measure.Deflection));
        json.Array("lines", type.ByLine, each =>
        {
            json.Text("name", floor.Design.Plan.Lines[each.Line].Label);
            json.Number("count", each.Number);
        });
    }

    private static void Line(JsonBuilder json, GridLine line, FrameView view, bool ofPlate)
    {
        json.Text("name", line.Label);
        json.Text("frame", view.Frame.Name);
        json.Text("along", Keywords.Of(line.Axis));
        json.Text("layout", Keywords.Of(view.Design.Basis.Criteria.Strips?.Layout));
        if (ofPlate)
            json.Number("start", line.Start, Measure.Distance);
        json.Array("strips", StripSteel.Of(view.Design), strip =>
        {
            json.Text("member", view.Frame.Members[strip.Member].Name);
            json.Text("strip", strip.IsColumnStrip ? "column" : "middle");
            json.Number("width", strip.Width, Measure.Distance);
            json.Number("strands", strip.Strands);
            json.Number("tendonSpacing", strip.TendonSpacing, Measure.Size);
            json.Number("bottomBars", strip.BottomBars);
        });
    }

    /// <param name="joint">Null where it does not hold up a strip each way.</param>
    private static void Column(JsonBuilder json, ColumnLoads column, ColumnResults? joint)
    {
        json.Text("name", column.Name);
        json.Number("x", column.Centre.X, Measure.Distance);
        json.Number("y", column.Centre.Y, Measure.Distance);
        json.Text("onTop", joint?.OnTop?.Label);
        json.Number("punching", joint?.Punching?.Rating!.Value.Ratio);
        json.Object("load", ResultFields.OfLoad, column.Load);
        json.Object("momentAlongX", ResultFields.OfColumnMoments, column.AlongX);
        json.Object("momentAlongY", ResultFields.OfColumnMoments, column.AlongY);
    }
}
