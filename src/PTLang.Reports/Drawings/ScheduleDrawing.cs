using PTLang.Reports.Tables;
using PTLang.Reports.Text;

namespace PTLang.Reports.Drawings;

/// <summary>Schedules and notes under a plan, from x = 0. Each returns the level that is free below it.</summary>
internal static class ScheduleDrawing
{
    private const double Letter = DxfPen.Letter, Row = 2 * Letter;

    /// <summary>Characters. A longer cell goes on in the next line.</summary>
    private const int WidestCell = 60;

    /// <param name="width">Of its note.</param>
    public static double Draw(DxfDrawing drawing, Table table, double top, double width)
    {
        var printed = PrintedTable.Of(table, drawing.Units);
        string[] heads = [.. printed.Columns.Select(column => column.Unit == "" ? column.Head : $"{column.Head} ({column.Unit})")];
        List<string>[][] rows =
        [
            .. printed.Rows.Select(row => row.Cells).Prepend(heads).Select(row => row.Select(cell => Wrapped(cell, WidestCell)).ToArray()),
        ];
        var edges = new double[heads.Length + 1];
        for (var i = 0; i < heads.Length; i++)
            edges[i + 1] = edges[i] + Letter * (2 + rows.SelectMany(row => row[i]).Max(line => line.Length));

        drawing.Text(DxfLayers.Schedules, (0, top - 2 * Row), 1.4 * Letter, table.Title, TextAlign.Left);
        var level = top -= 3 * Row;
        drawing.Line(DxfLayers.Schedules, (0, level), (edges[^1], level));
        foreach (var row in rows)
        {
            foreach (var (i, cell) in row.Index())
            {
                var (x, align) = printed.Columns[i].IsNumber
                    ? (edges[i + 1] - Letter, TextAlign.Right)
                    : (edges[i] + Letter, TextAlign.Left);
                foreach (var (line, text) in cell.Index().Where(each => each.Item != ""))
                    drawing.Text(DxfLayers.Schedules, (x, level - (line + 0.5) * Row), Letter, text, align);
            }

            level -= Row * row.Max(cell => cell.Count);
            drawing.Line(DxfLayers.Schedules, (0, level), (edges[^1], level));
        }

        Array.ForEach(edges, x => drawing.Line(DxfLayers.Schedules, (x, top), (x, level)));
        return Note(drawing, table.Note ?? "", level, width);
    }

    public static double Note(DxfDrawing drawing, string text, double level, double width)
    {
        foreach (var line in Wrapped(text, (int)Math.Min(160, width / Letter)).Where(line => line != ""))
            drawing.Text(DxfLayers.Notes, (0, level -= Row), Letter, line, TextAlign.Left);
        return level;
    }

    private static List<string> Wrapped(string text, int most) => Phrase.Wrapped(text, line => line.Length <= most);
}
