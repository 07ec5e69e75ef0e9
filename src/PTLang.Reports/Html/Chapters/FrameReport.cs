using PTLang.Design.Checks;
using PTLang.Reports.Html.Model;
using PTLang.Reports.Plots;
using PTLang.Reports.Tables;
using PTLang.Reports.Views;

namespace PTLang.Reports.Html.Chapters;

/// <summary>One frame's chapter, and what its sections share.</summary>
/// <param name="id">The chapter's anchor.</param>
internal sealed class FrameReport(CheckedFrame frame, string id, ReportOptions options)
{
    /// <summary>What Letter and A4 both leave between their margins, in pixels.</summary>
    public const double PageWidth = 688;

    // With more members than this to a figure, their peaks cannot all be labelled.
    private const int MostMembers = 6;

    public string Id => id;

    public CheckedFrame Frame => frame;

    public FrameView View { get; } = FrameView.Of(frame, options.Units);

    /// <summary>The checks whose working is printed, in order.</summary>
    public List<Check> Worked =>
        field ??= GoverningChecks
            .WorstOfEachKind(frame.Design)
            .Union(frame.Design.Governing.Where(check => check.Fails || options.AllWorkings))
            .Where(check => check is { Working: not null, Rating: not null } && options.Sections.Contains("workings"))
            .OrderBy(check => check.Kind.Order)
            .ToList();

    /// <summary>The runs of members that are drawn together, as even as can be.</summary>
    public IEnumerable<Range> Parts =>
        View.Frame.Members.Count is var count && (count + MostMembers - 1) / MostMembers is var parts
            ? Enumerable.Range(0, parts).Select(i => (i * count / parts)..((i + 1) * count / parts))
            : [];

    public string? AnchorOf(Check check) => Worked.IndexOf(check) is >= 0 and var index ? $"{id}-w{index + 1}" : null;

    public IEnumerable<ReportBlock?> Tables(params string[] ids) =>
        ResultTables.Of(View, ids, new(options.AllPoints)).Select(table => ReportBlock.Table(table, View.Units));

    /// <summary>The same figures for each run of members.</summary>
    /// <param name="run">The one run to draw; null for each of <see cref="Parts"/>.</param>
    public IEnumerable<ReportBlock> Figures(Func<FramePlots, PlotFigure[]> draw, double height, Range? run = null, string? note = null) =>
        from part in run is { } only ? [only] : Parts
        select ReportBlock.Stack(draw(new(View, new(PageWidth, height) { Members = part })).Select(figure => figure.Svg), note);

    public Chapter Chapter() =>
        new(frame.Name, FrameSections.Of(this, options.Sections))
        {
            Subtitle = View.Title,
            Verdict = ChapterVerdict.Of(frame.Design.Verdict, frame.Design.Standing),
        };
}
