namespace PTLang.Import.Dxf;

/// <summary>A drawing that gives no floor. The message follows the file's name, and ends with a way out.</summary>
public sealed class DrawingException(string message) : Exception(message)
{
    internal static DrawingException Damaged(int line, string fault) =>
        new($"is damaged at line {line}: {fault}. Save it again from CAD as ASCII DXF.");

    internal static DrawingException TooMuch(string what) =>
        new($"has {what}. Copy the one floor's structure to a drawing of its own, or name fewer layers.");
}
