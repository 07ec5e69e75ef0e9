using PTLang.Design.Checks;
using PTLang.Tests.Codes.Aci318.OneWayShear;
using PTLang.Tests.Codes.En1992;
using PTLang.Tests.Support;
using static PTLang.Tests.Codes.Aci318.TwoWayShear.Plates;

namespace PTLang.Tests.Design.Punching;

/// <summary>Punching before the frame is in service, and under a load away from the columns.</summary>
public class StageAndLoadTests
{
    private const string Early = "stage first { fci = 2500 psi, loads = [all-of-it], tendons = [main] }";

    // All the dead load arrives on 2500 psi concrete: 100,800 lb against φ(3.5 × 50 + 0.3 × (233.3 + 125)/2).
    [Fact]
    public void A_stage_has_its_own_strength_and_prestress()
    {
        var design = Interior(Early, "load all-of-it on all { dead = 100 psf }");

        var rating = design.Records(CheckKind.Punching, "B").Single(check => check.Stage is not null).Rating!.Value;

        Near.Equal(100_800 / (107 * 6.75), rating.Demand);
        Near.Equal(0.75 * (175 + 0.3 * (200 * 7 / 6.0 + 125) / 2), rating.Capacity);
        Assert.Empty(design.Skipped(CheckKind.Punching, "B"));
    }

    // 140 psf gives 195 psi, which is within 220 psi in service and above 171.6 psi at the stage.
    [Fact]
    public void Studs_are_chosen_for_a_stage()
    {
        var design = Interior(Early, "load all-of-it on all { dead = 140 psf }");

        Assert.Single(design.Steel.Studs);
        Assert.DoesNotContain(design.Failures, check => check.Kind == CheckKind.Punching || check.Kind == CheckKind.StudLayout);
    }

    // ν·fcd at the stage: 0.4 × 0.6 × (1 − 20/250) × 20/1.5.
    [Fact]
    public void Eurocode_checks_each_stage_too()
    {
        var design = Ec2.Plate("load stack on all { dead = 3 kPa }; stage first { fci = 20 MPa, loads = [stack], tendons = [t] }");

        var face = design.Records(CheckKind.Punching, "B").Single(check => check is { Stage: not null, Note: "at the column's face" });

        Near.Equal(0.4 * 0.552 * 20 / 1.5, face.Rating!.Value.Capacity / Ec2.MPa);
    }

    // On no area, bo = 4d with d = 0.8 × 8 in, so φVc = 0.75 × 4 × 70 × 4 × 6.4² = 34.4 kip. At a cantilever's tip bo is 2d.
    [Theory]
    [InlineData("load on A-B { live = 21.4 kip, at = 12 ft }", "A-B", true)]
    [InlineData("load on A-B { live = 21.6 kip, at = anywhere }", "A-B", false)]
    [InlineData("load on A-B { live = 11 kip, at = 12 ft }; load on A-B { live = 11 kip, at = 12 ft + 3 in }", "A-B", false)]
    [InlineData("cantilever left { length = 4 ft }; load on left { live = 10.7 kip, at = anywhere }", "left", true)]
    [InlineData("cantilever left { length = 4 ft }; load on left { live = 10.8 kip, at = anywhere }", "left", false)]
    public void A_point_load_passes_if_it_could_stand_on_no_area(string load, string member, bool passes) =>
        Assert.Equal(passes, Interior(load: load).Records(CheckKind.Punching, member).Any(check => check.Outcome is Outcome.Passes));

    // d = 0.8 × 250 mm: 150 kN on 4π × 200² mm², against 0.035 × 2^1.5 × √30.
    [Fact]
    public void Under_eurocode_it_has_the_least_resistance()
    {
        var rating = Ec2.Plate("load on A-B { live = 100 kN, at = 4 m }").Rated(CheckKind.Punching, "A-B").Rating!.Value;

        Near.Equal(0.2984 / 0.5422, rating.Ratio, 1e-3);
    }
}
