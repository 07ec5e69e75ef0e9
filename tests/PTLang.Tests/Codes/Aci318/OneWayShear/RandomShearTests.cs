using PTLang.Design.Checks;
using PTLang.Design.Results;
using PTLang.Tests.Support;

namespace PTLang.Tests.Codes.Aci318.OneWayShear;

public class RandomShearTests
{
    private static readonly CheckKind[] ByConcrete = [CheckKind.ShearSection, CheckKind.Punching, CheckKind.Cover];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 18)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Chosen_stirrups_and_studs_pass_and_a_mirror_changes_no_ratio(int seed)
    {
        var (design, mirrored) = (Frames.Design(RandomFrames.Text(seed)), Frames.Design(RandomFrames.Text(seed, mirrored: true)));

        Assert.DoesNotContain(design.Failures, check => check.Lever is Lever.Stirrups or Lever.Studs);
        Assert.All(design.Steel.Studs, studs =>
            Assert.False(design.Rated(CheckKind.Punching, design.Basis.Frame.Supports[studs.Support].Name, "around the column").Fails)
        );
        Assert.All(ByConcrete, kind => Near.Equal(Sum(design, kind), Sum(mirrored, kind), 1e-4));
    }

    [Fact]
    public void Chosen_stirrups_cover_the_jumps_of_a_redistributed_envelope() =>
        Assert.DoesNotContain(Frames.Design(RandomFrames.Text(234, more: "redistribution = 7.5%")).Failures, check =>
            check.Lever is Lever.Stirrups
        );

    private static double Sum(FrameDesign design, CheckKind kind) =>
        design.Checks.Where(check => check.Kind == kind).Sum(check => check.Rating?.Ratio ?? 0);
}
