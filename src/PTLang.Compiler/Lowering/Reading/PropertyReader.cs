using System.Numerics;
using PTLang.Compiler.Binding;
using PTLang.Compiler.Diagnostics;
using PTLang.Compiler.Mapping;
using PTLang.Compiler.Schema;
using PTLang.Compiler.Values;

namespace PTLang.Compiler.Lowering.Reading;

/// <summary>
/// Reads one statement's properties for one subject, supplies the defaults, and notes each in the source map.
/// A number that is missing or wrong comes back as NaN, which no comparison takes for a further mistake.
/// </summary>
internal sealed class PropertyReader(FrameContext context, BoundStatement statement, Subject subject, MemberMeasures member, bool shared)
{
    public FrameContext Context => context;
    public BoundStatement Statement => statement;

    /// <summary>Whether the statement serves other subjects too.</summary>
    public bool Shared => shared;

    public bool Has(PropertySchema key) => statement.Has(key);

    public Location PlaceOf(PropertySchema key) => statement[key]?.Place ?? statement.Head;

    /// <summary>The same statement, for a member with other measures.</summary>
    public PropertyReader For(MemberMeasures other) => new(context, statement, subject, other, shared);

    /// <summary>As written, or else the code's default, or else the language's; null if there is none.</summary>
    public Value? Value(PropertySchema key)
    {
        var (property, written) = (UnderCode(key), statement[key]);
        var setting = written ?? property.Default;
        if (setting is null && property.Schema.Required)
            Lacks(StatementErrors.NeedsProperty(property.Schema));
        if (setting is null || context.Scope.Read(setting, property.Schema, member) is not { } value)
            return null;

        // What a code's built-in declaration gives has no place in any file.
        if (property.Allowed)
            context.Map.Add(new Input(subject, key.Name, value, OriginOf(written), written?.Module.Code is null ? written?.Place : null));
        return value;
    }

    /// <summary>A written number that is no input of this subject, and so is not noted.</summary>
    public double? Peek(Key<double> key) => (context.Scope.Read(statement[key]!, UnderCode(key).Schema, member) as NumberValue)?.Amount;

    public double Number(Key<double> key) => Required(key);

    /// <summary>With a default that follows from other values.</summary>
    public double Number(Key<double> key, double derived) => Optional(key) ?? (Has(key) ? double.NaN : Assume(key, derived));

    public int Count(Key<int> key) => (int)Required(key);

    /// <summary>Null where it is left out, or is a word such as 'none'.</summary>
    public T? Optional<T>(Key<T> key)
        where T : struct, INumber<T> => Value(key) is NumberValue number ? T.CreateChecked(number.Amount) : null;

    /// <summary>A value, or a percentage of another.</summary>
    public double? ShareOf(Key<double> key, double whole) =>
        Value(key) is NumberValue number ? number.Amount * (number.Dimension == default ? whole : 1) : null;

    /// <summary>The items of a list, or a single value as a list of one.</summary>
    public IReadOnlyList<Value> Items<T>(Key<T[]> key) =>
        Value(key) switch
        {
            ItemsValue list => list.Items,
            { } single => [single],
            null => [],
        };

    public T[] Numbers<T>(Key<T[]> key)
        where T : INumber<T> =>
        Items(key) is { Count: > 0 } items ? [.. items.OfType<NumberValue>().Select(number => T.CreateChecked(number.Amount))] : [];

    public IEnumerable<(double, double)> Rows(Key<(double, double)[]> key) =>
        Items(key).Cast<ItemsValue>().Select(row => (((NumberValue)row.Items[0]).Amount, ((NumberValue)row.Items[1]).Amount));

    public string? Word(Key<string> key) => (Value(key) as WordValue)?.Word;

    public string Word(Key<string> key, string derived) => Word(key) ?? Assume(key, new WordValue(derived)).Word;

    public IEnumerable<string> Words(Key<string[]> key) => Items(key).Select(item => ((WordValue)item).Word);

    public string? Text(Key<TextValue> key) => (Value(key) as TextValue)?.Text;

    public bool? Flag(Key<bool> key) => Value(key) is WordValue flag ? flag.Word is "true" : null;

    public T? Choice<T>(Key<T> key)
        where T : struct, Enum => (Value(key) as WordValue)?.As<T>();

