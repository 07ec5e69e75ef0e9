using PTLang.Codes.Aci318.Loads;
using PTLang.Design.Checks;
using PTLang.Design.Results;
using PTLang.Design.Workings;
using PTLang.Tests.Support;
using static PTLang.Engine.Quantities.Units;
using static PTLang.Tests.Support.Linked;

namespace PTLang.Tests.Design.Linking;

// The joist is 12 in by 24 in and the girder 36 in deep, so hb = 12 in. Vu = 1.2 × 19.5 + 1.6 × 12 = 42.6 kip.
public class HangerTests
{
    private const string Heavier = "load store on all { dead = 1 klf }";

    // compraco.com.br, "vergalhões suspensos": a 600 mm girder, beams 400 mm deep, 200 kN from each side, fy 460 MPa. It finds 773 mm².
    [Fact]
    public void The_published_example() =>
        Near.Equal(773, AciLoadPath.Ah(Sheet.Quiet(metric: true), 200, 600, 400_000, 0.75, 460).Value, 1e-3);

    // Vu = 42.6 + 1.2 × 15 = 60.6 kip, so Ah = (1 − 12/36) × 60.6/(0.75 × 60) = 0.898 in², within 12 + 12 + 24 = 48 in: five #4.
    [Theory]
    [InlineData("ACI318-19")]
    [InlineData("ACI318-14")]
    public void A_girder_gets_stirrups_whose_near_legs_lift_the_reaction(string code)
    {
        var girder = GirderUnder(Joist(Heavier), $"code = {code}, exposure = interior");
        var (check, hangers) = (HangersOf(girder), Assert.Single(girder.Steel.Details, detail => detail.Purpose == "hangers for joist.B"));

        Near.Equal(2 / 3.0 * 60.6 / 45, check.Rating!.Value.Demand);
        Near.Equal(hangers.Count * hangers.Size.Area, check.Rating.Value.Capacity);
        Assert.Equal(("#4", 5, 16 * Foot), (hangers.Size.Name, hangers.Count, hangers.X));
        Assert.InRange((hangers.Count - 1) * hangers.Spacing!.Value, 0, 48);
    }

    // 3√5000 × 12 × 0.8 × 24 = 48.9 kip, which 0.35 klf more passes: 42.6 + 1.2 × 15 × 0.35 = 48.9.
    [Theory]
    [InlineData(0.34, Outcome.DoesNotApply)]
    [InlineData(0.36, Outcome.Passes)]
    public void A_light_reaction_needs_none_under_ACI(double klf, Outcome outcome) =>
        Assert.Equal(outcome, HangersOf(GirderUnder(Joist($"load store on all {{ dead = {klf} klf }}"))).Outcome);

    [Theory]
    [InlineData("18 in", Outcome.DoesNotApply)]
    [InlineData("18.5 in", Outcome.Passes)]
    [InlineData("36 in", Outcome.Passes)]
    [InlineData("37 in", Outcome.NotChecked)]
    public void The_soffit_of_the_beam_decides(string depth, Outcome outcome)
    {
        var joist =
            $"section other {{ like = joist, depth = {depth} }}\n"
            + Joist("load store on all { dead = 3 klf }").Replace("section = joist", "section = other");

        Assert.Equal(outcome, HangersOf(GirderUnder(joist)).Outcome);
    }

    // B has 1.25 × 30 × (1.2 × 2.3 + 1.6 × 0.8) = 151.5 kip, half of it on each face.
    [Fact]
    public void A_beam_that_goes_through_loads_both_faces() =>
        Near.Equal(
            2 / 3.0 * 151.5 / 2 / 45,
            HangersOf(GirderUnder(Joist($"span B-C {{ length = 30 ft }}; {Heavier}"))).Rating!.Value.Demand
        );

    // VEd = 1.35 × 19.5 + 1.5 × 12 kip, with the joist a little heavier at 25 kN/m³; fywd = 500/1.15 MPa.
    [Fact]
    public void Eurocode_2_hangs_all_of_the_reaction()
    {
        var girder = GirderUnder(Joist(code: Eurocode), Eurocode);
        var dead = 15 * (1000 + 2 * 144 * 12 * girder.Basis.Frame.Concrete.Weight);

        Near.Equal((1.35 * dead + 1.5 * 12 * Kip) / (500 / 1.15 * Megapascal), HangersOf(girder).Rating!.Value.Demand, 1e-6);
    }

    // In 48 in there is room for 17 pairs of #5, 10.54 in², which lift 711 kip. The joist gives 1.4 × 15 × (1.3 + w).
    [Theory]
    [InlineData(32, Outcome.Passes)]
    [InlineData(33, Outcome.Fails)]
    public void Hangers_that_do_not_fit_fail(double klf, Outcome outcome) =>
        Assert.Equal(outcome, HangersOf(GirderUnder(Joist($"load store on all {{ dead = {klf} klf }}"))).Outcome);

    [Fact]
    public void An_older_edition_leaves_them_not_checked() =>
        Assert.Equal(Outcome.NotChecked, HangersOf(GirderUnder(Joist(Heavier), "code = ACI318-89, exposure = interior")).Outcome);

    // Vu is 2.84 klf over 14 ft at the face of a bearing 24 in wide. A beam that is seated is checked further in.
    [Theory]
    [InlineData("framed", true)]
    [InlineData("seated", false)]
    public void A_beam_that_frames_in_is_checked_for_shear_at_the_face(string connection, bool atFace)
    {
        var joist = Joist(
            "support all { width = 24 in }; stirrups on A-B { size = #4, spacing = 8 in }; bars on A-B { count = 4, size = #9 }"
        );
        var file = Check(joist, Girder($"load j on 1-3 {{ reaction = joist.B, at = 50%, connection = {connection} }}"));
        var shear = file.Named("joist").Governing.Single(check => check.Kind == CheckKind.Shear).Rating!.Value.Demand;

        Assert.Equal(atFace, Math.Abs(shear - 2.84 * 14 * Kip) < 10);
        Assert.Equal(atFace, file.Named("girder").Checks.Any(check => check.Kind == CheckKind.Hangers));
    }

    private static FrameDesign GirderUnder(string joist, string code = Aci) =>
        Check(joist, Girder("load j on 1-3 { reaction = joist.B, at = 50% }; tendon t { strands = 10 }", code)).Named("girder");

    private static Check HangersOf(FrameDesign girder) => Assert.Single(girder.Checks, check => check.Kind == CheckKind.Hangers);
}
