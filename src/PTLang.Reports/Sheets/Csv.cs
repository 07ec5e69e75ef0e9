using System.Buffers;
using System.Text.RegularExpressions;
using PTLang.Reports.Tables;

namespace PTLang.Reports.Sheets;

/// <summary>
/// Grids as RFC 4180 text. Each starts with its own heads, names its table in the first column, and is parted from the next by an empty
/// line.
/// </summary>
public static partial class Csv
{
    /// <summary>Excel allows 255 characters between the quotes of a formula, and each quote is written twice.</summary>
    private const int LongestLiteral = 120;

    private static readonly SearchValues<char> Separators = SearchValues.Create(",;\t\"\r\n");

    /// <param name="forExcel">Whether to mark it as UTF-8, and to keep text such as 4-5 from becoming a date.</param>
    public static void Write(TextWriter output, IEnumerable<Worksheet> grids, bool forExcel = false)
    {
        string Text(string text) => Quoted(forExcel ? Literal(text) : Defused(text));
        string Field(TableCell cell) => cell.Number is { } number ? (number == 0 ? 0 : number).ToString("G12") : Text(cell.Text ?? "");

        output.Write(forExcel ? "\uFEFF" : "");
        foreach (var (i, grid) in grids.Index())
        {
            output.Write($"{(i > 0 ? "\r\n" : "")}Table,{string.Join(',', grid.Columns.Select(column => Text(column.Head)))}\r\n");
            foreach (var row in grid.Rows)
                output.Write($"{grid.Id},{string.Join(',', row.Select(Field))}\r\n");
        }
    }

    // A spreadsheet runs a field that starts like a formula, quoted or not. The apostrophe keeps it text.
    private static string Defused(string text) => StartsFormula(text) ? "'" + text : text;

    // Excel shows that apostrophe, and converts a field whether it is quoted or not. A formula that is only text does neither.
    private static string Literal(string text) =>
        StartsFormula(text) || Converted().IsMatch(text)
            ? "=" + string.Join('&', text.EnumerateRunes().Chunk(LongestLiteral).Select(part => InQuotes(string.Concat(part))))
            : text;

    private static bool StartsFormula(string text) => text.TrimStart() is ['=' or '+' or '-' or '@', ..];

    private static string Quoted(string text) => text.AsSpan().ContainsAny(Separators) ? InQuotes(text) : text;

    private static string InQuotes(string text) => $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    // What may be read as a number, a date, a time, a truth or an error: digits with no word but a month, an exponent or an hour's.
    [GeneratedRegex(
        @"^\s*(true|false|#.*)\s*$|^(?=.*\d)(\P{L}|(?>(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*|[ap]m?|[et])(?!\p{L}))*$",
        RegexOptions.IgnoreCase | RegexOptions.Singleline
    )]
    private static partial Regex Converted();
}
