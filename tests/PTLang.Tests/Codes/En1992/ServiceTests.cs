using PTLang.Codes.En1992.Service;
using PTLang.Design.Checks;
using PTLang.Design.Results;
using PTLang.Engine.Numerics;
using PTLang.Engine.Sections;
using PTLang.Tests.Codes.Aci318.OneWayShear;
using PTLang.Tests.Support;
using static PTLang.Tests.Codes.En1992.Ec2;

namespace PTLang.Tests.Codes.En1992;

public class ServiceTests
{
    private const string Straight = "tendon t { strands = 4 }; profile all { shape = straight }";

    // P = 669.6 kN gives 3.72 + 7.44 MPa at the bottom, and 28 kN/m gives 224e6/18e6 = 12.444 MPa.
    [Theory]
    [InlineData("", 12.444 - 0.95 * 11.16)]
    [InlineData("strand = grouted", 12.444 - 0.9 * 11.16)]
    [InlineData("annex = UK", 12.444 - 11.16)]
    public void Tension_takes_the_lower_value_of_the_prestress(string more, double expected)
    {
        var design = Beam($"{Draped}; {Load(20, 8)}; {more}");

        Near.Equal(expected, design.At(CheckKind.ServiceTension, "A-B", Face.Bottom).Rating!.Value.Demand / MPa, floor: 1e-3);
        Near.Equal(expected, FrameResults.Of(design).Members[0].At(4000 * Mm).StressEnvelope.BottomMax / MPa, floor: 1e-3);
        Assert.Equal("uncracked", design.Classes[0]);
    }

    [Fact]
    public void Transfer_takes_the_upper_value_against_the_young_strength()
    {
        var design = Beam(Draped, "concrete c { like = C30/37, fci = 22 MPa }", "c");
        var (pressed, pulled) = (
            design.At(CheckKind.TransferCompression, "A-B", Face.Bottom),
            design.At(CheckKind.TransferTension, "A-B", Face.Top)
        );

        Near.Equal(1.05 * 7 / 6 * 11.16 / (0.6 * 22), pressed.Rating!.Value.Ratio);
        Near.Equal(1.05 * 7 / 6 * 3.72 / (2.8965 * 30 / 38), pulled.Rating!.Value.Ratio, 1e-4);
        Assert.True(pulled.Fails);
    }

    [Fact]
    public void A_looser_limit_at_transfer_does_not_pass_for_the_code() =>
        Assert.Single(Beam($"{Draped}; limits {{ transfer-tension = 6 MPa }}").Skipped(CheckKind.TransferTension, "A-B"));

    [Fact]
    public void Compression_has_a_characteristic_and_a_quasi_permanent_limit()
    {
        // At the top the prestress gives 3.72 MPa of tension, so its lower value governs.
        var design = Beam($"{Draped}; {Load(20, 8)}");

        Near.Equal((12.444 - 0.95 * 3.72) / 18, design.At(CheckKind.ServiceCompression, "A-B", Face.Top).Rating!.Value.Ratio, 1e-4);
        Near.Equal(
            (22.4 * 8 / 18 - 0.95 * 3.72) / 13.5,
            design.At(CheckKind.SustainedCompression, "A-B", Face.Top).Rating!.Value.Ratio,
            1e-4
        );
    }

    // ρ = 0.03 and αe = 6.091: the concrete takes 0.4 × 2.8965 × 1.1827/0.03 = 45.68 MPa. sr = 3.4 × 40 + 0.17 × 20/0.03 = 249.3 mm.
    [Theory]
    [InlineData(250, 100, 249.33 * (250 - 45.68) / 200_000)]
    [InlineData(100, 100, 249.33 * 0.6 * 100 / 200_000)]
    [InlineData(250, 300, 1.3 * 400 * (250 - 45.68) / 200_000)]
    public void A_crack_is_as_wide_as_its_spacing_times_the_strain(double stress, double spacing, double expected)
    {
        var steel = new CrackSteel(900 * Mm * Mm, 0, 30_000 * Mm * Mm, 40 * Mm, 20 * Mm, new(spacing * Mm, 1, InCorners: false));

        Near.Equal(expected, steel.Width(Quiet, stress, h: 600, x: 200, fctm: 2.8965, ecm: 32_837, Recommended).Value, 1e-4);
    }

