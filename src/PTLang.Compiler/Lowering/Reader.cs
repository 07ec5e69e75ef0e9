using System.Collections.Concurrent;
using PTLang.Compiler.Binding;
using PTLang.Compiler.Mapping;
using PTLang.Compiler.Schema;
using PTLang.Compiler.Values;
using PTLang.Design.Basis;
using PTLang.Design.Steel;
using PTLang.Syntax;
using PTLang.Syntax.Lexing;
using PTLang.Syntax.Text;
using PTLang.Syntax.Tree;

namespace PTLang.Compiler.Lowering;

/// <summary>
/// Reads one statement's properties for one subject, supplies the defaults, and notes each in the source map.
/// A number that is missing or wrong comes back as NaN, which no comparison takes for a further mistake.
/// </summary>
internal sealed class Reader(FrameContext context, Block block, Subject subject, MemberMeasures member, bool shared)
{
    private static readonly ConcurrentDictionary<string, Setting> Defaults = [];

    public FrameContext Context => context;

    public Block Block => block;

    /// <summary>Whether the statement serves other subjects too.</summary>
    public bool Shared => shared;

    public bool Has(string name) => block.Has(name);

    public Location PlaceOf(string name) => block.Settings.GetValueOrDefault(name)?.Place ?? block.Head;

    /// <summary>The same statement, for a member with other measures.</summary>
    public Reader For(MemberMeasures other) => new(context, block, subject, other, shared);

    /// <summary>As written, or else the code's default, or else the language's; null if there is none.</summary>
    public Value? Value(string name)
    {
        var property = block.Schema.Property(name)!;
        var written = block.Settings.GetValueOrDefault(name);
        var setting = written
            ?? (
                (context.Code.Defaults.GetValueOrDefault($"{block.Keyword}.{name}") ?? property.Default) is { } text
                    ? Defaults.GetOrAdd(text, Parse)
                    : null
            );
        if (setting is null && property.Required)
            Lacks($"'{name}'", property.Type.Description);
        if (setting is null || new Conformance(context.Scope, setting, property, member).Value() is not { } value)
            return null;
        // What a code's built-in declaration gives has no place in any file.
        var builtIn = written is not null && BuiltIn.CodeOf(written.Module) is not null;
        if (context.Code.Allows(block.Keyword, property))
            context.Map.Add(
                new Input(
                    subject,
                    name,
                    value,
                    written is null ? Origin.Default
                        : builtIn ? Origin.Inherited
                        : OriginOf(written),
                    builtIn ? null : written?.Place
                )
            );
        return value;
    }

    /// <summary>A written number that is no input of this subject, and so is not noted.</summary>
    public double? Peek(string name) =>
        (new Conformance(context.Scope, block.Settings[name], block.Schema.Property(name)!, member).Value() as NumberValue)?.Amount;

    public double Number(string name)
    {
        var value = Value(name);
        if (value is null && !Has(name) && block.Schema.Property(name) is { Required: false } property)
            Lacks($"'{name}'", property.Type.Description);
        return (value as NumberValue)?.Amount ?? double.NaN;
    }

    /// <summary>Null where it is left out, or is a word such as 'none'.</summary>
    public double? Optional(string name) => (Value(name) as NumberValue)?.Amount;

    /// <summary>With a default that follows from other values.</summary>
    public double Number(string name, double derived) => Optional(name) ?? (Has(name) ? double.NaN : Assume(name, derived));

    /// <summary>A value, or a percentage of another.</summary>
    public double? ShareOf(string name, double whole) =>
        Value(name) is NumberValue number ? number.Amount * (number.Dimension == default ? whole : 1) : null;

    public double Assume(string name, double amount)
    {
        var form = block.Schema.Property(name)!.Type.Numbers[0];
        Assume(name, new NumberValue(amount, form.Dimension) { Measure = form.Measure });
        return amount;
    }

    public void Assume(string name, Value value)
    {
        if (block.Schema.Property(name) is not { } property || context.Code.Allows(block.Keyword, property))
            context.Map.Add(new Input(subject, name, value, Origin.Default, null));
    }

