using PTLang.Compiler.Values;
using PTLang.Compiler.Writing;
using PTLang.Design.Checks;
using PTLang.Engine.Quantities;
using PTLang.Ide.Editing;
using PTLang.Ide.Structure;
using PTLang.Pipeline.Checking;
using PTLang.Pipeline.Edits;
using PTLang.Syntax.Text;
using PTLang.Syntax.Tree;

namespace PTLang.Ide.Fixes;

/// <summary>More of the steel that the file gives, or PTLang's own choice in its place.</summary>
internal sealed class SteelRemedies(Document document, CheckedFrame frame)
{
    public IEnumerable<Remedy> For(Check check)
    {
        var place = CheckMessages.Locate(frame, check);
        if (
            Statement.At(document.Tree, place.Span.Start) is not { Keyword: "bars" or "stirrups" or "studs" or "temperature" } statement
            || place.Source != document.Source
        )
            yield break;

        var (head, units) = (Prose.Clipped(document.Source[statement.Syntax.Head], 40), frame.Source.Units);
        foreach (var property in statement.Properties)
        {
            var name = property.Name.Text.ToLowerInvariant();
            if (name is not ("count" or "rails" or "spacing") || AmountOf(property) is not { } present)
                continue;
            var rung =
                name is not "spacing" ? 1
                : units is UnitSystem.Si ? -10 * Units.Millimetre
                : present > 8 ? -1
                : -0.5;
            var ladder = new Ladder(present, rung, rung > 0 ? 4 * present + 20 : 1.5);
            string Text(int step) => name is "spacing" ? Literals.Size(ladder[step], units) : Literals.Number(ladder[step]);
            yield return new($"{name} {property.Span.Start}", ladder.Steps, step =>
                new(Title(statement.Keyword, name, Text(step), head), Rewrite.Of(document, new TextEdit(property.Value.Span, Text(step))))
            );
        }

        if (statement.Keyword is not "temperature")
            yield return new($"choose {statement.Syntax.Span.Start}", 1, _ =>
                new($"Remove '{head}', and let PTLang choose", Rewrite.Of(document, SourceEdits.Remove(document.Source, statement.Syntax)))
            );
    }

    private static string Title(string keyword, string property, string value, string head) =>
        (keyword, property) switch
        {
            (_, "spacing") => $"Use a spacing of {value} in '{head}'",
            ("studs", "count") => $"Use {value} studs on each rail in '{head}'",
            ("studs", _) => $"Use {value} rails in '{head}'",
            _ => $"Use {value} bars in '{head}'",
        };

    private double? AmountOf(PropertySyntax property) =>
        (
            frame.Source.Map.Inputs.FirstOrDefault(input => input.Place == new Location(document.Source, property.Value.Span))?.Value
            as NumberValue
        )?.Amount;
}
