using System.ComponentModel;
using System.Diagnostics;

namespace PTLang.Cli.Shell;

/// <summary>Prints a page through a Chrome, an Edge or a Chromium that is installed.</summary>
internal static class PdfPrinter
{
    public const string Variable = "PTLANG_BROWSER";

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(10);

    private static readonly string[] Programs =
        ["google-chrome", "google-chrome-stable", "microsoft-edge", "chromium", "chromium-browser", "chrome.exe", "msedge.exe"];

    private static readonly string[] Switches =
    [
        "--headless",
        "--disable-gpu",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--host-resolver-rules=MAP * ~NOTFOUND",
        "--no-pdf-header-footer",
        "--generate-pdf-document-outline",
    ];

    /// <summary>The PDF, or why there is none.</summary>
    public static (byte[]? Pdf, string Problem) Print(string html)
    {
        var named = Environment.GetEnvironmentVariable(Variable);
        if ((string.IsNullOrEmpty(named) ? Places().FirstOrDefault(File.Exists) : named) is not { } browser)
            return (null, "no Chrome, Edge or Chromium was found");

        DirectoryInfo? folder = null;
        try
        {
            folder = Directory.CreateTempSubdirectory("ptlang-");
            var draft = Print(browser, html + PageNumbers.Room, folder.FullName);
            return draft.Pdf is { } pdf && PageNumbers.StyleOf(pdf) is { } numbers
                ? Print(browser, html + PageNumbers.Room + numbers, folder.FullName)
                : draft;
        }
        catch (Win32Exception)
        {
            return (null, $"the browser '{browser}' cannot be started");
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return (null, "the temporary folder cannot be used");
        }
        finally
        {
            Remove(folder);
        }
    }

    private static (byte[]? Pdf, string Problem) Print(string browser, string html, string folder)
    {
        var (page, pdf) = (Path.Join(folder, "report.html"), Path.Join(folder, "report.pdf"));
        File.WriteAllText(page, html);
        File.Delete(pdf);

        // Chromium refuses to start as root with its sandbox, and root is the usual user of a container.
        string[] sandbox = OperatingSystem.IsLinux() && Environment.IsPrivilegedProcess ? ["--no-sandbox"] : [];
        string[] files = [$"--user-data-dir={Path.Join(folder, "profile")}", $"--print-to-pdf={pdf}", new Uri(page).AbsoluteUri];
        var start = new ProcessStartInfo(browser, [.. Switches, .. sandbox, .. files])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var process = Process.Start(start)!;
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
        if (!process.WaitForExit(Patience))
        {
            process.Kill(entireProcessTree: true);
            return (null, $"'{browser}' did not finish in {Patience.TotalMinutes} minutes");
        }

        var bytes = process.ExitCode == 0 && File.Exists(pdf) ? File.ReadAllBytes(pdf) : [];
        return (bytes.AsSpan().StartsWith("%PDF"u8) ? bytes : null, $"'{browser}' printed nothing");
    }

    private static IEnumerable<string> Places() =>
        [
            .. from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            where Path.IsPathFullyQualified(folder)
            from program in Programs
            select Path.Join(folder, program),
            .. from variable in new[] { "ProgramFiles", "ProgramFiles(x86)", "LocalAppData" }
            let folder = Environment.GetEnvironmentVariable(variable)
            where folder is not null
            from program in new[] { @"Google\Chrome\Application\chrome.exe", @"Microsoft\Edge\Application\msedge.exe" }
            select Path.Join(folder, program),
            .. from name in new[] { "Google Chrome", "Microsoft Edge", "Chromium" }
            select $"/Applications/{name}.app/Contents/MacOS/{name}",
        ];

    private static void Remove(DirectoryInfo? folder)
    {
        try
        {
            folder?.Delete(recursive: true);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // The browser may still hold its profile, which is no reason to lose the report.
        }
    }
}
