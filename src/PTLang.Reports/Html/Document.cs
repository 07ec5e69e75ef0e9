using PTLang.Design.Results;
using PTLang.Engine.Quantities;
using PTLang.Reports.Tables;

namespace PTLang.Reports.Html;

/// <summary>Markup that PTLang made. Every plain string in a document is escaped on its way to the template; this alone is not.</summary>
internal readonly record struct Raw(string Html);

/// <summary>A part of the report that starts a page and has its own running head: a frame, a floor, the source.</summary>
public sealed record Chapter(string Title, IReadOnlyList<ReportSection> Sections)
{
    public string? Subtitle { get; init; }

    public Verdict? Verdict { get; init; }
}

/// <param name="Tone">"passes", "open" where something was not checked, or "fails".</param>
public sealed record Verdict(string Text, string Tone)
{
    public static Verdict Of(string text, VerdictTally standing) =>
        Of(text + standing.Caveat, standing.Ok, standing is { NotChecked: 0, Buildable: true });

    public static Verdict Of(string text, bool passes, bool complete) =>
        new(
            char.ToUpperInvariant(text[0]) + text[1..],
            (passes, complete) switch
            {
                (false, _) => "fails",
                (_, false) => "open",
                _ => "passes",
            }
        );
}

/// <param name="Id">Its name in <c>--sections</c>.</param>
public sealed record ReportSection(string Id, string Title, IReadOnlyList<Block> Blocks);

/// <param name="Kind">The template that prints it.</param>
public abstract record Block(string Kind);

internal sealed record Paragraph(string Text, string Style = "") : Block("paragraph");

internal sealed record ListBlock(string Title, IReadOnlyList<string> Items, string Style = "") : Block("list");

internal sealed record Picture(Raw Svg, string? Caption = null);

/// <param name="Layout">"stack" for figures that share an axis and a read-out, or "row" for small ones side by side.</param>
internal sealed record FigureBlock(IReadOnlyList<Picture> Pictures, string Layout = "stack") : Block("figures")
{
    public string? Note { get; init; }
}

/// <param name="Style">"n" for a number, and "word" for text too short to wrap.</param>
internal sealed record TableCell(string Text, string Style);

internal sealed record TableHead(string Text, string Unit, string Style);

internal sealed record TableLine(IReadOnlyList<TableCell> Cells, string Style);

internal sealed record TableBlock(string Title, IReadOnlyList<TableHead> Heads, IReadOnlyList<TableLine> Lines, string? Note)
    : Block("table")
{
    /// <summary>A short table stays on one page.</summary>
    public bool Short => Lines.Count <= 12;

    public static TableBlock Of(Table table, UnitSystem units)
    {
        var printed = PrintedTable.Of(table, units);
        string[] styles = [.. printed.Columns.Select(column => column.IsNumber ? "n" : "")];
        TableCell CellOf(string text, int column) => new(text, styles[column] == "" && text.Length <= 14 ? "word" : styles[column]);
        string StyleOf(PrintedRow row) =>
            (
                (
                    row.StartsGroup ? "first "
                    : table.Keys > 0 ? "rest "
                    : ""
                )
                + row.Mark switch
                {
                    RowMark.Fails => "fails",
                    RowMark.NotChecked => "open",
                    RowMark.Muted => "muted",
                    _ => "",
                }
            ).Trim();
        return new(
            table.Title,
            [.. printed.Columns.Select((column, i) => new TableHead(column.Head, column.Unit, styles[i]))],
            [.. printed.Rows.Select(row => new TableLine([.. row.Cells.Select(CellOf)], StyleOf(row)))],
            table.Note
        );
    }
}
