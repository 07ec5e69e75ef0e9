namespace PTLang.Ide.Hovers;

internal static class SchemaHelp
{
    public static string Of(PropertySchema property) =>
        Markdown.Paragraphs(
            $"{Markdown.Bold(property.Name)}: {Markdown.Text(property.Type.Description)}",
            Markdown.Text(property.Help),
            property switch
            {
                { Required: true } => "Required.",
                { Default: { } text } => $"Default: `{text}`",
                { Derived: { } words } => $"Default: {Markdown.Text(words)}.",
                _ => null,
            }
        );

    public static string Of(StatementSchema statement) =>
        Markdown.Paragraphs(
            Markdown.Code(string.Join('\n', statement.Heads.Select(head => $"{head.Usage} {{ … }}"))),
            Markdown.Text(statement.Help),
            statement.HasLets ? null : $"Properties: {string.Join(", ", statement.Properties.Select(property => $"`{property.Name}`"))}."
        );
}
