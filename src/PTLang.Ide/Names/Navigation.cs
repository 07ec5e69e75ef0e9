using PTLang.Compiler.Semantics;

namespace PTLang.Ide.Names;

/// <summary>A place where a name stands, and whether it is given its meaning there.</summary>
public sealed record Reference(Location Place, bool Declares);

/// <summary>The files of a workspace that have some word in them, whether open or on disk.</summary>
public delegate IEnumerable<Document> FilesWith(string word);

public static class Navigation
{
    public static Location? DefinitionAt(Document document, int offset) => document.Names.At(offset)?.Symbol.Home;

    /// <summary>In this file alone.</summary>
    public static IEnumerable<Reference> MentionsAt(Document document, int offset) =>
        document.Names.At(offset) is { } mention ? ReferencesIn(document, mention.Symbol) : [];

    public static IReadOnlyList<Reference> ReferencesAt(Document document, int offset, FilesWith files) =>
        document.Names.At(offset) is { } mention
            ? [.. Users(document, mention.Symbol, files).SelectMany(user => ReferencesIn(user, mention.Symbol))]
            : [];

    /// <summary>This file, and each other one that declares or uses a symbol.</summary>
    internal static IEnumerable<Document> Users(Document document, NameSymbol symbol, FilesWith files) =>
        !symbol.IsShared
            ? [document]
            : files(symbol.Name)
                .Prepend(document)
                .Concat(document.Compilation.Trees.Select(tree => document.For(tree.Source)))
                .DistinctBy(user => document.Files.Identity(user.Source.Path))
                .Where(user => MentionsIn(user, symbol).Any());

    /// <summary>Each file has symbols of its own, so they are matched by where they are declared.</summary>
    internal static IEnumerable<Mention> MentionsIn(Document user, NameSymbol symbol)
    {
        var home = user.Files.Identity(symbol.Home.Source.Path);
        bool IsSame(NameSymbol other) =>
            (other.Keyword, other.Name, other.Home.Span) == (symbol.Keyword, symbol.Name, symbol.Home.Span)
            && (other.Home.Source == symbol.Home.Source || user.Files.Identity(other.Home.Source.Path) == home);
        return user.Names.Mentions.Where(mention => IsSame(mention.Symbol));
    }

    private static IEnumerable<Reference> ReferencesIn(Document user, NameSymbol symbol) =>
        MentionsIn(user, symbol).Select(mention => new Reference(new(user.Source, mention.Span), mention.Declares));
}
