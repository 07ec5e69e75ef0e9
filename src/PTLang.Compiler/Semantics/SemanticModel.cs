using PTLang.Compiler.Binding;
using PTLang.Compiler.Diagnostics;
using PTLang.Compiler.Evaluation;
using PTLang.Syntax.Tree;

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

    internal Declarations Declarations { get; }
    internal LetScope Lets { get; }
    internal Inheritance Inheritance { get; }

    /// <summary>In the file itself, not in its imports.</summary>
    public BoundStatement? Declared(string keyword, string name) =>
        Declarations.Find(keyword, name, Declarations.Imports.Root) is { } found && found.Module == Declarations.Imports.Root
            ? found
            : null;

    /// <summary>The declarations that a statement is like, nearest first.</summary>
    public IEnumerable<BoundStatement> AncestorsOf(StatementSyntax statement) => Inheritance.AncestorsOf(statement);
}
