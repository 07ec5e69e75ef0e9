using System.Diagnostics;
using System.Text;
using System.Text.Json.Nodes;

namespace PTLang.Tests.Support;

internal sealed record Run(int Status, string Out, string Error)
{
    public JsonNode Json => JsonNode.Parse(Out)!;
}

/// <summary>The real program, in a process of its own.</summary>
internal static class Ptlang
{
    /// <summary>The launcher that the build puts beside the tests, unless PTLANG_UNDER_TEST names a published program.</summary>
    public static string Program { get; } =
        Environment.GetEnvironmentVariable("PTLANG_UNDER_TEST")
        ?? Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "ptlang.exe" : "ptlang");

    public static Run Run(params string[] arguments) => Run(Start(arguments));

    /// <summary>With a text on standard input, for the path '-'.</summary>
    public static Run Feed(string input, params string[] arguments) => Run(Start(arguments), input);

    public static ProcessStartInfo Start(params string[] arguments)
    {
        var utf8 = new UTF8Encoding(false);
        var start = new ProcessStartInfo(Program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = utf8,
            StandardOutputEncoding = utf8,
            StandardErrorEncoding = utf8,
            WorkingDirectory = Repo.Root,
        };

        // The launcher must find the runtime that runs the tests, wherever that is installed.
        start.Environment["DOTNET_ROOT"] = Path.GetFullPath(
            "../../..",
            System.Runtime.InteropServices.RuntimeEnvironment.GetRuntimeDirectory()
        );
        return start;
    }

    public static Run Run(ProcessStartInfo start, string input = "")
    {
        using var process = Process.Start(start)!;
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        if (!process.WaitForExit(TimeSpan.FromMinutes(5)))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"'{string.Join(' ', start.ArgumentList)}' did not end.");
        }

        return new(process.ExitCode, output.GetAwaiter().GetResult(), error.GetAwaiter().GetResult());
    }
}
