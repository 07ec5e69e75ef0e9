namespace PTLang.Ide.Completion;

public enum SuggestionKind
{
    Property,
    Statement,
    Keyword,
    Word,
    Name,
    Let,
    Label,
    Unit,
    Function,
    Snippet,
}

/// <summary>One thing that may be typed next. A list of them is in the order to show.</summary>
public sealed record Suggestion(string Label, SuggestionKind Kind, string Detail = "")
{
    /// <summary>In Markdown.</summary>
    public string? Help { get; init; }

    public string Text { get; init; } = Label;

    /// <summary>With tab stops, for the editors that have them.</summary>
    public string? Snippet { get; init; }

    /// <summary>Whether there is a choice to make straight after it.</summary>
    public bool LeadsOn { get; init; }

    /// <summary>Whether it usually ends a value, so that a snippet goes on to its next.</summary>
    public bool EndsValue { get; init; }
}

/// <param name="Word">The half-typed text that a suggestion replaces.</param>
public sealed record Suggestions(TextSpan Word, IReadOnlyList<Suggestion> Items);
