using PTLang.Pipeline.Checking;
using PTLang.Reports.Html;
using PTLang.Reports.Panels;
using PTLang.Reports.Tables;

namespace PTLang.Reports.Sheets;

/// <summary>The workbook of <c>export</c>: the verdicts and what they were made from, then every table, and their notes.</summary>
public static class Workbook
{
    public static byte[] Of(IReadOnlyList<CheckedFile> files, Views views, double? chairSpacing)
    {
        static Table Words(string id, params (string Head, string? Text)[] cells) =>
            new(id, id, [.. cells.Select(cell => new TableColumn(cell.Head))], [new([.. cells.Select(cell => (Cell)cell.Text)])]);

        var title = TitleBlock.Of(files, new());
        (string, string?)[] origin =
        [
            ("Project", title.Name),
            ("Number", title.Number),
            ("Program", $"PTLang {title.Version}"),
            ("Input SHA-256", title.Hash),
        ];
        var frames = views.Frames.Select(view => new OwnedTable(
            "Frame",
            view.Frame.Name,
            view.Units,
            Words(
                "frames",
                [
                    ("Title", view.Title),
                    ("Code", view.Design.Basis.Criteria.Code.Title),
                    ("Verdict", view.Design.Standing.InFull),
                    .. origin,
                ]
            )
        ));
        var panels = views.Panels.Select(view => new OwnedTable(
            "Panel",
            view.Source.Name,
            view.Units,
            Words("panels", [("Title", view.Source.Title), ("Method", view.Method.Title), ("Verdict", PanelView.Scope), .. origin])
        ));
        var tables = views.Tables(Views.TableIds, new(AllPoints: true, chairSpacing)).ToList();
        var notes = tables
            .Where(owned => owned.Table.Note is not null)
            .Select(owned => owned with { Kind = "Of", Table = Words("notes", ("Sheet", owned.Table.Id), ("Note", owned.Table.Note)) });

        using var stream = new MemoryStream();
        Xlsx.Write(stream, Grid.Of([.. frames, .. panels, .. tables, .. notes]));
        return stream.ToArray();
    }
}
