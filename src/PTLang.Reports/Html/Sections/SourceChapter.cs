using PTLang.Pipeline.Checking;

namespace PTLang.Reports.Html.Sections;

internal sealed record SourceBlock(string Hash, IReadOnlyList<string> Lines) : Block("source");

/// <summary>The text of each file and import, with what the compiler had to say about it.</summary>
internal static class SourceChapter
{
    public static Chapter Of(IReadOnlyList<CheckedFile> files) =>
        new(
            "Source",
            [
                .. TitleBlock
                    .SourcesOf(files)
                    .Select(source =>
                    {
                        string[] remarks =
                        [
                            .. files
                                .SelectMany(file => file.InputDiagnostics)
                                .Where(diagnostic => diagnostic.Location.Source.Path == source.Path)
                                .Select(diagnostic => $"Line {diagnostic.Location.Line}: {diagnostic.Message}")
                                .Distinct(),
                        ];
                        var lines = Enumerable
                            .Range(0, source.LineCount)
                            .Select(line => source[source.SpanOfLine(line)])
                            .Reverse()
                            .SkipWhile(string.IsNullOrWhiteSpace)
                            .Reverse();
                        Block text = new SourceBlock(TitleBlock.HashOf([source]), [.. lines]);

                        // A reader of the report has no use for the folders of the machine that made it.
                        var name = Path.IsPathRooted(source.Path) ? Path.GetFileName(source.Path) : source.Path;
                        return new ReportSection(
                            "source",
                            name,
                            remarks.Length == 0 ? [text] : [new ListBlock("Warnings and notes", remarks), text]
                        );
                    }),
            ]
        );
}
