using PTLang.Compiler.Schema;
using PTLang.Ide.Structure;
using PTLang.Syntax;
using PTLang.Syntax.Lexing;
using PTLang.Syntax.Text;
using PTLang.Syntax.Tree;

namespace PTLang.Ide.Names;

/// <summary>What each name in one file stands for. It reads only the trees and the schema, so it works on text with errors.</summary>
internal sealed class NameIndex
{
    private readonly Dictionary<StatementSyntax, Scope> frames = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<TextSpan, Statement> declarations;
    private readonly List<Mention> mentions = [];
    private readonly Scope file;

    public NameIndex(SyntaxTree tree, IEnumerable<SyntaxTree> trees)
    {
        file = new(tree, trees);
        declarations = Statement.In(tree).ToDictionary(statement => statement.Syntax.Span);
        AddLets(tree.Items, file);
        foreach (var declaration in declarations.Values)
        {
            var scope = declaration.Schema.HasLets ? ScopeOf(declaration, 0) : file;
            foreach (var statement in declaration.AndInner())
                Add(statement, scope);
        }

        mentions.Sort((a, b) => a.Span.Start.CompareTo(b.Span.Start));
    }

    /// <summary>In the order of the text.</summary>
    public IReadOnlyList<Mention> Mentions => mentions;

    public Mention? At(int offset) => mentions.FindLast(mention => mention.Span.Touches(offset));

    public Scope ScopeIn(Statement? statement) => statement is null ? file : frames.GetValueOrDefault(statement.Outermost.Syntax, file);

    // The depth ends a circle of frames that are like each other.
    private Scope ScopeOf(Statement frame, int depth)
    {
        if (frames.TryGetValue(frame.Syntax, out var known))
            return known;
        var like = depth < InputLimits.Nesting && frame.WordOf("like") is { } name ? file.Find(frame.Keyword, name) : null;
        return frames[frame.Syntax] = new(frame, like is null ? file : ScopeOf(declarations[like.Body], depth + 1));
    }

    private void Add(Statement statement, Scope scope)
    {
        AddLabels(statement, statement.Syntax.Labels, statement.Head.Labels, statement.Outer is null ? file : scope);
        AddLabels(statement, statement.Syntax.On, statement.Head.On, scope);
        AddLets(statement.Syntax.Items, scope);
        foreach (var property in statement.Properties)
            AddValue(statement.Source, property.Value, statement.Schema.Property(property.Name.Text)?.Type ?? FrameKeys.Title.Type, scope);
    }

    // A property's own words come first, then the declarations, which may be named in quotes or by a number, and then the lets.
    private void AddValue(SourceText source, ValueSyntax value, PropertyType type, Scope scope)
    {
        var written = value is LiteralSyntax { Token: { Kind: TokenKind.Name or TokenKind.String } token }
            ? token.Text
            : Characters.Plain(source[value.Span]);
        if (type.Words.Contains(written, StringComparer.OrdinalIgnoreCase))
            return;
        if (value is ListSyntax list)
        {
            foreach (var item in list.Items)
                AddValue(source, item, type, scope);
        }
        else if (type.Refers is { } keyword && scope.Find(keyword, written) is { } declared)
        {
            mentions.Add(new(declared, value.Span) { InValue = true });
        }
        else
        {
            foreach (var name in Scope.NamesIn(value))
                Add(scope.Find(Symbol.Let, name.Text), name.Span);
        }
    }

    private void AddLabels(Statement statement, IEnumerable<LabelSyntax> labels, Naming naming, Scope scope)
    {
        foreach (var label in labels)
        {
            if (naming is Naming.Name)
            {
                Add(scope.Find(statement.Keyword, label.Text), label.Span, declares: true);
            }
            else if (naming is Naming.Tendon)
            {
                Add(scope.Find("tendon", label.Text), label.Span);
            }
            else
            {
                foreach (
                    var part in label.Parts.Where(part =>
                        part.Kind is TokenKind.String || !Language.Reserved.Contains(part.Text, StringComparer.OrdinalIgnoreCase)
                    )
                )
                    Add(scope.Find(Symbol.Support, part.Text), part.Span, declares: naming is Naming.NewSpans);
            }
        }
    }

    // A let may stand for the name of a declaration of any kind.
    private void AddLets(IEnumerable<ItemSyntax> items, Scope scope)
    {
        foreach (var let in items.OfType<LetSyntax>())
        {
            Add(scope.Find(Symbol.Let, let.Name.Text), let.Name.Span, declares: true);
            foreach (var name in Scope.NamesIn(let.Value))
            {
                var kinds = Language.File.Statements.Select(schema => schema.Keyword).Prepend(Symbol.Let);
                Add(kinds.Select(keyword => scope.Find(keyword, name.Text)).FirstOrDefault(symbol => symbol is not null), name.Span);
            }
        }
    }

    private void Add(Symbol? symbol, TextSpan span, bool declares = false)
    {
        if (symbol is not null)
            mentions.Add(new(symbol, span) { Declares = declares });
    }
}
