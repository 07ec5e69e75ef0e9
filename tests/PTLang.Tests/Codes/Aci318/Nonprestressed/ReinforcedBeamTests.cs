using PTLang.Codes.Aci318.Editions;
using PTLang.Codes.Aci318.Editions.Earlier;
using PTLang.Codes.Aci318.Nonprestressed;
using PTLang.Codes.Aci318.Serviceability;
using PTLang.Design.Checks;
using PTLang.Design.Results;
using PTLang.Design.Workings;
using PTLang.Engine.Quantities;
using PTLang.Engine.Sections;
using PTLang.Tests.Codes.Aci318.OneWayShear;
using PTLang.Tests.Support;
using static PTLang.Tests.Codes.Aci318.Flexure.HandFrames;

namespace PTLang.Tests.Codes.Aci318.Nonprestressed;

/// <summary>A weightless 12 × 24 in beam on 30 ft, with f′c = 5000 psi and d = 21.5 in, so bw·d = 258 in².</summary>
public class ReinforcedBeamTests
{
    private const string Eights = "top = #8, bottom = #8, stirrup = #3",
        Three = "bars on all { size = #8, count = 3 }",
        Spandrel = "shape = tee, depth = 24 in, web = 12 in, slab = 6 in, tributary-left = 6 in, tributary-right = 10 ft";

    // 3√5000 × 258/60,000 = 0.912, and 200 × 258/60,000 = 0.86. Under 0.3 klf strength needs 0.4951 in², and 4/3 of that is enough.
    [Theory]
    [InlineData(5000, 0.6, "size = #5, count = 3", 0.9122, 0.93)]
    [InlineData(5000, 0.6, "size = #6, count = 2", 0.9122, 0.88)]
    [InlineData(4000, 0.6, "size = #6, count = 2", 0.86, 0.88)]
    [InlineData(5000, 0.3, "size = #6, count = 2", 0.6601, 0.88)]
    [InlineData(5000, 0.3, "size = #5, count = 2", 0.6601, 0.62)]
    public void The_tension_face_has_its_minimum(double fc, double klf, string bars, double least, double provided) =>
        Beam($"{Dead(klf)}; bars on all {{ {bars} }}", concrete: $"fc = {fc} psi", rebar: Eights)
            .WorstOf(CheckKind.MinimumSteel)
            .Is(least, provided);

    // A cantilever is determinate, so its flange counts up to 2bw: 212.13 × 24 × 21.5/60,000.
    [Fact]
    public void A_determinate_flange_in_tension_doubles_it()
    {
        const string Tee = "shape = tee, depth = 24 in, web = 12 in, slab = 6 in, tributary = 10 ft";
        var design = Beam($"cantilever right {{ length = 12 ft }}; {Dead(2)}", rebar: Eights, section: Tee);
        var top = design.Records(CheckKind.MinimumSteel, "right").Single(check => check.Face is Face.Top);

        Near.Equal(1.8243, top.Step("A_s,0"), 1e-4);
    }

    // 18 in wide with f′c = 3000 psi, c = 1.5379As. Five #9: 0.003(21.436 − 7.689)/7.689. Seven #8: c = 8.505. Six #9: c = 9.227.
    [Theory]
    [InlineData("ACI318-19", "size = #9, count = 5", 0.005, 0.005363)]
    [InlineData("ACI318-19", "size = #8, count = 7", 0.005, 0.004584)]
    [InlineData("ACI318-14", "size = #8, count = 7", 0.004, 0.004584)]
    [InlineData("ACI318-14", "size = #9, count = 6", 0.004, 0.003969)]
    public void A_brittle_section_fails(string code, string bars, double least, double strain) =>
        Beam(
                $"{Dead(1)}; bars on all {{ {bars} }}; bars on all {{ face = top, count = 0 }}",
                code,
                "fc = 3000 psi",
                section: "shape = rectangle, width = 18 in, depth = 24 in"
            )
            .WorstOf(CheckKind.Ductility)
            .Is(least, strain);

