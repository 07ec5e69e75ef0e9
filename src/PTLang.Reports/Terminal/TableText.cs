using PTLang.Reports.Tables;
using PTLang.Reports.Text;
using PTLang.Reports.Views;

namespace PTLang.Reports.Terminal;

/// <summary>Tables for a terminal: heads over units, numbers to the right, and colour only where it is asked for.</summary>
public sealed class TableText(TextWriter output, bool colour)
{
    private const int Width = 110;

    public void Write(DesignViews views, IReadOnlyList<string> ids)
    {
        foreach (var (i, view) in views.All.Index())
        {
            output.Write(i > 0 ? "\n\n" : "");
            Write(view, ResultTables.Of(view, ids));
        }
    }

    /// <summary>A heading with its verdict, and then the tables.</summary>
    public void Write(DesignView view, IEnumerable<Table> tables)
    {
        string Verdict(string verdict, VerdictTally standing) => TintOf(standing).On(verdict + standing.Caveat, colour);
        output.WriteLine(
            view switch
            {
                FrameView { Design: var design } frame =>
                    $"{Tint.Bold.On($"{view.Heading} ({frame.Code.Title})", colour)} {Verdict(design.Verdict, design.Standing)}",
                FloorView { Design: var design } => $"{Tint.Bold.On(view.Heading, colour)} {Verdict(design.Verdict, design.Standing)}",
                _ => $"{Tint.Bold.On(view.Heading, colour)} ({((PanelView)view).Method}) {Tint.Yellow.On(PanelView.Scope, colour)}",
            }
        );
        foreach (var table in tables)
        {
            output.WriteLine();
            Write(table, view.Units);
        }
    }

    internal static Tint TintOf(VerdictTally standing) =>
        !standing.Ok ? Tint.Red.Strong
        : standing.Incomplete || !standing.Buildable ? Tint.Yellow
        : Tint.Green;

    public void Write(Table table, UnitSystem units) => Write([table], units);

    /// <summary>
    /// One table, whose new rows are printed each time that it has grown. The heads stand again where a column has moved.
    /// </summary>
    public void Write(IEnumerable<Table> growing, UnitSystem units)
    {
        var (printed, before) = (0, (int[]?)null);
        foreach (var table in growing)
        {
            var (columns, rows) = PrintedTable.Of(table, units);
            var least = columns.Select((column, i) => rows.Select(row => row.Cells[i].Length).Append(column.Width).Max()).ToList();
            string[][] heads = [.. columns.Select((one, i) => Wrap(one.Head, new[] { least[i], 7, (one.Head.Length + 1) / 2 }.Max()))];
            int[] widths = [.. least.Select((width, i) => Math.Max(width, heads[i].Max(line => line.Length)))];
            string Pad(string cell, int i) => columns[i].IsNumber ? cell.PadLeft(widths[i]) : cell.PadRight(widths[i]);
            string Line(IEnumerable<string> cells) => $"  {string.Join("  ", cells.Select(Pad))}".TrimEnd();

            if (before is null)
                WriteLine(table.Title, Tint.Bold);
            if (before is null || !widths.SkipLast(1).SequenceEqual(before.SkipLast(1)))
            {
                for (var above = heads.Max(head => head.Length); above > 0; above--)
                    output.WriteLine(Line(heads.Select(head => head.Length >= above ? head[^above] : "")));
                if (columns.Any(column => column.Unit != ""))
                    WriteLine(Line(columns.Select(column => column.Unit)), Tint.Faint);
                WriteLine(Line(widths.Select(width => new string('-', width))), Tint.Faint);
            }
            foreach (var (cells, mark, _) in rows.Skip(printed))
                WriteLine(Line(cells) + (mark is RowMark.Fails && !cells.Contains("FAILS") ? "  FAILS" : ""), Tint.Of(mark));
            foreach (var line in table.Note is null ? [] : Wrap(table.Note, Width))
                WriteLine("  " + line, Tint.Faint);
            (printed, before) = (rows.Count, widths);
            output.Flush();
        }
    }

    private static string[] Wrap(string text, int width) => [.. Phrase.Wrapped(text, line => line.Length <= width)];

    private void WriteLine(string text, Tint tint) => output.WriteLine(tint.On(text, colour));
}
