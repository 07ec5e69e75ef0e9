using PTLang.Engine.Numerics;
using PTLang.Syntax.Text;

namespace PTLang.Reports.Text;

/// <summary>The words that tables and JSON alike give to the model's choices.</summary>
public static class Keywords
{
    public static string Of(Severity severity) =>
        severity switch
        {
            Severity.Error => "error",
            Severity.Warning => "warning",
            _ => "note",
        };

    internal static string Of(LoadKind kind) => kind is LoadKind.RoofLive ? "roof live" : kind.ToString().ToLowerInvariant();

    internal static string Of(Axis axis) => axis is Axis.X ? "x" : "y";

    internal static string Of(Side side) => side is Side.Left ? "left" : "right";
}