    // Vu = 1.4 × (15 − 21.5/12) kip. ρw^⅓ = 0.20943 and λs = 0.79682, so Vc = 24,355 lb with less than Av,min, and 36,487 lb with it.
    // #3 stirrups add 0.22 × 60,000 × 21.5/s.
    [Theory]
    [InlineData("ACI318-19", "legs = 0", 0.75 * 24_355)]
    [InlineData("ACI318-19", "spacing = 24 in", 0.75 * (24_355 + 11_825))]
    [InlineData("ACI318-19", "spacing = 10 in", 0.75 * (36_487 + 28_380))]
    [InlineData("ACI318-14", "legs = 0", 0.75 * 36_487)]
    public void Shear_is_checked_at_d_with_the_effect_of_size_and_bars(string code, string stirrups, double strength) =>
        Beam($"{Dead(1)}; {Three}; stirrups on all {{ {stirrups} }}", code, rebar: Eights).WorstOf(CheckKind.Shear).Is(18_492, strength);

    // 0.17 × √34.474 MPa × 304.8 × 546.1 mm = 166.14 kN, which is 37,350 lb.
    [Fact]
    public void The_metric_edition_has_its_own_constants() =>
        Beam($"{Dead(1)}; {Three}; stirrups on all {{ spacing = 10 in }}", "ACI318M-19", rebar: Eights)
            .WorstOf(CheckKind.Shear)
            .Is(18_492, 0.75 * (37_350 + 28_380));

    // φ√f′c·bw·d = 13,683 lb, which 0.740 klf gives.
    [Theory]
    [InlineData("ACI318-19", 0.73, Outcome.DoesNotApply)]
    [InlineData("ACI318-19", 0.75, Outcome.Fails)]
    [InlineData("ACI318-14", 0.73, Outcome.DoesNotApply)]
    [InlineData("ACI318-14", 0.75, Outcome.Fails)]
    public void Stirrups_are_wanted_above_half_of_the_usual_strength(string code, double klf, Outcome outcome) =>
        Assert.Equal(
            outcome,
            Beam($"{Dead(klf)}; {Three}; stirrups on all {{ legs = 0 }}", code, rebar: Eights)
                .AllOf(CheckKind.MinimumStirrups)
                .Single()
                .Outcome
        );

    // Vs passes 4√f′c·bw·d = 72,973 lb at 4.44 klf.
    [Theory]
    [InlineData(4.4, 10.75)]
    [InlineData(4.5, 5.375)]
    public void They_lie_within_half_of_d_or_a_quarter(double klf, double widest) =>
        Beam($"{Dead(klf)}; {Three}; stirrups on all {{ size = #4, spacing = 6 in }}", rebar: Eights)
            .WorstOf(CheckKind.StirrupSpacing)
            .Is(6, widest);

    // In 24 in the outer bars are 19 in apart, and 15 − 2.5 × 2 = 10 in is allowed.
    [Theory]
    [InlineData(2, 19)]
    [InlineData(3, 9.5)]
    public void Bars_are_close_enough_to_control_cracks(int count, double spacing) =>
        Beam(
                $"{Dead(1)}; bars on all {{ size = #8, count = {count} }}",
                rebar: Eights,
                section: "shape = rectangle, width = 24 in, depth = 24 in"
            )
            .WorstOf(CheckKind.CrackControl)
            .Is(spacing, 10);

    [Fact]
    public void McCormac_example_6_4_allows_228_mm() =>
        Near.Equal(228.4, CrackControlLimits.SMax(Sheet.Quiet(metric: true), 280, 60.65, null, bars: true, tendons: false).Value, 2e-4);

    [Theory]
    [InlineData(36, 0)]
    [InlineData(37, 1)]
    public void A_web_deeper_than_36_in_gets_skin_bars(int depth, int sets) =>
        Assert.Equal(
            sets,
            Beam(Dead(1), section: $"shape = rectangle, width = 12 in, depth = {depth} in")
                .Steel.Details.Count(detail =>
                    detail is { Spacing: 10, Count: 6 } && detail.Purpose.StartsWith("skin", StringComparison.Ordinal)
                )
        );

