using System.CommandLine;
using PTLang.Cli.Shell;

namespace PTLang.Cli.Commands;

internal static class TransformCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("transform", "Print a file with its profiles linearly transformed");
        var concordant = command.Flag("--concordant", "Move the tendons onto their pressure line");
        const string Help = "Move them to a height above the soffit at a support, as B=6.5in; may be repeated";
        var height = command.Takes<string[]>("--height", Help, "SUPPORT=HEIGHT");
        var rewriting = new RewritingOptions(terminal, command);
        command.SetAction(result =>
        {
            var (given, heights) = (result.GetValue(height) ?? [], new Dictionary<string, double>(StringComparer.OrdinalIgnoreCase));
            if (result.GetValue(concordant) == given.Length > 0)
                return terminal.Refuse("give either --concordant, or a --height for each support that is to move.");
            foreach (var text in given)
            {
                if (text.LastIndexOf('=') is not (> 0 and var split) || CommonOptions.LengthOf(text[(split + 1)..]) is not { } length)
                    return terminal.Refuse($"'{text}' is not a support and a height with its unit, such as B=6.5in or B=165mm.");
                if (!heights.TryAdd(text[..split].Trim(), length))
                    return terminal.Refuse($"support {text[..split].Trim()} has two heights. Give it one.");
            }

            return rewriting.Run(result, designer => designer.Transform(given.Length > 0 ? heights : null));
        });
        return command;
    }
}
