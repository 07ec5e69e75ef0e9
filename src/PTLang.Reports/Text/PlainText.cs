using System.Globalization;

namespace PTLang.Reports.Text;

public static class PlainText
{
    /// <summary>A user's text must not be able to move the cursor, change the colours or turn the line around.</summary>
    public static string Of(string text) =>
        string.Concat(text.Select(c => char.IsControl(c) || char.GetUnicodeCategory(c) is UnicodeCategory.Format ? ' ' : c));
}
