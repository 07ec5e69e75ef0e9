using PTLang.Compiler.Diagnostics;
using PTLang.Compiler.Schema;

namespace PTLang.Compiler.Binding;

/// <summary>Holds a file's keywords, heads and property names against the schema.</summary>
internal sealed class Binder(SourceModule module, DiagnosticBag diagnostics)
{
    private readonly int[] mistakes =
        [.. module.Tree.Diagnostics.Where(diagnostic => diagnostic.IsError).Select(error => error.Location.Span.Start).Order()];

    /// <summary>For the inside of a statement whose head is wrong, and has had its one message.</summary>
    private Binder Silent => field ??= new(module, new());

    /// <summary>Null where the schema has no such statement here.</summary>
    public BoundStatement? Bind(StatementSyntax syntax, StatementSchema outer, bool inFrame = false)
    {
        if (outer.Statement(syntax.Keyword.Text) is not { } schema)
        {
            Refuse(syntax.Keyword.Span, StatementErrors.NoStatement(syntax.Keyword.Text, outer));
            return null;
        }

        var fits = HeadFits(syntax, schema);
        var broken = (schema.Statements.Count == 0 || outer == Language.File) && HasMistake(syntax.Span);
        return (fits ? this : Silent).Body(new(schema, syntax, module) { Refused = !fits, Broken = broken }, inFrame || schema.HasLets);
    }

    public bool Add(LetSyntax let, Dictionary<string, Setting> lets, bool inFrame)
    {
        var (name, span) = (let.Name.Text, let.Name.Span);
        return Language.IsReserved(name, forLet: true)
            ? Refuse(span, StatementErrors.ReservedLet(name))
            : lets.TryAdd(name, new(module, span, let.Value, inFrame) { Whole = let.Span })
                || Refuse(span, NameErrors.LetTwice(name, lets[name].Name, module.Source));
    }

    public bool Refuse(TextSpan span, Message message) => diagnostics.Say(new(module.Source, span), message);

    private bool HasMistake(TextSpan span)
    {
        var found = Array.BinarySearch(mistakes, span.Start);
        return found >= 0 || (~found < mistakes.Length && mistakes[~found] <= span.End);
    }

    private BoundStatement Body(BoundStatement head, bool inFrame)
    {
        var (schema, settings, written) = (head.Schema, new Dictionary<string, Setting>(), new List<BoundStatement>());
        var (lets, sound) = (schema.HasLets ? new(StringComparer.OrdinalIgnoreCase) : head.Lets, !head.Broken);
        for (var i = 0; i < head.Syntax.Items.Count && !diagnostics.Full; i++)
        {
            var item = head.Syntax.Items[i];
            var inner = item is StatementSyntax statement ? Bind(statement, schema, inFrame) : null;
            if (inner is not null)
                written.Add(inner);
            sound &= item switch
            {
                PropertySyntax property => Add(property, schema, settings, inFrame),
                LetSyntax let => schema.HasLets ? Add(let, lets, inFrame) : Refuse(let.Keyword.Span, StatementErrors.LetInBlock),
                ImportSyntax or VersionSyntax => Refuse(item.Span, StatementErrors.OnlyInFile),
                _ => inner is { Refused: false },
            };
        }

        var whole = head with
        {
            Settings = settings,
            Lets = lets,
            Written = written,
            Statements = sound ? written : written.FindAll(inner => !inner.Refused),
            Broken = !sound || diagnostics.Full,
        };
        foreach (var inner in written)
            inner.Outer = whole;
        return whole;
    }

    private bool Add(PropertySyntax syntax, StatementSchema schema, Dictionary<string, Setting> settings, bool inFrame)
    {
        var name = syntax.Name;
        if (schema.Property(name.Text) is not { } property)
            return Refuse(name.Span, StatementErrors.NoProperty(name.Text, schema));
        if (settings.TryGetValue(property.Name, out var first))
            return Refuse(name.Span, NameErrors.PropertyTwice(property.Name, first.Name));
        foreach (var other in settings.Keys)
        {
            if (property.Rivals(schema.Property(other)!))
                return Refuse(name.Span, PropertyErrors.Rivals(property.Name, other));
        }

        settings[property.Name] = new(module, name.Span, syntax.Value, inFrame);
        return true;
    }

    private bool HeadFits(StatementSyntax syntax, StatementSchema schema)
    {
        // A load that only changes or drops an inherited one needs no more than its name.
        var changesLoad = schema.Keyword == Keyword.Load && (syntax.Labels.Count > 0 || syntax.Property(CommonKeys.Omit.Name) is not null);
        var head = schema.HeadWith(syntax.Labels.Count > 0, syntax.On.Count > 0 || changesLoad);
        if (head?.Labels is not (Naming.Name or Naming.Tendon))
            return head is not null || Refuse(syntax.Head, StatementErrors.WrongHead(schema));
        var name = syntax.Labels[0];
        if (syntax.Labels.Count > 1 || name.Joins.Any(join => join.Kind is TokenKind.Run))
            return Refuse(syntax.Head, StatementErrors.WrongHead(schema));
        return string.IsNullOrWhiteSpace(name.Text)
            ? Refuse(name.Span, StatementErrors.EmptyName)
            : !Language.IsReserved(name.Text) || Refuse(name.Span, StatementErrors.ReservedName(name.Text, schema));
    }
}
