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