    // McCormac and Brown, example 6.1: Mcr = 27.39 kip-ft, Icr = 4067 and Ig = 8000 in⁴. Those of 318-19 are worked from its table.
    [Theory]
    [InlineData(50, 4714, 4352)]
    [InlineData(85, 4199, 4161)]
    [InlineData(60.5, 4432, 4257)]
    [InlineData(20, 8000, 6891)]
    [InlineData(18, 8000, 8000)]
    public void Ie_is_that_of_each_edition(double moment, double by2014, double by2019)
    {
        Near.Equal(by2014, Editions.Aci14.Nonprestressed!.Ie(27.39, moment, 4067, 8000).Value, 5e-4);
        Near.Equal(by2019, Editions.Aci19.Nonprestressed!.Ie(27.39, moment, 4067, 8000).Value, 5e-4);
    }

    // The book has 0.245 in under dead load and 0.467 in under all, with n = 9 and yet Ec = 3122 ksi. Here the sustained 1.21 of the
    // 1.7 klf has the Ie of the whole load and ξ = 2, so the last figure is 6% above the book's 0.838 in.
    [Fact]
    public void McCormac_example_6_1_deflects_as_printed()
    {
        var design = McCormac("");
        const double Scale = 3122 / 3222.2, Live = 0.467 - 0.245;

        Near.Equal(Scale * Live, design.WorstOf(CheckKind.LiveDeflection).Rating!.Value.Demand, 0.01);
        Near.Equal(Scale * (2 * 0.467 * 1.21 / 1.7 + Live), design.WorstOf(CheckKind.LaterDeflection).Rating!.Value.Demand, 0.01);
        Assert.Empty(design.AllOf(CheckKind.TotalDeflection));
        Assert.Equal(Outcome.Passes, design.WorstOf(CheckKind.LaterDeflection).Outcome);
        Assert.True(McCormac("limits { later-deflection = 480 }").WorstOf(CheckKind.LaterDeflection).Fails);
    }

    // Mcr = 410.8 × 800 lb-in and Ma = 1.7 × 20²/8 kip-ft, so (Mcr/Ma)³ = 0.03344, and Ie = 0.03344 × 8000 + 0.96656 × 4067 in⁴.
    [Fact]
    public void The_working_shows_Ie() => Near.Equal(4198.5, McCormac("").WorstOf(CheckKind.LaterDeflection).Step("I_e"), 2e-3);

    // ρ′ = 2/(12 × 17).
    [Fact]
    public void Compression_bars_lessen_the_creep() =>
        Near.Equal(
            2 / (1 + 50 * 2 / 204.0),
            McCormac("bars on all { face = top, size = #9, count = 2 }").WorstOf(CheckKind.LaterDeflection).Step("λ_Δ")
        );

    // ℓd of a #8 is 60,000/(20√5000) = 42.4 in, so each span's bars must pass B by 27.6 in.
    [Theory]
    [InlineData(28, false)]
    [InlineData(27, true)]
    [InlineData(0, true)]
    public void Bottom_bars_are_lapped_over_a_support(int past, bool fails)
    {
        var design = Beam(
            $"{SecondSpan}; {Dead(1)}; bars on A-B {{ count = 2, to = {360 + past} in }}; bars on B-C {{ count = 2, from = -{past} in }}",
            rebar: Eights
        );

        Assert.Equal(fails, design.WorstOf(CheckKind.Integrity).Fails);
    }

    [Fact]
    public void A_spandrel_has_continuous_top_bars_and_stirrups_whatever_its_load()
    {
        var body = $"{SecondSpan}; {Dead(0.2)}";
        var (chosen, cut) = (
            Beam(body, section: Spandrel),
            Beam($"{body}; bars B {{ count = 4, left = 10 ft, right = 10 ft }}", section: Spandrel)
        );

        Assert.Empty(chosen.Failures);
        Assert.NotEmpty(chosen.Steel.Stirrups);
        Assert.All(chosen.Steel.Stirrups, zone => Assert.True(zone.Closed));
        Assert.Empty(Beam(body).Steel.Stirrups);
        Assert.True(cut.WorstOf(CheckKind.Integrity, Face.Top).Fails);
    }

