using PTLang.Codes;
using PTLang.Compiler.Mapping;
using PTLang.Compiler.Schema;
using PTLang.Reports.Html.Model;
using PTLang.Reports.Text;
using PTLang.Reports.Views;
using PTLang.Syntax.Text;

namespace PTLang.Reports.Html.Chapters;

/// <summary>Every value that the design used, with what the file gave apart from what PTLang assumed.</summary>
internal static class InputEcho
{
    public static ReportBlock Of(SourceMap map, SourceText source, DesignView view)
    {
        var units = view.Units;
        string Listed(IEnumerable<string> names) => view is FrameView own ? NameList.Of(own.Frame, names) : string.Join(", ", names);
        string Echo(Input input) => $"{(input.Property, input.Value.Format(units), SourceOf(input), input.Origin is Origin.Default)}";
        var subjects = map
            .Inputs.Where(input => view is not FrameView || !NationalParameters.Has(input))
            .GroupBy(input => input.Subject)
            .Select(group => (Subject: group.Key, Inputs: group.ToList()))
            .ToList();
        var order = subjects.Select(each => each.Subject.Keyword).Distinct().ToList();

        // Places with the same values share a line. A declaration's name is not a place.
        var alike = subjects.GroupBy(each =>
            (
                each.Subject.Keyword,
                Name: each.Subject.On == "" && !IsDeclared(each.Subject) ? "" : each.Subject.Name,
                Placed: each.Subject.On != "",
                each.Subject.Occurrence,
                string.Join('\n', each.Inputs.Select(Echo))
            )
        );
        TemplateObject Line(IEnumerable<(Subject Subject, List<Input> Inputs)> group)
        {
            var (first, inputs) = group.First();
            var places = Listed(group.Select(each => first.On == "" ? each.Subject.Name : each.Subject.On));
            IEnumerable<TemplateObject> Values(bool assumed) =>
                from one in inputs
                where one.Origin is Origin.Default == assumed
                select new TemplateObject { ["name"] = one.Property, ["value"] = one.Value.Format(units), ["source"] = SourceOf(one) };
            return new()
            {
                ["subject"] = (first.On == "" ? first with { Name = places } : first with { On = places }).ToString(),
                ["given"] = Values(assumed: false),
                ["defaults"] = Values(assumed: true),
                ["lines"] = string.Join("; ", LinesOf(source, group.SelectMany(each => each.Inputs))),
            };
        }
        return new("input") { ["lines"] = alike.OrderBy(group => order.IndexOf(group.Key.Keyword)).Select(Line).ToList() };
    }

    private static bool IsDeclared(Subject subject) =>
        subject.Keyword.Is(Keyword.Concrete, Keyword.Strand, Keyword.Rebar, Keyword.Column, Keyword.Section, Keyword.Tendon, Keyword.Stage)
        || subject.Keyword == Keyword.Detailing
        || DesignCodes.All.Any(code => code.Vocabulary.Declarations.Any(kind => kind.Keyword == subject.Keyword.Text));

    // How a value came about, where it was not simply written.
    private static string? SourceOf(Input input) =>
        input.Origin switch
        {
            Origin.Expression when input.Place?.Text is { Length: <= 40 } text => text,
            Origin.Expression => "expression",
            Origin.Inherited => "inherited",
            Origin.Auto => "auto",
            _ => null,
        };

    public static IEnumerable<string> LinesOf(SourceText source, IEnumerable<Input> inputs) =>
        from input in inputs
        where input.Origin is not Origin.Default && input.Place is not null
        group input.Place!.Line by input.Place!.Source into file
        select (file.Key == source ? "" : Path.GetFileName(file.Key.Path) + " ")
            + (file.Min() == file.Max() ? $"{file.Min()}" : $"{file.Min()}–{file.Max()}");
}
