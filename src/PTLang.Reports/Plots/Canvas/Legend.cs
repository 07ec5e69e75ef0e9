namespace PTLang.Reports.Plots.Canvas;

/// <summary>A figure's title and its key, which wraps where the figure is narrow.</summary>
internal static class Legend
{
    private const double Swatch = 20;

    /// <param name="key">Words, each with the class of its line, or with none for a remark.</param>
    /// <returns>The height that it takes.</returns>
    public static double Draw(IPen pen, double width, string title, IEnumerable<(string Label, string? Style)> key)
    {
        title = LabelPlacer.Fit(title, width / 1.16);
        pen.Text(0, 8, title, "title", "start");
        var (x, y) = (LabelPlacer.WidthOf(title) * 1.16 + 12, 8.0);
        foreach (var (words, style) in key)
        {
            var label = LabelPlacer.Fit(words, width - Swatch - 4);
            var room = LabelPlacer.WidthOf(label) + (style is null ? 0 : Swatch + 4);
            if (x + room > width)
                (x, y) = (0, y + LabelPlacer.LineHeight + 1);
            if (style is AnchorSymbols.Stressing or AnchorSymbols.Dead)
            {
                pen.Lines([((x, y), (x + Swatch - 7, y))], "line in-plan main");
                AnchorSymbols.Draw(pen, (x + Swatch - 7, y), (1, 0), style);
            }
            else if (style is not null)
            {
                pen.Lines([((x, y), (x + Swatch, y))], $"line {style}");
            }

            pen.Text(x + (style is null ? 0 : Swatch + 4), y, label, "key", "start");
            x += room + 8;
        }

        return y + 9;
    }
}
