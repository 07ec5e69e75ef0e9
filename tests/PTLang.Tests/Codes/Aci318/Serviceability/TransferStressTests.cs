using PTLang.Design.Checks;
using PTLang.Engine.Sections;
using PTLang.Tests.Codes.Aci318.Flexure;
using PTLang.Tests.Support;
using static PTLang.Tests.Codes.Aci318.Flexure.HandFrames;

namespace PTLang.Tests.Codes.Aci318.Serviceability;

// At transfer the force is 7/6 × 150 kip, so the faces have 607.64(1 ± e/4) psi of compression. 3√3000 = 164.32.
public class TransferStressTests
{
    private const string Concrete = "fc = 5000 psi, fci = 3000 psi";

    // The tendons lift far more than the weight, so at transfer the slab sags over its drops.
    [Theory]
    [InlineData("drop all { depth = 14 in, width = 8 ft, length = 8 ft }", true)]
    [InlineData("", false)]
    public void Tension_in_the_soffit_of_a_drop_is_not_passed_by_the_slabs_bars(string drops, bool skipped)
    {
        var design = Frames.Design(
            $$"""
            section plate { shape = slab, depth = 8 in, tributary = 24 ft }
            column post { c1 = 20 in, c2 = 20 in, height = 10 ft }
            concrete mix { {{Concrete}} }
            frame f {
              code = ACI318-19, system = two-way, concrete = mix, section = plate
              span A..D { length = 24 ft }; support all { below = post, above = post }; load on all { live = 40 psf }
              tendon t { strands = 45 }
              {{drops}}
            }
            """
        );

        Assert.Equal(skipped, design.NotChecked.Any(check => check.Note!.Contains("soffit of a drop")));
    }

    [Theory]
    [InlineData(3000)]
    [InlineData(3100)]
    public void Compression_is_held_to_six_tenths(double fci) =>
        Beam(Draped, concrete: $"fc = 5000 psi, fci = {fci} psi").WorstOf(CheckKind.TransferCompression).Is(3 * 607.64, 0.6 * fci);

    [Fact]
    public void Tension_within_the_limit_needs_no_bars()
    {
        var design = Beam(Tendon(ends: 0, middle: 5), concrete: Concrete);

        design.WorstOf(CheckKind.TransferTension).Is(607.64 / 4, 164.32);
        Assert.DoesNotContain(design.Steel.Bars, bars => bars.Face is Face.Top);
    }

    // With e = 8 in the top has 607.64 psi over 6 in: 21,875 lb. With 5.2 in it has 182.29 psi over 2.769 in: 3029 lb.
    [Theory]
    [InlineData(8, 60, 21_875 / 30_000.0)]
    [InlineData(8, 75, 21_875 / 30_000.0)]
    [InlineData(8, 40, 21_875 / 24_000.0)]
    [InlineData(5.2, 60, 3028.8 / 30_000)]
    public void Above_the_limit_bars_carry_all_the_tension(double eccentricity, double fy, double area) =>
        Beam($"{Tendon(0, eccentricity)}; bars on A-B {{ face = top, size = #4, count = 4 }}", concrete: Concrete, rebar: $"fy = {fy} ksi")
            .WorstOf(CheckKind.TransferTension, Face.Top)
            .Is(area, 0.8);

    [Fact]
    public void A_face_that_will_crack_at_transfer_gets_bars_and_advice()
    {
        var design = Beam(Draped, concrete: Concrete);

        Assert.False(design.WorstOf(CheckKind.TransferTension).Fails);
        Assert.Contains(design.Advice, advice => advice.Kind == "transfer-cracking");
    }

    [Fact]
    public void Bars_do_not_excuse_a_stated_limit() =>
        Assert.Contains(Beam($"{Draped}; limits {{ transfer-tension = 300 psi }}", concrete: Concrete).Failures, check =>
            check.Kind == CheckKind.TransferTension
        );

    // With e = 6.1 in at the anchors the faces have −319.01 and 1534.3 psi. One depth further in, e is 4.58 in and they have −88 and 1304.
    [Theory]
    [InlineData("ACI318-19", 0.70)]
    [InlineData("ACI318-89", 0.60)]
    public void The_ends_of_a_simple_span_may_have_more_compression(string code, double share) =>
        Beam(Tendon(6.1, 0), code, "fc = 5000 psi, fci = 2300 psi").WorstOf(CheckKind.TransferCompression).Is(1534.3, share * 2300);

    [Fact]
    public void The_ends_of_a_simple_span_may_have_twice_the_tension_except_in_1963()
    {
        Beam(Tendon(6.1, 0), concrete: Concrete).WorstOf(CheckKind.TransferTension).Is(319.01, 2 * 164.32);
        Assert.NotNull(Beam(Tendon(6.1, 0), "ACI318-63", Concrete).WorstOf(CheckKind.TransferTension).StepOf("A_s,req"));
    }

    [Theory]
    [InlineData(3000, true)]
    [InlineData(3100, false)]
    public void Stated_compression_is_marked_where_it_passes_the_limit_for_that_place(double fci, bool marked) =>
        Assert.Equal(
            marked,
            Beam($"{Draped}; limits {{ transfer-compression = 2000 psi }}", concrete: $"fc = 5000 psi, fci = {fci} psi")
                .NotChecked.Any(check => check.Kind == CheckKind.TransferCompression)
        );

    // Before the second stressing, 75 kip at its effective force holds the load: 1171.875w − 781.25 psi against 6√4900.
    [Theory]
    [InlineData(1.0)]
    [InlineData(1.05)]
    public void Before_a_stage_is_stressed_the_concrete_must_stay_uncracked(double load)
    {
        var design = Beam(
            $$"""
            tendon one { force = 75 kip }; tendon two { force = 75 kip }
            profile all { shape = parabola, left = 12 in, mid = 4 in, right = 12 in }
            load floor on all { dead = {{load}} klf }
            stage first { tendons = [one] }
            stage second { fci = 4900 psi, loads = [floor], tendons = [two] }
            """
        );

        design
            .AllOf(CheckKind.TransferTension)
            .Single(check => check is { Face: Face.Bottom, Stage: "stage second, before stressing" })
            .Is(1171.875 * load - 781.25, 420);
        Near.Equal(
            0.5,
            design.AllOf(CheckKind.Flexure).Single(check => check.Stage == "stage second, before stressing").StepOf("A_ps")!.Value
        );
    }

    private static string Tendon(double ends, double middle) =>
        $"tendon t {{ force = 150 kip }}; profile all {{ shape = parabola, left = {12 - ends} in, mid = {12 - middle} in, right = {12 - ends} in }}";
}
