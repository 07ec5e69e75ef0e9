using System.Text;

namespace PTLang.Workspace.Files;

/// <summary>A file's text, and how to save it again as it was.</summary>
public sealed record DecodedText(string Text, Encoding Encoding, bool Marked)
{
    /// <summary>Whether the file has bytes that are no character of its encoding, which saving the text would lose.</summary>
    public bool Lossy { get; init; }

    /// <summary>In the same encoding; in UTF-8 with a mark if that one cannot hold the new text.</summary>
    public byte[] Encode(string text)
    {
        var bytes = Encoding.GetBytes(text);
        return Encoding.GetString(bytes) == text
            ? [.. Marked ? Encoding.GetPreamble() : [], .. bytes]
            : [.. Encoding.UTF8.GetPreamble(), .. Encoding.UTF8.GetBytes(text)];
    }
}

/// <summary>Reads text as people save it: UTF-8 or UTF-16, with or without a mark, or Windows-1252.</summary>
internal static class TextDecoding
{
    // The mark of UTF-32 starts with that of UTF-16, so it is tried first.
    private static readonly Encoding[] WithMarks = [Encoding.UTF8, Encoding.UTF32, Encoding.Unicode, Encoding.BigEndianUnicode];

    public static DecodedText Decode(ReadOnlySpan<byte> bytes)
    {
        foreach (var marked in WithMarks)
        {
            if (bytes.StartsWith(marked.Preamble))
                return Read(bytes[marked.Preamble.Length..], marked, marked: true);
        }

        var encoding = UnmarkedUtf16(bytes)
            ?? (System.Text.Unicode.Utf8.IsValid(bytes) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1252)!);
        return Read(bytes, encoding, marked: false);
    }

    private static DecodedText Read(ReadOnlySpan<byte> bytes, Encoding encoding, bool marked)
    {
        var text = encoding.GetString(bytes);
        return new(text, encoding, marked) { Lossy = text.Contains('\uFFFD') && !bytes.SequenceEqual(encoding.GetBytes(text)) };
    }

    // In UTF-16, every other byte of ASCII is zero, and no other text has zeros at all.
    private static Encoding? UnmarkedUtf16(ReadOnlySpan<byte> bytes)
    {
        var (sample, even, odd) = (Math.Min(bytes.Length, 2000), 0, 0);
        for (var i = 0; i + 1 < sample; i += 2)
            (even, odd) = (even + (bytes[i] == 0 ? 1 : 0), odd + (bytes[i + 1] == 0 ? 1 : 0));
        return odd > sample / 8 && even < odd / 4.0 ? Encoding.Unicode
            : even > sample / 8 && odd < even / 4.0 ? Encoding.BigEndianUnicode
            : null;
    }
}
