using PTLang.Compiler.Diagnostics;

namespace PTLang.Ide;

/// <summary>A diagnostic, placed in the document's own text.</summary>
public sealed record Problem(TextSpan Span, Severity Severity, string Code, string Message)
{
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

    internal static IEnumerable<Problem> In(CheckedDocument document) =>
        document
            .File.InputDiagnostics.Select(diagnostic => Of(diagnostic, document.Document))
            .Concat(
                document.File.Frames.SelectMany(frame =>
                    CheckMessages.Of(frame, frame.Source.Units).Select(diagnostic => Of(diagnostic, frame, document))
                )
            );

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
        return place.Source == document.Source
            ? new(place.Span, kind.Severity, kind.Code, message) { Fixes = fixes }
            : new(
                ImportOf(place.Source, document),
                kind.Severity,
                kind.Code,
                $"{Path.GetFileName(place.Source.Path)}, line {place.Line}: {message}"
            )
            {
                Elsewhere = place,
            };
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
