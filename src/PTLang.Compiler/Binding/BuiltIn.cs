using PTLang.Codes;
using PTLang.Compiler.Schema;
using PTLang.Design.Basis;
using PTLang.Syntax;
using PTLang.Syntax.Tree;

namespace PTLang.Compiler.Binding;

/// <summary>The declarations that the codes bring, such as the concrete C30/37. They are read like any other.</summary>
internal static class BuiltIn
{
    private static readonly Block[] Blocks = [.. DesignCodes.All.Where(code => code.Vocabulary.Names.Count > 0).SelectMany(Of)];

    public static Block? Find(string keyword, string name) =>
        Array.Find(Blocks, block => block.Keyword == keyword && block.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>The name of the code whose text this is; null for a file's.</summary>
    public static string? CodeOf(Module module) => Array.Exists(Blocks, block => block.Module == module) ? module.Source.Path : null;

    private static IEnumerable<Block> Of(IBuildingCode code)
    {
        var text = string.Concat(code.Vocabulary.Names.Select(name => $"{name.Keyword} {name.Name} {{ {name.Body} }}\n"));
        var module = new Module(SyntaxTree.Parse(new(code.Name, text)));
        return module.Tree.Items.Cast<StatementSyntax>().Select(statement => new Binder(module, new()).Bind(statement, Language.File)!);
    }
}
