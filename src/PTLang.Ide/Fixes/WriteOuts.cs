using PTLang.Ide.Editing;
using PTLang.Pipeline.Edits;

namespace PTLang.Ide.Fixes;

/// <summary>Rewrites that put into the text what PTLang had assumed or chosen.</summary>
public static class WriteOuts
{
    /// <summary>For the frame, or the declaration, that an offset is in.</summary>
    public static IEnumerable<CodeFix> At(CheckedDocument document, int offset, CancellationToken cancellation)
    {
        if (document.Document.Model.StatementAt(offset) is not { Outermost: var declaration } statement)
            yield break;
        if (SpanRuns.WrittenOut(document.Document, statement) is { } spans)
            yield return spans;
        if (new DefaultsWriter(document.Document, declaration, cancellation).Written() is { Edits.Count: > 0 } defaults)
            yield return new("Write out the defaults", defaults.Edits, []);
        var frame = declaration.Keyword == Keyword.Frame ? document.Parts.FramesOf(declaration.Syntax).FirstOrDefault() : null;
        if (frame is not null && Steel(document, frame, cancellation) is { } steel)
            yield return steel;
    }

    // Frames that are like this one would inherit its bars, so the whole file is checked again.
    private static CodeFix? Steel(CheckedDocument document, CheckedFrame frame, CancellationToken cancellation)
    {
        if (SteelText.Of(frame.Design, frame.Source.Units) is not { Count: > 0 } lines)
            return null;
        var rewrite = Rewrite.Of(document.Document, SourceEdits.Append(document.Source, frame.Source.Syntax, ["", .. lines]));
        if (rewrite.Error is not null)
            return null;
        var effects = new SideEffects(document.File, document.Try(rewrite.Result, cancellation).File);
        return new("Write out the chosen bars" + effects.Warning(frame.Name), rewrite.Edits, []);
    }
}