    [Fact]
    public void A_cracked_section_balances_the_prestress_and_the_moment()
    {
        // Three 20 mm bars, 942.5 mm² at 550 mm; 0.95 × 669.6 kN at mid-depth; 30 kN/m gives 240 kN·m.
        var design = Beam($"{Straight}; {Load(30)}; bars on A-B {{ size = 20 mm, count = 3 }}");
        var check = design.At(CheckKind.CrackControl, "A-B", Face.Bottom);
        var (axis, bars) = (check.Step("x"), 942.48 * check.Step("σ_s"));
        var concrete = check.Step("σ_c") * 300 * axis / 2;

        Near.Equal(636_120, concrete - bars, 1e-4);
        Near.Equal(240e6, concrete * (300 - axis / 3) + bars * 250, 1e-4);
        Near.Equal(300 * Math.Min(125, (600 - axis) / 3), check.Step("A_c,eff"));
        Near.Equal(400, design.At(CheckKind.BarStress, "A-B", Face.Bottom).Rating!.Value.Capacity / MPa);
        Assert.True(design.At(CheckKind.ServiceCompression, "A-B", Face.Top).Rating!.Value.Demand / MPa > 240 / 18.0 + 1.05 * 3.72);
    }

    // The corner bars of the 300 mm web are 300 − 2 × (30 + 12.5) = 215 mm apart, against 5 × (30 + 12.5) = 212.5 mm.
    [Theory]
    [InlineData(2, 215, true)]
    [InlineData(3, 107.5, false)]
    public void The_bars_of_a_web_stand_in_its_corners(int count, double spacing, bool farApart)
    {
        var bars = $"cover {{ bar-bottom = 30 mm }}; bars on A-B {{ size = 25 mm, count = {count} }}";
        var check = Beam($"{Straight}; {Load(30)}; {bars}").At(CheckKind.CrackControl, "A-B", Face.Bottom);

        Near.Equal(spacing, check.Step("s"));
        Near.Equal(farApart ? 1.3 * (600 - check.Step("x")) : 3.4 * 30 + 0.17 * 25 / check.Step("ρ_p,eff"), check.Step("s_r,max"));
    }

    // Under 30 kN/m the soffit has 240/18 − 3.72 = 9.613 MPa, so ζ = 1 − 0.5 × (2.8965/9.613)².
    [Fact]
    public void The_working_of_a_deflection_shows_the_cracked_section()
    {
        var check = Beam($"{Straight}; {Load(30)}; bars on A-B {{ size = 20 mm, count = 3 }}").Rated(CheckKind.TotalDeflection, "A-B");

        Near.Equal(0.9546, check.Step("ζ"), 1e-4);
        Assert.InRange(check.Step("I_e"), check.Step("I_2"), 5.4e9);
    }

    // The same beam, with φ = 2.3461 as in the material tests: αe = 20.38, and equilibrium gives x = 318.4 mm and σc = 18.82 MPa.
    // With Ecm alone the bars would have 216.9 MPa.
    [Fact]
    public void The_stress_in_the_bars_is_that_after_creep()
    {
        var design = Beam($"{Straight}; {Load(30)}; stressing-age = 28 days; bars on A-B {{ size = 20 mm, count = 3 }}");

        Near.Equal(278.9, design.At(CheckKind.BarStress, "A-B", Face.Bottom).Rating!.Value.Demand / MPa, 1e-3);
    }

