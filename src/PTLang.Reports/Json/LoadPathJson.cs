using PTLang.Reports.Views;

namespace PTLang.Reports.Json;

/// <summary>Written only for a frame or a floor on a load path.</summary>
internal static class LoadPathJson
{
    public static void Write(JsonBuilder json, FrameView view) => Carried(json, [.. LinkedLoad.CarriedBy(view)]);

    public static void Write(JsonBuilder json, FloorView floor)
    {
        Carried(json, [.. LinkedLoad.CarriedBy(floor)]);
        if (floor.TakeDown is not { } takeDown)
            return;

        json.Array("foot", takeDown.Supports, support =>
        {
            json.Text("name", support.Name);
            Load(json, support.AtFoot, Measure.Force, support.Area, support.LiveFactor ?? 1);
        });
    }

    private static void Carried(JsonBuilder json, List<LinkedLoad> loads)
    {
        if (loads.Count == 0)
            return;

        json.Array("linkedLoads", loads, load =>
        {
            json.Text("name", load.Name);
            json.Text("source", load.Link.Source);
            json.Text("on", load.On);
            json.Text("form", load.Link.PerLength ? "line" : "point");
            json.Number("from", load.Along?.From, Measure.Distance);
            json.Number("to", load.Along?.To, Measure.Distance);
            json.Number("addedWeight", load.Link.AddedWeight, load.Measure);
            json.Number("sharedWeight", load.Link.SharedWeight, load.Measure);
            Load(json, load.Link.Reaction, load.Measure, load.Link.Area, load.LiveFactor);
        });
    }

    private static void Load(JsonBuilder json, Reaction load, Measure measure, LiveArea area, double factor)
    {
        foreach (var kind in LinkedLoad.KindsOf([load]))
            json.Number(kind.Name, kind.Of(load), measure);
        json.Number("floors", area.Floors);
        json.Number("loadedArea", area.Area, Measure.FloorArea);
        json.Number("liveFactor", factor);
    }
}
