using PTLang.Design.Results;
using PTLang.Engine.Quantities;
using PTLang.Tests.Support;
using static PTLang.Tests.Codes.Aci318.Detailing.Members;

namespace PTLang.Tests.Design.Practice;

public class AdviceTests
{
    private const string Tendon = "tendon main { force = 192 kip }";

    [Theory]
    [InlineData("one-way", 119, "The precompression is 124 psi; the usual range is 125 psi to 300 psi.")]
    [InlineData("one-way", 120, null)]
    [InlineData("one-way", 288, null)]
    [InlineData("one-way", 289, "The precompression is 301 psi; the usual range is 125 psi to 300 psi.")]
    [InlineData("beam", 216, null)]
    [InlineData("beam", 225, "The precompression is 625 psi; the usual range is 125 psi to 600 psi.")]
    public void Precompression_has_a_usual_range(string system, double kips, string? text) =>
        Assert.Equal(
            text,
            Said(Of(system, system == "beam" ? Beam() : Slab, $"{OneSpan}; tendon main {{ force = {kips} kip }}"), "precompression")
        );

    // With a sag of 3 in over 24 ft, 288 kip balances the 1 klf of self-weight.
    [Theory]
    [InlineData(141.12, "", "The tendons balance 49% of the dead load; the usual range is 50% to 125%.")]
    [InlineData(145, "", null)]
    [InlineData(359, "", null)]
    [InlineData(362.88, "", "The tendons balance 126% of the dead load; the usual range is 50% to 125%.")]
    [InlineData(362.88, "limits { balanced = [50%, 150%] }", null)]
    public void So_has_the_balanced_load_unless_the_file_gives_its_own(double kips, string more, string? text) =>
        Assert.Equal(
            text,
            Said(
                Of(
                    "one-way",
                    Slab,
                    $"{OneSpan}; tendon main {{ force = {kips} kip }}; profile all {{ shape = parabola, mid = 1 in }}; {more}"
                ),
                "balanced-load"
            )
        );

    // Lin's table 8-3.
    [Theory]
    [InlineData("one-way", Slab, 8, "A..C", "roof-live", 52)]
    [InlineData("one-way", Slab, 8, "A..C", "live", 48)]
    [InlineData("one-way", Slab, 8, "A-B", "snow", 48)]
    [InlineData("one-way", Slab, 8, "A-B", "live", 44)]
    [InlineData("two-way", Slab, 8, "A..C", "live", 44)]
    [InlineData("two-way", Slab, 8, "A-B", "live", 40)]
    [InlineData("one-way", "shape = tee, web = 8 in, slab = 4 in, depth = 20 in, tributary = 4 ft", 20, "A-B", "live", 32)]
    [InlineData("beam", "shape = tee, web = 14 in, slab = 5 in, depth = 24 in, tributary = 20 ft", 24, "A..C", "live", 32)]
    public void A_span_has_a_usual_slenderness(string system, string section, double depth, string spans, string load, int most)
    {
        string? At(int ratio) =>
            Said(
                Of(system, section, $"span {spans} {{ length = {ratio * depth} in }}; load on all {{ {load} = 20 psf }}; {Tendon}"),
                "span-depth"
            );

        Assert.Null(At(most));
        Assert.Equal($"The span is {most + 1} depths long; the usual limit is {most}.", At(most + 1));
    }

    // (π/2)√(EI·g/wL⁴), with 1.2E and a tenth of the live load. Equal spans move against each other, as simple spans do.
    [Theory]
    [InlineData("one-way", "A-B", 1)]
    [InlineData("one-way", "A..D", 1)]
    [InlineData("two-way", "A-B", 2)]
    public void The_first_frequency_is_that_of_the_simple_span(string system, string spans, double softer)
    {
        var design = Of(system, Slab, $"span {spans} {{ length = 24 ft }}; load on all {{ live = 1 klf }}; {Tendon}");

        Near.Equal(
            Math.PI / 2 * Math.Sqrt(4.8e6 * 5120 * 386.09 / (1100 / 12.0 * Math.Pow(288, 4) * softer)),
            design.Frequency!.Value,
            0.005
        );
    }

    // At 24 ft, Δ = 0.3037 in and it is 6.42 Hz. It falls with the square of the span.
    [Theory]
    [InlineData(30, null)]
    [InlineData(31, "The first natural frequency is about 3.8 Hz. Below 4 Hz, study the floor's vibration.")]
    public void A_low_frequency_is_pointed_out(double feet, string? text) =>
        Assert.Equal(text, Said(Of("one-way", Slab, $"span A-B {{ length = {feet} ft }}; {Tendon}"), "vibration"));

    [Theory]
    [InlineData("A..F", "left", false)]
    [InlineData("A..G", "left", true)]
    [InlineData("A..G", "both", false)]
    public void A_jack_reaches_about_120_ft(string spans, string end, bool advised) =>
        Assert.Equal(
            advised,
            Said(
                Of(
                    "one-way",
                    Slab,
                    $"losses = calculated; span {spans} {{ length = 24 ft }}; tendon main {{ strands = 8, stress-from = {end} }}"
                ),
                "stressing-length"
            )
                is not null
        );

    [Fact]
    public void Replaced_load_factors_are_pointed_out() =>
        Assert.NotNull(Said(Of("one-way", Slab, $"{OneSpan}; {Tendon}; factors {{ live = 1.7 }}"), "factors"));

    private static string? Said(FrameDesign design, string kind) =>
        design.Advice.FirstOrDefault(advice => advice.Kind == kind)?.Text(UnitSystem.Us);
}
