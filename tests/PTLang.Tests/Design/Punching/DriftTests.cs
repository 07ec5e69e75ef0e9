using PTLang.Design.Checks;
using PTLang.Tests.Codes.Aci318.OneWayShear;
using PTLang.Tests.Support;
using static PTLang.Tests.Codes.Aci318.TwoWayShear.Plates;

namespace PTLang.Tests.Design.Punching;

/// <summary>ACI 18.14.5, on the plate whose column has bo·d = 107 × 6.75 in² and φvc = 220.3 psi.</summary>
public class DriftTests
{
    private const double Area = 107 * 6.75;

    // The reaction is 72 kip of dead load. It takes 1.2 + 0.2·SDS from 318-19, and 1.2 before. Without 125 psi each way, φvc is 210 psi.
    [Theory]
    [InlineData("ACI318-19", "", 0.01)] // the floor, since the formula gives 0.0083
    [InlineData("ACI318-19", "sds = 0.5", 0.040 - 1.3 * 72_000 / Area / 220.3125 / 20)]
    [InlineData("ACI318-19", "sds = 0; cross-precompression = 0", 0.035 - 1.2 * 72_000 / Area / 210 / 20)]
    [InlineData("ACI318-14", "", 0.035 - 1.2 * 72_000 / Area / 220.3125 / 20)]
    public void The_limit_falls_with_the_gravity_shear(string code, string more, double limit)
    {
        var design = Interior($"seismic-category = D; drift-ratio = 0.4%; {more}", code: code);

        Near.Equal(limit, design.Rated(CheckKind.SeismicDrift, "B").Rating!.Value.Capacity);
        Assert.Empty(design.Steel.Studs);
    }

    // vs ≥ 3.5 × 70 = 245 psi out to 4h = 32 in, though the concrete alone carries the load.
    [Fact]
    public void Above_the_limit_studs_are_chosen()
    {
        var design = Interior("seismic-category = D; drift-ratio = 2%");

        var studs = Assert.Single(design.Steel.Studs);
        Assert.True(studs.RingArea * 51_000 / (107 * studs.Spacing) >= 245);
        Assert.InRange(studs.Reach, 32, 32 + studs.Spacing);
        Assert.DoesNotContain(design.Failures, check => check.Kind == CheckKind.SeismicDrift || check.Kind == CheckKind.StudLayout);
    }

    // Twelve 1/2 in studs at 5 in give 224.6 psi, and six of them reach 28.25 in.
    [Fact]
    public void Stated_studs_are_held_to_both_rules()
    {
        var design = Interior("drift-ratio = 2%; studs B { diameter = 0.5 in, rails = 12, count = 6, first = 3.25 in, spacing = 5 in }");

        Near.Equal(245 / 224.6, design.Rated(CheckKind.SeismicDrift, "B", "the studs").Rating!.Value.Ratio, 1e-3);
        Near.Equal(32 / 28.25, design.Rated(CheckKind.SeismicDrift, "B", "the length").Rating!.Value.Ratio);
    }

    [Fact]
    public void The_section_around_a_cap_has_the_limit_too() =>
        Assert.True(
            Interior("drift-ratio = 3%; cap B { depth = 14 in, width = 40 in, length = 40 in }")
                .Rated(CheckKind.SeismicDrift, "B", "around the cap")
                .Fails
        );

    [Theory]
    [InlineData("ACI318-19", "", null)]
    [InlineData("ACI318-19", "seismic-category = C", Outcome.DoesNotApply)]
    [InlineData("ACI318-19", "seismic-category = D", Outcome.NotChecked)]
    [InlineData("ACI318-19", "seismic A-B { left = 0, right = 20 kip-ft }", Outcome.NotChecked)]
    [InlineData("ACI318-19", "seismic-category = F; drift-ratio = 2%", Outcome.Passes)]
    [InlineData("ACI318M-19", "drift-ratio = 2%", Outcome.Passes)]
    [InlineData("ACI318-89", "seismic-category = D; drift-ratio = 2%", Outcome.NotChecked)]
    [InlineData("EC2-2004", "drift-ratio = 2%", Outcome.NotChecked)]
    public void A_slab_without_seismic_load_has_a_record_once_the_file_speaks_of_earthquakes(string code, string more, Outcome? outcome)
    {
        var design = Frames.Design(Joints.Drift.Replace("ACI318-19", code).Replace("exposure = interior, ", "").With(more));

        var outcomes = design.Records(CheckKind.SeismicDrift, "B").Select(check => check.Outcome).Distinct();
        Assert.Equal(outcome is { } one ? [one] : [], outcomes);
    }
}
