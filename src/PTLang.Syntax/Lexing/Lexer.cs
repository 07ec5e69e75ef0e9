using PTLang.Syntax.Diagnostics;
using PTLang.Syntax.Text;
using PTLang.Syntax.Tree;
using static PTLang.Syntax.Text.Characters;
using static PTLang.Syntax.Tree.TokenKind;

namespace PTLang.Syntax.Lexing;

/// <summary>
/// Cuts text into tokens.
/// It knows which part of an item it is in, since "2-2.5" is a span in a head and a subtraction in a value.
/// </summary>
internal sealed class Lexer(SourceText source, string text, List<Diagnostic> diagnostics)
{
    /// <summary>Bounded, so that one very long line is not searched again for each token.</summary>
    public const int LookAhead = 4096;

    private readonly NumberReader numbers = new(source, text, diagnostics.Add);
    private readonly List<Token> tokens = new(Math.Min(text.Length / 2, 10_000));
    private ItemPart part;
    private TokenKind last = Separator;
    private int at, brackets, braces, nameEnd, nextSolid = -1;
    private bool nextIsItem, openOnLine;

    private enum ItemPart
    {
        Start,
        LetName,
        Head,
        Value,
    }

    /// <summary>Null where the text is past a limit, and so is not to be parsed.</summary>
    /// <param name="text">The source's, with its soft returns resolved.</param>
    public static List<Token>? Read(SourceText source, string text, List<Diagnostic> diagnostics)
    {
        var (lexer, limits) = (new Lexer(source, text, diagnostics), new ReadingLimits());
        while (lexer.at < source.Text.Length)
        {
            var token = lexer.Next();
            if (limits.Past(token, lexer.brackets + lexer.braces, diagnostics.Count) is { } past)
            {
                diagnostics.Add(past.At(new(source, token.Span)));
                return null;
            }

            lexer.tokens.Add(token);
            (lexer.at, lexer.last) = (token.Span.End, token.IsTrivia ? lexer.last : token.Kind);
        }

        lexer.tokens.Add(new(TokenKind.End, new(lexer.at, lexer.at)));
        return lexer.tokens;
    }

    private char this[int offset] => offset < text.Length ? text[offset] : '\0';

    private Token Take(TokenKind kind, int end, string content = "") => new(kind, new(at, end), content);

    private Token Ending(TokenKind kind, int end)
    {
        (part, brackets) = (ItemPart.Start, 0);

        // The rest of a long run of empty items is one token, so that padding costs no memory.
        var padding =
            kind is Separator
            && tokens is [.., { Kind: Separator }, { Kind: Separator }, { Kind: Separator }];
        while (padding && (IsLineEnd(text[at]) ? IsLineEnd(this[end]) : this[end] == text[at]))
            end++;
        return Take(kind, end);
    }

    private Token Next()
    {
        var c = text[at];
        if (IsSpace(c))
            return Take(Space, SkipSpaces(text, at));
        if (IsLineEnd(c))
            return LineEnd();
        if (EndOfComment(at) is { } end)
        {
            if (this[at + 1] == '*' && (end < at + 4 || text[end - 2] != '*' || text[end - 1] != '/'))
                Say(at, at + 2, SyntaxErrors.OpenComment);
            return Take(Comment, end);
        }

        openOnLine |= c == '{';
        part = c == '=' ? ItemPart.Value : part;
        if (c is '{' or '}')
            braces = Math.Max(0, braces + (c == '{' ? 1 : -1));
        return c switch
        {
            '{' => Ending(OpenBrace, at + 1),
            '}' => Ending(CloseBrace, at + 1),
            ';' => Ending(Separator, at + 1),
            ',' => part is ItemPart.Head || brackets > 0 ? Take(Comma, at + 1) : Ending(Separator, at + 1),
            '=' => Take(TokenKind.Equals, at + 1),
            _ when IsQuote(c) => QuotedText.Read(source, text, at, diagnostics),
            _ => part switch
            {
                ItemPart.Head => InHead(c),
                ItemPart.Value => InValue(c),
                _ => AtStart(c),
            },
        };
    }

    private int? EndOfComment(int start) =>
        this[start] != '/'
            ? null
            : this[start + 1] switch
            {
                '/' => EndOfLine(start),
                '*' => text.IndexOf("*/", start + 2, StringComparison.Ordinal) is >= 0 and var close ? close + 2 : text.Length,
                _ => null,
            };

    private int EndOfLine(int start) => text.AsSpan(start).IndexOfAny('\r', '\n') is >= 0 and var found ? start + found : text.Length;

    private int SkipTrivia(int offset, bool lines)
    {
        while (true)
        {
            if (IsSpace(this[offset]) || (lines && IsLineEnd(this[offset])))
                offset++;
            else if (EndOfComment(offset) is { } end)
                offset = end;
            else
                return offset;
        }
    }

    // An unfinished value stops at a line that starts another item, so that one mistake does not swallow the next line.
    private Token LineEnd()
    {
        openOnLine = false;
        var end = at + (text[at] == '\r' && this[at + 1] == '\n' ? 2 : 1);
        var unfinished =
            part is ItemPart.Value
            && (brackets > 0 || last is TokenKind.Equals or Plus or Dash or Star or Slash);
        if (!unfinished && part is not ItemPart.Head)
            return Ending(Separator, end);
        if (nextSolid < end)
        {
            nextSolid = SkipTrivia(end, lines: true);
            nextIsItem = StartsItem(nextSolid);
        }

        var goesOn = unfinished
            ? !nextIsItem
            : this[nextSolid] == '{' || (last is Comma && (IsNamePart(this[nextSolid]) || IsQuote(this[nextSolid])));
        return goesOn ? Take(Continuation, end) : Ending(Separator, end);
    }

