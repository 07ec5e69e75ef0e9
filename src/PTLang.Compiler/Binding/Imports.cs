using System.Runtime.CompilerServices;
using PTLang.Compiler.Diagnostics;
using PTLang.Compiler.Schema;
using PTLang.Syntax;
using PTLang.Syntax.Diagnostics;
using PTLang.Syntax.Lexing;

namespace PTLang.Compiler.Binding;

/// <summary>An import's path in its file, and the path that it leads to.</summary>
public sealed record ImportLink(Location Place, string Path);

/// <summary>A file and all that it imports, each read once.</summary>
internal sealed class Imports
{
    // An editor hands over the same text for as long as a file is unchanged.
    private static readonly ConditionalWeakTable<SourceText, SyntaxTree> Parsed = [];

    private readonly IFiles files;
    private readonly DiagnosticBag diagnostics;
    private readonly IReadOnlyCollection<SoftReturn> unread;
    private readonly Dictionary<string, SourceModule?> loaded = [];
    private readonly HashSet<string> open = [];

    public Imports(SourceText source, IFiles files, DiagnosticBag diagnostics, IReadOnlyCollection<SoftReturn> unread)
    {
        (this.files, this.diagnostics, this.unread) = (files, diagnostics, unread);
        Root = Load(TreeOf(source), files.Identity(source.Path));
    }

    public SourceModule Root { get; }

    /// <summary>Each after those that it imports. A file of a later version is left out.</summary>
    public List<SourceModule> Modules { get; } = [];

    public List<ImportLink> Links { get; } = [];

    /// <summary>Whether a file could not be used, so that any name may be missing for that reason.</summary>
    public bool Incomplete { get; private set; }

    private SyntaxTree TreeOf(SourceText source) =>
        unread.Any(each => each.Path == source.Path) ? SyntaxTree.Parse(source, unread) : Parsed.GetValue(source, SyntaxTree.Parse);

    private SourceModule Load(SyntaxTree tree, string identity)
    {
        var module = new SourceModule(tree);
        var versions = tree.Items.OfType<VersionSyntax>().Select(version => version.Number);
        if (versions.FirstOrDefault(number => number is not { Value: Language.Version, Unit: null }) is { } other)
        {
            Refuse(new(tree.Source, other.Span), other.Value > Language.Version ? NameErrors.LaterVersion : NameErrors.NoSuchVersion);
            return module;
        }

        open.Add(identity);
        foreach (var diagnostic in tree.Diagnostics)
            diagnostics.Add(diagnostic);
        foreach (var import in tree.Items.OfType<ImportSyntax>().TakeWhile(_ => !diagnostics.Full))
        {
            if (Follow(new(tree.Source, import.Path.Span), import.Path.Text) is { } imported)
                module.Import(imported);
        }

        open.Remove(identity);
        Modules.Add(module);
        return module;
    }

    private SourceModule? Follow(Location place, string relative)
    {
        var path = files.Locate(place.Source.Path, relative);
        var identity = files.Identity(path);
        Links.Add(new(place, path));
        if (open.Contains(identity))
            return Refuse(place, NameErrors.CircularImport(relative));
        if (open.Count + (loaded.GetValueOrDefault(identity)?.Depth ?? 0) > InputLimits.ImportDepth)
            return Refuse(place, LimitErrors.ImportDepth);
        if (loaded.TryGetValue(identity, out var known))
            return known;

        var (source, problem) = files.Read(path);
        return loaded[identity] =
            source is null ? Refuse(place, LimitErrors.UnreadableImport(relative, problem))
            : IsForeign(TreeOf(source)) ? Refuse(place, LimitErrors.ForeignImport(relative))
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

    private SourceModule? Refuse(Location place, Message message)
    {
        Incomplete = true;
        diagnostics.Say(place, message);
        return null;
    }
}
