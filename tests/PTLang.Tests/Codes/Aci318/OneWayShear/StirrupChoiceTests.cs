using PTLang.Design.Checks;
using PTLang.Design.Results;
using static PTLang.Tests.Codes.Aci318.OneWayShear.BeamShearTests;

namespace PTLang.Tests.Codes.Aci318.OneWayShear;

public class StirrupChoiceTests
{
    private static readonly CheckKind[] ByStirrups = [CheckKind.Shear, CheckKind.MinimumStirrups, CheckKind.StirrupSpacing];

    // Vu is at most 19.25 kip, and Vc at least 42 kip where the shear is least.
    [Fact]
    public void A_lightly_loaded_beam_needs_none()
    {
        var design = Beam(load: "load on all { dead = 0.5 klf, live = 0.5 klf }");

        Assert.Empty(design.Steel.Stirrups);
        Assert.Equal(Outcome.DoesNotApply, Assert.Single(design.Records(CheckKind.MinimumStirrups, "A-B")).Outcome);
    }

    [Fact]
    public void In_1963_every_beam_needed_them() =>
        Assert.Equal([(0.0, 360.0, 18.0)], Zones(Beam(load: "load on all { dead = 0.5 klf, live = 0.5 klf }", code: "ACI318-63")));

    // Two #4 legs at 18 in carry 33 kip, which is far more than is needed. The next step, 24 in, is above 0.75h.
    [Fact]
    public void An_ordinary_beam_has_the_widest_spacing_that_the_code_allows_from_face_to_face()
    {
        var zone = Assert.Single(Beam("support all { width = 12 in }").Steel.Stirrups);

        Assert.Equal(("#4", 2, 18.0, 6.0, 354.0, true), (zone.Size.Name, zone.Legs, zone.Spacing, zone.From, zone.To, zone.Chosen));
    }

    [Fact]
    public void The_cage_runs_on_through_a_member_that_needs_none() =>
        Assert.Equal((0, 72, 24), Zones(Beam("cantilever right { length = 6 ft }", "load on A-B { dead = 2 klf, live = 2 klf }")).Last());

    // Vc is greatest at the supports of a simple span, but the stirrups of the quarter points go on to them.
    [Fact]
    public void The_spacing_never_widens_toward_a_support()
    {
        var spacings = Beam(load: "load on all { dead = 4 klf, live = 4 klf }").Steel.Stirrups.Select(zone => zone.Spacing).ToList();

        Assert.Equal((spacings.Min(), spacings.Min()), (spacings[0], spacings[^1]));
        Assert.True(spacings.Max() > spacings.Min());
    }

    // Beside the load Vu = 112 kip and Vc = (42 + 700 × 25/180) × 0.3 = 41.8, so its floor of 42 kip. Then Vs = 107 kip and s ≤ 5.6 in.
    [Fact]
    public void Under_a_heavy_point_load_they_close_up()
    {
        var design = Beam(load: "load on all { dead = 160 kip, at = 50% }");

        Assert.Equal(5, design.Steel.Stirrups.Single(zone => zone.From <= 179 && zone.To > 179).Spacing);
        Assert.DoesNotContain(design.Failures, check => ByStirrups.Contains(check.Kind));
    }

    [Theory]
    [InlineData("ACI318-19", 3)]
    [InlineData("ACI318-14", 2)]
    public void A_wide_beam_gets_the_legs_that_its_edition_asks_for(string code, int legs) =>
        Assert.All(
            Beam(
                load: "load on all { dead = 6 klf, live = 4 klf }",
                code: code,
                section: "shape = rectangle, width = 48 in, depth = 30 in"
            ).Steel.Stirrups,
            zone => Assert.Equal(legs, zone.Legs)
        );

    [Theory]
    [InlineData("ACI318-19", 1)]
    [InlineData("ACI318-19", 3)]
    [InlineData("ACI318M-19", 4)]
    [InlineData("ACI318-14", 5)]
    [InlineData("ACI318-89", 4.5)]
    [InlineData("ACI318-63", 4)]
    public void Chosen_stirrups_pass_when_they_are_written_into_the_file(string code, double klf)
    {
        var load = $"load on all {{ dead = {klf} klf, live = {klf} klf }}; load on all {{ live = 20 kip, at = 8 ft }}";
        var chosen = Beam(load: load, code: code).Steel.Stirrups;

        var design = Beam(
            string.Join(
                '\n',
                chosen.Select(zone =>
                    $"stirrups on A-B {{ size = {zone.Size.Name}, legs = {zone.Legs}, spacing = {zone.Spacing} in, from = {zone.From} in, to = {zone.To} in }}"
                )
            ),
            load,
            code
        );

        Assert.InRange(chosen.Count, 1, 5);
        Assert.All(ByStirrups, kind => Assert.Equal(Outcome.Passes, design.Rated(kind, "A-B").Outcome));
    }

    private static IEnumerable<(double, double, double)> Zones(FrameDesign design) =>
        design.Steel.Stirrups.Select(zone => (zone.From, zone.To, zone.Spacing));
}
