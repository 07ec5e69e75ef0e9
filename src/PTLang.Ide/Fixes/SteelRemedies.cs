using PTLang.Compiler.Values;
using PTLang.Compiler.Writing;
using PTLang.Design.Checks;
using PTLang.Ide.Editing;
using PTLang.Pipeline.Edits;

namespace PTLang.Ide.Fixes;

/// <summary>More of the steel that the file gives, or PTLang's own choice in its place.</summary>
internal sealed class SteelRemedies(Document document, CheckedFrame frame)
{
    public IEnumerable<Remedy> For(Check check)
    {
        var place = CheckMessages.Locate(frame, check);
        var statement = place.Source == document.Source ? document.Model.StatementAt(place.Span.Start) : null;
        if (statement?.Keyword.Is(Keyword.Bars, Keyword.Stirrups, Keyword.TorsionBars, Keyword.Studs, Keyword.Temperature) is not true)
            yield break;

        var (head, units) = (Prose.Clipped(document.Source[statement.Syntax.Head], 40), frame.Source.Units);
        foreach (var property in statement.Syntax.Properties)
        {
            var name = property.Name.Text.ToLowerInvariant();
            var spacing = name == BarsKeys.Spacing.Name;
            if (!(spacing || name == BarsKeys.Count.Name || name == StudsKeys.Rails.Name) || AmountOf(property) is not { } present)
                continue;
            var rung = !spacing ? 1 : units is UnitSystem.Si ? -10 * Units.Millimetre : present > 8 ? -1 : -0.5;
            var values = new RoundValues(present, rung, rung > 0 ? 4 * present + 20 : 1.5);
            string Title(string value) =>
                spacing ? $"Use a spacing of {value} in '{head}'"
                : name == StudsKeys.Rails.Name ? $"Use {value} rails in '{head}'"
                : $"Use {value} {(statement.Keyword == Keyword.Studs ? "studs on each rail" : "bars")} in '{head}'";
            string Text(int step) => spacing ? Literals.Size(values[step], units) : Literals.Number(values[step]);
            yield return new($"{name} {property.Span.Start}", values.Steps, step =>
                new(Title(Text(step)), Rewrite.Of(document, new TextEdit(property.Value.Span, Text(step))))
            );
        }

        if (statement.Keyword != Keyword.Temperature)
            yield return new($"choose {statement.Syntax.Span.Start}", 1, _ =>
                new($"Remove '{head}', and let PTLang choose", Rewrite.Of(document, SourceEdits.Remove(document.Source, statement.Syntax)))
            );
    }

    private double? AmountOf(PropertySyntax property)
    {
        var place = new Location(document.Source, property.Value.Span);
        return (frame.Source.Map.Inputs.FirstOrDefault(input => input.Place == place)?.Value as NumberValue)?.Amount;
    }
}
