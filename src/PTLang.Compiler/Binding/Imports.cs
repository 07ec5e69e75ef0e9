using System.Runtime.CompilerServices;
using PTLang.Compiler.Schema;
using PTLang.Syntax;
using PTLang.Syntax.Lexing;
using PTLang.Syntax.Text;
using PTLang.Syntax.Tree;

namespace PTLang.Compiler.Binding;

/// <summary>An import's path in its file, and the path that it leads to.</summary>
public sealed record ImportLink(Location Place, string Path);

/// <summary>A file and all that it imports, each read once.</summary>
internal sealed class Imports
{
    // An editor hands over the same text for as long as a file is unchanged.
    private static readonly ConditionalWeakTable<SourceText, SyntaxTree> Parsed = [];

    private readonly IFiles files;
    private readonly Messages messages;
    private readonly IReadOnlyCollection<SoftReturn> unread;
    private readonly Dictionary<string, Module?> loaded = [];
    private readonly HashSet<string> open = [];

    public Imports(SourceText source, IFiles files, Messages messages, IReadOnlyCollection<SoftReturn> unread)
    {
        (this.files, this.messages, this.unread) = (files, messages, unread);
        Root = Load(TreeOf(source), files.Identity(source.Path));
    }

    public Module Root { get; }

    /// <summary>Each after those that it imports. A file of a later version is left out.</summary>
    public List<Module> Modules { get; } = [];

    public List<ImportLink> Links { get; } = [];

    /// <summary>Whether a file could not be used, so that any name may be missing for that reason.</summary>
    public bool Incomplete { get; private set; }

    private SyntaxTree TreeOf(SourceText source) =>
        unread.Any(each => each.Path == source.Path) ? SyntaxTree.Parse(source, unread) : Parsed.GetValue(source, SyntaxTree.Parse);

    private Module Load(SyntaxTree tree, string identity)
    {
        var module = new Module(tree);
        if (
            tree.Items.OfType<VersionSyntax>().FirstOrDefault(version => version.Number is not { Value: Language.Version, Unit: null }) is
            { } other
        )
        {
            Refuse(
                CompilerErrors.Version,
                new(tree.Source, other.Number.Span),
                other.Number.Value > Language.Version
                    ? $"This file is in a later version of the language. This PTLang reads version {Language.Version}: install a newer one."
                    : $"There is no such version of the language. Write 'ptlang {Language.Version}'."
            );
            return module;
        }

        open.Add(identity);
        foreach (var diagnostic in tree.Diagnostics)
            messages.Add(diagnostic);
        foreach (var import in tree.Items.OfType<ImportSyntax>().TakeWhile(_ => !messages.Full))
        {
            if (Follow(new(tree.Source, import.Path.Span), import.Path.Text) is { } imported)
                module.Import(imported);
        }

        open.Remove(identity);
        Modules.Add(module);
        return module;
    }

    private Module? Follow(Location place, string relative)
    {
        var path = files.Locate(place.Source.Path, relative);
        var identity = files.Identity(path);
        Links.Add(new(place, path));
        if (open.Contains(identity))
            return Refuse(
                CompilerErrors.Circular,
                place,
                $"{Spelling.Quote(relative)} imports this file in turn. Move what both need into a third file."
            );
        if (open.Count + (loaded.GetValueOrDefault(identity)?.Depth ?? 0) > InputLimits.ImportDepth)
            return Refuse(SyntaxErrors.PastLimit, place, $"Imports go more than {InputLimits.ImportDepth} deep here, which is the limit.");
        if (loaded.TryGetValue(identity, out var known))
            return known;

        var (source, problem) = files.Read(path);
        return loaded[identity] =
            source is null ? Refuse(SyntaxErrors.Unreadable, place, $"{Spelling.Quote(relative)} cannot be imported: {problem}.")
            : IsForeign(TreeOf(source))
                ? Refuse(SyntaxErrors.Unreadable, place, $"{Spelling.Quote(relative)} cannot be imported: it is not a PTLang file.")
            : Load(TreeOf(source), identity);
    }

    // Messages quote their lines, so a file that may be something else, and private, must get none of its own.
    private static bool IsForeign(SyntaxTree tree)
    {
        static bool Known(ItemSyntax item) =>
            item is LetSyntax or ImportSyntax or VersionSyntax
            || (item is StatementSyntax statement && Language.File.Statement(statement.Keyword.Text) is not null);
        var faulty = tree.HasErrors || !tree.Items.All(Known);
        return faulty && !(tree.Source.Path.EndsWith(".ptl", StringComparison.OrdinalIgnoreCase) && tree.Items.Any(Known));
    }

    private Module? Refuse(DiagnosticKind kind, Location place, string message)
    {
        Incomplete = true;
        messages.Add(kind.At(place, message));
        return null;
    }
}
