using PTLang.Design.Checks;
using PTLang.Engine.Sections;
using PTLang.Tests.Codes.Aci318.Flexure;
using PTLang.Tests.Support;
using static PTLang.Tests.Codes.Aci318.Flexure.HandFrames;

namespace PTLang.Tests.Codes.Aci318.Serviceability;

// Under w klf the draped beam has 1171.875w − 1562.5 psi at the bottom of midspan. √5000 = 70.711.
public class ServiceStressTests
{
    private const string Heavy = "tendon t { force = 450 kip }; profile all { shape = parabola, left = 12 in, mid = 4 in, right = 12 in }";

    [Theory]
    [InlineData("ACI318-19", 1.78, 7.5 * 70.711)]
    [InlineData("ACI318-19", 1.79, 7.5 * 70.711)]
    [InlineData("ACI318-14", 1.78, 7.5 * 70.711)]
    [InlineData("ACI318M-19", 1.785, 0.62 * 5.8714 * 145.038)]
    [InlineData("ACI318-89", 1.69, 6 * 70.711)]
    [InlineData("ACI318-89", 1.70, 6 * 70.711)]
    [InlineData("ACI318-63", 1.70, 6 * 70.711)]
    public void Tension_is_held_to_the_edition_s_limit(string code, double load, double limit) =>
        Beam($"{Draped}; {Dead(load)}", code).WorstOf(CheckKind.ServiceTension).Is(1171.875 * load - 1562.5, limit);

    [Theory]
    [InlineData(1.2)]
    [InlineData(1.25)]
    public void A_two_way_slab_is_held_to_six_roots(double load) =>
        Slab($"{Concentric}; {Dead(load)}").WorstOf(CheckKind.ServiceTension).Is(468.75 * load - 156.25, 6 * 70.711);

    [Theory]
    [InlineData("ACI318-19", 1.78, "U")]
    [InlineData("ACI318-19", 1.79, "T")]
    [InlineData("ACI318-19", 2.05, "T")]
    [InlineData("ACI318-19", 2.06, "C")]
    [InlineData("ACI318-89", 2.06, null)]
    public void The_class_follows_the_tension(string code, double load, string? expected)
    {
        var design = Beam($"{Draped}; {Dead(load)}; limits {{ tension = 20 root-psi }}", code);

        Assert.Equal(expected, design.Classes[0]);
        Assert.Equal(expected is "C", design.AllOf(CheckKind.CrackControl).Any());
        Assert.Equal(expected is "C", design.AllOf(CheckKind.ServiceCompression).All(check => check.Outcome is Outcome.DoesNotApply));
    }

    [Theory]
    [InlineData("ACI318-19", 2.06, false)]
    [InlineData("ACI318-89", 2.05, false)]
    [InlineData("ACI318-89", 2.06, true)]
    [InlineData("ACI318-63", 1.69, false)]
    [InlineData("ACI318-63", 1.70, true)]
    public void A_stated_limit_that_the_code_does_not_allow_is_marked(string code, double load, bool marked)
    {
        var design = Beam($"{Draped}; {Dead(load)}; limits {{ tension = 1000 psi }}", code);

        design.WorstOf(CheckKind.ServiceTension).Is(1171.875 * load - 1562.5, 1000);
        Assert.Equal(marked, design.NotChecked.Any(check => check.Kind == CheckKind.ServiceTension));
    }

    // With 450 kip the top of midspan has 1171.875w − 1562.5 psi of compression.
    [Theory]
    [InlineData("ACI318-19", 3.85, 0.60)]
    [InlineData("ACI318-19", 3.90, 0.60)]
    [InlineData("ACI318-89", 3.25, 0.45)]
    [InlineData("ACI318-63", 3.26, 0.45)]
    public void Compression_under_all_the_load(string code, double load, double share) =>
        Beam($"{Heavy}; {Dead(load)}", code).WorstOf(CheckKind.ServiceCompression, Face.Top).Is(1171.875 * load - 1562.5, share * 5000);

    [Theory]
    [InlineData("", 3.1 + 0.3 * 0.5)]
    [InlineData("sustained = 40%", 3.1 + 0.4 * 0.5)]
    public void Compression_under_the_sustained_load(string option, double load) =>
        Beam($"{Heavy}; load on all {{ dead = 3.1 klf, live = 0.5 klf }}; {option}")
            .WorstOf(CheckKind.SustainedCompression, Face.Top)
            .Is(1171.875 * load - 1562.5, 0.45 * 5000);

    [Fact]
    public void The_bottom_is_most_compressed_with_the_live_load_off() =>
        Beam($"{Heavy}; load on all {{ dead = 1 klf, live = 2 klf }}")
            .WorstOf(CheckKind.ServiceCompression, Face.Bottom)
            .Is(4687.5 - 1171.875, 3000);

    [Fact]
    public void Stated_compression_above_the_code_s_is_marked() =>
        Assert.Contains(Beam($"{Heavy}; {Dead(3.9)}; limits {{ compression = 3500 psi }}").NotChecked, check =>
            check.Kind == CheckKind.ServiceCompression
        );

    [Theory]
    [InlineData("ACI318-63", 0.2, 1.8, 8 * 70.711)]
    [InlineData("ACI318-63", 0.25, 1.85, 8 * 70.711)]
    [InlineData("ACI318-89", 0.25, 1.6, 6 * 70.711)]
    public void Only_the_1963_edition_adds_wind_and_raises_its_limits_by_a_third(string code, double wind, double load, double limit) =>
        Beam($"{Draped}; load on all {{ dead = 1.6 klf, wind = {wind} klf }}", code)
            .WorstOf(CheckKind.ServiceTension)
            .Is(1171.875 * load - 1562.5, limit);

    // Dead load alone gives 312.5 psi. With wind it is 546.9 or 605.5 psi, and the code allows 8√f′c = 565.7.
    [Theory]
    [InlineData(0.2, false)]
    [InlineData(0.25, true)]
    public void A_stress_with_wind_that_passes_only_by_a_stated_limit_is_marked(double wind, bool marked)
    {
        var design = Beam($"{Draped}; load on all {{ dead = 1.6 klf, wind = {wind} klf }}; limits {{ tension = 1000 psi }}", "ACI318-63");

        Assert.Equal(marked, design.NotChecked.Any(check => check.Kind == CheckKind.ServiceTension));
    }

    // 10 kip at 11 ft and 1 klf: the shear is zero at 15 + 6.333 − 10 = 11.333 ft, where M = 174.22 kip-ft. Two divisions have no point there.
    [Fact]
    public void A_peak_between_design_points_is_found()
    {
        var check = Beam($"{Concentric}; {Dead(1)}; load on A-B {{ dead = 10 kip, at = 11 ft }}; divisions = 2")
            .WorstOf(CheckKind.ServiceTension);

        check.Is(174.222 * 12_000 / 1152 - 520.83, 530.33);
        Near.Equal(136, check.X!.Value, 1e-3);
    }
}
