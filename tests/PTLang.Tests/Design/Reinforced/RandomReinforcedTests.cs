using System.Text.RegularExpressions;
using PTLang.Design.Bars;
using PTLang.Design.Checks;
using PTLang.Design.Coverage;
using PTLang.Design.Results;
using PTLang.Engine.Quantities;
using PTLang.Pipeline.Edits;
using PTLang.Tests.Support;

namespace PTLang.Tests.Design.Reinforced;

/// <summary>Random frames with their tendons taken out, or with only those that were added to some spans.</summary>
public partial class RandomReinforcedTests
{
    private static readonly string[] Codes = ["ACI318-19", "EC2-2004", "ACI318-14", "ACI318M-19"];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, int.Parse(Environment.GetEnvironmentVariable("PTLANG_SEEDS") ?? "12"))];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void All_is_checked_and_the_chosen_steel_meets_the_rules_for_bars(int seed)
    {
        var design = Frames.Design(TextOf(seed));
        CheckKind[] detailing = [CheckKind.MinimumSteel, CheckKind.BarSpacing, CheckKind.Integrity];

        Assert.Empty(
            Named(design.NotChecked.Where(check => check.Note == CoverageAudit.Unaccounted || check.Kind == CheckKind.Nonprestressed))
        );
        Assert.Empty(Named(design.Failures.Where(check => check.Remedy == BarDesign.Unplaceable && detailing.Contains(check.Kind))));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_chosen_steel_does_the_same_when_the_file_gives_it(int seed)
    {
        var text = TextOf(seed);
        var chosen = Frames.Design(text);
        var given = Frames.Design(text.Insert(text.LastIndexOf('}'), string.Join('\n', SteelText.Of(chosen, UnitSystem.Us)) + '\n'));

        static string[] Failed(FrameDesign design) =>
            [.. design.Failures.Select(check => $"{check.Kind.Id} {check.Site}").Distinct().Order()];
        Assert.Equal(Failed(chosen), Failed(given));
        Near.Equal(chosen.Quantities.RebarWeight, given.Quantities.RebarWeight, 0.02);
    }

    private static string TextOf(int seed)
    {
        var text = (seed % 3 == 0 ? MainTendon() : AnyTendon()).Replace(RandomFrames.Text(seed), "");
        text = Code().Replace(text, $"code = {Codes[seed % 4]}");
        return seed % 4 == 1 ? Exposure().Replace(text, "exposure = XC3") : text;
    }

    private static IEnumerable<string> Named(IEnumerable<Check> checks) =>
        checks.Select(check => $"{check.Kind.Id} {check.Site.Index} {check.Face} {check.Note} {check.Rating?.Ratio:F2}");

    [GeneratedRegex(@"^\s*(tendon through|profile ).*$", RegexOptions.Multiline)]
    private static partial Regex MainTendon();

    [GeneratedRegex(@"^\s*(tendon|profile) .*$", RegexOptions.Multiline)]
    private static partial Regex AnyTendon();

    [GeneratedRegex(@"code = [\w-]+")]
    private static partial Regex Code();

    [GeneratedRegex(@"exposure = \w+")]
    private static partial Regex Exposure();
}