    // It is too light for torsion or shear to ask for any. A zone holds 10 in past its end.
    [Theory]
    [InlineData("", "closed = true", Outcome.Passes)]
    [InlineData("", "closed = false", Outcome.NotChecked)]
    [InlineData("", "closed = true, to = 350 in", Outcome.Passes)]
    [InlineData("", "closed = true, to = 349 in", Outcome.Fails)]
    [InlineData("tendon t { strands = 8 }", "closed = true, to = 349 in", Outcome.Fails)]
    public void A_spandrel_is_enclosed_from_face_to_face(string tendon, string stirrups, Outcome outcome)
    {
        var design = Beam($"{Dead(0.05)}; stirrups on all {{ spacing = 10 in, {stirrups} }}; {tendon}", section: Spandrel);

        Assert.Equal(outcome, design.AllOf(CheckKind.Integrity).Single(check => check.Note?.Contains("perimeter") is true).Outcome);
    }

    // With √f′c = 70 psi and ρw = 0.008, 8∛ρw is 1.6. A tension of 288 in² × 120 psi takes 120/6 psi off, or 120/500 of it before 2019.
    [Theory]
    [InlineData(false, true, 120, 140 - 20)]
    [InlineData(false, false, 120, 112 - 20)]
    [InlineData(false, false, 700, 0)]
    [InlineData(false, true, -120, 140)]
    [InlineData(true, true, 120, 140 * 0.76)]
    [InlineData(true, true, 600, 0)]
    public void Axial_tension_lessens_the_shear_that_concrete_carries(bool earlier, bool stirrups, double tension, double stress)
    {
        var (rules, sheet) = (earlier ? new Nonprestressed2014() : new NonprestressedRules(), Sheet.Quiet(metric: false));
        var web = new ReinforcedWeb(4900, 1, Bw: 24, D: 10, As: 1.92, tension * 288, Ag: 288);

        Near.Equal(stress * 240, sheet.InModel(rules.Vc(sheet, web, stirrups), Measure.Force), floor: 1e-6);
    }

    // Table 20.5.1.3.1: 1.5 in to a #4 stirrup, or 2 in to a #6 outdoors.
    [Theory]
    [InlineData("beam", "interior", "#8", 2)]
    [InlineData("one-way", "interior", "#8", 0.75)]
    [InlineData("one-way", "weather", "#5", 1.5)]
    [InlineData("one-way", "weather", "#6", 2)]
    public void Cover_is_that_of_concrete_without_prestress(string system, string exposure, string size, double cover)
    {
        var body = $"exposure = {exposure}; {Dead(0.5)}; bars on all {{ size = {size}, count = 2 }}";
        var design = system is "beam" ? Beam(body) : Slab(body, system: system);

        Near.Equal(cover, design.WorstOf(CheckKind.Cover, Face.Bottom).Rating!.Value.Demand);
    }

    // One strand at 150 ksi is 80 psi on this beam, and two are 159 psi.
    [Theory]
    [InlineData(1, 10.75)]
    [InlineData(2, 18)]
    public void A_token_tendon_leaves_the_rules_of_reinforced_concrete_in_force(int strands, double widest)
    {
        var design = Beam(
            $"{Dead(1.5)}; {Three}; tendon t {{ strands = {strands} }}; stirrups on all {{ spacing = 12 in }}",
            rebar: Eights
        );

        design.WorstOf(CheckKind.StirrupSpacing).Is(12, widest);
        Assert.NotEmpty(design.AllOf(CheckKind.ServiceTension));
    }

    private static FrameDesign McCormac(string more) =>
        Frames.Design(
            $$"""
            concrete mix { fc = 3000 psi, modulus = 3222.2 ksi }
            section web { shape = rectangle, width = 12 in, depth = 20 in }
            frame f {
              code = ACI318-14, system = beam, concrete = mix, section = web, self-weight = false
              cover { bar-bottom = 2.436 in }
              span A-B { length = 20 ft }; load on all { dead = 1 klf, live = 0.7 klf }; bars on all { size = #9, count = 3 }
              {{more}}
            }
            """
        );
}
