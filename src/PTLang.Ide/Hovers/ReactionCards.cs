using PTLang.Compiler.Binding;
using PTLang.Ide.Results;
using PTLang.Reports.Views;

namespace PTLang.Ide.Hovers;

/// <summary>The loads that a 'reaction' stands for.</summary>
internal static class ReactionCards
{
    private const int MostRows = 12;

    /// <summary>Null for any other property, and while the reaction is not known.</summary>
    public static string? Of(CheckedDocument document, BoundStatement? statement, PropertySyntax property)
    {
        if (statement is null || !property.Name.IsWord(ReactionKeys.Reaction.Name))
            return null;

        var frames = document.Parts.FramesOf(statement.Outermost.Syntax).ToList();
        var floors = new DesignViews([document.File]).Floors.Where(floor => floor.Name == statement.Outermost.Name);
        var all = statement.Outer?.Keyword == Keyword.Floor
            ? floors.SelectMany(LinkedLoad.CarriedBy)
            : document.Parts.Of(statement).SelectMany(part => LinkedLoad.CarriedBy(part.View).Where(load => load.On == part.Name));
        var loads = all.Where(load => load.Name == statement.Name).Distinct().ToList();
        if (loads.Count == 0 || frames.Count == 0)
            return null;

        var (numbers, fields) = (new ShortNumbers(frames[0].Source.Units), LinkedLoad.KindsOf(loads.Select(load => load.Link.Reaction)));
        string[] Row(LinkedLoad load) =>
            [
                $"{load.Link.Source} on {load.On},{numbers.Unit(load.Measure)}",
                .. fields.Select(field => numbers.Number(field.Of(load.Link.Reaction), load.Measure)),
            ];
        return Markdown.Paragraphs(
            Markdown.Table(["", .. fields.Select(field => field.Head)], loads.Take(MostRows).Select(Row)),
            loads.Count > MostRows ? $"And {loads.Count - MostRows} more." : null,
            loads.Count == 1 ? Markdown.Text($"Unfactored; {loads[0].Remark(frames[0].Source.Units)}.") : null
        );
    }
}
