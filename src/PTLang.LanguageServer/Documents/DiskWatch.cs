namespace PTLang.LanguageServer.Documents;

/// <summary>
/// Looks again and again at what the open designs were made from. An editor's own file events are quicker, but it sends none
/// for a file outside its folders, for the files of a renamed folder, from most network drives, or from a repository that starts above it.
/// </summary>
internal static class DiskWatch
{
    private static readonly TimeSpan Imports = TimeSpan.FromSeconds(1),
        Commits = TimeSpan.FromSeconds(3);

    public static void Start(OpenDocuments documents, ComparedRevisions revisions)
    {
        _ = EveryAsync(Imports, documents.Reread);
        _ = EveryAsync(Commits, () => revisions.Recheck(documents.Paths));
    }

    private static async Task EveryAsync(TimeSpan interval, Action look)
    {
        while (true)
        {
            await Task.Delay(interval);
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
