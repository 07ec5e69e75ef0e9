using PTLang.Compiler.Binding;
using PTLang.Compiler.Diagnostics;
using PTLang.Compiler.Values;

namespace PTLang.Compiler.Evaluation;

/// <summary>Works out one value. It gives null for a mistake, which then has its message.</summary>
internal readonly struct Evaluator(LetScope scope, Setting setting, MemberMeasures member)
{
    public Value? Of(ValueSyntax syntax) =>
        syntax switch
        {
            LiteralSyntax literal => Literal(literal.Token),
            GroupSyntax group => Of(group.Inner),
            SignedSyntax signed => Number(signed.Operand) is { } number
                ? number with { Amount = signed.Negative ? 0 - number.Amount : number.Amount }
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
                : Refuse(token.Span, ValueErrors.NoBarSize(token.Text)),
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
            { } other => Refuse(syntax.Span, ValueErrors.NotNumber(other)),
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
                return Refuse(operand.Span, ValueErrors.DivisionByZero);
            if (sign is TokenKind.Star or TokenKind.Slash)
                result = Arithmetic.Product(result, next, sign);
            else if (Arithmetic.Alike(result, next, member.Length) is var (a, b))
                result = Arithmetic.Sum(a, b, sign);
            else
                return Refuse(operand.Span, ValueErrors.UnlikeOperands(result, next));
            if (Arithmetic.Overflows(result))
                return Refuse(chain.Span, ValueErrors.Overflow);
        }

        return result;
    }

    private NumberValue? Call(CallSyntax call)
    {
        var sign = call.Name.IsWord("max") ? 1 : call.Name.IsWord("min") ? -1 : 0;
        if (sign == 0)
            return Refuse(call.Name.Span, NameErrors.NoFunction(call.Name.Text));
        if (call.Arguments.Count < 2)
            return Refuse(call.Span, ValueErrors.TooFewArguments(call.Name.Text));

        var result = Number(call.Arguments[0]);
        foreach (var argument in call.Arguments.Skip(1))
        {
            if (result is null || Number(argument) is not { } next)
                return null;
            if (Arithmetic.Alike(result, next, member.Length) is not var (a, b))
                return Refuse(argument.Span, ValueErrors.UnlikeOperands(result, next));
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

        var whole = new ItemsValue(items);
        return whole.Depth > 2 ? Refuse(list.Span, ValueErrors.ListTooDeep) : whole;
    }

    private NumberValue? Refuse(TextSpan span, Message message)
    {
        scope.Diagnostics.Say(setting.At(span), message);
        return null;
    }
}
