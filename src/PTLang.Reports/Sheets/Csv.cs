using System.Buffers;
using PTLang.Reports.Tables;

namespace PTLang.Reports.Sheets;

/// <summary>
/// Grids as RFC 4180 text. Each starts with its own heads, names its table in the first column, and is parted from the next by an empty
/// line.
/// </summary>
public static class Csv
{
    private static readonly SearchValues<char> Separators = SearchValues.Create(",;\t\"\r\n");

    public static void Write(TextWriter output, IEnumerable<Worksheet> grids)
    {
        foreach (var (i, grid) in grids.Index())
        {
            output.Write($"{(i > 0 ? "\r\n" : "")}Table,{string.Join(',', grid.Columns.Select(column => Quoted(column.Head)))}\r\n");
            foreach (var row in grid.Rows)
                output.Write($"{grid.Id},{string.Join(',', row.Select(Field))}\r\n");
        }
    }

    private static string Field(TableCell cell) =>
        cell.Number is { } number ? (number == 0 ? 0 : number).ToString("G12") : Quoted(cell.Text ?? "");

    // A spreadsheet runs a field that starts like a formula, quoted or not. The apostrophe keeps it text.
    private static string Quoted(string text)
    {
        var safe = text.TrimStart() is ['=' or '+' or '-' or '@', ..] ? "'" + text : text;
        return safe.AsSpan().ContainsAny(Separators) ? $"\"{safe.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : safe;
    }
}
