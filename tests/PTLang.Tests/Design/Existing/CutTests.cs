using System.Text;
using PTLang.Design.Checks;
using PTLang.Design.Procedure;
using PTLang.Design.Results;
using PTLang.Engine.Actions;
using PTLang.Engine.Numerics;
using PTLang.Engine.Quantities;
using PTLang.Reports.Diff.Changes;
using PTLang.Reports.Drawings;
using PTLang.Reports.Views;
using PTLang.Tests.Reports.Diff;
using PTLang.Tests.Support;

namespace PTLang.Tests.Design.Existing;

/// <summary>A slab 10 ft wide and 8 in deep, on a span of 24 ft. Each of its 10 strands has 0.153 in² at 175 ksi, 6.5 in down.</summary>
public class CutTests
{
    private const double Strand = 0.153 * 175_000;
    private const string Aci = "code = ACI318-19, exposure = interior";
    private const string Bonded = "bonded = true";

    // At a span of 36 depths, fps = 175 + 10 + 5/(300ρ) ksi, with ρ = 8 × 0.153/(120 × 6.5).
    [Fact]
    public void Unbonded_strands_are_lost_from_anchor_to_anchor()
    {
        var slab = Design("cut main on A-B { at = 2 ft, strands = 2 }");

        Assert.All([1, 144, 287], x => Near.Equal(8 * Strand, At(slab, x).Force));
        var pull = 8 * 0.153 * (185_000 + 5000 / (300 * 8 * 0.153 / (120 * 6.5)));
        Near.Equal(0.9 * pull * (6.5 - pull / (2 * 0.85 * 5000 * 120)), slab.StrengthAt(At(slab, 144)).CapacityPositive);
    }

    [Fact]
    public void In_service_a_continuous_slab_is_then_one_that_was_built_with_fewer()
    {
        static FrameDesign Of(string text) => Frames.Design(text.Replace("span A-B", "span A..C").Replace("profile all", "// profile"));
        var (cut, fewer) = (Of(Text("cut main on B-C { at = 50%, strands = 3 }")), Of(Text("").Replace("strands = 10", "strands = 7")));

        foreach (var kind in new[] { CheckKind.ServiceTension, CheckKind.Flexure, CheckKind.Shear, CheckKind.TotalDeflection })
            Near.Equal(Worst(fewer, kind), Worst(cut, kind));
    }

    [Fact]
    public void Each_cut_takes_other_strands_while_there_are_any()
    {
        Near.Equal(
            3 * Strand,
            At(Design("cut main on A-B { at = 2 ft, strands = 3 }; cut main on A-B { at = 9 ft, strands = 4 }"), 200).Force
        );
        Assert.Empty(At(Design("cut main on A-B { at = 2 ft, strands = 6 }; cut main on A-B { at = 9 ft, strands = 6 }"), 200).Tendons);
    }

    // 25.4.8.1: 175/3 × 0.5 = 29.17 in, and (270 − 175) × 0.5 = 47.5 in more.
    [Theory]
    [InlineData(0, 6, 6)]
    [InlineData(175 / 12.0, 8, 6 + 2 * 175 / 270.0)]
    [InlineData(-175 / 6.0, 10, 6 + 4 * 175 / 270.0)]
    [InlineData(175 / 6.0 + 47.5 / 2, 10, 6 + 4 * 222.5 / 270)]
    [InlineData(77, 10, 10)]
    public void Bonded_strands_regain_their_force_and_then_their_strength(double away, double acting, double developed)
    {
        var slab = Design("cut main on A-B { at = 12 ft, strands = 4 }", Bonded);
        var station = At(slab, 144 + away);

        // 20.3.2.3.1, with γp = 0.28 and β1 = 0.8.
        var fps = 270_000 * (1 - 0.28 / 0.8 * (developed * 0.153 / (120 * 6.5)) * 270 / 5);
        var pull = developed * 0.153 * fps;
        Near.Equal(acting * Strand, station.Force);
        Near.Equal(0.9 * pull * (6.5 - pull / (2 * 0.85 * 5000 * 120)), slab.StrengthAt(station).CapacityPositive);
    }

    [Fact]
    public void The_checks_find_the_section_at_a_cut_wherever_it_lies()
    {
        var check = Design("cut main on A-B { at = 101 in, strands = 9 }", Bonded).Governing.First(each => each.Kind == CheckKind.Flexure);

        Assert.True(check.Fails);
        Near.Equal(101, check.X!.Value, 1e-3);
    }

