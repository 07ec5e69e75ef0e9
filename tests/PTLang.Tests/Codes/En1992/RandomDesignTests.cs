using System.Text.RegularExpressions;
using PTLang.Design.Checks;
using PTLang.Design.Results;
using PTLang.Engine.Quantities;
using PTLang.Pipeline.Checking;
using PTLang.Pipeline.Edits;
using PTLang.Tests.Support;

namespace PTLang.Tests.Codes.En1992;

public partial class RandomDesignTests
{
    private static readonly string[] Extras =
    [
        "",
        "annex = UK, combinations = eq6.10ab",
        "category = E; load snow on all { snow = 20 psf, wind = 10 psf }",
        "load jack on all { live = 3 kip, at = anywhere }",
        "annex = UK; limits { live-deflection = 360 }",
    ];

    /// <summary>PTLANG_SEEDS asks for a longer run.</summary>
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, int.Parse(Environment.GetEnvironmentVariable("PTLANG_SEEDS") ?? "12"))];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Each_working_evaluates_and_chosen_steel_passes_when_it_is_written_back(int seed)
    {
        var chosen = Frames.Design(TextOf(seed, ""));
        var given = Frames.Design(TextOf(seed, string.Join('\n', SteelText.Of(chosen, UnitSystem.Si))));

        Assert.All(chosen.Checks.Where(check => check.Rating is not null), Evaluates);
        Assert.Empty(
            chosen
                .Failures.Where(check => check.Lever is Lever.Bars or Lever.Stirrups or Lever.Studs)
                .Select(check => CheckMessages.Sentence(check, chosen.Basis.Frame, UnitSystem.Si))
        );
        Assert.Equal(
            chosen.Failures.Select(check => (check.Kind.Id, check.Site)),
            given.Failures.Select(check => (check.Kind.Id, check.Site))
        );
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    [Trait("Category", "Long")]
    public void A_frame_seen_from_the_other_side_has_the_same_stresses_and_shears(int seed)
    {
        var (one, other) = (Frames.Design(TextOf(seed, "")), Frames.Design(TextOf(seed, "", mirrored: true)));
        static double Worst(FrameDesign design, CheckKind kind) =>
            design.Checks.Where(check => check.Kind == kind).Max(check => check.Rating?.Ratio) ?? 0;

        Assert.All([CheckKind.TransferTension, CheckKind.TransferCompression, CheckKind.SeatedStress, CheckKind.EffectiveStress], kind =>
            Near.Equal(Worst(one, kind), Worst(other, kind), 2e-3, 1e-4)
        );
    }

    private static void Evaluates(Check check)
    {
        var (working, rating) = (check.Working!(), check.Rating!.Value);
        Near.Equal(rating.Demand, working.QuantityOf(working.Demand.Evaluate(), rating.Measure).Value, floor: 1e-5);
        Near.Equal(rating.Capacity, working.QuantityOf(working.Capacity.Evaluate(), rating.Measure).Value, floor: 1e-5);
        Assert.All(working.Steps, step => Near.Equal(step.Result.Value, step.Formula?.Evaluate() ?? step.Result.Value));
        Assert.Empty(
            working.Steps.GroupBy(step => step.Result.Name).Where(same => same.Count() > 1).Select(same => $"{check.Kind.Id}: {same.Key}")
        );
        Assert.DoesNotContain(working.Steps, step => step.Result.Name is "M_u" or "V_u" or "φM_n" or "f′_c" or "f_y" or "M_D");
    }

    internal static string TextOf(int seed, string more, bool mirrored = false)
    {
        var (exposure, tr43) = (new[] { "XC1", "XC3", "XD1" }[seed / 3 % 3], seed % 6 == 5 ? "flat-slab = TR43" : "");
        var text = RandomFrames.Text(seed, mirrored, si: true, $"{Extras[seed % Extras.Length]}\n{tr43}\n{more}");
        return Exposure().Replace(Code().Replace(text, "code = EC2-2004"), $"exposure = {exposure}");
    }

    [GeneratedRegex(@"code = \S+")]
    private static partial Regex Code();

    [GeneratedRegex(@"exposure = \S+")]
    private static partial Regex Exposure();
}
