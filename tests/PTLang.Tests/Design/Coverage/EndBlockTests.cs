using PTLang.Design.Anchorages;
using PTLang.Design.Checks;
using PTLang.Engine.Sections;
using PTLang.Tests.Codes.Aci318.Detailing;
using PTLang.Tests.Codes.Aci318.OneWayShear;
using PTLang.Tests.Codes.En1992;
using PTLang.Tests.Support;

namespace PTLang.Tests.Design.Coverage;

public class EndBlockTests
{
    private static readonly SectionOutline Rectangle = new([new(0, 30, 12, 12)]);

    // The classical bursting moment of a concentric plate: P(h − a)/8.
    [Theory]
    [InlineData(0)]
    [InlineData(10)]
    public void A_concentric_anchor_bursts_a_rectangle_by_the_codes_formula(double plate) =>
        Near.Equal((30 - plate) / 8, new EndBlock(Rectangle, [(1, 15)], plate).Bursting);

    // With the force at a face the stress is (4 − 6y/h)P/bh, and the moment P·y(1 − y/h)² is greatest at h/3.
    [Fact]
    public void An_anchor_at_a_face_spalls_it() => Near.Equal(4 * 30 / 27.0, new EndBlock(Rectangle, [(1, 0)], 0).Spalling, 1e-3);

    // A flange of 100 × 5 in on a web of 14 × 25 in: A = 850 in², with its centroid 8.676 in down.
    // Below the anchor the web takes 14 × 21.32/850 of the force, half of 21.32 in from it: m = 3.745 in, and T = P·m/15 in.
    // That is under a quarter, which then governs. The flange takes 500/850 of the force.
    [Fact]
    public void A_tee_gets_ties_in_its_web_and_bars_across_its_flange()
    {
        var design = Members.Of(
            "beam",
            "shape = tee, web = 14 in, slab = 5 in, depth = 30 in, tributary = 100 in, flange = 100 in",
            "span A-B { length = 40 ft }; tendon t { strands = 6 }"
        );
        var (force, web) = (1.2 * 6 * 0.153 * 216_000, design.Rated(CheckKind.Anchorage, "A-B", "bursting"));

        Near.Equal(3.745, web.Step("m"), 1e-3);
        Near.Equal(0.25 * force, web.Step("T_burst"));
        Near.Equal(0.25 * force * 500 / 850 * 0.86, design.Rated(CheckKind.Anchorage, "A-B", "across the flange").Step("T_flange"));
    }

    // 1.2 × 4 × 150 × 1395 = 1004.4 kN. A quarter of it at 300 MPa needs 837 mm², and 0.85 × 0.9 × 25/1.5 = 12.75 MPa is allowed.
    [Fact]
    public void Eurocode_2_keeps_its_ties_to_300_MPa()
    {
        var design = Ec2.Beam($"{Ec2.Load(10)}; {Ec2.Draped}", "concrete early { fc = 30 MPa, fci = 25 MPa }", "early");
        var concrete = design.Rated(CheckKind.Anchorage, "A-B", "concrete").Rating!.Value;

        Near.Equal(837, design.Rated(CheckKind.Anchorage, "A-B", "bursting").Step("A_s,req"));
        Near.Equal(1_004_400 / 180_000.0 * Ec2.MPa, concrete.Demand);
        Near.Equal(12.75 * Ec2.MPa, concrete.Capacity);
    }
}
