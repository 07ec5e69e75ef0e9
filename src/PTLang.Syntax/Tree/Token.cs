using PTLang.Syntax.Text;
using PTLang.Syntax.Units;

namespace PTLang.Syntax.Tree;

public enum TokenKind
{
    Space,
    Comment,

    /// <summary>A line end inside an item.</summary>
    Continuation,

    /// <summary>A line end, comma or semicolon that ends an item.</summary>
    Separator,
    Keyword,
    PropertyName,
    Let,
    Import,
    Version,
    On,

    /// <summary>One grid label, or one part of a hyphenated name, in a statement's head.</summary>
    Label,
    Name,
    Number,
    String,
    BarSize,
    Equals,
    Comma,
    Plus,
    Dash,
    Star,
    Slash,
    Run,
    OpenBrace,
    CloseBrace,
    OpenParen,
    CloseParen,
    OpenBracket,
    CloseBracket,

    /// <summary>Text that has had its message already.</summary>
    Bad,
    End,
}

/// <summary>A piece of the text. In order, the tokens cover all of it; one that recovery supplies is empty.</summary>
/// <param name="Text">A name with plain hyphens, or a string without its quotes.</param>
public sealed record Token(TokenKind Kind, TextSpan Span, string Text = "")
{
    /// <summary>A number's value, in pounds, inches and days.</summary>
    public double Value { get; init; }

    public UnitOfMeasure? Unit { get; init; }

    /// <summary>A quantity such as "10 lb/sf" read as a division, which it is where a let of that name is imported.</summary>
    public (Token Dividend, string Let)? Division { get; init; }

    public bool IsTrivia => Kind is TokenKind.Space or TokenKind.Comment or TokenKind.Continuation;

    public bool IsWord(string word) => Kind is not TokenKind.String && Text.Equals(word, StringComparison.OrdinalIgnoreCase);
}
