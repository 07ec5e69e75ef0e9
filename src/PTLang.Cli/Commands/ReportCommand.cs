using System.CommandLine;
using System.Text;
using PTLang.Cli.Revisions;
using PTLang.Cli.Shell;
using PTLang.Reports.Html;
using PTLang.Reports.Html.Chapters;
using PTLang.Reports.Views;
using PTLang.Workspace.Files;

namespace PTLang.Cli.Commands;

internal static class ReportCommand
{
    private const int LargestLogo = 4 << 20;

    public static Command Create(Terminal terminal)
    {
        var command = new Command("report", "Write the calculation package as one HTML file, or as a PDF if -o ends in .pdf");
        var (paths, output, viewing) = (command.Paths(), command.Output(), new ViewingOptions(terminal, command));
        var brief = command.Flag("--brief", "Only the summary, the diagrams and the steel, and what --sections adds");
        var sections = command.Names("--sections", "The sections to include", ReportOptions.AllSections);
        var allPoints = command.AllPoints();
        var all = command.Flag("--all-workings", "Write out each check at each place, not only the worst of its kind and the failures");
        var logo = command.Takes<string>("--logo", "A PNG, JPEG or SVG image for the title block", "FILE");
        var template = command.Takes<string>("--template", "A Scriban template to use in place of the built-in page", "FILE");
        var log = command.Flag("--log", "Add a table of the latest git commits");
        var since = command.Takes<string>("--since", "Add what has changed since a git revision", "REVISION");
        command.SetAction(result =>
        {
            var (logoPath, templatePath) = (result.GetValue(logo), result.GetValue(template));
            var image = logoPath is null ? default : ReadLogo(logoPath);
            var page = templatePath is null ? default : DiskFiles.Load(templatePath);
            if (logoPath is not null && image.Image is null)
                return terminal.Refuse($"the logo '{logoPath}' cannot be used: {image.Problem}.");
            if (templatePath is not null && page.Content is null)
                return terminal.Refuse($"the template '{templatePath}' cannot be read: {page.Problem}.");
            if (viewing.Load(result, result.GetValue(paths)!, new(result.GetValue(allPoints))) is not { } views)
                return ExitStatus.BadInput;

            string[] chosen = [.. result.GetValue(brief) ? ReportOptions.BriefSections : [], .. result.GetValue(sections) ?? []];
            var units = result.UnitsOf(viewing.Units);
            var history = new ReportHistory(terminal, views.Files);
            var options = new ReportOptions
            {
                Sections = chosen.Length > 0 ? chosen : ReportOptions.AllSections,
                PackagesFloors = chosen.Length == 0 && !result.GetValue(all) && !result.GetValue(allPoints),
                AllWorkings = result.GetValue(all),
                Logo = image.Image,
                Template = page.Content is { } content ? new(templatePath!, content.Text) : null,
                Commits = history.Stamps(),
                Revisions = history.Chapter(result.GetValue(paths)!, result.GetValue(log), result.GetValue(since), units),
            };
            var (path, bytes) = Printed(terminal, result.GetValue(output)!, HtmlReport.Render(views, options), views);
            return viewing.Save(path, bytes, views, logoPath, templatePath);
        });
        return command;
    }

    private static (string Path, byte[] Bytes) Printed(Terminal terminal, string path, string html, DesignViews views)
    {
        if (!path.EndsWith(".pdf", StringComparison.OrdinalIgnoreCase))
            return (path, Encoding.UTF8.GetBytes(html));
        var (pdf, problem) = PdfPrinter.Print(HtmlReport.OnPaper(html, views));
        if (pdf is not null)
            return (path, pdf);
        terminal.Note(
            $"ptlang: warning: '{path}' is not written, because {problem}. Print '{path}.html' from a browser, "
                + $"or set {PdfPrinter.Variable} to the path of Chrome, Edge or Chromium."
        );
        return ($"{path}.html", Encoding.UTF8.GetBytes(html));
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
