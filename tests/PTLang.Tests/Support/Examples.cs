using System.Collections.Concurrent;
using PTLang.Pipeline.Checking;

namespace PTLang.Tests.Support;

/// <summary>Each example is designed once for all the tests that read it as it stands.</summary>
internal static class Examples
{
    private static readonly ConcurrentDictionary<string, Lazy<CheckedFile>> Files = new();

    public static string[] Names { get; } = [.. Repo.Files("examples", "*.ptl").Select(Path.GetFileNameWithoutExtension)!];

    public static CheckedFile Checked(string name) =>
        Files.GetOrAdd(name, _ => new(() => Frames.Check(Repo.Read($"examples/{name}.ptl")))).Value;
}
