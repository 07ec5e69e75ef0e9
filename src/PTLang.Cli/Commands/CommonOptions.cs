using System.CommandLine;
using PTLang.Compiler;
using PTLang.Compiler.Values;
using PTLang.Engine.Quantities;
using PTLang.Syntax.Units;
using PTLang.Workspace.Files;

namespace PTLang.Cli.Commands;

/// <summary>The arguments and options that several commands share.</summary>
internal static class CommonOptions
{
    public static Argument<string[]> Paths() =>
        Named(new Argument<string[]>("PATH") { Description = "Files and folders; '-' is standard input", Arity = ArgumentArity.OneOrMore });

    public static Argument<string> File() => Named(new Argument<string>("FILE") { Description = "A .ptl file; '-' is standard input" });

    /// <summary>The first format is the default.</summary>
    public static Option<string> Format(params string[] formats) =>
        new Option<string>("--format")
        {
            Description = "The form of the output",
            DefaultValueFactory = _ => formats[0],
        }.AcceptOnlyFromAmong(formats);

    public static Option<string> Units() =>
        new Option<string>("--units") { Description = "The units of the output; by default each frame's own" }.AcceptOnlyFromAmong(
            "us",
            "si"
        );

    public static UnitSystem? UnitsOf(this ParseResult result, Option<string> option) =>
        result.GetValue(option) switch
        {
            "us" => UnitSystem.Us,
            "si" => UnitSystem.Si,
            _ => null,
        };

    /// <summary>In inches, as a file would read it; null if the text is anything but one length.</summary>
    public static double? LengthOf(string text) =>
        Compilation.Of(new("option", $"let value = ({text})"), DiskFiles.Instance)
            is { HasErrors: false, Tree.Items.Count: 1, Lets: [{ Value: NumberValue value }] }
        && value.Dimension == Dimension.OfLength
            ? value.Amount
            : null;

    // A mistyped option would otherwise be taken for a path.
    private static Argument<T> Named<T>(Argument<T> argument)
    {
        argument.Validators.Add(result =>
        {
            if (result.Tokens.FirstOrDefault(token => token.Value is ['-', _, ..] && !Path.Exists(token.Value)) is { } unknown)
                result.AddError($"There is no option '{unknown.Value}'.");
        });
        return argument;
    }
}
