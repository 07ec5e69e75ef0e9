using System.Text;

namespace PTLang.Import.Dxf;

/// <summary>The sections of an ASCII DXF file, from R12 on, that a plan is read from.</summary>
internal sealed class DxfFile
{
    private const string SaveAs = "Save it from CAD as ASCII DXF, of any version from R12 on.";

    private readonly Dictionary<string, DxfTag> header = [];
    private Encoding encoding = Encoding.UTF8;
    private string section = "";
    private DxfRecord? block;

    private DxfFile() { }

    public List<DxfRecord> Entities { get; } = [];

    public Dictionary<string, DxfRecord> Blocks { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The layers that are frozen or turned off, each with whether it is frozen.</summary>
    public Dictionary<string, bool> Hidden { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>$INSUNITS, which is 0 where the drawing has none.</summary>
    public int UnitCode => header.TryGetValue("$INSUNITS", out var tag) ? (int)tag.Number : 0;

    public static DxfFile Read(ReadOnlyMemory<byte> bytes)
    {
        if (bytes.Span.StartsWith("AC1"u8) || bytes.Span.StartsWith("AC2"u8))
            throw new DrawingException($"is a DWG file, which cannot be read. {SaveAs} The free ODA File Converter does that too.");
        if (bytes.Span.StartsWith("AutoCAD Binary DXF"u8))
            throw new DrawingException($"is a binary DXF file, which cannot be read. {SaveAs}");

        var (file, record) = (new DxfFile(), (DxfRecord?)null);
        foreach (var tag in TagsOf(bytes.Span.StartsWith(Encoding.UTF8.Preamble) ? bytes[3..] : bytes))
        {
            if (record is null && tag is not { Code: 0, Word: "SECTION" })
                break;
            if (tag.Code != 0)
            {
                record!.Tags.Add(tag);
                continue;
            }

            if (record is not null)
                file.Add(record);
            record = new(tag.Word, file.encoding);
            if (record.Type is "EOF")
                return file;
        }

        throw new DrawingException(record is null ? $"is not a DXF file. {SaveAs}" : "is cut short: it has no EOF. Copy or save it again.");
    }

    private static IEnumerable<DxfTag> TagsOf(ReadOnlyMemory<byte> rest)
    {
        ReadOnlyMemory<byte> NextLine()
        {
            var end = rest.Span.IndexOf((byte)'\n');
            var text = end < 0 ? rest : rest[..end];
            rest = end < 0 ? default : rest[(end + 1)..];
            return text.TrimEnd((byte)'\r');
        }

        for (var line = 1; !rest.IsEmpty; line += 2)
        {
            if (!int.TryParse(NextLine().Span, out var code))
            {
                if (line == 1 || rest.IsEmpty)
                    yield break;
                throw DrawingException.Damaged(line, "a group code should stand there");
            }

            // Comments, handles, the names of subclasses and other programs' data say nothing of the plan.
            var value = NextLine();
            if (code is not (5 or 100 or 330 or >= 999))
                yield return new(code, line + 1, value);
        }
    }

    private void Add(DxfRecord record)
    {
        if (record.Type is "SECTION")
            section = record.Tags.FirstOrDefault().Word;

        switch (section, record.Type)
        {
            case ("HEADER", "SECTION"):
                ReadHeader(record.Tags);
                break;
            case (_, "SECTION" or "ENDSEC" or "SEQEND"):
                break;
            case ("TABLES", "LAYER") when record.Flagged(1) || record.Number(62) < 0:
                Hidden[record.Name] = record.Flagged(1);
                break;
            case ("BLOCKS", "BLOCK"):
                Blocks[record.Name] = block = record;
                break;
            case ("BLOCKS", not "ENDBLK") when block is not null:
                AddEntity(block.Parts, record);
                break;
            case ("ENTITIES", _):
                AddEntity(Entities, record);
                break;
        }
    }

    private static void AddEntity(List<DxfRecord> entities, DxfRecord record)
    {
        var follows = (entities.LastOrDefault()?.Type, record.Type) is ("POLYLINE", "VERTEX") or ("INSERT", "ATTRIB");
        (follows ? entities[^1].Parts : entities).Add(record);
    }

    // The file states its encoding: UTF-8 from R2007 on, and a code page before that.
    private void ReadHeader(List<DxfTag> tags)
    {
        foreach (var (name, value) in tags.Zip(tags.Skip(1)).Where(pair => pair.First.Code == 9))
            header[name.Word] = value;
        if (string.CompareOrdinal(header.GetValueOrDefault("$ACADVER").Word, "AC1021") >= 0)
            return;

        var digits = string.Concat(header.GetValueOrDefault("$DWGCODEPAGE").Word.Where(char.IsAsciiDigit));
        var pages = CodePagesEncodingProvider.Instance;
        encoding = (int.TryParse(digits, out var page) && page is >= 437 and <= 1361 ? pages.GetEncoding(page) : null)
            ?? pages.GetEncoding(1252)!;
    }
}
