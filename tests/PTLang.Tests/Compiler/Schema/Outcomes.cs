using System.Collections.Concurrent;
using PTLang.Pipeline.Checking;
using PTLang.Pipeline.Designing;
using PTLang.Reports.Html;
using PTLang.Reports.Json;
using PTLang.Reports.Tables;
using PTLang.Reports.Views;
using PTLang.Tests.Support;

namespace PTLang.Tests.Compiler.Schema;

/// <summary>What comes of a text, without the echo of its input.</summary>
internal static class Outcomes
{
    private static readonly string[] Tables = [.. ResultTables.Ids.Except(["sections", "loads", "end-moments"])];
    private static readonly ConcurrentDictionary<string, Lazy<CheckedFile>> Files = [];

    /// <summary>Whether two texts that differ in one property have different results. The cheapest are compared first.</summary>
    public static bool Differ(string path, string one, string other) =>
        Readings(path).Any(reading => reading(Checked(one)) != reading(Checked(other)));

    /// <summary>Whether a property is one for the checks, and not for the report's title block or the optimiser.</summary>
    public static bool IsOfDesign(string path) => Readings(path).Length > 1;

    public static int Open(string text) => Checked(text).Frames.Sum(frame => frame.Design.NotChecked.Count());

    public static CheckedFile Checked(string text) => Files.GetOrAdd(text, _ => new(() => Frames.Check(text))).Value;

    private static Func<CheckedFile, string>[] Readings(string path) =>
        path.Split('.') switch
        {
            ["project", _] or [.., "title"] => [Report],
            [.., "currency"] => [file => CostBasis.Of(file.Frames[0].Source)],
            [.., "pin"] or [.., "optimize", _] => [Optimised],
            _ => [Checks, Json, Cells],
        };

    private static string Checks(CheckedFile file) =>
        string.Join(
            '\n',
            file.Frames.SelectMany(frame => frame.Design.Checks)
                .Select(check => $"{check.Kind.Id} {check.Site} {check.Outcome} {check.Rating?.Demand:G7} {check.Rating?.Capacity:G7}")
        );

    private static string Json(CheckedFile file)
    {
        using var text = new StringWriter();
        var views = new DesignViews([file]);
        ResultsJson.Write(text, views);
        return text.ToString();
    }

    private static string Cells(CheckedFile file) =>
        string.Join(
            ' ',
            new DesignViews([file])
                .All.SelectMany(view => ResultTables.Of(view, Tables))
                .SelectMany(table => table.Rows.SelectMany(row => row.Cells))
                .Select(cell => $"{cell.Text}{cell.Number:G7}")
        );

    // The page also names its files by their content, so only a title that it prints counts.
    private static string Report(CheckedFile file) =>
        $"{HtmlReport.Render(new([file]), new() { Sections = ["summary"] }).Contains("Quayside", StringComparison.Ordinal)}";

    // The new text echoes the property, so it is the design that it holds that must differ.
    private static string Optimised(CheckedFile file) =>
        Checks(Checked(new Designer(file.Compilation, new Frames.MemoryFiles([])).Optimise().After.Text));
}
