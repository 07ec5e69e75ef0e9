using PTLang.Compiler.Mapping;
using PTLang.Design.Panels;

namespace PTLang.Compiler.Output;

/// <summary>One sound panel of a file.</summary>
/// <param name="Units">Those of its output.</param>
/// <param name="Location">Its keyword and name.</param>
public sealed record CompiledPanel(string Name, string? Title, UnitSystem Units, Panel Panel, SourceMap Map, Location Location)
{
    public PanelBalance Balance => field ??= new(Panel);
}
