using PTLang.Pipeline.Edits;
using PTLang.Syntax;
using PTLang.Syntax.Formatting;

namespace PTLang.Ide.Structure;

public static class FormatEdits
{
    /// <summary>The edits that format a file; none if it is formatted already, or has syntax errors.</summary>
    public static IReadOnlyList<TextEdit> Of(SyntaxTree tree) =>
        Formatter.Format(tree) is { } formatted ? SourceEdits.Between(tree.Source, formatted) : [];
}
