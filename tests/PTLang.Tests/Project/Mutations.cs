using System.Text.RegularExpressions;
using PTLang.Compiler.Schema;
using PTLang.Tests.Support;

namespace PTLang.Tests.Project;

/// <summary>The examples, the starters and the reference frames, damaged in seeded ways.</summary>
internal static partial class Mutations
{
    private static readonly string[] Scraps =
    [
        "{",
        "}",
        "[",
        "]",
        "(",
        ")",
        "=",
        ",",
        "..",
        "-",
        "\"",
        "'",
        "/*",
        "\n",
        "%",
        "#",
        "😀",
        "\0",
        "all",
        "left",
        "right",
        "none",
        "auto",
        "on",
        "let x = ",
        "length",
        "top",
        "0",
        "-1",
        "1e99",
        "1e-99",
        "[]",
        "[0, 0]",
        "A",
        "Z-A",
        "like = ",
        "omit = true",
        "anywhere",
        "centroid",
        "min(",
        "1/0",
        "3 kip",
        "1 in",
        "100%",
    ];

    private static readonly double[] Factors = [0, -1, 0.001, 0.03, 0.3, 3, 30, 1000];

    public static string[] Corpus { get; } =
    [
        .. new[] { "examples", "src/PTLang.Cli/Starters", "tests/PTLang.Tests/Reference" }
            .SelectMany(folder => Repo.Files(folder, "*.ptl"))
            .Select(Repo.Read),
    ];

    /// <summary>Slips of the keys and of the mouse, which mostly leave a file with mistakes.</summary>
    public static string Damaged(int seed)
    {
        var random = new Random(seed);
        var text = Pick(random, Corpus);
        for (var count = random.Next(1, 4); count > 0; count--)
        {
            var word = Pick(random, Word().Matches(text).ToArray());
            var line = Pick(random, Pick(random, Corpus).Split('\n'));
            text = random.Next(5) switch
            {
                0 => text.Remove(word.Index, Math.Min(text.Length - word.Index, random.Next(1, 40))),
                1 => text.Insert(word.Index, Pick(random, Scraps) + " "),
                2 => text.Remove(word.Index, word.Length).Insert(word.Index, Pick(random, Scraps)),
                3 => text.Insert(text.LastIndexOf('\n', word.Index) + 1, line + "\n"),
                _ => text.Insert(text.LastIndexOf('\n', word.Index) + 1, Statement(random) + "\n"),
            };
        }

        return text;
    }

    /// <summary>Some numbers made far larger or smaller, and some options changed, which often leaves a legal file.</summary>
    public static string Extreme(int seed)
    {
        var random = new Random(seed);
        var text = random.Next(3) == 0 ? Pick(random, [.. Corpus.Where(file => !file.Contains("\nfloor "))]) : RandomFrames.Text(seed);
        for (var count = random.Next(1, 4); count > 0; count--)
        {
            var number = Pick(random, Number().Matches(text).ToArray());
            text = text.Remove(number.Index, number.Length)
                .Insert(number.Index, (double.Parse(number.Value) * Pick(random, Factors)).ToString("0.######"));
        }

        var option = Pick(random, [.. Language.Frame.Properties.Where(property => property.Type.Words.Count > 0)]);
        var without = Regex.Replace(text, $@"(?<![\w-]){option.Name} = [\w%-]+", "");
        return without.Insert(without.LastIndexOf('}'), $"\n{option.Name} = {Pick(random, [.. option.Type.Words])}\n");
    }

    private static T Pick<T>(Random random, T[] items) => items[random.Next(items.Length)];

    // Any statement of the schema, with any of its properties and a value that may or may not suit.
    private static string Statement(Random random)
    {
        string[] values =
        [
            "0",
            "1",
            "2",
            "50%",
            "4 in",
            "3 ft",
            "[1 ft, 2 ft]",
            "2 kip",
            "1 klf",
            "10 psf",
            "200 psi",
            "5 kip-ft",
            "#5",
            "through",
            "[[10 ft, 20 psf]]",
        ];
        var schema = Pick(random, [.. Language.All]);
        var properties = schema
            .Properties.Where(property => property.Required || random.Next(4) == 0)
            .Select(property => $"{property.Name} = {Pick(random, [.. values, .. property.Type.Words])}");
        return $"{Pick(random, [.. schema.Heads]).Usage} {{ {string.Join(", ", properties)} }}";
    }

    [GeneratedRegex(@"[\w.]+|[^\w\s]")]
    private static partial Regex Word();

    [GeneratedRegex(@"(?<== |\[|, )\d+(\.\d+)?")]
    private static partial Regex Number();
}
