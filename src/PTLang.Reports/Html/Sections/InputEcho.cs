using PTLang.Codes;
using PTLang.Compiler;
using PTLang.Compiler.Mapping;
using PTLang.Design.Basis;
using PTLang.Engine.Model;
using PTLang.Engine.Quantities;
using PTLang.Syntax.Text;

namespace PTLang.Reports.Html.Sections;

/// <param name="Source">How it came about, where it was not simply written: its expression, "auto" or "inherited".</param>
internal sealed record EchoValue(string Name, string Value, string? Source);

/// <param name="Lines">Where the given values stand in the source.</param>
internal sealed record EchoLine(string Subject, IReadOnlyList<EchoValue> Given, IReadOnlyList<EchoValue> Defaults, string Lines);

/// <summary>Every value that the design used, with what the file gave apart from what PTLang assumed.</summary>
internal sealed record InputEcho(IReadOnlyList<EchoLine> Lines) : Block("input")
{
    public static InputEcho Of(CompiledFrame frame, UnitSystem units) => Of(frame.Map, frame.Source, units, frame.Basis?.Frame);

    public static InputEcho Of(SourceMap map, SourceText source, UnitSystem units, Frame? frame = null)
    {
        string Listed(IEnumerable<string> names) => frame is null ? string.Join(", ", names) : NameList.Of(frame, names);
        var subjects = map.Inputs.GroupBy(input => input.Subject).Select(group => (Subject: group.Key, Inputs: group.ToList())).ToList();
        var order = subjects.Select(each => each.Subject.Keyword).Distinct().ToList();

        // Places with the same values share a line. A declaration's name is not a place.
        var alike = subjects.GroupBy(each =>
            (
                each.Subject.Keyword,
                Name: each.Subject.On == "" && !IsDeclared(each.Subject) ? "" : each.Subject.Name,
                Placed: each.Subject.On != "",
                each.Subject.Occurrence,
                string.Join('\n', each.Inputs.Select(input => (EchoOf(input, units), input.Origin is Origin.Default)))
            )
        );
        return new([
            .. alike
                .OrderBy(group => order.IndexOf(group.Key.Keyword))
                .Select(group =>
                {
                    var (first, inputs) = group.First();
                    var subject =
                        first.On == ""
                            ? first with
                            {
                                Name = Listed(group.Select(each => each.Subject.Name)),
                            }
                            : first with
                            {
                                On = Listed(group.Select(each => each.Subject.On)),
                            };
                    EchoValue[] Values(bool assumed) =>
                        [.. inputs.Where(input => input.Origin is Origin.Default == assumed).Select(input => EchoOf(input, units))];
                    return new EchoLine(
                        subject.ToString(),
                        Values(false),
                        Values(true),
                        LinesOf(source, group.SelectMany(each => each.Inputs))
                    );
                }),
        ]);
    }

    private static bool IsDeclared(Subject subject) =>
        subject.Keyword is "concrete" or "strand" or "rebar" or "column" or "section" or "tendon" or "stage"
        || DesignCodes.All.Any(code => code.Vocabulary.Declarations.Any(kind => kind.Keyword == subject.Keyword));

    private static EchoValue EchoOf(Input input, UnitSystem units) =>
        new(
            input.Property,
            input.Value.Format(units),
            input.Origin switch
            {
                Origin.Expression when input.Place?.Text is { Length: <= 40 } text => text,
                Origin.Expression => "expression",
                Origin.Inherited => "inherited",
                Origin.Auto => "auto",
                _ => null,
            }
        );

    private static string LinesOf(SourceText source, IEnumerable<Input> inputs) =>
        string.Join(
            "; ",
            inputs
                .Where(input => input.Origin is not Origin.Default && input.Place is not null)
                .GroupBy(input => input.Place!.Source, input => input.Place!.Line)
                .Select(file =>
                    (file.Key == source ? "" : Path.GetFileName(file.Key.Path) + " ")
                    + (file.Min() == file.Max() ? $"{file.Min()}" : $"{file.Min()}–{file.Max()}")
                )
        );
}
