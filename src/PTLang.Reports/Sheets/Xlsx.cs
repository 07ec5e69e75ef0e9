using System.IO.Compression;
using System.Text;
using PTLang.Reports.Tables;

namespace PTLang.Reports.Sheets;

/// <summary>Grids as an Office Open XML workbook, a sheet for each. Numbers are unrounded and text is never a formula. Equal input gives equal bytes.</summary>
internal static class Xlsx
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string Package = "http://schemas.openxmlformats.org/package/2006";
    private const string Media = "application/vnd.openxmlformats-officedocument.spreadsheetml";
    private const int MostRows = 1_048_575;
    private const int MostDecimals = 6;

    public static void Write(Stream stream, IEnumerable<Grid> grids)
    {
        using var zip = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        var names = new List<string>();
        foreach (var grid in grids)
        {
            foreach (var (part, rows) in grid.Rows.Chunk(MostRows).Index())
            {
                names.Add(part == 0 ? grid.Id : $"{grid.Id} {part + 1}");
                Add(zip, $"xl/worksheets/sheet{names.Count}.xml", Sheet([.. grid.Columns], rows));
            }
        }

        string Each(Func<int, string> xml) => string.Concat(Enumerable.Range(1, names.Count).Select(xml));
        Add(zip, "xl/styles.xml", Styles());
        Add(
            zip,
            "xl/workbook.xml",
            $"<workbook xmlns=\"{Main}\" xmlns:r=\"{Relations}\"><sheets>",
            Each(i => $"<sheet name=\"{Markup.Escape(names[i - 1])}\" sheetId=\"{i}\" r:id=\"s{i}\"/>"),
            "</sheets></workbook>"
        );
        Add(
            zip,
            "xl/_rels/workbook.xml.rels",
            $"<Relationships xmlns=\"{Package}/relationships\"><Relationship Id=\"styles\" Type=\"{Relations}/styles\" Target=\"styles.xml\"/>",
            Each(i => $"<Relationship Id=\"s{i}\" Type=\"{Relations}/worksheet\" Target=\"worksheets/sheet{i}.xml\"/>"),
            "</Relationships>"
        );
        Add(
            zip,
            "_rels/.rels",
            $"<Relationships xmlns=\"{Package}/relationships\">",
            $"<Relationship Id=\"book\" Type=\"{Relations}/officeDocument\" Target=\"xl/workbook.xml\"/></Relationships>"
        );
        Add(
            zip,
            "[Content_Types].xml",
            $"<Types xmlns=\"{Package}/content-types\"><Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>",
            $"<Default Extension=\"xml\" ContentType=\"application/xml\"/><Override PartName=\"/xl/workbook.xml\" ContentType=\"{Media}.sheet.main+xml\"/>",
            $"<Override PartName=\"/xl/styles.xml\" ContentType=\"{Media}.styles+xml\"/>",
            Each(i => $"<Override PartName=\"/xl/worksheets/sheet{i}.xml\" ContentType=\"{Media}.worksheet+xml\"/>"),
            "</Types>"
        );
    }

    private static void Add(ZipArchive zip, string name, params IEnumerable<string> parts)
    {
        var entry = zip.CreateEntry(name);
        entry.LastWriteTime = new DateTimeOffset(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);
        using var writer = new StreamWriter(entry.Open(), new UTF8Encoding(false));
        writer.Write("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n");
        foreach (var part in parts)
            writer.Write(part);
    }

    // Style 0 is plain, 1 is a head, and 2 onward show a number with 0, 1, 2 and so on decimals.
    private static IEnumerable<string> Styles()
    {
        var decimals = Enumerable.Range(0, MostDecimals + 1).ToList();
        return
        [
            $"<styleSheet xmlns=\"{Main}\"><numFmts count=\"{decimals.Count}\">",
            .. decimals.Select(count =>
                $"<numFmt numFmtId=\"{164 + count}\" formatCode=\"{(count == 0 ? "0" : "0." + new string('0', count))}\"/>"
            ),
            "</numFmts><fonts count=\"2\"><font><sz val=\"11\"/><name val=\"Calibri\"/></font><font><b/><sz val=\"11\"/><name val=\"Calibri\"/></font></fonts>",
            "<fills count=\"2\"><fill><patternFill patternType=\"none\"/></fill><fill><patternFill patternType=\"gray125\"/></fill></fills>",
            "<borders count=\"1\"><border><left/><right/><top/><bottom/><diagonal/></border></borders><cellStyleXfs count=\"1\"><xf/></cellStyleXfs>",
            $"<cellXfs count=\"{decimals.Count + 2}\"><xf xfId=\"0\"/>",
            "<xf xfId=\"0\" fontId=\"1\" applyFont=\"1\" applyAlignment=\"1\"><alignment wrapText=\"1\"/></xf>",
            .. decimals.Select(count => $"<xf xfId=\"0\" numFmtId=\"{164 + count}\" applyNumberFormat=\"1\"/>"),
            "</cellXfs></styleSheet>",
        ];
    }

    private static IEnumerable<string> Sheet(List<(string Head, int? Decimals)> columns, Cell[][] rows)
    {
        yield return $"<worksheet xmlns=\"{Main}\"><sheetViews><sheetView workbookViewId=\"0\">"
            + "<pane ySplit=\"1\" topLeftCell=\"A2\" activePane=\"bottomLeft\" state=\"frozen\"/></sheetView></sheetViews><cols>";
        int Width(int column) => Math.Clamp(rows.Max(row => row[column].Text?.Length ?? 0) + 2, 13, 60);
        int Style(Cell cell, int column) => cell.Number is null ? 0 : 2 + (columns[column].Decimals ?? 3);
        foreach (var i in Enumerable.Range(0, columns.Count))
            yield return $"<col min=\"{i + 1}\" max=\"{i + 1}\" width=\"{Width(i)}\" customWidth=\"1\"/>";
        yield return $"</cols><sheetData><row r=\"1\">{string.Concat(columns.Select((column, i) => CellXml(column.Head, i, 1, 1)))}</row>";
        foreach (var (r, row) in rows.Index())
            yield return $"<row r=\"{r + 2}\">{string.Concat(row.Select((cell, i) => CellXml(cell, i, r + 2, Style(cell, i))))}</row>";
        yield return "</sheetData></worksheet>";
    }

    private static string CellXml(Cell cell, int column, int row, int style)
    {
        var start = $"<c r=\"{(column < 26 ? "" : (char)('A' + column / 26 - 1))}{(char)('A' + column % 26)}{row}\" s=\"{style}\"";
        if (cell.Number is { } number)
            return $"{start}><v>{number + 0.0:R}</v></c>";

        // A reader would take _x0041_ for a letter, and refuses a cell of more than 32,767 characters.
        var text = (cell.Text ?? "")[..Math.Min(cell.Text?.Length ?? 0, 32_767)].Replace("_x", "_x005F_x", StringComparison.Ordinal);
        return cell.IsEmpty ? "" : $"{start} t=\"inlineStr\"><is><t xml:space=\"preserve\">{Markup.Escape(text)}</t></is></c>";
    }
}
