namespace PTLang.LanguageServer.Documents;

/// <summary>
/// Looks again and again at what the open designs were made from. An editor's own file events are quicker, but it sends none
/// for a file outside its folders, for the files of a renamed folder, from most network drives, or from a repository that starts above it.
/// </summary>
internal sealed class DiskWatch : IDisposable
{
    private readonly PeriodicTimer imports = new(TimeSpan.FromSeconds(1)),
        commits = new(TimeSpan.FromSeconds(3));

    public DiskWatch(OpenDocuments documents, ComparedRevisions revisions)
    {
        _ = EveryAsync(imports, documents.Reread);
        _ = EveryAsync(commits, () => revisions.Recheck(documents.Paths));
    }

    public void Dispose()
    {
        imports.Dispose();
        commits.Dispose();
    }

    private static async Task EveryAsync(PeriodicTimer timer, Action look)
    {
        while (await timer.WaitForNextTickAsync())
        {
            try
            {
                look();
            }
            catch (Exception fault)
            {
                // Ending here would leave every verdict as it stands, without a word.
                await Console.Error.WriteLineAsync(fault.ToString());
            }
        }
    }
}