    public BarSize Bar(Key<BarSize> key, BarSize? derived = null) => (Value(key) as BarValue ?? Assume(key, new BarValue(derived!))).Size;

    /// <summary>The declaration that a property names; null for 'none'.</summary>
    public BoundStatement? Declaration(Key<DeclaredName> key) => Named(key, Value(key));

    public BoundStatement[] Declarations(Key<DeclaredName[]> key) =>
        [.. Items(key).Select(item => Named(key, item)).OfType<BoundStatement>()];

    /// <summary>The units of the output: as written, or else those of a length.</summary>
    public void ChooseUnits(Key<string> key, Value? length) =>
        context.Units = Word(key, length is NumberValue { Unit.Metric: true } ? "si" : "us") is "si" ? UnitSystem.Si : UnitSystem.Us;

    /// <summary>Notes a default that follows from other values.</summary>
    public double Assume(PropertySchema key, double amount) => Assume(key, UnderCode(key).Schema.Type.Numbers[0].Of(amount)).Amount;

    public T Assume<T>(PropertySchema key, T value)
        where T : Value
    {
        if (UnderCode(key).Allowed)
            context.Map.Add(new Input(subject, key.Name, value, Origin.Default, null));
        return value;
    }

    /// <summary>Notes a value that an analysis has found for the statement.</summary>
    public void NoteFound(string property, Value value) => context.Map.Add(new Input(subject, property, value, Origin.Auto, null));

    /// <summary>A number that must be given, though the schema lets it be left out elsewhere.</summary>
    public double Required(PropertySchema key)
    {
        var value = Value(key);
        if (value is null && !Has(key) && UnderCode(key).Schema is { Required: false } property)
            Lacks(StatementErrors.NeedsProperty(property));
        return (value as NumberValue)?.Amount ?? double.NaN;
    }

    public void Say(PropertySchema key, Message message) => context.Say(PlaceOf(key), message);

    /// <summary>On the statement's head.</summary>
    public void Say(Message message) => context.Say(statement.Head, message);

    public void Lacks(Wording need) => context.Lacks(statement, need);

    /// <summary>Objects to those of the properties that the statement itself gives. Inherited ones cannot be taken out.</summary>
    public void ObjectTo(Wording objection, params ReadOnlySpan<PropertySchema> keys)
    {
        foreach (var key in keys)
        {
            if (statement.Generation == 0 && statement.Owns(statement[key]))
                context.Say(statement[key]!.Name, objection(key.Name));
        }
    }

    /// <summary>Those of the statement's properties that the frame's code brings for some use.</summary>
    public PropertySchema[] Brought(PropertyUse use) =>
        [
            .. from own in CodeSchema.Brought(context.Code, statement.Keyword)
            where own.Use.HasFlag(use)
            select statement.Schema.Property(own.Name)!,
        ];

    private PropertyUnderCode UnderCode(PropertySchema key) => PropertyUnderCode.Of(statement.Schema, context.Code)[key.Name];

    private BoundStatement? Named(PropertySchema key, Value? value) =>
        value is WordValue { Word: not "none" and var name }
            ? context.Scope.Declarations.Find(key.Type.Refers!, name, statement[key]!.Module)
            : null;

    private Origin OriginOf(Setting? setting)
    {
        if (setting is null)
            return Origin.Default;
        if (setting.Module.Code is not null || !(setting.InFrame ? context.Frame : statement).Owns(setting))
            return Origin.Inherited;
        var ofSeveralLines = setting.InFrame && context.OwnBlock?.Span.Touches(setting.Syntax.Span.Start) is not true;
        return shared || ofSeveralLines || !statement.Owns(setting) ? Origin.Shared
            : IsPlain(setting.Syntax, setting) ? Origin.Written
            : Origin.Expression;
    }

    private bool IsPlain(ValueSyntax value, Setting setting) =>
        value switch
        {
            LiteralSyntax { Token: var token } => token.Kind is not TokenKind.Name || context.Scope.Find(token.Text, setting) is null,
            SignedSyntax signed => IsPlain(signed.Operand, setting),
            _ => value is ListSyntax list && ArePlain(list, setting),
        };

    private bool ArePlain(ListSyntax list, Setting setting) => list.Items.All(item => IsPlain(item, setting));
}
