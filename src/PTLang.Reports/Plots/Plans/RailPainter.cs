using PTLang.Design.Punching.Geometry;
using PTLang.Reports.Views;

namespace PTLang.Reports.Plots.Plans;

/// <summary>Stud rails where they were checked, with the types of the floor's schedule.</summary>
internal static class RailPainter
{
    /// <summary>In pixels for an inch. Further out, the studs would be a blot.</summary>
    private const double ScaleForStuds = 1;

    public static IEnumerable<(string Words, string? Style)> Key(FloorView floor) =>
        from type in RailType.Of(floor)
        let one = type.One
        let places = $"first at {floor.Format(one.First, Measure.Size)}, then at {floor.Format(one.Spacing, Measure.Size)}"
        select ($"{type.Mark}: rail of {one.Count} studs of {floor.Format(one.Diameter, Measure.Deflection)}, {places}", "studs");

    public static void Paint(PlanCanvas canvas)
    {
        var types = RailType.Of(canvas.Floor.View);
        foreach (var (at, _, laid, studs) in canvas.Floor.Punching)
        {
            if (studs is null)
                continue;
            var rails = laid.Where(rail => rail.Length > 0).ToList();
            canvas.Lines(rails.Select(rail => new PlanLine(rail[0], rail[^1])), "line studs");
            rails.ForEach(canvas.Avoid);
            if (canvas.Scale >= ScaleForStuds && studs.Rails * studs.Count <= RailPlan.MostDrawn)
            {
                foreach (var (x, y) in rails.SelectMany(rail => rail).Select(canvas.At))
                    canvas.Pen.Circle(x, y, 1.5 * studs.Diameter * canvas.Scale, "peak studs");
            }

            var words = $"({studs.Rails}) {types.Find(type => type.Has(studs))?.Mark ?? "rails"}";
            canvas.LabelAround(at, 14, new(words, "name studs", 1.5) { Leads = true });
        }
    }
}
