using System.Text;

namespace PTLang.Reports.Drawings;

/// <param name="Colour">An AutoCAD colour index.</param>
internal sealed record DxfLayer(string Name, int Colour, bool Dashed = false);

internal enum TextAlign
{
    Left,
    Centre,
    Right,
}

/// <summary>A drawing in the ASCII DXF of Release 12. It takes model units, and writes inches or millimetres at full size.</summary>
public sealed class DxfDrawing(UnitSystem units)
{
    private const int LongestText = 250;

    private readonly StringBuilder entities = new();
    private readonly List<DxfLayer> layers = [new("0", 7)];
    private readonly double unit = Measure.Size.In(units).Size;
    private (double Left, double Bottom, double Right, double Top)? extents, opening;

    public UnitSystem Units => units;

    /// <summary>Added to every point, so that several views can share the drawing.</summary>
    public (double X, double Y) Origin { get; set; }

    /// <summary>The lowest level drawn so far, without the origin's shift taken off.</summary>
    public double Bottom => extents?.Bottom ?? 0;

    internal void Line(DxfLayer layer, (double X, double Y) from, (double X, double Y) to) =>
        entities.Append(Entity("LINE", layer) + Point(10, from) + Point(11, to));

    internal void Circle(DxfLayer layer, (double X, double Y) centre, double radius) =>
        entities.Append(Entity("CIRCLE", layer) + Point(10, centre) + Length(40, radius));

    internal void Polyline(DxfLayer layer, IEnumerable<(double X, double Y)> points, bool closed = false, double width = 0)
    {
        entities.Append(Entity("POLYLINE", layer) + Pairs((66, 1), (10, 0), (20, 0), (30, 0), (70, closed ? 1 : 0)));
        if (width > 0)
            entities.Append(Length(40, width) + Length(41, width));
        string? last = null;
        foreach (var point in points.Select(point => Point(10, point)))
        {
            if (point != last)
                entities.Append(Entity("VERTEX", layer) + (last = point));
        }

        entities.Append(Entity("SEQEND", layer));
    }

    /// <param name="at">The middle of the line of text, at the end that <paramref name="align"/> names.</param>
    /// <param name="angle">In degrees, anticlockwise.</param>
    /// <param name="width">Of its letters, as a share of the font's own.</param>
    internal void Text(
        DxfLayer layer,
        (double X, double Y) at,
        double height,
        string text,
        TextAlign align = TextAlign.Centre,
        double angle = 0,
        double width = 1
    ) =>
        entities.Append(
            Entity("TEXT", layer)
                + Point(10, at)
                + Length(40, height)
                + Pairs((1, Encoded(text)), (50, angle), (41, width), (72, (int)align))
                + Point(11, at)
                + Pairs((73, 2))
        );

    /// <summary>Makes the file open on what is drawn so far, unless it has a view already. Otherwise it opens on all.</summary>
    internal void OpenHere() => opening ??= extents;

    public byte[] ToBytes()
    {
        var (left, bottom, right, top) = extents ?? (0, 0, 1, 1);
        string Corner(string name, double x, double y) => Pairs((9, name)) + Length(10, x) + Length(20, y) + Length(30, 0);
        var header =
            Pairs((9, "$ACADVER"), (1, "AC1009"), (9, "$DWGCODEPAGE"), (3, "ANSI_1252"))
            + Pairs((9, "$INSUNITS"), (70, units is UnitSystem.Us ? 1 : 4), (9, "$MEASUREMENT"), (70, units is UnitSystem.Us ? 0 : 1))
            + Pairs((9, "$LUNITS"), (70, units is UnitSystem.Us ? 4 : 2))
            + Corner("$EXTMIN", left, bottom)
            + Corner("$EXTMAX", right, top);
        static string Entry(DxfLayer layer) =>
            Pairs((2, layer.Name), (70, 0), (62, layer.Colour), (6, layer.Dashed ? "DASHED" : "CONTINUOUS"));
        var solid = Pairs((2, "CONTINUOUS"), (70, 0), (3, "Solid"), (72, 65), (73, 0), (40, 0));
        var dashed = Pairs((2, "DASHED"), (70, 0), (3, "Dashed"), (72, 65), (73, 2)) + Length(40, 9) + Length(49, 6) + Length(49, -3);
        var font = Pairs((2, "STANDARD"), (70, 0), (40, 0), (41, 1), (50, 0), (71, 0), (42, 1), (3, "txt"), (4, ""));
        var tables =
            Table("VPORT", [View(opening ?? (left, bottom, right, top))])
            + Table("LTYPE", [solid, dashed])
            + Table("LAYER", [.. layers.Select(Entry)])
            + Table("STYLE", [font]);
        return Encoding.ASCII.GetBytes(
            Section("HEADER", header) + Section("TABLES", tables) + Section("ENTITIES", entities.ToString()) + Pairs((0, "EOF"))
        );
    }

