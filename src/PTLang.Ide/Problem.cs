using PTLang.Compiler.Diagnostics;

namespace PTLang.Ide;

/// <summary>A diagnostic, placed in the document's own text.</summary>
public sealed record Problem(TextSpan Span, Severity Severity, string Code, string Message)
{
    private const int MostPlaces = 5;

    /// <summary>Where it really is, if that is in an imported file.</summary>
    public Location? Elsewhere { get; init; }

    internal IReadOnlyList<Fix> Fixes { get; init; } = [];

    public static Problem OurFault(SourceText source, Exception? fault) =>
        new(
            source.SpanOfLine(0),
            Severity.Error,
            FrameErrors.Fault.Code,
            $"PTLang failed on this file, and has no results for it ({fault?.GetType().Name}). Please report this with the file."
        );

    internal static Problem[] In(CheckedDocument document) =>
        [
            .. document.File.InputDiagnostics.Select(diagnostic => Of(diagnostic, document.Document)),
            .. document.File.Frames.SelectMany(frame => In(frame, document)),
            .. Advice(document),
            .. from plate in document.File.Plates
            from part in plate.Unchecked(plate.Source.Units)
            select Of(PlanErrors.Unchecked(part.Sentence).At(part.Place), document.Document),
        ];

    private static IEnumerable<Problem> In(CheckedFrame frame, CheckedDocument document) =>
        from diagnostic in CheckMessages.Of(frame, frame.Source.Units)
        where diagnostic.Kind != FrameErrors.Advice
        select Of(diagnostic, frame, document);

    // An editor puts a line's problems above its hover. Advice that differs only in its figures is given once, so that the hover shows.
    private static IEnumerable<Problem> Advice(CheckedDocument document) =>
        from frame in document.File.Frames
        from advice in frame.Design.Advice
        let place = CheckMessages.HeadOf(frame.Source, advice.Site)
        let words = string.Concat(advice.Text(frame.Source.Units).Where(char.IsLetter))
        group (Frame: frame, Advice: advice) by (place, words) into alike
        let first = alike.First()
        let problem = Of(CheckMessages.Of(first.Frame, first.Advice, first.Frame.Source.Units), first.Frame, document)
        let others = alike
            .Skip(1)
            .Select(other =>
                other.Advice.Site.PhraseIn(other.Frame.Design.Basis.Frame)
                + (other.Frame.Name == first.Frame.Name ? "" : $" of {other.Frame.Name}")
            )
        select problem with
        {
            Message = problem.Message + Likewise([.. others]),
        };

    private static string Likewise(List<string> places) =>
        places.Count == 0 ? ""
        : places.Count <= MostPlaces ? $" Likewise {Spelling.List(places, "and")}."
        : $" Likewise at {places.Count} more places, which the report lists.";

    // A line that serves several frames does not say which of them fails.
    private static Problem Of(Diagnostic diagnostic, CheckedFrame frame, CheckedDocument document)
    {
        var problem = Of(diagnostic, document.Document);
        var plain = document.Parts.FramesOf(frame.Source.Syntax).Count() == 1 && frame.Source.Syntax.Span.Touches(problem.Span.Start);
        return plain || document.Frames.Count == 1 ? problem : problem with { Message = $"{frame.Name}: {problem.Message}" };
    }

    private static Problem Of(Diagnostic diagnostic, Document document)
    {
        var (kind, place, message, fixes) = diagnostic;
        if (place.Source == document.Source)
            return new(place.Span, kind.Severity, kind.Code, message) { Fixes = fixes };
        var where = $"{Path.GetFileName(place.Source.Path)}, line {place.Line}";
        return new(ImportOf(place.Source, document), kind.Severity, kind.Code, $"{where}: {message}") { Elsewhere = place };
    }

    // The first link to a file is the one that it was read by, so following them back ends at the document.
    private static TextSpan ImportOf(SourceText source, Document document)
    {
        var link = document.Compilation.Imports.FirstOrDefault(link =>
            document.Files.Identity(link.Path) == document.Files.Identity(source.Path)
        );
        return link is null ? default
            : link.Place.Source == document.Source ? link.Place.Span
            : ImportOf(link.Place.Source, document);
    }
}
