using PTLang.Workspace.Git;

namespace PTLang.Tests.Support;

/// <summary>A real repository, which the machine's own git settings do not reach.</summary>
internal sealed class TempRepository : IDisposable
{
    public TempRepository() => Git("init", "-q", "-b", "main");

    public TempFolder Folder { get; } = new();

    public GitRepository Repository => GitRepository.Around(Folder.Root);

    /// <summary>Writes each path and text, or deletes the path where the text is null, and commits all.</summary>
    public void Commit(string subject, params (string Path, string? Text)[] files)
    {
        foreach (var (path, text) in files)
        {
            if (text is null)
                File.Delete(Folder.PathOf(path));
            else
                Folder.Write(path, text);
        }

        Git("add", "-A");
        Git("commit", "-q", "-m", subject);
    }

    public string Git(params string[] arguments)
    {
        var run = GitIn(".", arguments);
        Assert.True(run.Status == 0, run.Error);
        return run.Out;
    }

    public Run GitIn(string folder, params string[] arguments) =>
        Run("git", folder, ["-c", "user.name=Tester", "-c", "user.email=tester@example.invalid", .. arguments]);

    public void AddSubmodule(TempRepository other, string folder) =>
        Git("-c", "protocol.file.allow=always", "submodule", "-q", "add", other.Folder.Root, folder);

    public Run Ptlang(string folder, params string[] arguments) => Run(Support.Ptlang.Program, folder, arguments);

    public void Dispose() => Folder.Dispose();

    public System.Diagnostics.ProcessStartInfo Start(string program, string folder, string[] arguments)
    {
        var start = Support.Ptlang.Start(arguments);
        (start.FileName, start.WorkingDirectory) = (program, Folder.PathOf(folder));
        foreach (var name in start.Environment.Keys.Where(name => name.StartsWith("GIT_", StringComparison.Ordinal)).ToList())
            start.Environment.Remove(name);
        (start.Environment["GIT_CONFIG_GLOBAL"], start.Environment["GIT_CONFIG_NOSYSTEM"]) = (Folder.PathOf(".git/none"), "1");
        return start;
    }

    private Run Run(string program, string folder, string[] arguments) => Support.Ptlang.Run(Start(program, folder, arguments));
}
