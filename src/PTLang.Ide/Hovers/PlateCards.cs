using PTLang.Compiler.Binding;
using PTLang.Compiler.Output;
using PTLang.Ide.Editing;

namespace PTLang.Ide.Hovers;

/// <summary>What only a plate has: points in plan, walls and probes.</summary>
internal static class PlateCards
{
    /// <summary>The coordinates of the point at an offset. They need no analysis.</summary>
    public static (TextSpan Span, string Text)? PointAt(Document document, int offset)
    {
        var points = document.Compilation.Plates.SelectMany(plate => TextPoint.In(document, plate));
        if (points.FirstOrDefault(each => each.Syntax.Span.Touches(offset)) is not { } point)
            return null;
        var (own, other) = document.PrefersMetric ? (UnitSystem.Si, UnitSystem.Us) : (UnitSystem.Us, UnitSystem.Si);
        var words = $"= {Markdown.Bold(CompiledPlate.Words(point.At, own))} {Markdown.Text($"({CompiledPlate.Words(point.At, other)})")}";
        return (point.Syntax.Span, words);
    }

    /// <summary>Null for any other statement.</summary>
    public static string? Of(CheckedPlate plate, BoundStatement statement)
    {
        string Card(string title, Measure measure, params (string Name, double Value)[] rows) =>
            Markdown.Table(
                [title, ""],
                rows.Where(row => row.Value != 0).Select(row => new[] { row.Name, plate.View().Format(row.Value, measure) })
            );

        if (
            statement.Keyword == Keyword.Wall
            && plate.Results.Walls.FirstOrDefault(each => each.Wall.Name == statement.Name) is (not null, var load)
        )
            return Card(
                $"Load on wall {statement.Name}",
                Measure.Force,
                ("Dead", load.Dead), ("Live", load.Live), ("Roof live", load.RoofLive), ("Snow", load.Snow), ("Secondary", load.Secondary)
            );
        if (
            statement.Keyword == Keyword.Probe
            && plate.Results.Probes.FirstOrDefault(each => each.Probe.Name == statement.Name) is (not null, var sag)
        )
            return Card(
                $"Elastic deflection at {statement.Name}",
                Measure.Deflection,
                ("Dead", sag.Dead),
                ("Prestress", sag.Balanced),
                ("Live max", sag.LiveMax),
                ("Live min", sag.LiveMin),
                ("In service", sag.Service)
            );
        return null;
    }
}
