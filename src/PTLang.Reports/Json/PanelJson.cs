using PTLang.Design.Panels;
using PTLang.Reports.Text;
using PTLang.Reports.Views;

namespace PTLang.Reports.Json;

/// <summary>The <c>panels</c> of the JSON outputs. docs/guide/results.md lists the fields, which keep their names.</summary>
internal static class PanelJson
{
    public static void WriteResults(JsonBuilder json, IEnumerable<PanelView> panels) => json.Array("panels", panels, view =>
        {
            Summary(json, view);
            json.Array("bands", view.Bands, row => Band(json, view.Balance, row.Axis, row.Along, row.Band));
            json.Array("zones", view.Balance.Zones, zone =>
            {
                json.Fields(ResultFields.OfZone(view.Balance), zone);
                json.Flag("onColumn", zone.OnColumn);
            });
        });

    public static void WriteCheck(JsonBuilder json, IEnumerable<PanelView> panels) => json.Array("panels", panels, view =>
        {
            Summary(json, view);
            json.Text("file", view.Source.Location.Source.Path);
            json.Text("scope", PanelView.Scope);
            json.Array("advice", view.Advice, advice =>
            {
                json.Text("kind", advice.Kind);
                json.Text("message", advice.Text);
            });
        });

    private static void Summary(JsonBuilder json, PanelView view)
    {
        var balance = view.Balance;
        json.Text("name", view.Name);
        json.DeclareUnits(view.Units);
        json.Text("method", Keywords.Of(view.Panel.Method));
        foreach (var (axis, name) in PanelView.Axes)
        {
            json.Object(name, () =>
            {
                json.Number("force", balance.ForceAlong(axis), Measure.Force);
                json.Number("precompression", balance.Precompression(axis), Measure.Stress);
                json.Number("loadMoment", balance.LoadMoment(axis), Measure.Moment);
                json.Number("tendonMoment", balance.TendonMoment(axis), Measure.Moment);
            });
        }

        json.Object("equilibrium", () =>
        {
            json.Number("load", view.Panel.TotalLoad, Measure.Force);
            json.Number("onSupports", balance.OnSupports, Measure.Force);
            json.Number("leftToSlab", balance.LeftToSlab, Measure.Force);
            json.Number("upward", balance.Upward, Measure.Force);
            json.Number("downward", balance.Downward, Measure.Force);
        });
    }

    private static void Band(JsonBuilder json, PanelBalance balance, Axis axis, string along, TendonBand band)
    {
        json.Text("along", along);
        json.Number("centre", band.Place.Centre, Measure.Distance);
        json.Number("width", band.Place.Width, Measure.Distance);
        json.Number("count", balance.CountOf(band, axis));
        json.Number("force", band.Force, Measure.Force);
        json.Number("strands", balance.StrandsIn(band));
        json.Number("spacing", balance.SpacingIn(band), Measure.Size);
        json.Number("drape", band.Drape, Measure.Size);
        json.Array("profile", PanelView.ProfileOf(band), point =>
        {
            json.Number("x", point.X, Measure.Distance);
            json.Number("height", point.Height, Measure.Size);
        });
    }
}
