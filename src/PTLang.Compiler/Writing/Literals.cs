using PTLang.Compiler.Schema;
using PTLang.Engine.Numerics;

namespace PTLang.Compiler.Writing;

/// <summary>Values and labels as a file writes them. Each reads back as what it was, to a millionth of its unit.</summary>
public static class Literals
{
    public static string Number(double value) => Figures.Fixed(value, 6).TrimEnd('0').TrimEnd('.');

    /// <summary>A depth, a height or a spacing: "1 1/4 in", "35 mm".</summary>
    public static string Size(double inches, UnitSystem units) =>
        units is UnitSystem.Si ? $"{Number(inches / Units.Millimetre)} mm" : $"{Inches(inches)} in";

    /// <summary>A length along the frame: 12 ft, 12'-6" or 3.75 m.</summary>
    public static string Distance(double inches, UnitSystem units)
    {
        if (units is UnitSystem.Si)
            return $"{Figures.Fixed(inches / Units.Metre, 9).TrimEnd('0').TrimEnd('.')} m";
        var whole = Math.Round(Math.Abs(inches), 6);
        var (sign, feet) = (inches < 0 && whole > 0 ? "-" : "", Math.Floor(whole / 12));
        var rest = Inches(whole - 12 * feet);
        var bare = rest.Contains('/') && !rest.Contains(' ');
        return whole == 12 * feet ? $"{sign}{feet} ft" : $"{sign}{feet}'-{(bare ? "0 " : "")}{rest}\"";
    }

    public static string Text(string text) =>
        $"\"{string.Concat(text.Select(c => c == '\\' || Characters.IsQuote(c) ? $"\\{c}" : c.ToString()))}\"";

    /// <summary>A support's label, in quotes if it needs them.</summary>
    public static string Label(string name) =>
        name.Length > 0
        && Characters.IsNamePart(name[0])
        && !name.EndsWith('.')
        && !name.Contains("..")
        && !name.Contains(".'")
        && name.All(c => Characters.IsNamePart(c) || c is '.' or '\'')
        && !Language.IsReserved(name)
            ? name
            : Text(name);

    /// <summary>A declaration's or a tendon's name, in quotes if it needs them.</summary>
    public static string Name(string name) => Characters.IsName(name) ? name : Text(name);

    /// <summary>The label that selects the members from one to another: "B-C", "left", "A..D", "C..right".</summary>
    public static string Members(Frame frame, int first, int last)
    {
        string End(int member, Side side) =>
            frame.SupportAt(member, side) is { } support ? Label(frame.Supports[support].Name) : frame.Members[member].Name;
        return first == last && frame.Members[first].IsCantilever
            ? frame.Members[first].Name
            : End(first, Side.Left) + (first == last ? "-" : "..") + End(last, Side.Right);
    }

    private static string Inches(double inches)
    {
        var sixteenths = (long)Math.Round(Math.Abs(inches) * 16);
        if (Math.Abs(Math.Abs(inches) * 16 - sixteenths) > 1e-6 || sixteenths % 16 == 0)
            return Number(inches);
        var common = sixteenths & -sixteenths;
        return $"{(inches < 0 ? "-" : "")}{(sixteenths >= 16 ? $"{sixteenths / 16} " : "")}{sixteenths % 16 / common}/{16 / common}";
    }
}
