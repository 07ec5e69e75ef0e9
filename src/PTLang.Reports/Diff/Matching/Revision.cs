using PTLang.Reports.Views;
using PTLang.Syntax.Text;

namespace PTLang.Reports.Diff.Matching;

/// <summary>One side of a comparison.</summary>
/// <param name="Label">A path, a commit, or "working tree".</param>
/// <param name="Root">The file or folder that the other side has a twin of; null where both sides use the same paths.</param>
public sealed record Revision(string Label, IReadOnlyList<CheckedFile> Files, string? Root = null)
{
    /// <summary>Why it does not compile. A mistake in a shared file stands once.</summary>
    public IReadOnlyList<Diagnostic> Errors { get; } =
    [
        .. Files
            .SelectMany(file => file.InputDiagnostics)
            .Where(diagnostic => diagnostic.IsError)
            .DistinctBy(error => (error.Location.Source.Path, error.Location.Span, error.Message)),
    ];

    internal TakeOff? Total => new DesignViews(Files).Total;

    internal string? CostIn => Files.Any(file => file.Frames.Count > 0) ? new DesignViews(Files).CostIn : null;

    internal string NameOf(CheckedFile file) =>
        Root is null ? file.Compilation.Source.Path : Path.GetRelativePath(Root, file.Compilation.Source.Path);
}
