using PTLang.Compiler.Binding;
using PTLang.Design.Basis;
using PTLang.Design.Steel;
using PTLang.Syntax.Lexing;
using PTLang.Syntax.Text;
using PTLang.Syntax.Tree;
using PTLang.Syntax.Units;

namespace PTLang.Compiler.Values;

/// <summary>Works out one value. It gives null for a mistake, which then has its message.</summary>
internal readonly struct Evaluator(Scope scope, Setting setting, MemberMeasures member)
{
    public Value? Of(ValueSyntax syntax) =>
        syntax switch
        {
            LiteralSyntax literal => Literal(literal.Token),
            GroupSyntax group => Of(group.Inner),
            SignedSyntax signed => Number(signed.Operand) is { } number
                ? number with
                {
                    Amount = signed.Negative ? 0 - number.Amount : number.Amount,
                }
                : null,
            ChainSyntax chain => Chain(chain),
            CallSyntax call => Call(call),
            ListSyntax list => List(list),
            _ => null,
        };

    private Value? Literal(Token token) =>
        token.Kind switch
        {
            TokenKind.Number => new NumberValue(token.Value, token.Unit?.Dimension ?? Dimension.None) { Unit = token.Unit },
            TokenKind.String => new TextValue(token.Text),
            TokenKind.BarSize => BarSize.Us.FirstOrDefault(size => size.Name == token.Text) is { } size
                ? new BarValue(size)
                : Refuse(
                    CompilerErrors.OutOfRange,
                    token.Span,
                    $"There is no bar {Spelling.Quote(token.Text)}. The sizes are #3 to #11, or a diameter such as 16 mm."
                ),
            TokenKind.Name => Named(token),
            _ => null,
        };

    private Value? Named(Token name)
    {
        if (scope.Find(name.Text, setting) is { } let)
            return scope.ValueOf(let, member);
        var measure = name.Text.ToLowerInvariant() switch
        {
            "length" => member.Length,
            "top" => member.Top,
            "bottom" => member.Top * 0,
            "centroid" => member.Centroid,
            _ => null,
        };
        return measure is { } amount ? new NumberValue(amount, Dimension.OfLength) { Varies = true } : new WordValue(name.Text);
    }

    private NumberValue? Number(ValueSyntax syntax) =>
        Of(syntax) switch
        {
            NumberValue number => number,
            WordValue word => scope.UnknownLet(word.Word, setting, syntax.Span),
            { } other => Refuse(CompilerErrors.Arithmetic, syntax.Span, $"Arithmetic takes numbers, and this is {other.Kind}."),
            null => null,
        };

    private NumberValue? Chain(ChainSyntax chain)
    {
        var result = Number(chain.Operands[0]);
        for (var i = 0; i < chain.Operators.Count && result is not null; i++)
        {
            var (sign, operand) = (chain.Operators[i].Kind, chain.Operands[i + 1]);
            if (Number(operand) is not { } next)
                return null;
            if (sign is TokenKind.Slash && next.Amount == 0)
                return Refuse(CompilerErrors.Arithmetic, operand.Span, "This divides by zero.");
            if (sign is TokenKind.Star or TokenKind.Slash)
                result = Arithmetic.Product(result, next, sign);
            else if (Arithmetic.Alike(result, next, member.Length) is var (a, b))
                result = Arithmetic.Sum(a, b, sign);
            else
                return Unlike(operand.Span, result, next);
            if (Arithmetic.Overflows(result))
                return Refuse(CompilerErrors.OutOfRange, chain.Span, "The result is too large to hold.");
        }

        return result;
    }

    private NumberValue? Call(CallSyntax call)
    {
        var sign = call.Name.Text.ToLowerInvariant() switch
        {
            "max" => 1,
            "min" => -1,
            _ => 0,
        };
        if (sign == 0)
            return Refuse(
                CompilerErrors.UnknownName,
                call.Name.Span,
                $"There is no function {Spelling.Quote(call.Name.Text)}; there are min(a, b) and max(a, b). "
                    + (
                        call.Name.Text.Equals("sqrt", StringComparison.OrdinalIgnoreCase)
                            ? UnitHints.RootOfStrength
                            : "To multiply, put '*' before the bracket."
                    )
            );
        if (call.Arguments.Count < 2)
            return Refuse(CompilerErrors.Arithmetic, call.Span, $"'{call.Name.Text}' takes two values or more.");

        var result = Number(call.Arguments[0]);
        foreach (var argument in call.Arguments.Skip(1))
        {
            if (result is null || Number(argument) is not { } next)
                return null;
            if (Arithmetic.Alike(result, next, member.Length) is not var (a, b))
                return Unlike(argument.Span, result, next);
            result = (sign * b.Amount > sign * a.Amount ? b : a) with { Varies = a.Varies || b.Varies };
        }

        return result;
    }

    private Value? List(ListSyntax list)
    {
        var items = new List<Value>();
        foreach (var item in list.Items)
        {
            if (Of(item) is not { } value)
                return null;
            items.Add(value);
        }

        var whole = new ListValue(items);
        return whole.Depth > 2 ? Refuse(CompilerErrors.WrongType, list.Span, "No property takes lists more than two deep.") : whole;
    }

    private NumberValue? Unlike(TextSpan span, NumberValue before, NumberValue next) =>
        Refuse(
            CompilerErrors.Arithmetic,
            span,
            $"This is {next.Kind}, but what comes before it is {before.Kind}."
                + (before.Unit is null || next.Unit is null ? " Is a unit missing?" : "")
        );

    private NumberValue? Refuse(DiagnosticKind kind, TextSpan span, string message)
    {
        scope.Messages.Add(kind.At(setting.At(span), message));
        return null;
    }
}
