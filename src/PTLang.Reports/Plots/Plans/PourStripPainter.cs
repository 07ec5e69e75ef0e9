namespace PTLang.Reports.Plots.Plans;

/// <summary>Each pour strip, as the frames or the design strips that it parts have it.</summary>
internal static class PourStripPainter
{
    public static void Paint(PlanCanvas canvas)
    {
        foreach (var (area, _, _) in StripsOf(canvas.Floor))
            canvas.Fill(area.Rings, "closure");
    }

    public static void Label(PlanCanvas canvas)
    {
        foreach (var (area, runs, words) in StripsOf(canvas.Floor))
            canvas.LabelAlong(area.Inside, runs, [0, -14, 14], 60, new(words, "", 3) { Leads = true });
    }

    private static IEnumerable<(PlanArea Area, Axis Runs, string Words)> StripsOf(DrawnFloor floor) =>
        from strip in floor.Strips
        from member in strip.Frame.Members.Index()
        where member.Item.Closure is { Width: > 0 }
        let closure = member.Item.Closure!
        let start = strip.At(strip.Frame.Starts()[member.Index] + closure.From).Along(strip.Axis).X
        group strip.Area by (strip.Axis, Start: Math.Round(start, 2), Width: Math.Round(closure.Width, 2), closure.Shored) into parted
        let key = parted.Key
        let bounds = floor.Slab.Bounds
        let band = new PlanRectangle(
            new PlanPoint(key.Start, bounds.From.Along(key.Axis).Y).Along(key.Axis),
            new PlanPoint(key.Start + key.Width, bounds.To.Along(key.Axis).Y).Along(key.Axis)
        )
        let area = PlanArea.Of(band.Corners).Within(PlanArea.Union(parted)).Within(floor.Slab)
        where !area.IsEmpty
        select (area, key.Axis is Axis.X ? Axis.Y : Axis.X, $"{floor.Length(key.Width)} pour strip{(key.Shored ? ", shored" : "")}");
}
