using PTLang.Design.Results;
using PTLang.Design.Tendons;
using PTLang.Engine.Quantities;
using PTLang.Tests.Support;

namespace PTLang.Tests.Design.Tendons;

public class LimitingZoneTests
{
    // M_G = 0.3 × 40²/8 = 60 kip-ft and M_T = 200 kip-ft. Lin's 8-1 and 8-2: a1 = 2400/240 = 10 in below the top kern, a2 = 720/280 below the bottom one.
    // The allowed tensions, 7.5√4900 = 525 psi and 3√3600 = 180 psi, add f·S/F to each.
    [Fact]
    public void A_simple_beam_has_Lins_limits()
    {
        var zone = At(Simple(240, 0.7, 5), 0, 240);

        Near.Equal(16 - 10, zone.UpperNoTension);
        Near.Equal(8 - 720.0 / 280, zone.LowerNoTension);
        Near.Equal(6 + 0.525 * 1152 / 240, zone.Upper);
        Near.Equal(8 - 720.0 / 280 - 0.180 * 1152 / 280, zone.Lower);
        Near.Equal(5, zone.PressureLine);
    }

    // Over the support M_G = −15 kip-ft and the least moment is −50 kip-ft; a hogging moment is plotted upward.
    [Fact]
    public void A_cantilever_has_its_limits_above_the_kern()
    {
        var zone = At(
            Frames.Design(
                Sketch.Beam(
                    """
                    span A-B { length = 40 ft }; cantilever right { length = 10 ft }
                    load on all { live = 0.7 klf }; tendon t { force = 120 kip }
                    """
                )
            ),
            1,
            0
        );

        Near.Equal(8 + 600.0 / 120, zone.LowerNoTension);
        Near.Equal(16 + 180.0 / 140, zone.UpperNoTension);
    }

    // Two equal spans with a straight tendon 2 in below the centroid: the secondary moment at B is 1.5·F·e.
    [Fact]
    public void The_pressure_line_leaves_the_tendon_by_the_secondary_moment()
    {
        var design = Frames.Design(
            Sketch.Beam(
                "span A..C { length = 40 ft }; tendon t { force = 200 kip }; profile all { shape = straight, left = 10 in, right = 10 in }"
            )
        );
        var concordance = Concordance.Of(design, 0)!;

        Near.Equal(13, At(design, 0, 480).PressureLine);
        Near.Equal(3, concordance.Right!.Value);
        Near.Equal(0, concordance.Left!.Value);
        Near.Equal(3, concordance.Greatest);
        Near.Equal(480, concordance.X);
    }

    [Fact]
    public void The_pressure_line_is_inside_the_zone_just_where_the_stresses_are_within_their_limits()
    {
        var design = Frames.Design(
            Sketch.Beam(
                """
                losses = calculated; span A..D { length = 40 ft }; support all { below = post }
                load on all { live = 2.2 klf }; tendon t { strands = 6 }; tendon more on A-B { strands = 3 }
                """
            )
        );
        var points = FrameResults
            .Of(design)
            .Members.SelectMany(member => member.Points)
            .Select(point => (point, Zone: LimitingZone.At(design, point.Station)!))
            .ToList();

        Assert.Contains(points, at => at.Zone.PressureLine > at.Zone.Upper);
        Assert.All(points, at =>
            Assert.Equal(
                at.point.StressEnvelope.BottomMax <= 525 && at.point.TransferStressAt(PTLang.Engine.Sections.Face.Bottom) <= 180,
                at.Zone.PressureLine <= at.Zone.Upper
            )
        );
    }

    // At midspan the upper limit is 16 + (605 − 12·M_T)/F and the lower one 8 − (207 + 720)/(7F/6). The steel cannot lie lower than 2.5 in.
    [Theory]
    [InlineData(240, 0.7, 6, null)]
    [InlineData(240, 0.7, 10, "outside-zone")]
    [InlineData(240, 1.4, 6, "zone-crosses")]
    [InlineData(120, 0.7, 3, "zone-crosses")]
    public void The_zone_is_explained_in_words(double force, double live, double mid, string? kind) =>
        Assert.Equal(kind, ZoneFindings.Of(Simple(force, live, mid), 0).SingleOrDefault()?.Kind);

    // With dead load alone, M = 1440 kip-in. At 50 kip the upper limit is 16 − 835/50 = −0.7 in; at 56 kip it is 1.1 in.
    [Theory]
    [InlineData(50, "the upper limit leaves the section: the tendons would have to lie 0.7 in below the bottom")]
    [InlineData(56, "the upper limit would put the tendons 1.16 in into the bottom cover")]
    public void Too_little_force_takes_a_limit_out_of_the_section(double force, string words) =>
        Assert.Contains(
            words,
            Assert
                .Single(
                    ZoneFindings.Of(
                        Frames.Design(
                            Sketch.Beam(
                                $"span A-B {{ length = 40 ft }}; load on all {{ dead = 0.3 klf }}; tendon t {{ force = {force} kip }}"
                            )
                        ),
                        0
                    )
                )
                .Text(UnitSystem.Us)
        );

    [Fact]
    public void There_is_no_zone_without_a_tendon()
    {
        var design = Frames.Design(Sketch.Beam("span A..C { length = 30 ft }; tendon t on A-B { strands = 4, tail = 0 }"));

        Assert.Null(LimitingZone.At(design, FrameResults.Of(design).Members[1].At(180).Station));
        Assert.Null(Concordance.Of(design, 1));
        Assert.Empty(ZoneFindings.Of(design, 1));
    }

    private static FrameDesign Simple(double force, double live, double mid) =>
        Frames.Design(
            Sketch.Beam(
                $"span A-B {{ length = 40 ft }}; load on all {{ live = {live} klf }}; tendon t {{ force = {force} kip }}; profile all {{ shape = parabola, mid = {mid} in }}"
            )
        );

    private static LimitingZone At(FrameDesign design, int member, double x) =>
        LimitingZone.At(design, FrameResults.Of(design).Members[member].At(x).Station)!;
}
