using PTLang.Pipeline.Edits;
using PTLang.Syntax;
using PTLang.Syntax.Formatting;
using PTLang.Syntax.Text;

namespace PTLang.Ide.Structure;

public static class Layout
{
    /// <summary>The edits that format a file; none if it is formatted already, or has syntax errors.</summary>
    public static IReadOnlyList<TextEdit> Format(SyntaxTree tree) =>
        Formatter.Format(tree) is { } formatted ? SourceEdits.Between(tree.Source, formatted) : [];
}
