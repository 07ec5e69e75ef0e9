using PTLang.Reports.Text;

namespace PTLang.Reports.Html.Model;

/// <summary>A part of the report that starts a page and has its own running head: a frame, a floor, the source.</summary>
public sealed class Chapter
{
    private readonly ReportSection[] sections;

    /// <param name="sections">One with nothing to show is left out.</param>
    internal Chapter(string title, params IEnumerable<ReportSection> sections) =>
        (Title, this.sections) = (title, [.. sections.Where(section => section.Blocks.Count > 0)]);

    public string Title { get; }

    internal string? Subtitle { get; init; }

    internal ChapterVerdict? Verdict { get; init; }

    internal static string IdOf(int index) => $"c{index + 1}";

    internal TemplateObject ToTemplate(int index) =>
        new()
        {
            ["id"] = IdOf(index),
            ["number"] = index + 1,
            ["title"] = Title,
            ["subtitle"] = Subtitle,
            ["verdict"] = Verdict is var (text, tone) ? new TemplateObject { ["text"] = Phrase.Capitalised(text), ["tone"] = tone } : null,
            ["sections"] = sections.Select(one => new TemplateObject { ["id"] = one.Id, ["title"] = one.Title, ["blocks"] = one.Blocks }),
        };
}

/// <param name="Tone">"passes", "open" where something was not checked, or "fails".</param>
internal sealed record ChapterVerdict(string Text, string Tone)
{
    public static ChapterVerdict Of(string text, VerdictTally standing) =>
        new(text + standing.Caveat, !standing.Ok ? "fails" : standing is { NotChecked: 0, Buildable: true } ? "passes" : "open");
}

/// <param name="id">Its name in <c>--sections</c>.</param>
/// <param name="blocks">Null for one that has nothing to show.</param>
internal sealed class ReportSection(string id, string title, params IEnumerable<ReportBlock?> blocks)
{
    public string Id => id;

    public string Title => title;

    public IReadOnlyList<ReportBlock> Blocks { get; } = [.. blocks.OfType<ReportBlock>()];
}
