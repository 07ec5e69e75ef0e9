using PTLang.Compiler.Schema;
using PTLang.Compiler.Writing;
using PTLang.Ide.Structure;
using PTLang.Pipeline.Edits;
using PTLang.Syntax;
using PTLang.Syntax.Lexing;
using PTLang.Syntax.Tree;

namespace PTLang.Ide.Names;

/// <summary>The names that can be used at one place: those of a file and its imports, or those of a frame and the frames that it is like.</summary>
internal sealed class Scope
{
    private readonly Dictionary<(string Keyword, string Name), Symbol> own = [];
    private readonly HashSet<string> used = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<string> members = [],
        supports = [];
    private readonly Scope? outer;

    /// <summary>The declarations of a file's imports come first. Their frames stay behind.</summary>
    public Scope(SyntaxTree root, IEnumerable<SyntaxTree> trees)
    {
        foreach (var tree in trees)
        {
            foreach (var let in tree.Items.OfType<LetSyntax>())
                Add(new(Symbol.Let, let.Name.Text, new(tree.Source, let.Name.Span)) { Body = let.Span, IsShared = true });
            foreach (var statement in Statement.In(tree).Where(statement => !statement.Schema.HasLets || tree.Source == root.Source))
                AddNamed(statement, shared: !statement.Schema.HasLets);
        }

        // Linked frames cross where their labels agree, so in a file with a link a label means one grid line throughout.
        if (Statement.In(root).Any(statement => statement.Keyword is "link"))
        {
            foreach (
                var span in Statement
                    .In(root)
                    .SelectMany(frame => frame.AndInner())
                    .Where(statement => statement.Head.Labels is Naming.NewSpans)
            )
                AddSupports(span);
        }
    }

    /// <param name="outer">That of the frame that this one is like, or else the file's.</param>
    public Scope(Statement frame, Scope outer)
    {
        this.outer = outer;

        // A let that the inherited statements use takes the place of the one that they name, so the two must keep one name.
        foreach (
            var let in frame
                .Syntax.Items.OfType<LetSyntax>()
                .Where(let => !outer.Knows(let.Name.Text) || outer.Find(Symbol.Let, let.Name.Text) is null)
        )
            Add(new(Symbol.Let, let.Name.Text, new(frame.Source, let.Name.Span)) { Body = let.Span });
        foreach (var statement in frame.AndInner().Skip(1))
        {
            if (
                statement.Head.Labels is Naming.Name
                && statement.Keyword is not "along"
                && outer.Find(statement.Keyword, statement.Name) is not { IsShared: false }
            )
                AddNamed(statement, shared: false);
            if (statement.Head.Labels is Naming.NewSpans)
                AddSpans(statement);
            if (statement.Head.Labels is Naming.Cantilevers)
                members.AddRange(statement.Syntax.Labels.Select(label => label.Text));
        }

        used.UnionWith(frame.AndInner().SelectMany(statement => NamesIn(statement.Syntax.Items)));
    }

    /// <summary>The spans and cantilevers, as a head writes them.</summary>
    public IEnumerable<string> Members => (outer?.Members ?? []).Concat(members).Distinct(StringComparer.OrdinalIgnoreCase);

    public IEnumerable<string> Supports => (outer?.Supports ?? []).Concat(supports).Distinct(StringComparer.OrdinalIgnoreCase);

    public static IEnumerable<Token> NamesIn(ValueSyntax value) =>
        value.AndInner().OfType<LiteralSyntax>().Select(literal => literal.Token).Where(token => token.Kind is TokenKind.Name);

    public Symbol? Find(string keyword, string name) =>
        own.GetValueOrDefault((keyword, name.ToUpperInvariant())) ?? outer?.Find(keyword, name);

    public IEnumerable<Symbol> All(string keyword) =>
        (outer?.All(keyword) ?? [])
            .Concat(own.Values.Where(symbol => symbol.Keyword == keyword))
            .Where(symbol => Find(keyword, symbol.Name) == symbol);

    private static IEnumerable<string> NamesIn(IEnumerable<ItemSyntax> items) =>
        items
            .SelectMany(item =>
                item switch
                {
                    PropertySyntax property => NamesIn(property.Value),
                    LetSyntax let => NamesIn(let.Value).Append(let.Name),
                    _ => [],
                }
            )
            .Select(token => token.Text);

    private bool Knows(string name) => used.Contains(name) || (outer?.Knows(name) ?? false);

    private void Add(Symbol symbol) => own.TryAdd((symbol.Keyword, symbol.Name.ToUpperInvariant()), symbol);

    private void AddNamed(Statement statement, bool shared)
    {
        if (statement.Syntax.Labels is [var label, ..])
            Add(new(statement.Keyword, label.Text, new(statement.Source, label.Span)) { Body = statement.Syntax.Span, IsShared = shared });
    }

    private void AddSpans(Statement statement)
    {
        supports.AddRange(statement.Syntax.Labels.SelectMany(GridLabels.In));
        members.AddRange(statement.Syntax.Labels.Select(GridLabels.In).SelectMany(GridLabels.SpansOver));
        AddSupports(statement);
    }

    private void AddSupports(Statement spans)
    {
        foreach (var label in spans.Syntax.Labels)
        {
            foreach (var name in GridLabels.In(label).Where(name => Find(Symbol.Support, name) is null))
            {
                var written = label.Parts.FirstOrDefault(part => part.Text.Equals(name, StringComparison.OrdinalIgnoreCase));
                Add(new(Symbol.Support, name, new(spans.Source, written?.Span ?? label.Span)) { Body = spans.Syntax.Span });
            }
        }
    }
}
