using PTLang.Syntax.Text;

namespace PTLang.Workspace.Git;

/// <summary>How far the current commit accounts for the files that a design was made from.</summary>
/// <param name="Dirty">Whether any of them differs from that commit, or is not in it.</param>
/// <param name="UsesOutsideFiles">Whether any of them lies outside the repository.</param>
public sealed record GitState(GitCommit Commit, bool Dirty, bool UsesOutsideFiles)
{
    public string Label => Commit.ShortId + (UsesOutsideFiles ? " and files outside it" : "");

    /// <summary>Null outside a repository, and before its first commit.</summary>
    /// <exception cref="GitException">There is a repository, and git is missing or will not read it.</exception>
    /// <param name="sources">As they were compiled, imports included. The first decides the repository.</param>
    public static GitState? Of(IReadOnlyList<SourceText> sources)
    {
        try
        {
            if (sources.Count == 0 || GitRepository.Around(sources[0].Path) is not { Head: { } head } repository)
                return null;

            // Git may store other line ends than it checks out.
            var files = repository.FilesAt(head);
            var changed = sources.Count(one => files.Read(one.Path).Source?.Text.ReplaceLineEndings() != one.Text.ReplaceLineEndings());
            return new(head, changed > 0, files.Outside.Any());
        }
        catch (GitException) when (!GitRepository.SeemsToHold(sources[0].Path))
        {
            return null;
        }
    }
}
