namespace PTLang.Design.Workings;

/// <summary>An expression in a clause's own units. It prints in symbols or in numbers, and it evaluates.</summary>
public abstract record Formula
{
    public abstract double Evaluate();

    /// <param name="symbol">How to write each symbol: by its name, or by its value.</param>
    public abstract string Print(Func<SymbolValue, string> symbol);

    /// <summary>Those that it is worked from.</summary>
    public IEnumerable<SymbolValue> Symbols =>
        this switch
        {
            SymbolValue symbol => [symbol],
            Empirical empirical => empirical.Inner.Symbols,
            Operation operation => operation.Left.Symbols.Concat(operation.Right.Symbols),
            Call call => call.Arguments.SelectMany(argument => argument.Symbols),
            _ => [],
        };

    /// <summary>With another symbol in place of each.</summary>
    public Formula With(Func<SymbolValue, SymbolValue> other) =>
        this switch
        {
            SymbolValue symbol => other(symbol),
            Empirical empirical => empirical with { Inner = empirical.Inner.With(other) },
            Operation operation => operation with { Left = operation.Left.With(other), Right = operation.Right.With(other) },
            Call call => call with { Arguments = Array.ConvertAll(call.Arguments, argument => argument.With(other)) },
            _ => this,
        };

    internal virtual int Precedence => 3;

    private protected static string Operand(Formula formula, int least, Func<SymbolValue, string> symbol)
    {
        var text = formula.Print(symbol);
        return formula.Precedence < least || (least > 0 && text.StartsWith('-')) ? $"({text})" : text;
    }
}

/// <param name="Name">What follows an underscore is a subscript.</param>
public sealed record SymbolValue(string Name, double Value, Measure Measure) : Formula
{
    public override double Evaluate() => Value;

    public override string Print(Func<SymbolValue, string> symbol) => symbol(this);
}

public sealed record Constant(double Value) : Formula
{
    public override double Evaluate() => Value;

    public override string Print(Func<SymbolValue, string> symbol) => Value.ToString("0.#########");
}

/// <summary>It prints as its inner formula does, and has a dimension that does not follow from that formula.</summary>
public sealed record Empirical(Formula Inner, Measure Measure) : Formula
{
    internal override int Precedence => Inner.Precedence;

    public override double Evaluate() => Inner.Evaluate();

    public override string Print(Func<SymbolValue, string> symbol) => Inner.Print(symbol);
}

public sealed record Operation(char Operator, Formula Left, Formula Right) : Formula
{
    internal override int Precedence =>
        Operator switch
        {
            '+' or '−' => 0,
            '×' or '/' => 1,
            _ => 2,
        };

    public override double Evaluate()
    {
        var (a, b) = (Left.Evaluate(), Right.Evaluate());
        return Operator switch
        {
            '+' => a + b,
            '−' => a - b,
            '×' => a * b,
            '/' => a / b,
            _ => Math.Pow(a, b),
        };
    }

    public override string Print(Func<SymbolValue, string> symbol)
    {
        if (Operator is '^')
            return $"{Operand(Left, 3, symbol)}^{Operand(Right, 3, symbol)}";
        return $"{Operand(Left, Precedence, symbol)} {Operator} {Operand(Right, Operator is '×' ? 1 : Precedence + 1, symbol)}";
    }
}

public sealed record Call(string Function, Formula[] Arguments) : Formula
{
    public override double Evaluate() =>
        Function switch
        {
            "√" => Math.Sqrt(Arguments[0].Evaluate()),
            "−" => -Arguments[0].Evaluate(),
            "abs" => Math.Abs(Arguments[0].Evaluate()),
            "exp" => Math.Exp(Arguments[0].Evaluate()),
            "ln" => Math.Log(Arguments[0].Evaluate()),
            "min" => Arguments.Min(argument => argument.Evaluate()),
            _ => Arguments.Max(argument => argument.Evaluate()),
        };

    public override string Print(Func<SymbolValue, string> symbol) =>
        Function switch
        {
            "√" or "−" => Function + Operand(Arguments[0], 3, symbol),
            "abs" => $"|{Arguments[0].Print(symbol)}|",
            _ => $"{Function}({string.Join(", ", Arguments.Select(argument => argument.Print(symbol)))})",
        };
}
