using PTLang.Compiler.Mapping;
using PTLang.Compiler.Schema;
using PTLang.Reports.Html.Model;
using PTLang.Reports.Views;

namespace PTLang.Reports.Html.Chapters;

/// <summary>The materials, limits and options of a floor's strips, each once. Its geometry and its loads are on the plans.</summary>
internal static class FloorCriteria
{
    private static readonly string[] Drawn = ["span", "cantilever", "support", "load", "profile", "opening"];

    public static ReportBlock Of(FloorView floor, IReadOnlyList<CheckedFrame> frames)
    {
        var ofPlate = (floor as PlateView)?.Plate.Source.Map.Inputs.Where(input => input.Subject.Keyword == Keyword.Floor) ?? [];
        var inputs =
            from strip in floor.Design.Plan.Lines.Zip(frames, (line, frame) => (line.Label, frame.Source.Map))
            from input in strip.Map.Inputs.Concat(ofPlate)
            where input.Subject.On == "" && !Drawn.Contains(input.Subject.Keyword.Text)
            where input.Property is not "title" && !NationalParameters.Has(input)
            select (Line: strip.Label, Input: input);

        string Words(Input input) => input.Value.Format(floor.Units) + (input.Origin is Origin.Auto ? " (auto)" : "");

        TemplateObject Row(IGrouping<string, (string Line, Input Input)> subject)
        {
            var lines = subject.Select(each => each.Line).Distinct().Count();
            IEnumerable<TemplateObject> Values(bool assumed) =>
                from each in subject
                where each.Input.Origin is Origin.Default == assumed
                group each.Line by (each.Input.Property, Value: Words(each.Input)) into same
                let only = same.Distinct().Count() < lines ? $" in {string.Join(", ", same.Distinct())}" : ""
                select new TemplateObject { ["name"] = same.Key.Property, ["value"] = same.Key.Value + only, ["source"] = null };
            return new()
            {
                ["subject"] = subject.Key,
                ["given"] = Values(assumed: false).ToList(),
                ["defaults"] = Values(assumed: true).ToList(),
                ["lines"] = string.Join("; ", InputEcho.LinesOf(frames[0].Source.Source, subject.Select(each => each.Input))),
            };
        }

        static string NameOf(Subject subject) => subject.Keyword.Is(Keyword.Frame, Keyword.Floor) ? "floor" : subject.ToString();
        return new("input") { ["lines"] = inputs.GroupBy(each => NameOf(each.Input.Subject)).Select(Row).ToList() };
    }
}
