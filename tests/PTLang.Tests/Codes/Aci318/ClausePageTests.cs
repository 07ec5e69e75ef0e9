using PTLang.Codes;
using PTLang.Design.Checks;
using PTLang.Tests.Support;

namespace PTLang.Tests.Codes.Aci318;

public class ClausePageTests
{
    private const string Page = "docs/reference/checks.md",
        Start = "<!-- clauses -->\n",
        End = "<!-- /clauses -->";

    [Fact]
    public void The_table_of_clauses_is_current()
    {
        var page = Repo.Read(Page).ReplaceLineEndings("\n");
        var (from, to) = (page.IndexOf(Start, StringComparison.Ordinal) + Start.Length, page.IndexOf(End, StringComparison.Ordinal));

        Repo.AssertCurrent(Page, page[..from] + Table() + page[to..]);
    }

    private static string Table()
    {
        static string Row(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |\n";
        var codes = DesignCodes.All;
        var rows = CheckKind
            .All.Where(kind => codes.Any(code => code.Clauses.ContainsKey(kind)))
            .Select(kind => Row([$"{kind.Title} (`{kind.Id}`)", .. codes.Select(code => code.Clauses.GetValueOrDefault(kind, "–"))]));
        return Row(["Check", .. codes.Select(code => code.Title)]) + Row(Enumerable.Repeat("---", codes.Count + 1)) + string.Concat(rows);
    }
}
