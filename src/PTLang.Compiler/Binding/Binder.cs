using PTLang.Compiler.Schema;
using PTLang.Syntax.Lexing;
using PTLang.Syntax.Text;
using PTLang.Syntax.Tree;

namespace PTLang.Compiler.Binding;

/// <summary>Holds a file's keywords, heads and property names against the schema.</summary>
internal sealed class Binder(Module module, Messages messages)
{
    private readonly int[] mistakes =
    [
        .. module.Tree.Diagnostics.Where(diagnostic => diagnostic.IsError).Select(error => error.Location.Span.Start).Order(),
    ];

    /// <summary>Null where the statement cannot be used at all.</summary>
    public Block? Bind(StatementSyntax syntax, StatementSchema outer, bool inFrame = false)
    {
        if (outer.Statement(syntax.Keyword.Text) is not { } schema)
        {
            Misplaced(syntax.Keyword, outer);
            return null;
        }

        if (!HeadFits(syntax, schema))
            return null;

        inFrame |= schema.HasLets;
        var (settings, lets, statements) = (
            new Dictionary<string, Setting>(),
            new Dictionary<string, Setting>(StringComparer.OrdinalIgnoreCase),
            new List<Block>()
        );
        var broken = schema.Statements.Count == 0 && HasMistake(syntax.Span);
        foreach (var item in syntax.Items.TakeWhile(_ => !messages.Full))
        {
            var bound = item is StatementSyntax statement ? Bind(statement, schema, inFrame) : null;
            if (bound is not null)
                statements.Add(bound);
            broken |=
                bound is null
                && !(
                    item switch
                    {
                        PropertySyntax property => Add(property, schema, settings, inFrame),
                        LetSyntax let when schema.HasLets => Add(let, lets, inFrame),
                        LetSyntax let => Refuse(
                            CompilerErrors.UnknownStatement,
                            let.Keyword.Span,
                            "A 'let' stands in a frame or outside the frames, not in this block."
                        ),
                        ImportSyntax or VersionSyntax => Refuse(
                            CompilerErrors.UnknownStatement,
                            item.Span,
                            "This stands outside every block."
                        ),
                        _ => false,
                    }
                );
        }

        return new(schema, syntax, module, settings)
        {
            Statements = statements,
            Lets = lets,
            Broken = broken || messages.Full,
        };
    }

    public bool HasMistake(TextSpan span) =>
        Array.BinarySearch(mistakes, span.Start) is var found && (found >= 0 || (~found < mistakes.Length && mistakes[~found] <= span.End));

    public bool Add(LetSyntax let, Dictionary<string, Setting> lets, bool inFrame)
    {
        var name = let.Name.Text;
        if (Language.Reserved.Concat(Language.BuiltIn).Contains(name, StringComparer.OrdinalIgnoreCase))
            return Refuse(
                CompilerErrors.BadHead,
                let.Name.Span,
                $"{Spelling.Quote(name)} has a meaning of its own. Give the let another name."
            );
        return lets.TryAdd(name, new(module, let.Name.Span, let.Value, inFrame))
            || Refuse(
                CompilerErrors.Twice,
                let.Name.Span,
                $"There is already a let named {Spelling.Quote(name)}, {Where(lets[name].Name)}."
            );
    }

    public void Stray(PropertySyntax property) =>
        Refuse(
            CompilerErrors.UnknownProperty,
            property.Name.Span,
            $"{Spelling.Quote(property.Name.Text)} stands outside every block. Move it into one, or put 'let' before it to name a value."
        );

    public string Where(Location other) =>
        other.Source == module.Source ? $"on line {other.Line}" : $"on line {other.Line} of {other.Source.Path}";

