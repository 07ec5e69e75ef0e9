using PTLang.Compiler.Binding;
using PTLang.Compiler.Evaluation;
using PTLang.Compiler.Schema;

namespace PTLang.Compiler.Semantics;

/// <summary>Each name in one file, with its symbol. Only an editor asks, so it is made when one first does.</summary>
public sealed class NameIndex
{
    private readonly Dictionary<StatementSyntax, NameScope> frames = [];
    private readonly List<Mention> mentions = [];
    private readonly SemanticModel model;
    private readonly NameScope file;

    internal NameIndex(SemanticModel model)
    {
        (this.model, file) = (model, new(model.Declarations));
        AddLets(model.Declarations.Imports.Root.Tree.Items, file);
        foreach (var declaration in model.Statements)
        {
            var scope = declaration.Schema.HasLets ? ScopeOf(declaration) : file;
            foreach (var statement in declaration.AndWritten())
                Add(statement, scope);
        }

        mentions.Sort((a, b) => a.Span.Start.CompareTo(b.Span.Start));
    }

    /// <summary>In the order of the text.</summary>
    public IReadOnlyList<Mention> Mentions => mentions;

    public Mention? At(int offset) => mentions.FindLast(mention => mention.Span.Touches(offset));

    public NameScope ScopeIn(BoundStatement? statement) =>
        statement is null ? file : frames.GetValueOrDefault(statement.Outermost.Syntax, file);

    private NameScope ScopeOf(BoundStatement frame) =>
        frames.TryGetValue(frame.Syntax, out var known)
            ? known
            : frames[frame.Syntax] = new(frame, model.AncestorsOf(frame.Syntax).FirstOrDefault() is { } parent ? ScopeOf(parent) : file);

    private void Add(BoundStatement statement, NameScope scope)
    {
        AddLabels(statement, statement.Labels, statement.IsRegion ? Naming.Name : statement.Form.Labels, scope);
        AddLabels(statement, statement.On, statement.Form.On, scope);
        AddLets(statement.Syntax.Items, scope);
        foreach (var property in statement.Syntax.Properties)
            AddValue(statement.Source, property.Value, statement.Schema.Property(property.Name.Text)?.Type ?? Types.Text, scope);
    }

    // As a value is read: a property's own words come first, then the declarations, and then the lets.
    private void AddValue(SourceText source, ValueSyntax value, PropertyType type, NameScope scope)
    {
        var written = TypeChecker.NameIn(value, type, source);
        if (written is not null && type.WordLike(written) is not null)
            return;
        if (type == ReactionKeys.Reaction.Type && ReactionMentions.In(value, model, ScopeOf) is [_, ..] parts)
        {
            mentions.AddRange(parts);
            return;
        }

        // A strip goes 'through' walls too.
        var wall = type == PlanKeys.Through.Type && written is not null ? scope.Find(Keyword.Wall, written) : null;
        if (written is not null && type.Refers is { } keyword && (scope.Find(keyword, written) ?? wall) is { } declared)
        {
            mentions.Add(new(declared, value.Span, InValue: true));
            return;
        }

        foreach (var item in (value as ListSyntax)?.Items ?? [])
            AddValue(source, item, type, scope);
        foreach (var name in value is ListSyntax ? [] : value.Names())
            Add(scope.Find(Keyword.Let, name.Text), name.Span);
        if (value is not ListSyntax)
            AddGridLines(value, scope);
    }

    private void AddGridLines(ValueSyntax value, NameScope scope)
    {
        var source = model.Declarations.Imports.Root.Source;
        foreach (var label in value.AndInner().OfType<CallSyntax>().Where(call => call.IsOfGrid).SelectMany(call => call.Arguments))
        {
            if (TypeChecker.NameIn(label, FrameKeys.Line.Type, source) is { } name && scope.Find(Keyword.GridLine, name) is { } line)
                mentions.Add(new(line, label.Span, InValue: true));
        }
    }

    private void AddLabels(BoundStatement statement, IEnumerable<LabelSyntax> labels, Naming naming, NameScope scope)
    {
        var named = naming is Naming.Name or Naming.Tendon;
        var keyword = naming is Naming.Name ? statement.Keyword : Keyword.Tendon;
        foreach (var label in named ? labels : [])
            Add(scope.Find(keyword, label.Text), label.Span, declares: naming is Naming.Name);
        foreach (var part in named ? [] : labels.SelectMany(label => label.Parts).Where(part => !Language.Reserved.Any(part.IsWord)))
            Add(
                scope.Find(Keyword.GridLine, part.Text),
                part.Span,
                declares: naming is Naming.NewSpans || (statement.Keyword == Keyword.Support && statement.Has(PlanKeys.At))
            );
    }

    // A let may stand for the name of a declaration of any kind.
    private void AddLets(IEnumerable<ItemSyntax> items, NameScope scope)
    {
        var kinds = Language.File.Statements.Select(schema => schema.Keyword).Prepend(Keyword.Let);
        foreach (var let in items.OfType<LetSyntax>())
        {
            Add(scope.Find(Keyword.Let, let.Name.Text), let.Name.Span, declares: true);
            AddGridLines(let.Value, scope);
            foreach (var name in let.Value.Names())
                Add(kinds.Select(keyword => scope.Find(keyword, name.Text)).FirstOrDefault(symbol => symbol is not null), name.Span);
        }
    }

    private void Add(NameSymbol? symbol, TextSpan span, bool declares = false)
    {
        if (symbol is not null)
            mentions.Add(new(symbol, span, declares));
    }
}