    [Theory]
    [InlineData("exposure = XC1", 0.4, "G + 0.3Q + 0.95P", null)]
    [InlineData("exposure = XD1", 0.3, "G + 0.3Q + 0.95P", null)]
    [InlineData("exposure = XC1; annex = UK", 0.3, "G + 0.3Q + P", null)]
    [InlineData("exposure = XC1; strand = grouted", 0.2, "G + 0.5Q + 0.9P", null)]
    [InlineData("exposure = XC3; strand = grouted", 0.2, "G + 0.5Q + 0.9P", "G + 0.3Q + 0.9P")]
    [InlineData("exposure = XS1; strand = grouted", 0.2, "G + 0.5Q + 0.9P", "G + 0.5Q + 0.9P")]
    public void The_exposure_sets_the_limits_on_cracks(string properties, double width, string under, string? decompression)
    {
        var design = Beam($"{Draped}; {Load(33, 10)}; {properties}");
        var check = design.At(CheckKind.CrackControl, "A-B", Face.Bottom);

        Assert.Equal((under, Outcome.Passes), (check.Combination, check.Outcome));
        Near.Equal(width, check.Rating!.Value.Capacity / Mm);
        Assert.Equal(
            decompression,
            design.Records(CheckKind.Decompression, "A-B").FirstOrDefault(one => one.Face is Face.Bottom)?.Combination
        );
    }

    [Theory]
    [InlineData(23, Outcome.Passes)]
    [InlineData(25, Outcome.Fails)]
    public void A_duct_must_lie_25_mm_inside_the_compression(double load, Outcome outcome)
    {
        // The far side of the duct is 525 mm down. With 0.9P the bottom has 10.044 MPa of compression, and the top 3.348 MPa of tension.
        var check = Beam($"strand = grouted; exposure = XD1; {Draped}; {Load(load)}").At(CheckKind.Decompression, "A-B", Face.Bottom);
        var (top, bottom) = (load * 8 / 18 - 3.348, load * 8 / 18 - 10.044);

        Assert.Equal(outcome, check.Outcome);
        Near.Equal(550 / (600 * top / (top + bottom)), check.Rating!.Value.Ratio, 1e-4);
    }

    [Fact]
    public void An_uncracked_beam_creeps_and_shrinks()
    {
        // φ = 2.3461 and εcs = 424.7e-6, as in the test of losses. The tendon is concentric, and 402 mm² lies 252 mm below mid-depth.
        var design = Beam($"stressing-age = 28 days; {Straight}; {Load(8, 5)}; bars on A-B {{ size = 16 mm, count = 2 }}");
        var perLoad = 5 * Math.Pow(8000, 4) / (384 * 32_837 * 5.4e9);
        var steel = 200_000 * 3.3461 / 32_837 * 402.1;
        var lever = 252 * 180_000 / (180_000 + steel);
        var curvature = 424.7e-6 * steel * lever / (5.4e9 + steel * 252 * lever);
        var final = 3.3461 * 9.5 * perLoad + curvature * 8000 * 8000 / 8;

        Near.Equal(final / 32, design.Rated(CheckKind.TotalDeflection, "A-B").Rating!.Value.Ratio, 2e-3);
        Near.Equal((final - 8 * perLoad) / 16, design.Rated(CheckKind.LaterDeflection, "A-B").Rating!.Value.Ratio, 2e-3);
    }

