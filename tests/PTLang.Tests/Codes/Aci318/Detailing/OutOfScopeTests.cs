using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Tests.Codes.Aci318.OneWayShear;
using PTLang.Tests.Codes.Aci318.TwoWayShear;
using static PTLang.Tests.Codes.Aci318.Detailing.Members;

namespace PTLang.Tests.Codes.Aci318.Detailing;

public class OutOfScopeTests
{
    private const string Tendon = "tendon main { strands = 6 }";

    // The clear span is 12 in less, and 4h is 120 in.
    [Theory]
    [InlineData(132, true)]
    [InlineData(133, false)]
    public void A_deep_beam_shows_no_pass_in_flexure_or_shear(double length, bool deep)
    {
        var design = Of("beam", Beam(), $"span A-B {{ length = {length} in }}; support all {{ width = 12 in }}; {Tendon}");

        Assert.Equal(deep ? 1 : 0, design.Skipped(CheckKind.DeepBeam, "A-B").Length);
        Assert.All([CheckKind.Flexure, CheckKind.Shear, CheckKind.ShearSection], kind =>
            Assert.Equal(deep, !design.Records(kind, "A-B").Any())
        );
    }

    [Fact]
    public void A_deep_beam_still_shows_what_it_fails() =>
        Assert.True(
            Of("beam", Beam(), $"span A-B {{ length = 9 ft }}; load on all {{ dead = 100 klf }}; {Tendon}")
                .Rated(CheckKind.Shear, "A-B")
                .Fails
        );

    [Theory]
    [InlineData("beam", 60, "", true)]
    [InlineData("beam", 61, "", false)]
    [InlineData("one-way", 12, "", false)]
    [InlineData("one-way", 12, "load on right { dead = 1 klf, at = 10 in }", true)]
    public void A_cantilever_is_deep_within_two_depths_unless_it_is_a_stub_of_slab(string system, double length, string load, bool deep) =>
        Assert.Equal(
            deep,
            Of(system, system == "beam" ? Beam() : Slab, $"{OneSpan}; cantilever right {{ length = {length} in }}; {Tendon}; {load}")
                .Skipped(CheckKind.DeepBeam, "right")
                .Length > 0
        );

    // Self-weight gives 1.4 × 4.5 kip at the face, and a load at 2h adds 1.4 × 19/24 of itself. It is a quarter of the sum from 2.18 kip.
    [Theory]
    [InlineData(2.2, 60, "A")]
    [InlineData(2.1, 60, null)]
    [InlineData(50, 61, null)]
    [InlineData(50, 228, "B")]
    [InlineData(50, 0, null)]
    public void A_heavy_load_within_two_depths_of_a_face_needs_a_strut(double kips, double at, string? support)
    {
        var design = Of("beam", Beam(), $"{OneSpan}; load on all {{ dead = {kips} kip, at = {at} in }}; {Tendon}");

        Assert.Equal(
            support is null ? [] : [$"a heavy point load stands within 2h of the face of {support}, which needs a strut-and-tie model"],
            design.Skipped(CheckKind.DeepBeam, "A-B")
        );
    }

    [Theory]
    [InlineData("tributary-left = 0, tributary-right = 10 ft", true)]
    [InlineData("tributary-left = 10 ft, tributary-right = 7 in", true)]
    [InlineData("tributary = 20 ft", false)]
    public void Only_an_L_beam_is_twisted_by_its_slab(string tributary, bool twisted) =>
        Assert.Equal(
            twisted,
            Of("beam", $"shape = tee, web = 14 in, slab = 5 in, depth = 30 in, {tributary}", $"{OneSpan}; {Tendon}")
                .Records(CheckKind.Torsion, "A-B")
                .Any()
        );

    [Theory]
    [InlineData("seismic", true)]
    [InlineData("wind", false)]
    public void Seismic_drift_is_named_at_each_column_of_a_flat_slab(string load, bool named)
    {
        var design = Plates.Interior($"{load} A-B {{ left = 0, right = 20 kip-ft }}");

        Assert.Equal(
            named ? [Site.Support(1)] : [],
            design.NotChecked.Where(check => check.Kind == CheckKind.SeismicDrift).Select(check => check.Site)
        );
    }

    // On no area the slab resists 0.75 × 16√4900 × (0.8 × 8)² = 34.4 kip, which is 21.5 kip of live load.
    [Theory]
    [InlineData("live = 21.4 kip, at = 12 ft", false)]
    [InlineData("live = 21.6 kip, at = 12 ft", true)]
    [InlineData("dead = 12 kip, live = 13 kip, at = 12 ft", true)]
    [InlineData("live = 21.6 kip, at = anywhere", true)]
    [InlineData("live = 50 kip, at = 0", false)]
    [InlineData("live = 5 klf, at = 12 ft", false)]
    public void A_heavy_point_load_on_a_slab_may_punch_it(string load, bool named) =>
        Assert.Equal(
            named,
            Of("one-way", Slab, $"{OneSpan}; load on A-B {{ {load} }}; {Tendon}").Skipped(CheckKind.Punching, "A-B").Length > 0
        );

    // The beam weighs 0.375 klf, which gives A (24² − 8²)/48 × 0.375 = 4 kip. A tip load takes off a third of itself: 1.2 × 4 = 1.6P/3 at 9 kip.
    [Theory]
    [InlineData(8.9, false)]
    [InlineData(9.1, true)]
    public void A_support_that_pulls_down_needs_a_tie(double kips, bool named)
    {
        var design = Of(
            "beam",
            Beam(),
            $"{OneSpan}; cantilever right {{ length = 8 ft }}; load on right {{ live = {kips} kip, at = 8 ft }}; {Tendon}"
        );

        Assert.Equal(
            named ? [Site.Support(0)] : [],
            design.NotChecked.Where(check => check.Kind == CheckKind.Uplift).Select(check => check.Site)
        );
    }

    [Theory]
    [InlineData("", true)]
    [InlineData("support all { width = 8 in }", false)]
    [InlineData("support all { fixed = true }", false)]
    public void A_flat_slab_on_knife_edges_may_have_lost_its_columns(string supports, bool named) =>
        Assert.Equal(named, Of("two-way", Slab, $"{OneSpan}; {supports}; {Tendon}").Skipped(CheckKind.Punching, "A").Length > 0);

    [Fact]
    public void Where_no_tendon_passes_an_old_edition_shows_no_strength_in_shear()
    {
        var body = $"{OneSpan}; span B-C {{ length = 24 ft }}; tendon main on A-B {{ strands = 6, tail = 0 }}";
        var design = Of("beam", Beam(), body, code: "ACI318-89");

        Assert.Empty(design.Skipped(CheckKind.Nonprestressed, "A-B"));
        Assert.Single(design.Skipped(CheckKind.Nonprestressed, "B-C"));
        Assert.Empty(design.Records(CheckKind.Shear, "B-C"));
        Assert.Equal(0, design.StrengthAt(design.StationAt(1, 30)).Vc);
    }
}
