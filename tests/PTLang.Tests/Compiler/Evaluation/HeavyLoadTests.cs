using PTLang.Tests.Support;

namespace PTLang.Tests.Compiler.Evaluation;

public class HeavyLoadTests
{
    [Theory]
    [InlineData("live = [|50 ksf|]", "Did you mean psf, not ksf?")]
    [InlineData("wind = [|-30 ksf|]", "Did you mean psf, not ksf?")]
    [InlineData("live = [|250 kPa|]", "Is the unit right?")]
    [InlineData("dead = [0, [|300 klf|]]", "Did you mean plf, not klf?")]
    [InlineData("live = [|3000 kip|], at = 5 ft", "Did you mean lb, not kip?")]
    [InlineData("live = [|20 MN|], at = 5 ft", "Did you mean kN, not MN?")]
    [InlineData("dead = [|25000 kip-ft|], at = 5 ft", "Did you mean lb-ft, not kip-ft?")]
    public void A_load_that_no_floor_carries_has_a_warning(string load, string hint) =>
        Assert.EndsWith(hint, Samples.OneMessage(Samples.Text($"load on all {{ {load} }}"), "PT2080").Message);

    [Theory]
    [InlineData("50 psi", "Did you mean psf, not psi?")]
    [InlineData("0.2 MPa", "Did you mean kPa, not MPa?")]
    public void So_has_a_panels(string load, string hint) =>
        Assert.Contains(
            Frames.Compile($"panel p {{ balance = {load} }}").Diagnostics,
            found => found.Kind.Code == "PT2080" && found.Message.EndsWith(hint, StringComparison.Ordinal)
        );

    [Fact]
    public void A_let_is_judged_where_it_is_a_load() =>
        Samples.OneMessage(Samples.Text("let q = 50 ksf; load on all { live = [|q|] }"), "PT2080");

    [Fact]
    public void A_floors_load_has_one_warning_for_all_its_frames() =>
        Samples.OneMessage(Samples.Floor("load on all { live = [|50 ksf|] }"), "PT2080");

    [Theory]
    [InlineData("dead = 1.2 ksf")]
    [InlineData("dead = 30 klf")]
    [InlineData("dead = 1500 kip, at = 5 ft")]
    public void Soil_and_transfer_loads_have_none(string load) =>
        Assert.Empty(Frames.Compile(Samples.Text($"load on all {{ {load} }}")).Diagnostics);
}
