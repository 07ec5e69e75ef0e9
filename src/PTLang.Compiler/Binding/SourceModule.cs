using PTLang.Syntax;

namespace PTLang.Compiler.Binding;

/// <summary>One file, with those whose declarations it may use.</summary>
internal sealed class SourceModule(SyntaxTree tree)
{
    private readonly HashSet<SourceModule> imported = [];

    public SyntaxTree Tree => tree;

    public SourceText Source => tree.Source;

    /// <summary>The name of the code whose built-in declarations these are; null for a file.</summary>
    public string? Code { get; init; }

    /// <summary>The length of its longest chain of imports.</summary>
    public int Depth { get; private set; }

    public bool Sees(SourceModule other) => other == this || imported.Contains(other);

    public void Import(SourceModule other)
    {
        Depth = Math.Max(Depth, other.Depth + 1);
        if (imported.Add(other))
            imported.UnionWith(other.imported);
    }
}
