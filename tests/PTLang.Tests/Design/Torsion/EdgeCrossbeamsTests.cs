using PTLang.Design.Checks;
using PTLang.Design.Results;
using PTLang.Engine.Actions;
using PTLang.Tests.Codes.Aci318.Detailing;
using PTLang.Tests.Codes.Aci318.OneWayShear;
using PTLang.Tests.Design.Coverage;
using PTLang.Tests.Support;

namespace PTLang.Tests.Design.Torsion;

public class EdgeCrossbeamsTests
{
    // The critical section lies 10 in and a d of 24 − 2 − 0.31 in from the column's centre, so 88.3 in of the 240 lie beyond it.
    [Fact]
    public void The_crossbeam_carries_the_moment_of_the_slab_beyond_its_critical_section()
    {
        var design = Slab("width = 18 in, depth = 24 in");
        var moment = new[] { 1, -1 }.Max(sign => design.Strength.Most(design.Analysis.Service.AtSupport(0), Aim.AtMoment(sign)));

        Near.Equal(moment * 88.3 / 240, design.Rated(CheckKind.TorsionSection, "A").Step("T_u"), 2e-3);
        Assert.Equal(4, design.Steel.Details.Count(detail => detail.Purpose.Contains("crossbeam", StringComparison.Ordinal)));
        Assert.False(design.Flags(CheckKind.Torsion) || design.Flags(CheckKind.TorsionBars));
        Assert.Empty(design.Records(CheckKind.Torsion, "B"));
    }

    [Theory]
    [InlineData("ACI318-19")]
    [InlineData("EC2-2004")]
    public void One_that_is_too_small_for_it_leaves_the_frame_incomplete(string code) =>
        Assert.Single(Slab("width = 10 in, depth = 14 in", code).Skipped(CheckKind.Torsion, "A"));

    private static FrameDesign Slab(string crossbeam, string code = "ACI318-19") =>
        Members.Of(
            "two-way",
            "shape = slab, depth = 8 in, tributary = 20 ft",
            $$"""
            span A..C { length = 26 ft }; support all { below = post, above = post }; crossbeam all { {{crossbeam}} }
            load on all { dead = 20 psf, live = 50 psf }; tendon t { strands = 14 }
            """,
            code,
            "column post { c1 = 20 in, c2 = 20 in, height = 10 ft }"
        );
}
