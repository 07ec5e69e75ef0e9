using PTLang.Compiler.Output;
using PTLang.Design.Checks;
using PTLang.Reports.Html.Model;
using PTLang.Reports.Plots;
using PTLang.Reports.Views;

namespace PTLang.Reports.Html.Chapters;

/// <summary>One frame's chapter, and what its sections share.</summary>
/// <param name="id">The chapter's anchor.</param>
internal sealed class FrameReport(FrameView view, CompiledFrame source, string id, ReportOptions options)
{
    /// <summary>What Letter and A4 both leave between their margins, in pixels.</summary>
    public const double PageWidth = 688;

    // With more members than this to a figure, their peaks cannot all be labelled.
    private const int MostMembers = 6;

    public string Id => id;

    public CompiledFrame Source => source;

    public FrameView View => view;

    /// <summary>The checks whose working is printed, in order.</summary>
    public List<Check> Worked =>
        field ??= GoverningChecks
            .WorstOfEachKind(view.Design)
            .Union(view.Design.Governing.Where(check => check.Fails || options.AllWorkings))
            .Where(check => check is { Working: not null, Rating: not null } && options.Sections.Contains("workings"))
            .OrderBy(check => check.Kind.Order)
            .ToList();

    public WorkingLink? LinkOf(Check? check) => Worked.IndexOf(check!) is >= 0 and var index ? WorkingLink.To(id, index) : null;

    public IEnumerable<ReportBlock?> Tables(params string[] ids) => ReportBlock.Tables(view, ids);

    /// <summary>The same figures for each run of members. The runs are as even as can be.</summary>
    /// <param name="run">The one run to draw, in place of those.</param>
    public IEnumerable<ReportBlock> Figures(Func<FramePlots, PlotFigure[]> draw, double height, Range? run = null, string? note = null)
    {
        var count = view.Frame.Members.Count;
        var parts = (count + MostMembers - 1) / MostMembers;
        var runs = Enumerable.Range(0, parts).Select(i => (i * count / parts)..((i + 1) * count / parts));
        return from part in run is { } only ? [only] : runs
               select ReportBlock.Stack(draw(new(view, new(PageWidth, height) { Members = part })).Select(figure => figure.Svg), note);
    }

    public Chapter Chapter() =>
        new(view.Name, FrameSections.Of(this, options.Sections), view.Title, ChapterVerdict.Of(view.Design.Verdict, view.Design.Standing));
}