    /// <summary>The items of a list, or a single value as a list of one.</summary>
    public IReadOnlyList<Value> Items(string name) =>
        Value(name) switch
        {
            ListValue list => list.Items,
            { } single => [single],
            null => [],
        };

    public double[] Numbers(string name) => [.. Items(name).OfType<NumberValue>().Select(number => number.Amount)];

    public string? Word(string name) => (Value(name) as WordValue)?.Word;

    public string Word(string name, string derived)
    {
        if (Word(name) is { } word)
            return word;
        Assume(name, new WordValue(derived));
        return derived;
    }

    public string? Text(string name) => (Value(name) as TextValue)?.Text;

    public bool? Flag(string name) => Word(name) is { } word ? word is "true" : null;

    /// <summary>The member of an enumeration that is spelt like the word, without its hyphens.</summary>
    public T? Choice<T>(string name)
        where T : struct, Enum => Word(name) is { } word ? Enum.Parse<T>(word.Replace("-", ""), ignoreCase: true) : null;

    public BarSize Bar(string name, BarSize? derived = null)
    {
        if (Value(name) is BarValue bar)
            return bar.Size;
        Assume(name, new BarValue(derived!));
        return derived!;
    }

    /// <summary>The declaration that a property names; null for 'none'.</summary>
    public Block? Declaration(string name) => Declarations(name) is [var first, ..] ? first : null;

    public Block[] Declarations(string name) =>
        [
            .. Items(name)
                .OfType<WordValue>()
                .Where(word => word.Word is not "none")
                .Select(word =>
                    context.Scope.Declarations.Find(block.Schema.Property(name)!.Type.Refers!, word.Word, block.Settings[name].Module)!
                ),
        ];

    public void Say(DiagnosticKind kind, string name, string message, Fix? fix = null) => context.Say(kind, PlaceOf(name), message, fix);

    public void Lacks(string what, string? description = null)
    {
        if (block.Broken)
            context.Messages.Echo();
        else
            context.Say(
                CompilerErrors.Missing,
                block.Head,
                $"This {block.Keyword} needs {what}{(description is null ? "" : $": {description}")}."
            );
    }

    /// <summary>Refuses those of the properties that the statement itself gives. Inherited ones cannot be taken out, and are let be.</summary>
    public void Meaningless(string where, params string[] names) =>
        Flag(CompilerErrors.Meaningless, names, name => $"'{name}' means nothing {where}. Take it out.");

    public void NoEffect(string where, params string[] names) =>
        Flag(CompilerErrors.NoEffect, names, name => $"'{name}' has no effect {where}.");

    private void Flag(DiagnosticKind kind, string[] names, Func<string, string> message)
    {
        foreach (var name in names)
        {
            if (block.Settings.TryGetValue(name, out var setting) && block.Owns(setting) && block.Generation == 0)
                context.Say(kind, setting.Name, message(name));
        }
    }

    private static Setting Parse(string text)
    {
        var tree = SyntaxTree.Parse(new("default", $"value = {text}"));
        return new(new(tree), default, ((PropertySyntax)tree.Items[0]).Value, inFrame: false);
    }

    private Origin OriginOf(Setting setting)
    {
        var plain = setting
            .Syntax.AndInner()
            .All(inner =>
                inner is ListSyntax or SignedSyntax
                || (
                    inner is LiteralSyntax { Token: var token }
                    && (token.Kind is not TokenKind.Name || context.Scope.Find(token.Text, setting) is null)
                )
            );
        if (setting.InFrame ? !context.Frame.Owns(setting) : !block.Owns(setting))
            return Origin.Inherited;
        var ofSeveralLines = setting.InFrame && context.Line is { } line && line.Own?.Span.Touches(setting.Syntax.Span.Start) is not true;
        return shared || ofSeveralLines || !block.Owns(setting) ? Origin.Shared
            : plain ? Origin.Written
            : Origin.Expression;
    }
}
