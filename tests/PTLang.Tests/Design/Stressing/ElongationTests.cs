using PTLang.Design.Checks;
using PTLang.Design.Procedure;
using PTLang.Tests.Engine;
using PTLang.Tests.Support;

namespace PTLang.Tests.Design.Stressing;

public class ElongationTests
{
    [Fact]
    public void Each_reading_is_held_to_seven_percent_either_way()
    {
        var checks = Checks(4, "elongation main { measured = [8.7 in, 9.3 in, 8.0 in], seated = false }");

        Near.Equal(9.3 / Drawn(100) - 1, checks[1].Rating!.Value.Demand);
        Assert.Equal([Outcome.Passes, Outcome.Fails, Outcome.Fails], checks.Select(check => check.Outcome));
        Assert.Equal("reading 2 at the left end", checks[1].Note);
    }

    [Fact]
    public void A_reading_after_seating_is_compared_with_less() =>
        Near.Equal(
            1 - 8 / (Drawn(100) - 0.25),
            Checks(4, "elongation main { measured = 8 in, seated = true }").Single().Rating!.Value.Demand
        );

    [Fact]
    public void The_1963_edition_allows_five_percent() =>
        Assert.True(Checks(4, "elongation main { measured = 9.2 in }", code: "ACI318-63").Single().Fails);

    [Fact]
    public void Two_ends_are_judged_by_their_sum_as_well()
    {
        var checks = Checks(
            8,
            "elongation main { measured = 15.6 in, end = left }\nelongation main { measured = 0.2 in, end = right }",
            "both"
        );

        // 16.49 in and 0.82 in are due. Each end is near enough, but together they are 8.7% short.
        Assert.Equal([Outcome.Passes, Outcome.Passes, Outcome.Fails], checks.Select(check => check.Outcome));
        Near.Equal(1 - 15.8 / (2 * Drawn(100)), checks[2].Rating!.Value.Demand);
    }

    [Fact]
    public void The_second_end_alone_is_not_checked() =>
        Assert.Equal(Outcome.NotChecked, Checks(8, "elongation main { measured = 0.2 in, end = right }", "both").Single().Outcome);

    [Fact]
    public void A_jack_at_a_joint_has_its_own_elongation()
    {
        var check = Checks(6, "joint on 3-4 { at = 5 ft, first = left }\nelongation main on 3-4 { measured = 7 in }", "right").Single();

        Near.Equal(7 / Drawn(80) - 1, check.Rating!.Value.Demand);
        Assert.Equal("at the joint in 3-4", check.Note);
    }

    [Fact]
    public void A_reading_that_matches_no_jack_is_never_passed_over()
    {
        var basis = TendonLimitTests.Level(4, "jacking = 80%", "elongation main { measured = 8.7 in }").Basis;
        var lump = DesignProcedure.Design(basis with { Frame = basis.Frame with { Options = new() } });

        Assert.Equal(Outcome.NotChecked, lump.ChecksOf(CheckKind.Elongation).Single().Outcome);
    }

    // ∫f dx / Ep, with 216 ksi at the jack and K = 0.001 /ft.
    private static double Drawn(double feet) => 216 * (1 - Math.Exp(-0.001 * feet)) / 0.001 * 12 / 28_500;

    private static Check[] Checks(int spans, string more, string from = "left", string code = "ACI318-19") =>
        TendonLimitTests.Level(spans, "jacking = 80%", more, from, code).ChecksOf(CheckKind.Elongation);
}
