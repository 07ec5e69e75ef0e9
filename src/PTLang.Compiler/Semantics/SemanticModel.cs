using PTLang.Compiler.Binding;
using PTLang.Compiler.Diagnostics;
using PTLang.Compiler.Evaluation;
using PTLang.Compiler.Schema;
using PTLang.Design.Floors.TakeDown;
using PTLang.Syntax;

namespace PTLang.Compiler.Semantics;

/// <summary>
/// What the names of a file stand for, and what each statement inherits. The lowering, the editor and the rewriter all ask here.
/// Whatever the text, there is a model.
/// </summary>
public sealed class SemanticModel
{
    internal SemanticModel(Imports imports, DiagnosticBag diagnostics)
    {
        Declarations = new(imports, diagnostics);
        Lets = new(Declarations, Declarations.Lets);
        Inheritance = new(Lets);
        var resolved = Declarations.All.TakeWhile(_ => !diagnostics.Full).Select(Inheritance.Resolve);
        SizeEstimate.Check(resolved.Where(declared => declared.Schema.HasLets), Declarations.Budget);
    }

    /// <summary>The file's own declarations, as they are written.</summary>
    public IReadOnlyList<BoundStatement> Statements => Declarations.Written;
    public NameIndex Names => field ??= new(this);

    /// <summary>The reactions that are known so far, by the name of their frame or floor. Null before any analysis.</summary>
    internal IReadOnlyDictionary<string, LoadTakeDown>? TakeDowns { get; init; }

    internal Declarations Declarations { get; }
    internal LetScope Lets { get; }
    internal Inheritance Inheritance { get; }

    /// <summary>The declarations of a text that is not compiled. Their mistakes go unsaid.</summary>
    public static IEnumerable<BoundStatement> StatementsOf(SyntaxTree tree)
    {
        var binder = new Binder(new(tree), new());
        return tree.Items.OfType<StatementSyntax>().Select(statement => binder.Bind(statement, Language.File)).OfType<BoundStatement>();
    }

    /// <summary>In the file itself, not in its imports.</summary>
    public BoundStatement? Declared(Keyword keyword, string name) =>
        Declarations.Find(keyword, name, Declarations.Imports.Root) is { } found && found.Module == Declarations.Imports.Root
            ? found
            : null;

    /// <summary>The declarations that a statement is like, nearest first.</summary>
    public IEnumerable<BoundStatement> AncestorsOf(StatementSyntax statement) => Inheritance.AncestorsOf(statement);

    /// <summary>The innermost statement that holds an offset, in its head or between its braces.</summary>
    public BoundStatement? StatementAt(int offset) => Innermost(Statements, statement => statement.Syntax.Span.Touches(offset));

    /// <summary>The innermost statement whose braces hold an offset.</summary>
    public BoundStatement? StatementAround(int offset) => Innermost(Statements, statement => Encloses(statement, offset));

    private static BoundStatement? Innermost(IEnumerable<BoundStatement> statements, Func<BoundStatement, bool> holds) =>
        statements.FirstOrDefault(holds) is { } found ? Innermost(found.Written, holds) ?? found : null;

    // A block that is not closed yet takes in the blank space after it, as far as that is indented.
    private static bool Encloses(BoundStatement statement, int offset)
    {
        var (source, open, close) = (statement.Source, statement.Syntax.Open.Span, statement.Syntax.Close.Span);
        if (offset < open.End || offset <= close.Start || close.Length > 0)
            return offset >= open.End && offset <= close.Start;
        return source.Text.AsSpan(close.Start..offset).Trim(" \t\r\n,;").IsEmpty
            && source.PositionOf(offset).Column > source.PositionOf(statement.Syntax.Span.Start).Column;
    }
}
