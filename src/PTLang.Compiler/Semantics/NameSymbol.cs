using PTLang.Compiler.Binding;
using PTLang.Compiler.Schema;

namespace PTLang.Compiler.Semantics;

/// <summary>Something that a file names: a declaration, a let, or a frame's support, load or tendon.</summary>
/// <param name="Home">Where it is first named. A support inside a run of spans has the whole run.</param>
/// <param name="Body">The text that gives it its meaning: a let, or a statement.</param>
/// <param name="IsShared">Whether other files can use it.</param>
public sealed record NameSymbol(Keyword Keyword, string Name, Location Home, TextSpan Body, bool IsShared = false)
{
    internal static NameSymbol Of(Setting let) =>
        new(Keyword.Let, Characters.Plain(let.Name.Text), let.Name, let.Whole, IsShared: !let.InFrame);

    internal static NameSymbol Of(BoundStatement named) =>
        new(named.Keyword, named.Name, named.At(named.Labels[0].Span), named.Syntax.Span, named is { Outer: null, Schema.HasLets: false });
}

/// <summary>One place where the text has a symbol's name.</summary>
/// <param name="InValue">Whether it stands in a value, where a label such as C' needs quotes.</param>
public sealed record Mention(NameSymbol Symbol, TextSpan Span, bool Declares = false, bool InValue = false)
{
    /// <summary>The name that it is a part of, as C is of beam.C; null where it stands alone.</summary>
    public Token? Whole { get; init; }
}
