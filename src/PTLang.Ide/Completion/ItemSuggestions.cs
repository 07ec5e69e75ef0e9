using PTLang.Compiler.Binding;
using PTLang.Design.Basis;
using PTLang.Ide.Hovers;

namespace PTLang.Ide.Completion;

/// <summary>What may start an item: the properties that a block still lacks, and its statements.</summary>
internal static class ItemSuggestions
{
    // Each statement's snippet asks for these beside its required properties. Values are the engineer's to give.
    private static readonly Dictionary<Keyword, PropertySchema[]> Usual = new()
    {
        [Keyword.Section] = [SectionKeys.Depth, SectionKeys.Tributary],
        [Keyword.Column] = [ColumnKeys.C1, ColumnKeys.C2],
        [Keyword.Frame] = [FrameKeys.Section],
        [Keyword.Floor] = [FrameKeys.Section],
        [Keyword.Support] = [SupportKeys.Below, SupportKeys.Above],
        [Keyword.Drop] = [ThickeningKeys.Length],
        [Keyword.Cap] = [ThickeningKeys.Length],
        [Keyword.Outline] = [PlanKeys.Region],
        [Keyword.Slab] = [SectionKeys.Depth, PlanKeys.Corners],
        [Keyword.Segment] = [SegmentKeys.From, SegmentKeys.To],
        [Keyword.Load] = [LoadKeys.Dead, LoadKeys.Live],
        [Keyword.Wind] = [EndMomentKeys.Left, EndMomentKeys.Right],
        [Keyword.Seismic] = [EndMomentKeys.Left, EndMomentKeys.Right],
        [Keyword.Tendon] = [TendonKeys.Strands],
        [Keyword.Profile] = [ProfileKeys.Low],
        [Keyword.Stage] = [StageKeys.Loads, StageKeys.Tendons],
        [Keyword.Bars] = [BarsKeys.Size, BarsKeys.Count],
    };

    /// <param name="named">Whether an equals sign follows already.</param>
    public static IEnumerable<Suggestion> In(BoundStatement? block, IBuildingCode? code, TextSpan word, bool named)
    {
        var schema = block?.Schema ?? Language.File;
        var given = (block?.Syntax.Properties ?? [])
            .Where(property => !property.Name.Span.Touches(word.End))
            .Select(property => schema.Property(property.Name.Text))
            .OfType<PropertySchema>()
            .ToList();
        var open = schema
            .Properties.Where(property => !given.Exists(other => other == property || other.Rivals(property)))
            .Where(property => code?.Allows(schema.Keyword, property) ?? true)
            .Where(property => property != CommonKeys.Omit || block?.Outermost.Has(CommonKeys.Like) is true)
            .ToLookup(property => property.Required, property => Of(property.Under(code, schema.Keyword), named));
        return named
            ? [.. open[true], .. open[false]]
            : [.. open[true], .. schema.Statements.SelectMany(Of), .. open[false], .. Keywords(schema)];
    }

    private static Suggestion Of(PropertySchema property, bool named) =>
        new(property.Name, SuggestionKind.Property, property.DefaultText)
        {
            Text = named ? property.Name : $"{property.Name} = ",
            Help = SchemaHelp.Of(property),
            LeadsOn = !named && property.Type is { Refers: not null } or { Numbers: [], Words: not [] } or { IsBar: true },
        };

    private static IEnumerable<Suggestion> Of(StatementSchema statement) =>
        statement.Heads.Select(head => new Suggestion(statement.Keyword.Text, SuggestionKind.Statement, $"{head.Usage} {{ … }}")
        {
            Help = SchemaHelp.Of(statement),
            Snippet = SnippetOf(statement, head),
        }).Concat(InPlan(statement));

    // The forms that are placed by points, where the statement's heads show only those that are placed by labels.
    private static IEnumerable<Suggestion> InPlan(StatementSchema statement)
    {
        Suggestion Form(string example, string properties) =>
            new(statement.Keyword.Text, SuggestionKind.Statement, $"{statement.Keyword} {example} {{ … }}")
            {
                Help = SchemaHelp.Of(statement),
                Snippet = $"{statement.Keyword} ${{1:{example}}} {{ {properties} }}",
            };

        if (statement.Keyword == Keyword.Opening && statement.Property(PlanKeys.Corners.Name) is not null)
            yield return Form("lift", "corners = [$2, $3]");
        if (statement.Keyword == Keyword.Support && statement.Property(PlanKeys.Shift.Name) is not null)
            yield return Form("K1", "at = $2, below = $3");
    }

    private static string SnippetOf(StatementSchema statement, Head head)
    {
        var stop = 0;
        var words = head.Usage.Split(' ').Select((word, i) => i == 0 || word == "on" ? word : $"${{{++stop}:{word}}}").ToList();
        var usual = Usual.GetValueOrDefault(statement.Keyword, []);
        var asked = statement
            .Properties.Where(property => property.Required || usual.Any(key => key.Name == property.Name))
            .Select(property =>
                property.Type is { Numbers: [], Refers: null, Words: [_, ..] choices }
                    ? $"{property.Name} = ${{{++stop}|{string.Join(',', choices)}|}}"
                    : $"{property.Name} = ${++stop}"
            )
            .ToList();
        var block =
            statement.HasLets || statement.Keyword.Is(Keyword.Along, Keyword.Line)
                ? $"{{\n{string.Concat(asked.Select(line => $"\t{line}\n"))}\t$0\n}}"
                : $"{{ {(asked.Count > 0 ? string.Join(", ", asked) : "$0")} }}";
        return $"{string.Join(' ', words)} {block}";
    }

    private static IEnumerable<Suggestion> Keywords(StatementSchema schema)
    {
        if (schema.HasLets)
            yield return new("let", SuggestionKind.Keyword, "let bay = 27 ft") { Help = "Names a value.", Snippet = "let ${1:name} = $0" };
        if (schema == Language.File)
            yield return new("import", SuggestionKind.Keyword, "import \"office.ptl\"")
            {
                Help = "Brings in another file's declarations.",
                Snippet = "import \"$1.ptl\"",
            };
        foreach (var design in schema == Language.File ? DesignSnippets.All : [])
            yield return design;
    }
}
