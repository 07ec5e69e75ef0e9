using PTLang.Reports.Views;

namespace PTLang.Ide.Hovers;

internal static class FrameCards
{
    private const int MostRows = 30;

    public static string Of(IReadOnlyList<CheckedFrame> frames) =>
        frames is [var only]
            ? Of(only)
            : Markdown.Table(
                ["Frame", "Verdict", "Strand", "Bars"],
                frames
                    .Take(MostRows)
                    .Select(frame =>
                        new[]
                        {
                            frame.Name,
                            frame.Design.Verdict,
                            frame.View().Format(frame.Design.Quantities.StrandWeight, Measure.Weight),
                            frame.View().Format(frame.Design.Quantities.RebarWeight, Measure.Weight),
                        }
                    )
            );

    private static string Of(CheckedFrame frame) =>
        Markdown.Paragraphs(
            Prose.Dotted(Markdown.Bold($"Frame {frame.Name}"), frame.Design.Standing.InFull, frame.Design.Basis.Criteria.Code.Title),
            CheckCards.Of([.. GoverningChecks.WorstOfEachKind(frame.Design), .. frame.Design.NotChecked], frame.View(), check =>
                $" {check.Site.PhraseIn(frame.Design.Basis.Frame)}"
            )
        );
}