    private static string Pairs(params (int Code, object Value)[] pairs) =>
        string.Concat(pairs.Select(pair => $"{pair.Code,3}\r\n{pair.Value}\r\n"));

    private static string Section(string name, string body) => Pairs((0, "SECTION"), (2, name)) + body + Pairs((0, "ENDSEC"));

    private static string Table(string name, string[] entries) =>
        Pairs((0, "TABLE"), (2, name), (70, entries.Length))
        + string.Concat(entries.Select(entry => Pairs((0, name)) + entry))
        + Pairs((0, "ENDTAB"));

    // A line end would break the file, and %%, ^ and \ each start a code of their own.
    private static string Encoded(string text)
    {
        var encoded = new StringBuilder();
        foreach (var c in text.TakeWhile(_ => encoded.Length < LongestText - 7))
        {
            encoded.Append(
                c switch
                {
                    '%' when text.Contains("%%", StringComparison.Ordinal) || text.AsSpan().ContainsAny('°', 'Ø') => "%%%",
                    '°' => "%%d",
                    'Ø' => "%%c",
                    '^' => "^ ",
                    < ' ' => " ",
                    _ when char.IsSurrogate(c) => "?",
                    '\\' or > '~' => $"\\U+{(int)c:X4}",
                    _ => c.ToString(),
                }
            );
        }

        return encoded.ToString();
    }

    // Looking down on a box, with a margin, in a window that is half as wide again as it is high.
    private string View((double Left, double Bottom, double Right, double Top) box) =>
        Pairs((2, "*ACTIVE"), (70, 0), (10, 0), (20, 0), (11, 1), (21, 1))
        + Length(12, (box.Left + box.Right) / 2)
        + Length(22, (box.Bottom + box.Top) / 2)
        + Pairs((13, 0), (23, 0), (14, 1), (24, 1), (15, 1), (25, 1), (16, 0), (26, 0), (36, 1), (17, 0), (27, 0), (37, 0))
        + Length(40, 1.15 * Math.Max(box.Top - box.Bottom, (box.Right - box.Left) / 1.5))
        + Pairs((41, 1.5), (42, 50), (43, 0), (44, 0), (50, 0), (51, 0), (71, 0), (72, 100), (73, 1), (74, 3))
        + Pairs((75, 0), (76, 0), (77, 0), (78, 0));

    private string Entity(string kind, DxfLayer layer)
    {
        if (!layers.Exists(known => known.Name == layer.Name))
            layers.Add(layer);
        return Pairs((0, kind), (8, layer.Name));
    }

    private string Length(int code, double value) => Pairs((code, (Math.Round(value / unit, 4) + 0.0).ToString("0.0###")));

    private string Point(int code, (double X, double Y) point)
    {
        var (x, y) = (point.X + Origin.X, point.Y + Origin.Y);
        extents = extents is var (left, bottom, right, top)
            ? (Math.Min(left, x), Math.Min(bottom, y), Math.Max(right, x), Math.Max(top, y))
            : (x, y, x, y);
        return Length(code, x) + Length(code + 10, y) + Length(code + 20, 0);
    }
}
