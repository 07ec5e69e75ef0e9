using System.Globalization;
using System.Text;

namespace PTLang.Import.Dxf;

/// <summary>A group code and its value. Most values are never looked at, so they stay as the file's bytes.</summary>
internal readonly record struct DxfTag(int Code, int Line, ReadOnlyMemory<byte> Value)
{
    public double Number =>
        double.TryParse(Value.Span, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && Math.Abs(number) < 1e100
            ? number
            : throw DrawingException.Damaged(Line, "a number should stand there");

    /// <summary>A name of the format's own, which is ASCII.</summary>
    public string Word => Encoding.ASCII.GetString(Value.Span).Trim().ToUpperInvariant();
}

/// <summary>An entity, a layer or the head of a block: the tags from one group code 0 to the next.</summary>
internal sealed class DxfRecord(string type, Encoding encoding)
{
    public string Type => type;

    public List<DxfTag> Tags { get; } = [];

    /// <summary>A polyline's vertices, an insert's attributes, or a block's entities.</summary>
    public List<DxfRecord> Parts => field ??= [];

    public string Name => field ??= DxfText.Plain(Text(2));

    public string Layer => field ??= DxfText.Plain(Text(8)) is { Length: > 0 } name ? name : "0";

    public bool Has(int code) => Tags.Exists(tag => tag.Code == code);

    public double Number(int code, double otherwise = 0)
    {
        var index = Tags.FindIndex(tag => tag.Code == code);
        return index < 0 ? otherwise : Tags[index].Number;
    }

    /// <summary>Whether group 70 has any of these bits.</summary>
    public bool Flagged(int bits) => ((int)Number(70) & bits) != 0;

    public PlanPoint Point(int code) => new(Number(code), Number(code + 10));

    /// <summary>All the groups with a code, joined.</summary>
    public string Text(int code) => string.Concat(Tags.Where(tag => tag.Code == code).Select(tag => encoding.GetString(tag.Value.Span)));
}
