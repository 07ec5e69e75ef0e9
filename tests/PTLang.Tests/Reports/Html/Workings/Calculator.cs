using System.Text.RegularExpressions;

namespace PTLang.Tests.Reports.Html.Workings;

/// <summary>A checker's pocket calculator. It reads the printed markup of a formula, and knows nothing of how that was made.</summary>
internal sealed partial class Calculator
{
    private readonly Queue<string> keys;

    private Calculator(string text) => keys = new(Key().Matches(text).Select(match => match.Value));

    public static double Evaluate(string html)
    {
        var plain = Thousands().Replace(html, unit => $"({unit.Groups[1]} × {(unit.Groups[2].Value is "kN·m" ? 1_000_000 : 1000)})");
        var calculator = new Calculator(Unread().Replace(plain, "").Replace(",", "", StringComparison.Ordinal));
        var value = calculator.Sum();
        Assert.Empty(calculator.keys);
        return value;
    }

    [GeneratedRegex("([0-9.,]+)<i> (kip|kip-in|kN|kN·m)</i>")]
    private static partial Regex Thousands();

    // The units, and the stroke of a root sign.
    [GeneratedRegex("<i>.*?</i>|<svg.*?</svg>")]
    private static partial Regex Unread();

    [GeneratedRegex(@"<[^>]+>|[0-9.]+|[a-z]+|\S")]
    private static partial Regex Key();

    private bool Take(string key) => keys.TryPeek(out var next) && next == key && keys.TryDequeue(out _);

    private double Until(string end)
    {
        var value = Sum();
        Assert.Equal(end, keys.Dequeue());
        return value;
    }

    private double Sum()
    {
        var sum = Product();
        while (keys.TryPeek(out var key) && key is "+" or "−")
            sum += (keys.Dequeue() == "+" ? 1 : -1) * Product();
        return sum;
    }

    private double Product()
    {
        var product = Take("−") ? -Power() : Power();
        while (keys.TryPeek(out var key) && key is "×" or "/")
            product *= keys.Dequeue() == "×" ? Power() : 1 / Power();
        return product;
    }

    private double Power() => Atom() is var value && Take("<sup>") ? Math.Pow(value, Until("</sup>")) : value;

    private double Atom() =>
        keys.Dequeue() switch
        {
            "(" => Until(")"),
            "<span>" => Until("</span>"),
            "<span class=\"root\">" => Math.Sqrt(Until("</span>")),
            "<span class=\"abs\">" => Math.Abs(Until("</span>")),
            "<span class=\"frac\">" => Atom() / Until("</span>"),
            "min" => Arguments().Min(),
            "max" => Arguments().Max(),
            "exp" => Math.Exp(Atom()),
            "ln" => Math.Log(Atom()),
            "∞" => double.PositiveInfinity,
            var number => double.Parse(number),
        };

    private List<double> Arguments()
    {
        var values = new List<double>();
        while (Take("(") || Take(";"))
            values.Add(Sum());
        Assert.Equal(")", keys.Dequeue());
        return values;
    }
}
