using PTLang.Compiler.Schema;
using PTLang.Design.Basis;

namespace PTLang.Ide.Structure;

internal static class Dialect
{
    /// <summary>A property with the words and the default that it has under a code; as it is where the code is not known.</summary>
    public static PropertySchema Under(this PropertySchema property, IBuildingCode? code, string keyword) =>
        code is null
            ? property
            : property with
            {
                Type = property.Type with { Words = [.. code.WordsOf(keyword, property)] },
                Default = code.Defaults.GetValueOrDefault($"{keyword}.{property.Name}") ?? property.Default,
            };
}
