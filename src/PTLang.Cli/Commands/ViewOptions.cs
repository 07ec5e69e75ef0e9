using System.CommandLine;

namespace PTLang.Cli.Commands;

/// <summary>The options that <c>results</c>, <c>report</c> and <c>export</c> share.</summary>
internal static class ViewOptions
{
    public static Option<string> Frame() =>
        new("--frame") { Description = "Only the frame, floor or panel of this name", HelpName = "NAME" };

    public static Option<bool> AllPoints() =>
        new("--all-points") { Description = "Every design point in the tables, not only the faces and the peaks" };

    public static Option<string> Output() =>
        new("--output", "-o")
        {
            Description = "The file to write; '-' is standard output",
            HelpName = "OUT",
            Required = true,
        };

    /// <summary>Names from a list, with commas between them or with the option repeated. "all" stands for the whole list.</summary>
    public static Option<string[]> Names(string option, string description, IReadOnlyList<string> known) =>
        new(option)
        {
            Description = $"{description}, with commas between: {string.Join(", ", known)}, or all",
            HelpName = "NAMES",
            CustomParser = result =>
            {
                string[] names =
                [
                    .. result
                        .Tokens.SelectMany(token => token.Value.ToLowerInvariant().Split(',', StringSplitOptions.TrimEntries))
                        .Distinct(),
                ];
                if (names.Except(known).FirstOrDefault(name => name != "all") is { } unknown)
                    result.AddError($"{option} has no '{unknown}'. It takes {string.Join(", ", known)}, or all.");
                return names.Contains("all") ? [.. known] : names;
            },
        };

    public static Option<double?> ChairSpacing() =>
        new("--chair-spacing")
        {
            Description = "The greatest spacing of tendon chairs, such as 3ft or 800mm; by default 4 ft or 1 m",
            HelpName = "LENGTH",
            CustomParser = result =>
            {
                var text = result.Tokens[0].Value;
                if (CommonOptions.LengthOf(text) is >= 5.9 and var length)
                    return length;
                result.AddError($"--chair-spacing needs a length of at least 6 in or 150 mm, with its unit, and '{text}' is not one.");
                return null;
            },
        };
}