    private bool StartsItem(int offset)
    {
        var end = EndOfName(text, offset);
        var next = this[SkipSpaces(text, end)];
        return offset >= text.Length
            || text[offset] == '}'
            || (end > offset && char.IsLetter(text[offset]) && (next is '=' or '{' || IsNamePart(next) || IsQuote(next)));
    }

    private Token AtStart(char c)
    {
        if (!IsNamePart(c))
        {
            part = ItemPart.Value;
            return Stray(c);
        }

        var end = EndOfName(text, at);
        var word = Plain(text[at..end]);
        bool Is(string keyword) => word.Equals(keyword, StringComparison.OrdinalIgnoreCase);
        (var kind, part) =
            part is ItemPart.LetName || this[SkipTrivia(end, lines: false)] == '=' ? (PropertyName, ItemPart.Value)
            : Is("let") ? (Let, ItemPart.LetName)
            : Is("import") ? (Import, ItemPart.Value)
            : Is("ptlang") ? (TokenKind.Version, ItemPart.Value)
            : (Keyword, ItemPart.Head);
        return Take(kind, end, word);
    }

    private Token InHead(char c)
    {
        if (IsDash(c))
            return Take(Dash, at + 1);
        if (c == '…' || (c == '.' && this[at + 1] == '.'))
            return Take(Run, at + (c == '…' ? 1 : 2));
        if (!IsNamePart(c))
            return Stray(c);

        // A hyphenated name is looked at whole just once, at its first part.
        if (at >= nameEnd)
        {
            nameEnd = EndOfName(text, at);
            if (this[SkipSpaces(text, nameEnd)] == '=' && !openOnLine && ClosesOnItsLine(nameEnd))
                return MissingBrace();
            if (text.AsSpan(at..nameEnd).Contains('/'))
                return Take(Label, nameEnd, text[at..nameEnd]);
        }

        var end = at;
        while (IsNamePart(this[end]) || IsFootMark(this[end]) || this[end] == '″' || (this[end] == '.' && IsNamePart(this[end + 1])))
            end++;
        var label = Plain(text[at..end]).Replace("″", "''");
        var alone = last is not (Dash or Run) && !IsDash(this[end]);
        return Take(alone && label.Equals("on", StringComparison.OrdinalIgnoreCase) ? On : Label, end, label);
    }

    private Token InValue(char c)
    {
        if (numbers.StartsAt(at))
            return numbers.Read(at, brackets > 0);
        if (c == '#' && BarNumber() is { } bar)
            return bar;

        if (IsNamePart(c))
        {
            var end = EndOfName(text, at);
            return brackets == 0 && this[SkipSpaces(text, end)] == '=' && last is not TokenKind.Equals
                ? MissingComma()
                : Take(Name, end, Plain(text[at..end]));
        }

        brackets = c is '(' or '[' ? brackets + 1 : c is ')' or ']' ? Math.Max(0, brackets - 1) : brackets;
        TokenKind? kind = c switch
        {
            '(' => OpenParen,
            ')' => CloseParen,
            '[' => OpenBracket,
            ']' => CloseBracket,
            '+' => Plus,
            '*' or '×' => Star,
            '/' => Slash,
            _ => IsDash(c) ? Dash : null,
        };
        return kind is { } known ? Take(known, at + 1) : Stray(c);
    }

    // After a value, "# 5 more" is a comment in another language's style.
    private Token? BarNumber()
    {
        var first = last is TokenKind.Equals or OpenBracket or Comma ? SkipSpaces(text, at + 1) : at + 1;
        var end = first;
        while (char.IsAsciiDigit(this[end]))
            end++;
        return end > first ? Take(BarSize, end, $"#{text[first..end]}") : null;
    }

    private bool ClosesOnItsLine(int offset)
    {
        var rest = text.AsSpan(offset, Math.Min(text.Length - offset, LookAhead));
        var found = rest.IndexOfAny("{}\r\n");
        return found >= 0 && rest[found] == '}';
    }

    private Token MissingBrace()
    {
        diagnostics.Add(SyntaxErrors.NoBraceBefore(new(source, new(at, EndOfName(text, at)))));
        braces++;
        return Ending(OpenBrace, at);
    }

    private Token MissingComma()
    {
        var before = tokens.FindLast(token => !token.IsTrivia)!.Span.End;
        if (last is not Bad)
            diagnostics.Add(SyntaxErrors.NoComma(new(source, new(at, EndOfName(text, at))), before));
        return Ending(Separator, at);
    }

    private Token Stray(char c)
    {
        if (c == '#')
        {
            Say(at, at + 1, SyntaxErrors.HashComment);
            return Take(Comment, EndOfLine(at));
        }

        var colon = c == ':' && last is Keyword;
        if (last is not Bad)
            Say(at, at + 1, colon ? SyntaxErrors.Colon : SyntaxErrors.Stray(c, last));
        part = colon ? ItemPart.Value : part;
        return Take(Bad, at + 1);
    }

    private void Say(int start, int end, Message message) => diagnostics.Add(message.At(new(source, new(start, end))));
}
