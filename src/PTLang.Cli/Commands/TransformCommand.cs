using System.CommandLine;
using PTLang.Cli.Shell;

namespace PTLang.Cli.Commands;

internal static class TransformCommand
{
    public static Command Create(Terminal terminal)
    {
        var rewriting = new RewriteCommand(terminal);
        var concordant = new Option<bool>("--concordant") { Description = "Move the tendons onto their pressure line" };
        var height = new Option<string[]>("--height")
        {
            Description = "Move them to a height above the soffit at a support, as B=6.5in; may be repeated",
            HelpName = "SUPPORT=HEIGHT",
        };
        var command = rewriting.Command("transform", "Print a file with its profiles linearly transformed", concordant, height);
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
