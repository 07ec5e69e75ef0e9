using PTLang.Syntax;
using PTLang.Syntax.Text;
using PTLang.Syntax.Tree;

namespace PTLang.Workspace.Git;

/// <summary>
/// Follows a file from one revision to another. Git's own detection misses a move that is not yet staged, and one with a new layout.
/// </summary>
internal static class FileRenames
{
    /// <summary>
    /// The file at the same path there; or, of those that exist only there, the one with its frames or at least half of its lines.
    /// </summary>
    /// <param name="here">The revision that the file is from.</param>
    public static SourceText? Counterpart(SourceText file, RevisionFiles here, RevisionFiles there)
    {
        if (there.Read(file.Path).Source is { } same)
            return same;

        var root = GitRepository.NamedLike(file.Path, here.Repository.Root);
        var (frames, lines) = (FramesOf(file), LinesOf(file));
        return there
            .DesignsUnder(root)
            .Except(here.DesignsUnder(root))
            .Select(path => there.Read(path).Source)
            .OfType<SourceText>()
            .Select(other => (File: other, Likeness: Shared(frames, FramesOf(other)) + Shared(lines, LinesOf(other))))
            .Where(candidate => candidate.Likeness >= 0.5)
            .OrderByDescending(candidate => candidate.Likeness)
            .Select(candidate => candidate.File)
            .FirstOrDefault();
    }

    private static double Shared(HashSet<string> a, HashSet<string> b) => a.Count(b.Contains) / Math.Max(1.0, Math.Max(a.Count, b.Count));

    private static HashSet<string> LinesOf(SourceText file) =>
        [.. file.Text.Split(['\r', '\n'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)];

    private static HashSet<string> FramesOf(SourceText file) =>
        [
            .. SyntaxTree
                .Parse(file)
                .Items.OfType<StatementSyntax>()
                .Where(statement => statement.Labels.Count > 0)
                .Select(statement => $"{statement.Keyword.Text} {statement.Labels[0].Text}".ToLowerInvariant())
                .Where(head => head.Split(' ')[0] is "frame" or "floor"),
        ];
}
