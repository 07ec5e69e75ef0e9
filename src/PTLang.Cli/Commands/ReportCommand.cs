using System.CommandLine;
using System.Text;
using PTLang.Cli.Shell;
using PTLang.Pipeline.Checking;
using PTLang.Reports.Html;
using PTLang.Reports.Html.Model;
using PTLang.Workspace.Files;

namespace PTLang.Cli.Commands;

internal static class ReportCommand
{
    private const int LargestLogo = 4 << 20;

    public static Command Create(Terminal terminal)
    {
        var (paths, output, frame, units, allPoints) = (
            CommonOptions.Paths(),
            ViewOptions.Output(),
            ViewOptions.Frame(),
            CommonOptions.Units(),
            ViewOptions.AllPoints()
        );
        var brief = new Option<bool>("--brief") { Description = "Only the summary, the diagrams and the steel, and what --sections adds" };
        var sections = ViewOptions.Names("--sections", "The sections to include", ReportOptions.AllSections);
        var allWorkings = new Option<bool>("--all-workings")
        {
            Description = "Write out each check at each place, not only the worst of its kind and the failures",
        };
        var logo = new Option<string>("--logo") { Description = "A PNG, JPEG or SVG image for the title block", HelpName = "FILE" };
        var template = new Option<string>("--template")
        {
            Description = "A Scriban template to use in place of the built-in page",
            HelpName = "FILE",
        };
        var log = new Option<bool>("--log") { Description = "Add a table of the latest git commits" };
        var since = new Option<string>("--since") { Description = "Add what has changed since a git revision", HelpName = "REVISION" };
        var command = new Command("report", "Write the calculation package as one HTML file")
        {
            paths,
            output,
            frame,
            units,
            brief,
            sections,
            allPoints,
            allWorkings,
            logo,
            template,
            log,
            since,
        };
        command.SetAction(result =>
        {
            string[] chosen = [.. result.GetValue(brief) ? ReportOptions.BriefSections : [], .. result.GetValue(sections) ?? []];
            var options = new ReportOptions
            {
                Sections = chosen.Length > 0 ? chosen : ReportOptions.AllSections,
                Units = result.UnitsOf(units),
                Panel = result.GetValue(frame),
                AllPoints = result.GetValue(allPoints),
                AllWorkings = result.GetValue(allWorkings),
            };
            var history = new ReportHistory(result.GetValue(log), result.GetValue(since));
            return
                WithOffice(terminal, options, result.GetValue(logo), result.GetValue(template)) is { } dressed
                && ViewFiles.Load(terminal, result.GetValue(paths)!, result.GetValue(frame)) is { } files
                && history.AddTo(dressed, terminal, result.GetValue(paths)!, files) is { } whole
                ? Write(terminal, result.GetValue(output)!, files, whole, result.GetValue(logo))
                : ExitStatus.BadInput;
        });
        return command;
    }

    /// <summary>The options with the office's logo and template; null once a mistake has been reported.</summary>
    private static ReportOptions? WithOffice(Terminal terminal, ReportOptions options, string? logo, string? template)
    {
        ReportOptions? Refuse(string message)
        {
            terminal.Refuse(message);
            return null;
        }

        if (logo is not null)
        {
            var (image, problem) = ReadLogo(logo);
            if (image is null)
                return Refuse($"the logo '{logo}' cannot be used: {problem}.");
            options = options with { Logo = image };
        }

        if (template is not null)
        {
            var (content, problem) = DiskFiles.Load(template);
            if (content is null)
                return Refuse($"the template '{template}' cannot be read: {problem}.");
            options = options with { Template = new(template, content.Text) };
        }

        return options;
    }

    private static int Write(Terminal terminal, string output, IReadOnlyList<CheckedFile> files, ReportOptions options, string? logo)
    {
        try
        {
            return ViewFiles.Save(
                terminal,
                output,
                Encoding.UTF8.GetBytes(HtmlReport.Render(files, options)),
                files,
                logo,
                options.Template?.Path
            );
        }
        catch (TemplateException mistake)
        {
            return terminal.Refuse(mistake.Message);
        }
    }

    private static (Logo? Image, string Problem) ReadLogo(string path)
    {
        try
        {
            return !File.Exists(path) || !DiskFiles.IsRegular(path) ? (null, "there is no such file")
                : new FileInfo(path).Length > LargestLogo ? (null, "it is larger than 4 MB, which is the limit")
                : (Logo.Of(File.ReadAllBytes(path)), "it is not a PNG, JPEG or SVG image");
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return (null, FileProblems.Of(fault));
        }
    }
}