    [Fact]
    public void Strands_that_share_a_duct_take_longer_and_those_without_grout_go_slack()
    {
        var shared = Frames.Design(Text("cut main on A-B { at = 12 ft, strands = 5 }", Bonded).Replace("count = 10", "count = 2"));

        Near.Equal(Math.Sqrt(5) * 175 / 6, shared.Basis.Frame.Tendons[0].Cuts[0].Bond!.Transfer);
        Near.Equal(6 * Strand, At(Design("cut main on A-B { at = 2 ft, strands = 4, grouted = false }", Bonded), 280).Force);
    }

    // fctd = 0.7 × 0.3 × 35^⅔/1.5 = 1.498 MPa. lpt2 = 1.2 × 1.25 × 0.19 × 12.7 × 1100/(3.2 × 1.498) = 831 mm.
    // With fpd = 0.88 × 1860/1.15 = 1423 MPa, lbpd adds 0.19 × 12.7 × 323/(1.2 × 1.498) = 434 mm. A deep member has 0.7 of the bond.
    [Theory]
    [InlineData("8 in", 1)]
    [InlineData("12 in", 0.7)]
    public void Eurocode_2_has_its_own_lengths(string depth, double bond)
    {
        var text = Text("cut main on A-B { at = 12 ft }", "bonded = true, fpu = 1860 MPa, fp01k = 88%", "code = EC2-2004, exposure = XC1")
            .Replace("175 ksi", "1100 MPa")
            .Replace("5000 psi", "35 MPa")
            .Replace("depth = 8 in", $"depth = {depth}");
        var lengths = Frames.Design(text).Basis.Frame.Tendons[0].Cuts[0].Bond!;

        Near.Equal(831 / bond, lengths.Transfer / Units.Millimetre, 2e-3);
        Near.Equal(1265 / bond, lengths.Development / Units.Millimetre, 2e-3);
    }

    // Seating takes 0.25 in × 28,500 ksi / 96 in = 74 ksi from the 8 ft, so 216 ksi at the jack leaves about 142, less 29 in the end.
    [Fact]
    public void Strands_that_are_anchored_again_have_the_force_that_their_new_lengths_keep()
    {
        var slab = Design("cut main on A-B { at = 9 ft, length = 2 ft, strands = 4, anchored = true }");

        Near.Equal(6 * Strand, At(slab, 108).Force);
        Near.Equal(6 * Strand + 4 * 0.153 * 112_000, At(slab, 48).Force, 0.005);
        Assert.InRange(At(slab, 200).Force, 6 * Strand + 4 * 0.153 * 140_000, 10 * Strand);
        Assert.Contains(slab.NotChecked, check => check.Kind == CheckKind.Anchorage && check.Note!.Contains("new anchors"));
    }

    // Each strand serves 12 in, and the limit is 5 ft.
    [Theory]
    [InlineData(5, Outcome.Passes)]
    [InlineData(6, Outcome.NotChecked)]
    public void A_wide_lane_of_slack_strands_is_not_spread_over_the_strip(int strands, Outcome outcome) =>
        Assert.Equal(
            outcome,
            Design($"cut main on A-B {{ at = 2 ft, strands = {strands} }}")
                .Checks.Single(each => each.Kind == CheckKind.TendonSpacing)
                .Outcome
        );

    [Fact]
    public void No_bars_are_chosen_to_make_it_pass()
    {
        var text = Text("load more on all { live = 90 psf }");
        var (built, planned) = (Frames.Design(text), Frames.Design(text.Replace("existing = true", "existing = false")));

        Assert.DoesNotContain(planned.Failures, check => check.Kind == CheckKind.Flexure);
        Assert.Contains(built.Failures, check => check.Kind == CheckKind.Flexure);
        Assert.Empty(built.Steel.Bars);
        Assert.Contains(built.NotChecked, check => check.Kind == CheckKind.AssumedBars);
        Assert.All(built.Checks.Where(check => check.Kind == CheckKind.TransferTension), check =>
            Assert.Equal(Outcome.DoesNotApply, check.Outcome)
        );
    }

