using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Tests.Support;

namespace PTLang.Tests.Design.Sequence;

public class EarlyLoadTests
{
    private const string Bays = "support all { below = post, above = post }; load homes on all { dead = 20 psf, live = 40 psf }\n";

    // Without prestress φvc = 0.75 × 4√f′c, with the strength of the stage.
    [Theory]
    [InlineData("plate")]
    [InlineData("frames")]
    public void A_floor_without_tendons_is_checked_at_its_stages(string analysis)
    {
        const string Stage = "stage struck { fci = 2500 psi, loads = [homes] }";
        var body = $"along x {{ span 1..3 {{ length = 18 ft }}; {Stage} }}; along y {{ span A..C {{ length = 18 ft }}; {Stage} }}";
        var checks = Frames.Check(Plans.Text($"analysis = {analysis}; {Bays}{body}")).Named("f.B").Checks;

        var inner = checks.Single(check => check.Kind == CheckKind.Punching && check is { Site.Index: 1, Stage: "stage struck" });
        Near.Equal(150, inner.Rating!.Value.Capacity);
    }

    // φvc = 0.75 × 4√2500 at the stage, against 0.75 × 4√5000 in service.
    [Theory]
    [InlineData("analysis = frames; load post on A-B, 1-2 { dead = 2 kip, at = [9 ft, 9 ft] }")]
    [InlineData("load post { dead = 2 kip, at = [9 ft, 9 ft] }")]
    [InlineData("load post { dead = 9 kip, at = [9 ft, 9 ft] }; support K1 { at = [9 ft, 9 ft], below = none, above = post }")]
    public void A_load_that_comes_at_a_stage_punches_the_young_concrete(string load)
    {
        const string Stage = "stage struck { fci = 2500 psi, loads = [post] }";
        var body = $"along x {{ span 1..3 {{ length = 18 ft }}; {Stage} }}; along y {{ span A-B {{ length = 18 ft }}; {Stage} }}";
        var checks = Frames.Check(Plans.Text($"{Bays}{body}; {load}")).Frames.SelectMany(frame => frame.Design.Checks);

        var under = checks.Where(check => check.Kind == CheckKind.Punching && check.Site.Kind is SiteKind.Member).ToList();
        Near.Equal(150, under.First(check => check.Stage is "stage struck").Rating!.Value.Capacity);
        Near.Equal(3 * Math.Sqrt(5000), under.First(check => check.Stage is null).Rating!.Value.Capacity);
    }

    // The later loads are worth 0.75 × 20 + 40 = 55 psf of live load.
    [Theory]
    [InlineData(55, false)]
    [InlineData(56, true)]
    public void A_heavy_construction_load_is_named_in_the_frames_that_do_not_cross_the_strip(int load, bool named)
    {
        var strip = $"closure on 2-3 {{ from = 7 ft, to = 10 ft, construction-load = {load} psf }}";
        var file = Frames.Check(
            Plans.Text($"{Bays}along x {{ span 1..4 {{ length = 18 ft }}; {strip} }}; along y {{ span A-B {{ length = 18 ft }} }}")
        );

        Assert.Equal(named, file.Named("f.2").NotChecked.Any(check => check.Kind == CheckKind.FloorShare));
        Assert.DoesNotContain(file.Named("f.A").NotChecked, check => check.Kind == CheckKind.FloorShare);
    }
}
