namespace PTLang.Ide.Editing;

/// <summary>Edits, with the document that they make.</summary>
internal sealed record Rewrite(IReadOnlyList<TextEdit> Edits, Document Result)
{
    /// <summary>The first mistake that the edits bring in.</summary>
    public Diagnostic? Error { get; private init; }

    public static Rewrite Of(Document document, params IEnumerable<TextEdit> edits)
    {
        TextEdit[] all = [.. edits.Distinct()];
        var result = document.With(all);
        return new(all, result) { Error = result.NewError(document) };
    }
}