    [Fact]
    public void A_cracked_beam_interpolates_its_curvature()
    {
        // Couples of 120 kN·m bend the beam evenly, and it has no tendon: σ = 6.667 MPa, so ζ = 1 − 0.5 × (2.8965/6.667)² = 0.9056.
        var design = Beam(
            "stressing-age = 28 days; bars on A-B { size = 20 mm, count = 3 }; bars on A-B { face = top, count = 0 }"
                + "; load on A-B { dead = 120 kNm, at = 0 }; load on A-B { dead = -120 kNm, at = length }"
        );

        // Ec,eff = 9813.5 MPa makes the bars 19,208 mm² at 550 mm. Cracked, 150x² = 19,208 × (550 − x) gives x = 208.97 mm.
        var (modulus, steel, axis) = (9813.5, 19_208.0, 208.97);
        var (inertia, lever) = (100 * Math.Pow(axis, 3) + steel * Math.Pow(550 - axis, 2), 250 * 180_000 / (180_000 + steel));
        var whole = 120e6 / (modulus * 5.4e9) + 424.7e-6 * steel * lever / (5.4e9 + steel * 250 * lever);
        var cracked = 120e6 / (modulus * inertia) + 424.7e-6 * steel * (550 - axis) / inertia;

        Near.Equal((0.9056 * cracked + 0.0944 * whole) * 8000 * 8000 / 8, design.DeflectionAt(design.Midspan(), 1).LongTerm / Mm, 5e-3);
    }

    [Fact]
    public void A_flat_slab_is_judged_in_its_column_strip()
    {
        // 70% of the hogging moment acts on half the width, so the strip cracks where the mean stress would not.
        var design = Plate("load on all { dead = 1 kPa, live = 4.5 kPa }");
        var check = design.At(CheckKind.CrackControl, "A-B", Face.Top);

        Assert.True(FrameResults.Of(design).Members[0].AtFace(Side.Right).StressEnvelope.TopMax < 2.8965 * MPa);
        Assert.Equal("quasi-permanent, in the column strip", check.Note);
        Near.Equal(1.4, design.At(CheckKind.TransferCompression, "A-B", Face.Bottom).Step("κ"));
        Near.Equal(1.2, design.At(CheckKind.TransferCompression, "A-B", Face.Top).Step("κ"));
    }

    [Fact]
    public void TR43_limits_the_mean_stresses_and_asks_for_top_bars()
    {
        var design = Plate("flat-slab = TR43; load on all { dead = 1 kPa, live = 3 kPa }");
        var (tension, bars) = (design.At(CheckKind.ServiceTension, "A-B", Face.Top), design.At(CheckKind.MinimumSteel, "A-B", Face.Top));

        Assert.Equal(("G + 0.5Q + 0.95P", "Concrete Society TR43, 5.8"), (tension.Combination, tension.Clause));
        Near.Equal(0.9 * 2.8965, tension.Rating!.Value.Capacity / MPa, 1e-4);
        Near.Equal(0.3 * 30, design.At(CheckKind.ServiceCompression, "A-B", Face.Bottom).Rating!.Value.Capacity / MPa);
        Near.Equal(0.00075 * 250 * 8000, design.Rated(CheckKind.MinimumSteel, "B").Rating!.Value.Demand / Mm / Mm);
        Near.Equal(bars.Step("σ_ct") * 8000 * bars.Step("y") / 2 / (0.625 * 500), bars.Rating!.Value.Demand / Mm / Mm, 1e-4);
        Assert.Equal(Outcome.DoesNotApply, design.Records(CheckKind.CrackControl, "A-B").Single().Outcome);
    }

    // The bond of a 50 mm duct, or durability, with 10 mm for deviation. C30/37 lowers the class only in X0 and XC1.
    [Theory]
    [InlineData("XC1", "", 30, 35)]
    [InlineData("XC3", "", 45, 45)]
    [InlineData("XD3", "", 65, 65)]
    [InlineData("XC1", "strand = grouted", 60, 35)]
    [InlineData("XD3", "annex = own", 35, 35)]
    public void Cover_goes_by_bond_and_durability(string exposure, string more, double tendon, double bar)
    {
        var text = BeamText(
            $"exposure = {exposure}; tendon t {{ strands = 2 }}; {more}",
            "annex own { cover-durability = 20 mm, cover-deviation = 5 mm }"
        );
        var cover = Frames.Design(text.Replace("cover { bar-top = 40 mm, bar-bottom = 40 mm }", "")).Basis.Criteria.Covers[0];

        Near.Equal(tendon, cover.TendonBottom / Mm);
        Near.Equal(bar, cover.BarBottom / Mm);
    }
}
