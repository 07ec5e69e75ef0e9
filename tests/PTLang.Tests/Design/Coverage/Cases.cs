using PTLang.Design.Checks;
using PTLang.Design.Results;
using PTLang.Tests.Support;

namespace PTLang.Tests.Design.Coverage;

/// <summary>Small files that each hide one thing from a verdict.</summary>
internal static class Cases
{
    public static string Text(string name) => Repo.Read($"tests/PTLang.Tests/Design/Coverage/Cases/{name}.ptl");

    /// <param name="edits">Pairs of a text and what takes its place.</param>
    public static FrameDesign Design(string name, string frame, params string[] edits) =>
        Frames.Check(Edited(Text(name), edits)).Frames.Single(one => one.Name == frame).Design;

    public static string Edited(string text, params string[] edits) =>
        edits
            .Chunk(2)
            .Aggregate(
                text,
                (so, edit) =>
                {
                    Assert.Contains(edit[0], so, StringComparison.Ordinal);
                    return so.Replace(edit[0], edit[1], StringComparison.Ordinal);
                }
            );

    /// <summary>Whether a kind of check fails or is left open anywhere.</summary>
    public static bool Flags(this FrameDesign design, CheckKind kind) =>
        design.Failures.Concat(design.NotChecked).Any(check => check.Kind == kind);
}
