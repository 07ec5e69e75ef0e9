using PTLang.Tests.Support;

namespace PTLang.Tests.Compiler.Schema;

/// <summary>One row of samples.txt: a property, the file in which it acts, and its values.</summary>
/// <param name="Values">Two; or one, to set against the value that the file has already.</param>
internal sealed record Sample(string Path, string Steps, string[] Values)
{
    public static IReadOnlyList<Sample> All { get; } = [.. Read()];

    /// <summary>The same file with each of the two values.</summary>
    public (string One, string Other) TextsIn(string steps) =>
        (
            new Draft($"{steps}; {Path}{(Values.Length > 1 ? $" = {Values[0]}" : "")}").Text,
            new Draft($"{steps}; {Path} = {Values[^1]}").Text
        );

    private static IEnumerable<Sample> Read()
    {
        var (heads, inRows) = (new List<string[]>(), false);
        foreach (var line in Repo.Read("tests/PTLang.Tests/Compiler/Schema/samples.txt").Split('\n', StringSplitOptions.RemoveEmptyEntries))
        {
            if (line[0] is '#')
                continue;
            if (line[0] is not ' ')
            {
                (heads, inRows) = ([.. inRows ? [] : heads, line.Split(" in ", 2)], false);
                continue;
            }

            inRows = true;
            var parts = line.Split(';', 2, StringSplitOptions.TrimEntries);
            var row = parts[0].Split(" = ", 2);
            foreach (var head in heads)
                yield return new($"{head[0]}.{row[0]}", $"{head[1]}; {parts.ElementAtOrDefault(1)}", row[1].Split(" | "));
        }
    }
}
