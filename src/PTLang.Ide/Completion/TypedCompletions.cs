namespace PTLang.Ide.Completion;

/// <summary>The list as it opens and closes by itself while one types. An open list takes Tab and Enter, so it must not linger.</summary>
public static class TypedCompletions
{
    /// <param name="afterSpace">Whether a space, and not the user, asked for it.</param>
    public static Suggestions At(Document document, int offset, bool afterSpace)
    {
        var none = new Suggestions(new TextSpan(offset, offset), []);
        if (afterSpace && !document.Source.Text.AsSpan(0, offset).EndsWith("= "))
            return none;

        // Where arithmetic is offered a number usually comes, and no list has that.
        var (word, items) = Completions.At(document, offset);
        var (typed, arithmetic) = (document.Source[word], items.Any(item => item.Kind is SuggestionKind.Function));
        var whole = items.Any(item => item.Kind is SuggestionKind.Unit && item.Label.Equals(typed, StringComparison.OrdinalIgnoreCase));
        bool Ends(Suggestion item) =>
            item.Kind is SuggestionKind.Unit || (item.Kind is SuggestionKind.Name or SuggestionKind.Word && !arithmetic);
        return whole || (afterSpace && arithmetic) ? none : new(word, [.. items.Select(item => item with { EndsValue = Ends(item) })]);
    }
}