    [Theory]
    [InlineData("examples/parking-beam.ptl")]
    [InlineData("examples/ec2-band-beam.ptl")]
    [InlineData("examples/flat-plate.ptl")]
    [InlineData("examples/ec2-flat-slab.ptl")]
    public void Nor_are_stirrups_or_studs(string example)
    {
        var basis = Frames.Compile(File.ReadAllText(Repo.PathOf(example))).Frames[0].Basis!;
        var built = (basis with { Criteria = basis.Criteria with { Existing = true, Bars = [], Stirrups = [], Studs = [] } }).Design();

        Assert.Equal((0, 0, 0), (built.Steel.Bars.Count, built.Steel.Stirrups.Count, built.Steel.Studs.Count));
        Assert.False(built.Passes);
    }

    [Theory]
    [InlineData("existing = true", "existing = false", "PT3060")]
    [InlineData("strands = 10", "force = auto", "PT3060")]
    [InlineData("strands = 2 }", "strands = 11 }", "PT3061")]
    public void A_cut_that_cannot_be_assessed_is_refused(string old, string now, string code) =>
        Assert.Contains(
            Frames.Compile(Text("cut main on A-B { at = 2 ft, strands = 2 }").Replace(old, now)).Diagnostics,
            each => each.Kind.Code == code
        );

    [Fact]
    public void The_drawing_and_the_json_show_it()
    {
        var file = Frames.Check(Text("cut main on A-B { at = 9 ft, length = 2 ft, strands = 4 }"));
        var drawing = new DxfDrawing(UnitSystem.Us);
        ElevationDrawing.Draw(drawing, [new FrameView(file.Frames[0].Design, UnitSystem.Us)]);
        var cut = Assert.Single(Plans.Json(file)["frames"]![0]!["cuts"]!.AsArray())!;

        Assert.Contains("main: 4 cut, slack", Encoding.Latin1.GetString(drawing.ToBytes()));
        Assert.Equal((4, 8, 10), ((double)cut["strands"]!, (double)cut["from"]!, (double)cut["to"]!));
    }

    [Fact]
    public void A_diff_shows_it_among_the_inputs_and_on_site()
    {
        var diff = DiffSamples.DiffOf(Text(""), Text("cut main on A-B { at = 9 ft, strands = 4 }"));

        Assert.Equal("cut main on A-B: added (at = 9 ft, strands = 4)", Assert.Single(diff.InputLines()));
        Assert.Contains(OnSiteResults.Of(new(Design("cut main on A-B { at = 9 ft, strands = 4 }"), UnitSystem.Us)), each =>
            each.Text == "4 cut, slack, in A-B at 9 ft"
        );
    }

    [Fact]
    public void A_pour_strip_stops_the_loss()
    {
        var text = Text("closure on B-C { from = 4 ft, to = 7 ft }; cut main on D-E { at = 9 ft, strands = 4 }");
        var service = Frames.Design(text.Replace("span A-B", "span A..E").Replace("profile all", "// profile")).Analysis.Service;

        Assert.Equal(
            [10, 6, 6],
            new[] { 0, 2, 3 }.Select(member => Math.Round(service.At(member, new(100, Side.Right)).Force / Strand, 6))
        );
    }

    private static string Text(string more, string strand = "bonded = false", string code = Aci) =>
        $$"""
        concrete c { fc = 5000 psi, fci = 3500 psi }
        strand s { diameter = 0.5 in, area = 0.153 in2, fse = 175 ksi, {{strand}} }
        section slab { shape = slab, depth = 8 in, tributary = 10 ft }
        frame f {
          {{code}}, system = one-way, concrete = c, section = slab, strand = s, existing = true
          span A-B { length = 24 ft }
          load use on all { live = 40 psf }
          tendon main { strands = 10{{(strand.StartsWith(Bonded, StringComparison.Ordinal) ? ", count = 10" : "")}} }
          profile all { shape = straight, left = 1.5 in, right = 1.5 in }
          {{more}}
        }
        """;

    private static FrameDesign Design(string more, string strand = "bonded = false") => Frames.Design(Text(more, strand));

    private static Station At(FrameDesign slab, double x) => slab.Analysis.Service.At(0, new(x, Side.Right));

    private static double Worst(FrameDesign slab, CheckKind kind) =>
        slab.Checks.Where(check => check.Kind == kind).Max(check => check.Rating?.Ratio ?? 0);
}
