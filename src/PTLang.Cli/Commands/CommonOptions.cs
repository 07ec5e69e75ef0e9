using System.CommandLine;
using PTLang.Compiler;
using PTLang.Compiler.Values;
using PTLang.Engine.Quantities;
using PTLang.Syntax.Units;
using PTLang.Workspace.Files;

namespace PTLang.Cli.Commands;

/// <summary>The arguments and options that several commands share. Each adds itself to the command, in the order of its help.</summary>
internal static class CommonOptions
{
    public static Option<T> Takes<T>(this Command command, Option<T> option)
    {
        command.Add(option);
        return option;
    }

    public static Argument<T> Takes<T>(this Command command, Argument<T> argument)
    {
        command.Add(argument);
        return argument;
    }

    /// <param name="value">The word for its value in the help.</param>
    public static Option<T> Takes<T>(this Command command, string name, string description, string? value = null) =>
        command.Takes(new Option<T>(name) { Description = description, HelpName = value });

    public static Option<bool> Flag(this Command command, string name, string description) => command.Takes<bool>(name, description);

    public static Argument<string[]> Paths(this Command command) =>
        command.Named<string[]>(new("PATH") { Description = "Files and folders; '-' is standard input", Arity = ArgumentArity.OneOrMore });

    public static Argument<string> File(this Command command, string name = "FILE", string kind = "A .ptl file") =>
        command.Named<string>(new(name) { Description = $"{kind}; '-' is standard input" });

    /// <summary>The first format is the default.</summary>
    public static Option<string> Format(this Command command, params string[] formats) =>
        command
            .Takes(new Option<string>("--format") { Description = "The output format", DefaultValueFactory = _ => formats[0] })
            .AcceptOnlyFromAmong(formats);

    public static Option<string> Units(this Command command, string description = "The units of the output; by default each frame's own") =>
        command.Takes<string>("--units", description).AcceptOnlyFromAmong("us", "si");

    public static UnitSystem? UnitsOf(this ParseResult result, Option<string> option) =>
        result.GetValue(option) is { } name ? Enum.Parse<UnitSystem>(name, ignoreCase: true) : null;

    public static Option<bool> AllPoints(this Command command) =>
        command.Flag("--all-points", "Every design point in the tables, not only the faces and the peaks");

    public static Option<string> Output(this Command command, bool required = true) =>
        command.Takes(
            new Option<string>("--output", "-o")
            {
                Description = "The file to write; '-' is standard output",
                HelpName = required ? "OUT" : null,
                Required = required,
            }
        );

    /// <summary>Names from a list, with commas between them or with the option repeated. "all" stands for the whole list.</summary>
    public static Option<string[]> Names(this Command command, string name, string description, IReadOnlyList<string> known)
    {
        var option = command.Takes<string[]>(name, $"{description}, with commas between: {string.Join(", ", known)}, or all", "NAMES");
        option.CustomParser = result =>
        {
            var names = result.Tokens.SelectMany(token => token.Value.ToLowerInvariant().Split(',', StringSplitOptions.TrimEntries));
            if (names.Except(known).FirstOrDefault(each => each != "all") is { } unknown)
                result.AddError($"{name} has no '{unknown}'. It takes {string.Join(", ", known)}, or all.");
            return [.. names.Contains("all") ? known : names.Distinct()];
        };
        return option;
    }

    public static Option<double?> ChairSpacing(this Command command)
    {
        const string Help = "The maximum spacing of tendon chairs, such as 3ft or 800mm; by default 4 ft or 1 m";
        var option = command.Takes<double?>("--chair-spacing", Help, "LENGTH");
        option.CustomParser = result =>
        {
            var text = result.Tokens[0].Value;
            if (LengthOf(text) is >= 5.9 and var length)
                return length;
            result.AddError($"--chair-spacing needs a length of at least 6 in or 150 mm, with its unit, and '{text}' is not one.");
            return null;
        };
        return option;
    }

    /// <summary>In inches, as a file would read it; null if the text is anything but one length.</summary>
    public static double? LengthOf(string text) =>
        Compilation.Of(new("option", $"let value = ({text})"), DiskFiles.Instance)
            is { HasErrors: false, Tree.Items.Count: 1, Lets: [{ Value: NumberValue value }] }
        && value.Dimension == Dimension.OfLength
            ? value.Amount
            : null;

    // A mistyped option would otherwise be taken for a path.
    private static Argument<T> Named<T>(this Command command, Argument<T> argument)
    {
        argument.Validators.Add(result =>
        {
            if (result.Tokens.FirstOrDefault(token => token.Value is ['-', _, ..] && !Path.Exists(token.Value)) is { } unknown)
                result.AddError($"There is no option '{unknown.Value}'.");
        });
        return command.Takes(argument);
    }
}
