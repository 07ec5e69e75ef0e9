using PTLang.Design.Workings;
using PTLang.Reports.Tables;
using PTLang.Reports.Text;
using PTLang.Reports.Views;

namespace PTLang.Reports.Html.Model;

/// <summary>A paragraph, a table or the like, with the values that its part in Templates prints.</summary>
public sealed class ReportBlock : TemplateObject
{
    /// <param name="kind">The name of that part.</param>
    public ReportBlock(string kind) => this["kind"] = kind;

    public static ReportBlock Paragraph(string text, string style = "") => new("paragraph") { ["text"] = text, ["style"] = style };

    /// <summary>Null without items.</summary>
    public static ReportBlock? List(string title, IEnumerable<string> items, string style = "") =>
        items.ToList() is { Count: > 0 } all ? new("list") { ["title"] = title, ["items"] = all, ["style"] = style } : null;

    /// <summary>Figures that share an axis and a read-out.</summary>
    public static ReportBlock Stack(IEnumerable<string> svgs, string? note = null) =>
        Figures("stack", svgs.Select(svg => (svg, (string?)null)), note);

    /// <param name="layout">"stack", or "row" for small ones side by side.</param>
    public static ReportBlock Figures(string layout, IEnumerable<(string Svg, string? Text)> pictures, string? note) =>
        new("figures")
        {
            ["pictures"] = pictures.ToList().Select(one => new TemplateObject { ["svg"] = new RawHtml(one.Svg), ["caption"] = one.Text }),
            ["layout"] = layout,
            ["note"] = note,
        };

    /// <summary>Null without rows.</summary>
    /// <param name="link">For a row's index and a column's head, the working behind that cell.</param>
    public static ReportBlock? Table(Table table, UnitSystem units, Func<int, string, WorkingLink?>? link = null)
    {
        var printed = PrintedTable.Of(table, units);
        string StyleOf(int column) => printed.Columns[column].IsNumber ? "n" : "";
        TemplateObject Head(PrintedColumn head, int i) => new() { ["text"] = head.Head, ["unit"] = head.Unit, ["style"] = StyleOf(i) };
        TemplateObject Line(PrintedRow row, int index) =>
            new()
            {
                ["cells"] = row.Cells.Select((text, i) =>
                    Cell(text, StyleOf(i) == "" && text.Length <= 14 ? "word" : StyleOf(i), link?.Invoke(index, printed.Columns[i].Head))
                ),
                ["style"] = Phrase.Join(" ", row.StartsGroup ? "first" : table.Keys > 0 ? "rest" : null, ClassOf(row.Mark)),
            };
        return table.Rows.Count == 0
            ? null
            : new("table")
            {
                ["title"] = table.Title,
                ["heads"] = printed.Columns.Select(Head),
                ["lines"] = printed.Rows.Select(Line),
                ["note"] = table.Note,
                // A short table stays on one page.
                ["short"] = table.Rows.Count <= 12,
            };
    }

    public static IEnumerable<ReportBlock?> Tables(DesignView view, params string[] ids) =>
        ResultTables.Of(view, ids).Select(table => Table(table, view.Units));

    /// <summary>A table whose lines end in a ratio, drawn as a bar.</summary>
    /// <param name="rated">A row's rating, its working if the report has it, and the anchor of its chapter if it has one.</param>
    public static ReportBlock Ratios<T>(
        string title,
        IEnumerable<T> rows,
        Func<T, (Rating? Rating, WorkingLink? Working, string? Chapter)> rated,
        params (string Head, string Style, Func<T, string> Text)[] columns
    )
    {
        TemplateObject Line(T row, Rating? rating, WorkingLink? working, string? chapter) =>
            new()
            {
                ["link"] = chapter ?? working?.Anchor,
                ["anchor"] = working?.Anchor,
                ["working"] = working?.Label,
                ["cells"] = columns.Select(column => Cell(column.Text(row), column.Style)).ToList(),
                ["ratio"] = rating is { } known ? CheckMessages.Ratio(known) : "",
                ["bar"] = (int)Math.Round(Math.Min(100, 100 * rating?.Ratio ?? 0)),
                ["fails"] = rating is { Passes: false },
            };
        return new("ratios")
        {
            ["title"] = title,
            ["heads"] = columns.Select(column => Cell(column.Head, column.Style is "n" ? "n" : "")),
            ["lines"] = (from row in rows let one = rated(row) select Line(row, one.Rating, one.Working, one.Chapter)).ToList(),
        };
    }

    /// <param name="style">"n" for a number, and "word" for text too short to wrap.</param>
    private static TemplateObject Cell(string text, string style, WorkingLink? link = null) =>
        new() { ["text"] = text, ["style"] = style, ["link"] = link?.Anchor, ["working"] = link?.Label };

    private static string? ClassOf(RowMark mark) =>
        mark switch
        {
            RowMark.Fails => "fails",
            RowMark.NotChecked => "open",
            RowMark.Muted => "muted",
            _ => null,
        };
}
