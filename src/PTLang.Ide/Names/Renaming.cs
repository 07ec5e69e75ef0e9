using PTLang.Compiler.Semantics;
using PTLang.Compiler.Writing;
using PTLang.Pipeline.Edits;

namespace PTLang.Ide.Names;

public sealed record FileEdits(SourceText Source, IReadOnlyList<TextEdit> Edits);

/// <summary>The edits of a rename, or why it is refused.</summary>
public sealed record Renamed(IReadOnlyList<FileEdits> Files, string? Refusal = null);

public static class Renaming
{
    /// <summary>The name at an offset, without any quotes; null where there is nothing to rename.</summary>
    public static (TextSpan Span, string Name)? NameAt(Document document, int offset) =>
        document.Names.At(offset) is { } mention ? (mention.Span, mention.Symbol.Name) : null;

    public static Renamed Rename(Document document, int offset, string newName, FilesWith files)
    {
        if (document.Names.At(offset)?.Symbol is not { } symbol)
            return new([], "There is no name here to rename.");
        var name = Characters.Plain(newName.Trim()) is ['"', .. var quoted, '"'] ? quoted : Characters.Plain(newName.Trim());
        if (Objection(symbol, name) is { } objection)
            return new([], objection);

        var users = Navigation.Users(document, symbol, files).ToList();
        var others = symbol.IsShared ? files(name).Where(other => other.Reads(symbol.Home.Source)) : [];
        if (users.Concat(others).Select(user => Clash(user, symbol, name)).FirstOrDefault(clash => clash is not null) is not { } taken)
            return new([.. users.Select(user => new FileEdits(user.Source, EditsIn(user, symbol, name)))]);
        var place = $"on line {taken.Home.Line} of {Path.GetFileName(taken.Home.Source.Path)}";
        return new([], $"There is already a {symbol.Keyword} named {Spelling.Quote(taken.Name)}, {place}.");
    }

    private static string? Objection(NameSymbol symbol, string name)
    {
        if (Language.IsReserved(name, forLet: symbol.Keyword == Keyword.Let))
            return $"{Spelling.Quote(name)} has a meaning of its own. Choose another name.";
        if (symbol.Keyword == Keyword.GridLine)
            return name == "" || name.Any(char.IsControl) ? "A support needs a label of one line." : null;
        return Characters.IsName(name) && !char.IsAsciiDigit(name[0])
            ? null
            : $"{Spelling.Quote(name)} is not a name. Start with a letter, and use letters, digits, '_', and hyphens or dots between them.";
    }

    // A frame's name is in the way if any frame that sees the old name sees it too.
    private static NameSymbol? Clash(Document user, NameSymbol symbol, string name) =>
        user
            .Model.Statements.Where(statement => statement.Schema.HasLets)
            .Append(null)
            .Select(user.Names.ScopeIn)
            .Where(scope => scope.Find(symbol.Keyword, symbol.Name)?.Home.Span == symbol.Home.Span)
            .Select(scope => scope.Find(symbol.Keyword, name))
            .FirstOrDefault(other => other is not null && !other.Name.Equals(symbol.Name, StringComparison.OrdinalIgnoreCase));

    private static TextEdit[] EditsIn(Document user, NameSymbol symbol, string name)
    {
        var mentions = Navigation.MentionsIn(user, symbol);
        if (symbol.Keyword != Keyword.GridLine)
            return [.. mentions.Select(mention => new TextEdit(mention.Span, name))];

        // A run counts its supports, so one that loses a member of its series is written out span by span.
        TextEdit[] runs =
        [
            .. from statement in user.Model.Statements.SelectMany(frame => frame.AndWritten())
            where statement.Form.Labels is Naming.NewSpans
            where user.Names.ScopeIn(statement).Find(Keyword.GridLine, symbol.Name) == symbol
            from label in statement.Syntax.Labels
            let supports = GridLabels.In(label)
            where label.IsRun && supports.Contains(symbol.Name, StringComparer.OrdinalIgnoreCase)
            let renamed = supports.Select(support => support.Equals(symbol.Name, StringComparison.OrdinalIgnoreCase) ? name : support)
            select new TextEdit(label.Span, string.Join(", ", GridLabels.SpansOver([.. renamed]))),
        ];
        return
        [
            .. runs,
            .. mentions
                .Where(mention => !runs.Any(run => run.Span.Touches(mention.Span.Start)))
                .Select(mention => EditOf(mention, name)),
        ];
    }

    // A label that needs quotes puts them round all of the name that it is a part of.
    private static TextEdit EditOf(Mention mention, string label)
    {
        if (mention.Whole is not { } whole)
            return new(mention.Span, mention.InValue ? Literals.Name(label) : Literals.Label(label));

        var start = mention.Span.Start - whole.Span.Start - (whole.Span.Length - whole.Text.Length) / 2;
        return new(whole.Span, Literals.Name(whole.Text[..start] + label + whole.Text[(start + mention.Span.Length)..]));
    }
}
