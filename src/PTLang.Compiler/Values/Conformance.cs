using PTLang.Compiler.Binding;
using PTLang.Compiler.Schema;
using PTLang.Design.Basis;
using PTLang.Design.Steel;
using PTLang.Engine.Quantities;
using PTLang.Syntax.Lexing;
using PTLang.Syntax.Text;
using PTLang.Syntax.Tree;
using PTLang.Syntax.Units;

namespace PTLang.Compiler.Values;

/// <summary>Reads a setting as the type of its property. It gives null for a mistake, which then has its message.</summary>
internal readonly struct Conformance(Scope scope, Setting setting, PropertySchema property, MemberMeasures member)
{
    private PropertyType Type => property.Type;

    private MemberMeasures Usable =>
        Type.Along switch
        {
            Along.Length => new(member.Length),
            Along.Height => member with { Length = null },
            _ => MemberMeasures.None,
        };

    public Value? Value()
    {
        var value = setting.Known ?? Evaluate(setting.Syntax);
        var (span, count) = (setting.Syntax.Span, (value as ListValue)?.Items.Count);
        return (Type.Listing, count) switch
        {
            _ when value is null => null,
            (Listing.Single or Listing.SingleOrPair, null) => Single(value, span),
            (Listing.List, null) => Single(value, span) is { } only ? new ListValue([only]) : null,
            (Listing.SingleOrPair or Listing.Pair, 2) or (Listing.List, _) => Each((ListValue)value, setting.Syntax, Single),
            (Listing.Table, > 0) => Each((ListValue)value, setting.Syntax, Row),
            _ when value is WordValue word => scope.UnknownLet(word.Word, setting, span),
            _ => Wrong(span, $"'{property.Name}' takes {Type.Description}, but this is {value.Kind}."),
        };
    }

    // A word or a declaration's name is taken as it stands, even if a let has the same name or it looks like a number.
    private Value? Evaluate(ValueSyntax syntax)
    {
        if (syntax is ListSyntax list && Type.Refers is not null)
        {
            var self = this;
            var items = list.Items.Select(item => self.Evaluate(item)).ToList();
            return items.Contains(null) ? null : new ListValue(items!);
        }

        var name = syntax switch
        {
            LiteralSyntax { Token.Kind: TokenKind.Name or TokenKind.String } literal => literal.Token.Text,
            LiteralSyntax { Token.Kind: TokenKind.Number } or ChainSyntax when Type.Refers is not null => Characters.Plain(
                setting.At(syntax.Span).Text
            ),
            _ => null,
        };
        var asWritten =
            name is not null
            && (
                WordLike(name) is not null
                || (
                    Type.Refers is { } keyword
                    && (
                        scope.Find(name, setting) is not { } let
                        || scope.Declarations.Find(keyword, name, setting.Module) is not null
                        || scope.ValueOf(let, MemberMeasures.Any) is NumberValue or BarValue or ListValue { Items: [NumberValue, ..] }
                    )
                )
            );
        return asWritten ? new WordValue(name!) : new Evaluator(scope, setting, Usable).Of(syntax);
    }

    private string? WordLike(string name) => Type.Words.FirstOrDefault(word => word.Equals(name, StringComparison.OrdinalIgnoreCase));

    private static ListValue? Each(ListValue list, ValueSyntax syntax, Func<Value, TextSpan, Value?> read)
    {
        var items = list.Items.Select((item, i) => read(item, (syntax as ListSyntax)?.Items[i].Span ?? syntax.Span)).ToList();
        return items.Contains(null) ? null : new(items!);
    }

    private Value? Row(Value row, TextSpan span)
    {
        if (row is not ListValue { Items: [NumberValue first, NumberValue second] })
            return Wrong(span, $"'{property.Name}' takes {Type.Description}.");
        return Number(first, [Type.Numbers[0]], span) is { } a && Number(second, [Type.Numbers[1]], span) is { } b
            ? new ListValue([a, b])
            : null;
    }

    private Value? Single(Value value, TextSpan span) =>
        value switch
        {
            WordValue word => Word(word.Word, span),
            TextValue when Type.IsText => value,
            BarValue when Type.IsBar => value,

            // The bounds in inches, rounded outward so that 5 mm and 58 mm themselves pass.
            NumberValue number when Type.IsBar && number.Dimension == Dimension.OfLength => number.Amount is >= 0.196 and <= 2.284
                ? new BarValue(BarSize.OfDiameter(number.Amount))
                : Report(CompilerErrors.OutOfRange.At(setting.At(span), "A bar's diameter must lie between 5 mm and 58 mm.")),
            NumberValue number when Type.Numbers.Count > 0 => Number(Arithmetic.AsLength(number, Usable.Length), Type.Numbers, span),
            _ => Mismatch(value, span),
        };

    private Value? Word(string word, TextSpan span)
    {
        if (WordLike(word) is { } known)
            return new WordValue(known);
        if (Type.Refers is { } keyword)
        {
            // Loads and tendons are named inside a frame, which looks them up itself.
            return Language.File.Statement(keyword) is null ? new WordValue(word)
                : scope.Declarations.Require(keyword, word, setting.Module, setting.At(span)) is { } declared ? new WordValue(declared.Name)
                : null;
        }

        var closest = Spelling.Closest(word, Type.Words);
        if (Type.IsBar && word.Any(char.IsAsciiDigit) && !scope.Declarations.MayBeLost(word))
            return Wrong(span, $"{Spelling.Quote(word)} is no bar size and no let. '{property.Name}' takes {Type.Alternatives}.");
        if (closest is null && (Type.Numbers.Count > 0 || Type.IsBar))
            return scope.UnknownLet(word, setting, span);
        return Type.IsText
            ? Mismatch(new WordValue(word), span)
            : Report(
                CompilerErrors.WrongType.At(
                    setting.At(span),
                    $"'{property.Name}' cannot be {Spelling.Quote(word)}."
                        + (closest is null ? $" It takes {Type.Alternatives}." : Messages.Suggest(closest)),
                    closest is null ? null : Fix.Replace(span, closest)
                )
            );
    }

    private Value? Number(NumberValue number, IReadOnlyList<NumberForm> forms, TextSpan span)
    {
        // Where a stress may also be given as a percentage, a bare number is a stress that lacks its unit.
        var bare = number is { IsPercent: false, IsBareZero: false } && number.Dimension == Dimension.None;
        var form = number.IsBareZero
            ? forms[0]
            : forms.FirstOrDefault(form => form.Dimension == number.Dimension && !(bare && forms.Count > 1));
        if (form is null)
            return Mismatch(number, span);

        var read = number with { Dimension = form.Dimension, Measure = form.Measure };
        if (number.Varies && member == MemberMeasures.Any)
            return read;
        if (form.Whole && Math.Abs(number.Amount - Math.Round(number.Amount)) > 1e-9)
            return Wrong(span, $"'{property.Name}' takes a whole number.");
        if (number.Amount >= form.Least - 1e-9 * Math.Abs(form.Least) && number.Amount <= form.Most + 1e-9 * Math.Abs(form.Most))
        {
            if (HeavyLoads.Warning(read, form, setting.At(span)) is { } heavy)
                scope.Messages.Add(heavy);
            return form.Whole ? read with { Amount = Math.Round(number.Amount) } : read;
        }

        var (units, low) = (number.Unit?.Metric is true ? UnitSystem.Si : UnitSystem.Us, number.Amount < form.Least);
        var bound = (read with { Amount = low ? form.Least : form.Most }).Format(units);
        return Report(
            CompilerErrors.OutOfRange.At(
                setting.At(span),
                low && number.Amount <= 0 && form.Least > 0 ? $"'{property.Name}' must be greater than zero."
                    : low && form.Least == 0 ? $"'{property.Name}' cannot be negative."
                    : $"'{property.Name}' is {(low ? "below" : "above")} its limit of {bound}."
                        + (
                            bare && form.Measure == Measure.Percent ? " Is '%' missing?"
                            : bare ? ""
                            : " Is the unit right?"
                        )
            )
        );
    }

    private Value? Mismatch(Value value, TextSpan span)
    {
        var written = setting.At(span).Text;
        if (Type.IsText)
            return Wrong(span, $"'{property.Name}' takes text in quotes.", Fix.Replace(span, $"\"{written}\"", "Put it in quotes"));
        if (value is not NumberValue { Unit: null } bare || bare.Dimension != Dimension.None || Type.Numbers.Count == 0)
            return Wrong(span, $"'{property.Name}' takes {Type.Alternatives}, but this is {value.Kind}.");

        var example = Type.Numbers[0];
        var units =
            example.Measure == Measure.Number
                ? UnitOfMeasure.All.Where(unit => unit.Dimension == example.Dimension).Select(unit => unit.Symbol)
                : new[] { UnitSystem.Us, UnitSystem.Si }.Select(system => example.Measure.In(system).Symbol);
        return Wrong(
            span,
            $"{Spelling.Quote(written)} needs a unit, such as {Spelling.List(units)}: '{property.Name}' takes {Type.Alternatives}."
        );
    }

    private Value? Wrong(TextSpan span, string message, Fix? fix = null) =>
        Report(CompilerErrors.WrongType.At(setting.At(span), message, fix));

    private Value? Report(Diagnostic diagnostic)
    {
        scope.Messages.Add(diagnostic);
        return null;
    }
}
