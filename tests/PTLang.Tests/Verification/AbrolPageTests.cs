using System.Text.RegularExpressions;
using PTLang.Design.Checks;
using PTLang.Design.Floors;
using PTLang.Tests.Support;

namespace PTLang.Tests.Verification;

public partial class AbrolPageTests
{
    private const string Page = "docs/reference/abrol.md";

    [Fact]
    public void The_page_has_today_s_figures()
    {
        var tables = new Dictionary<string, IEnumerable<string>>
        {
            ["actions"] = AbrolTables.Actions(),
            ["stresses"] = AbrolTables.Stresses(),
            ["strength"] = AbrolTables.Strength(),
            ["punching"] = AbrolPunchingTables.Methods(),
            ["sections"] = AbrolPunchingTables.Sections(),
        };

        Repo.AssertCurrent(
            Page,
            Generated()
                .Replace(Repo.Read(Page), found =>
                    $"<!-- {found.Groups[1]} -->\n\n{string.Join('\n', tables[found.Groups[1].Value])}\n\n<!-- end -->"
                )
        );
    }

    [Fact]
    public void The_strip_and_the_floor_s_frame_fail_in_punching_alone()
    {
        Assert.Equal([CheckKind.Punching], AbrolExample.HisStrip.Failures.Select(check => check.Kind).Distinct());
        Assert.Equal([CheckKind.Punching], AbrolExample.Line.Failures.Select(check => check.Kind).Distinct());
    }

    [Fact]
    public void The_floor_has_his_twelve_strands_in_the_column_strip() =>
        Near.Equal(12, StripSteel.Of(AbrolExample.Line).First(strip => strip.IsColumnStrip).Strands);

    [GeneratedRegex(@"(?s)<!-- (\w+) -->.*?<!-- end -->")]
    private static partial Regex Generated();
}
