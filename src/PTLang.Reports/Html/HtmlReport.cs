using PTLang.Design.Procedure;
using PTLang.Pipeline.Checking;
using PTLang.Reports.Floors;
using PTLang.Reports.Html.Sections;
using PTLang.Reports.Panels;
using PTLang.Reports.Plots;

namespace PTLang.Reports.Html;

/// <summary>The calculation package, as one page that needs nothing else.</summary>
public static class HtmlReport
{
    /// <exception cref="TemplateException">The office's own template has a mistake, or passes a limit.</exception>
    public static string Render(IReadOnlyList<CheckedFile> files, ReportOptions options)
    {
        var chapters = Chapters(files, options).AsParallel().AsOrdered().Select(make => make()).ToArray();
        var project = TitleBlock.Of(files, options);
        return Templates.Render(
            options.Template,
            new
            {
                Project = project,
                Chapters = chapters.Select(
                    (chapter, i) =>
                        new
                        {
                            Id = IdOf(i),
                            Number = i + 1,
                            chapter.Title,
                            chapter.Subtitle,
                            chapter.Verdict,
                            chapter.Sections,
                        }
                ),
                Style = new Raw(FramePlots.Css + Markup.Resource("report.css") + RunningHeads(project, chapters)),
                Script = new Raw(Markup.Resource("readout.js")),
            }
        );
    }

    // A frame's anchors need its chapter's number, so the order is settled before any chapter is made.
    private static List<Func<Chapter>> Chapters(IReadOnlyList<CheckedFile> files, ReportOptions options)
    {
        var (chapters, frames, views) = (new List<Func<Chapter>>(), new List<FrameReport>(), Views.Of(files, options.Units, options.Panel));
        if (views.Frames.Count > 1 && options.Sections.Contains("summary"))
            chapters.Add(() => PackageSummary.Of(frames, views.Floors));

        var floorsToCome = views.Floors.ToList();
        foreach (var frame in files.SelectMany(file => file.Frames))
        {
            if (floorsToCome.Find(each => each.Has(frame.Design)) is { } floor && floorsToCome.Remove(floor))
                chapters.Add(() => FloorChapter.Of(floor, options.Sections));
            frames.Add(new(frame, IdOf(chapters.Count), options));
            chapters.Add(frames[^1].Chapter);
        }

        chapters.AddRange(views.Panels.Select<PanelView, Func<Chapter>>(panel => () => PanelChapter.Of(panel, options.Sections)));
        if (views.Frames.Count > 0 && options.Sections.Contains("summary"))
            chapters.Add(() => OmissionsChapter.Of(views.Frames.Select(view => DesignProcedure.CodeOf(view.Design.Basis)).Distinct()));
        if (options.Revisions is { } revisions)
            chapters.Add(() => revisions);
        if (options.Sections.Contains("source"))
            chapters.Add(() => SourceChapter.Of(files));
        return chapters;
    }

    private static string IdOf(int chapter) => $"c{chapter + 1}";

    // Each chapter is a named page, which is how CSS gives it a running head of its own.
    private static string RunningHeads(TitleBlock project, Chapter[] chapters)
    {
        var commit = project.Commit == "" ? "" : $" · commit {project.Commit}{(project.Changed ? " with changes" : "")}";
        return $"@page {{ @top-left {{ content: {CssString($"{project.Number} {project.Name}".Trim())}; }} "
            + $"@bottom-left {{ content: {CssString($"PTLang {project.Version} · input {project.Hash}{commit}", 90)}; }} }}\n"
            + string.Concat(
                chapters.Select(
                    (chapter, i) =>
                        $"#{IdOf(i)} {{ page: {IdOf(i)}; }} @page {IdOf(i)} {{ @top-right {{ content: {CssString($"{i + 1}  {chapter.Title}")}; }} }}\n"
                )
            );
    }

    private static string CssString(string text, int most = 55)
    {
        var runes = text.EnumerateRunes().ToList();
        var escaped = runes
            .Take(most)
            .Select(rune => rune.IsAscii && char.IsAsciiLetterOrDigit((char)rune.Value) ? rune.ToString() : $"\\{rune.Value:x} ");
        return $"\"{string.Concat(escaped)}{(runes.Count > most ? "…" : "")}\"";
    }
}