    private bool Add(PropertySyntax syntax, StatementSchema schema, Dictionary<string, Setting> settings, bool inFrame)
    {
        var name = syntax.Name;
        if (schema.Property(name.Text) is not { } property)
        {
            var closest = Spelling.Closest(name.Text, schema.Properties.Select(known => known.Name));
            var home = Language
                .File.Statements.Where(declared => schema.HasLets && schema.Property(declared.Keyword) is not null)
                .Concat(schema.Statements)
                .FirstOrDefault(inner => inner.Property(name.Text) is not null);
            var hint =
                closest is not null ? Messages.Suggest(closest)
                : schema.Statement(name.Text) is { } inner ? $" It is a statement: '{inner.Heads[0].Usage} {{ … }}'."
                : home is not null ? $" It belongs in '{home.Heads[0].Usage} {{ … }}'."
                : schema.Properties.Count <= 16 ? $" It has {Spelling.List(schema.Properties.Select(known => known.Name), "and")}."
                : "";
            return Refuse(
                CompilerErrors.UnknownProperty,
                name.Span,
                $"'{schema.Keyword}' has no property {Spelling.Quote(name.Text)}.{hint}",
                closest
            );
        }

        if (settings.TryGetValue(property.Name, out var first))
            return Refuse(
                CompilerErrors.Twice,
                name.Span,
                $"'{property.Name}' is already set in this block, {Where(first.Name)}. Keep one."
            );
        if (
            settings.Keys.FirstOrDefault(other =>
                property.Excludes.Contains(other) || schema.Property(other)!.Excludes.Contains(property.Name)
            ) is
            { } rival
        )
            return Refuse(CompilerErrors.Meaningless, name.Span, $"'{property.Name}' and '{rival}' cannot both be given. Keep one.");
        settings[property.Name] = new(module, name.Span, syntax.Value, inFrame);
        return true;
    }

    private void Misplaced(Token keyword, StatementSchema outer)
    {
        var (word, closest) = (
            Spelling.Quote(keyword.Text),
            Spelling.Closest(keyword.Text, outer.Statements.Select(inner => inner.Keyword))
        );
        var home = Language.All.Prepend(Language.File).FirstOrDefault(other => other.Statement(keyword.Text) is not null);
        if (home is not null)
            Refuse(
                CompilerErrors.UnknownStatement,
                keyword.Span,
                home == Language.File
                    ? $"A {word} is declared outside the frames, with a name. Move it there."
                    : $"{word} belongs directly inside a {home.Keyword}. Move it there."
            );
        else
            Refuse(
                CompilerErrors.UnknownStatement,
                keyword.Span,
                $"There is no statement {word} here.{Messages.Suggest(closest)}",
                closest
            );
    }

    private bool HeadFits(StatementSyntax syntax, StatementSchema schema)
    {
        var omits =
            syntax.On.Count == 0
            && syntax.Items.Any(item =>
                item is PropertySyntax property && property.Name.Text.Equals("omit", StringComparison.OrdinalIgnoreCase)
            );

        // A load that only changes or drops an inherited one needs no more than its name.
        var head = schema.HeadWith(
            syntax.Labels.Count > 0,
            syntax.On.Count > 0 || (schema.Keyword is "load" && (omits || syntax.Labels.Count > 0))
        );
        var named = head?.Labels is Naming.Name or Naming.Tendon;
        if (head is null || (named && (syntax.Labels.Count > 1 || syntax.Labels[0].Joins.Any(join => join.Kind is TokenKind.Run))))
            return Refuse(
                CompilerErrors.BadHead,
                syntax.Head,
                $"This statement is written as {Spelling.List(schema.Heads.Select(known => $"'{known.Usage} {{ … }}'"))}."
            );
        if (named && string.IsNullOrWhiteSpace(syntax.Labels[0].Text))
            return Refuse(CompilerErrors.BadHead, syntax.Labels[0].Span, "A name cannot be empty.");
        return !named
            || !Language.Reserved.Contains(syntax.Labels[0].Text, StringComparer.OrdinalIgnoreCase)
            || Refuse(
                CompilerErrors.BadHead,
                syntax.Labels[0].Span,
                $"{Spelling.Quote(syntax.Labels[0].Text)} is reserved, and cannot name a {schema.Keyword}."
                    + (schema.Heads.Any(known => known.On is Naming.Members) ? " Members come after 'on'." : "")
            );
    }

    private bool Refuse(DiagnosticKind kind, TextSpan span, string message, string? fix = null)
    {
        messages.Add(kind.At(new(module.Source, span), message, fix is null ? null : Fix.Replace(span, fix)));
        return false;
    }
}
