using System.Text.RegularExpressions;
using PTLang.Design.Workings;
using PTLang.Reports.Text;

namespace PTLang.Reports.Html.Workings;

/// <summary>Sets a formula as an engineer writes it, with fractions, roots and subscripts, in plain HTML that wraps and prints.</summary>
/// <param name="symbol">The markup of each symbol: its name, or its value and unit.</param>
/// <param name="numbers">Whether symbols are shown by value, and so need brackets when they are negative or raised to a power.</param>
/// <param name="slashed">Whether a fraction is set on one line, as it is within another.</param>
internal sealed partial class Typesetter(Func<SymbolValue, string> symbol, bool numbers, bool slashed = false)
{
    // It stretches to the height of what it covers, as no character would.
    private const string Radical =
        """<svg role="img" aria-label="root of" viewBox="0 0 9 10" preserveAspectRatio="none"><path d="M0 6.5 2 5.5 4.5 10 9 0"/></svg>""";

    private enum Rank
    {
        Sum,
        Negative,
        Product,
        Power,
        Atom,
    }

    public static Typesetter Symbols { get; } = new(symbol => Name(symbol.Name), numbers: false);

    /// <summary>The same with every fraction on one line.</summary>
    public Typesetter Slashed => field ??= new(symbol, numbers, slashed: true);

    public static string Name(string name) => $"<var>{Subscript().Replace(Markup.Escape(name), "<sub>$1</sub>")}</var>";

    public string Set(Formula formula) =>
        formula switch
        {
            SymbolValue own => symbol(own),
            Empirical empirical => Set(empirical.Inner),
            Constant { Value: 1.0 / 3 } => "1/3",
            Constant { Value: 2.0 / 3 } => "2/3",
            Constant constant => WorkingNumbers.Print(constant.Value, 10),
            Operation { Operator: '/' } fraction when slashed =>
                $"{Within(fraction.Left, Rank.Negative)} / {Within(fraction.Right, Rank.Power)}",
            Operation { Operator: '/' } fraction =>
                $"<span class=\"frac\"><span>{Slashed.Set(fraction.Left)}</span><span>{Slashed.Set(fraction.Right)}</span></span>",
            Operation { Operator: '^' } power => $"{Within(power.Left, Rank.Atom)}<sup>{Set(power.Right)}</sup>",
            Operation { Operator: '×' } product => $"{Within(product.Left, Rank.Negative)} × {Within(product.Right, Rank.Product)}",
            Operation sum => $"{Set(sum.Left)} {sum.Operator} {Within(sum.Right, Rank.Product)}",
            Call { Function: "√" } root => $"<span class=\"root\">{Radical}{Set(root.Arguments[0])}</span>",
            Call { Function: "−" } negative => "−" + Within(negative.Arguments[0], Rank.Product),
            Call { Function: "abs" } size => $"<span class=\"abs\">{Set(size.Arguments[0])}</span>",
            Call call => $"{call.Function}({string.Join("; ", call.Arguments.Select(Set))})",
            _ => throw new ArgumentException($"No way to set {formula}.", nameof(formula)),
        };

    // A subscript runs from an underscore to the name's end, to a slash or a bar, or to the letter before the next underscore.
    [GeneratedRegex(@"_(.+?)(?=$|[/| ]|\p{L}_)")]
    private static partial Regex Subscript();

    private string Within(Formula formula, Rank least) => RankOf(formula) < least ? $"({Set(formula)})" : Set(formula);

    private Rank RankOf(Formula formula) =>
        formula switch
        {
            Empirical empirical => RankOf(empirical.Inner),
            SymbolValue { Value: < 0 } when numbers => Rank.Negative,
            SymbolValue own when numbers || own.Name.Contains('/') => Rank.Power,
            Constant { Value: < 0 } or Call { Function: "−" } => Rank.Negative,
            Operation { Operator: '+' or '−' } => Rank.Sum,
            Operation product when product.Operator is '×' || (slashed && product.Operator is '/') =>
                RankOf(product.Left) is Rank.Negative ? Rank.Negative : Rank.Product,
            Constant { Value: 1.0 / 3 or 2.0 / 3 } => Rank.Sum,
            Operation or Call { Function: "√" } => Rank.Power,
            _ => Rank.Atom,
        };
}
