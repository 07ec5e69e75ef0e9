using System.Text.Json.Nodes;
using PTLang.Engine.Quantities;
using PTLang.Tests.Reports.Views;
using PTLang.Tests.Support;

namespace PTLang.Tests.Reports.Json;

public class ResultsJsonTests
{
    private static JsonNode Middle(JsonNode frame, double x) =>
        frame["members"]![0]!.Each("points").Single(point => Math.Abs(point.Number("x") - x) < 1e-6);

    // Live stress is 80 × 12,000/1,152 = 833.3 psi, and P/A is 520.8. Mu = 1.2 × 100 + 1.6 × 80.
    [Theory]
    [InlineData("moment.selfWeight", 60, 1.3558179)]
    [InlineData("moment.dead", 100, 1.3558179)]
    [InlineData("moment.liveMax", 80, 1.3558179)]
    [InlineData("moment.balanced", -100, 1.3558179)]
    [InlineData("strength.muMax", 248, 1.3558179)]
    [InlineData("tendon.force", 150, 4.4482216)]
    [InlineData("tendon.eccentricity", 8, 25.4)]
    [InlineData("zone.pressureLine", 4, 25.4)]
    [InlineData("stress.bottomMax", 312.5, 0.006894757)]
    [InlineData("stress.bottomDead", -520.83333, 0.006894757)]
    [InlineData("stress.topMin", -1354.16667, 0.006894757)]
    public void A_simple_span_has_its_hand_values_in_both_systems(string path, double us, double toSi)
    {
        Near.Equal(us, Middle(Samples.Json(Samples.SimpleBeam), 20).Number(path));
        Near.Equal(us * toSi, Middle(Samples.Json(Samples.SimpleBeam, UnitSystem.Si), 6.096).Number(path));
    }

    [Fact]
    public void A_tendons_stress_is_in_psi_like_every_other_stress() =>
        Assert.InRange(Middle(Samples.Json(Samples.SimpleBeam), 20).Number("strength.fpsPositive"), 183_000, 233_000);

    [Fact]
    public void A_parabola_is_an_upward_load_between_two_anchor_forces()
    {
        var member = Samples.Json(Samples.SimpleBeam)["members"]![0]!;

        Near.Equal(1, member.Number("balancedShare"));
        Assert.Equal(
            [(0, 0, 10), (0, 40, -20), (40, 40, 10)],
            member.Each("equivalentLoads").Select(load => (load.Number("from"), load.Number("to"), Math.Round(load.Number("force"), 6)))
        );
    }

    [Theory]
    [InlineData("friction-slab")]
    [InlineData("every-span-profile")]
    public void The_listed_equivalent_loads_of_each_member_sum_to_nothing(string name) =>
        Assert.All(Samples.Json(Frames.Check(Samples.Reference(name))).Each("members"), member =>
            Near.Equal(0, member.Each("equivalentLoads").Sum(load => load.Number("force")), floor: 1e-3)
        );

    [Theory]
    [InlineData("always", 0.5)]
    [InlineData("live-only", 1)]
    public void Equal_columns_share_the_moment_that_the_span_brings(string upper, double deadShare)
    {
        var frame = Samples.Json(
            Frames.Check(
                Samples.Materials
                    + "column post { c1 = 16 in, c2 = 16 in, height = 12 ft }\n"
                    + Samples.Beam(more: $"upper-columns = {upper}; support all {{ below = post, above = post }}")
            )
        );
        var (end, support) = (Middle(frame, 0), frame["supports"]![0]!);

        Near.Equal(-deadShare * end.Number("moment.dead"), support.Number("columnBelow.dead"));
        Near.Equal(-(1 - deadShare) * end.Number("moment.dead"), support.Number("columnAbove.dead"));
        Near.Equal(-0.5 * end.Number("moment.liveMin"), support.Number("columnAbove.liveMax"));
        Near.Equal(
            -deadShare * (1.2 * end.Number("moment.dead") + end.Number("moment.secondary")) - 0.8 * end.Number("moment.liveMin"),
            support.Number("columnBelow.factoredMax")
        );
        Near.Equal(1.2 * 10 + 1.6 * 8, support.Number("reaction.factoredMax"));
    }

    [Fact]
    public void A_tendon_gives_its_force_at_the_jack_and_after_each_loss()
    {
        var text = "strand hard { jacking = 80% }\n" + Samples.Materials + Samples.Beam(more: "losses = calculated, strand = hard");
        var tendon = Samples.Json(Frames.Check(text))["tendons"]![0]!;
        var (forces, area) = (tendon["pulls"]![0]!.Each("forces").ToList(), 150.0 / 173);

        // The tendon turns through 8 × 8/480 radians in 40 ft.
        Near.Equal(216 * area, forces[0].Number("jacked"));
        Near.Equal(216 * area * Math.Exp(-0.07 * 64 / 480 - 0.04), forces[^1].Number("jacked"), 1e-5);
        Near.Equal(150, tendon.Number("lumpSumForce"));
        Near.Equal(0.25, tendon.Number("elongation.jacked") - tendon.Number("elongation.seated"), 1e-4);
        Assert.All(forces, at =>
            Near.Equal(tendon.Each("losses").Sum(loss => loss.Number("stress")) * area / 1000, at.Number("seated") - at.Number("final"))
        );
    }

    [Fact]
    public void Each_stage_has_its_stresses_at_each_point()
    {
        var frame = Samples.Json(Frames.Check(Samples.Materials + Samples.Beam(more: "stage first { fci = 4000 psi, tendons = [main] }")));

        // 175 kip at 8 in lifts 116.7 kip-ft against 60 of self-weight.
        Near.Equal(-175_000 / 288.0 + (175.0 * 8 / 12 - 60) * 12_000 / 1152, Middle(frame, 20).Each("stages").Single().Number("topMax"));
    }

    // Shortening has a page of its own.
    [Fact]
    public void The_manual_names_every_field()
    {
        static IEnumerable<string> Names(JsonNode? node) =>
            node switch
            {
                JsonObject fields => fields.SelectMany(field => Names(field.Value).Append(field.Key)),
                JsonArray items => items.SelectMany(Names),
                _ => [],
            };
        var texts = new[] { "examples/flat-plate.ptl", "examples/transfer-girder.ptl" }
            .Select(Repo.Read)
            .Append(Samples.Materials + Samples.Beam(more: "load on all { roof-live = 0.1 klf, snow = 0.1 klf, seismic = 0.1 klf }"));
        var floor = Ptlang.Feed(FloorViewTests.Text, "results", "-", "--format", "json").Json["floors"];
        var manual = Repo.Read("docs/guide/results.md");

        Assert.Empty(
            texts
                .SelectMany(text => Names(Samples.Json(Frames.Check(text))))
                .Concat(Names(floor))
                .Distinct()
                .Where(name => !manual.Contains($"`{name}`", StringComparison.Ordinal))
                .ToList()
        );
    }
}
