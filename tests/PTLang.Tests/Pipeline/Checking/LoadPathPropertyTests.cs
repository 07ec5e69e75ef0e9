using PTLang.Design.Results;
using PTLang.Engine.Model;
using PTLang.Tests.Support;
using static PTLang.Engine.Quantities.Units;
using static PTLang.Tests.Support.Linked;

namespace PTLang.Tests.Pipeline.Checking;

public class LoadPathPropertyTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 12)];

    // A slab on a beam at each support, and each beam on a girder at each of its own. The loads are summed here from the dimensions.
    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_loads_on_a_linked_structure_equal_the_reactions_at_its_foot(int seed)
    {
        var random = new Random(seed);
        int[] Lengths(int least, int most) => [.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => random.Next(least, most))];
        var (bays, spans, dead, live) = (Lengths(12, 21), Lengths(24, 41), random.Next(5, 40), random.Next(40, 101));
        string Spans(int[] lengths) => string.Concat(lengths.Select((length, i) => $"span {i + 1}-{i + 2} {{ length = {length} ft }}; "));
        var (across, along) = (bays.Sum(), spans.Sum());

        var text = $"frame slab {{ {Aci}, system = one-way, concrete = mix, section = strip; {Spans(bays)}"
            + $"load on all {{ dead = {dead} psf, live = {live} psf }}; tendon t {{ force = 12 klf }} }}\n";
        for (var i = 0; i <= bays.Length; i++)
        {
            // An edge beam has its slab on one side, and the outer half of its web beyond the slab's end.
            var (left, right) = (i == 0 ? 0.5 : bays[i - 1] / 2.0, i == bays.Length ? 0.5 : bays[i] / 2.0);
            text +=
                $"section t{i} {{ shape = tee, depth = 30 in, web = 12 in, slab = 6 in, "
                + $"tributary-left = {left} ft, tributary-right = {right} ft }}\n"
                + Beam(
                    $"b{i}",
                    $"t{i}",
                    $"{Spans(spans)}load on all {{ reaction = slab.{i + 1} }}; tendon t {{ strands = {random.Next(4, 10)} }}"
                );
        }

        for (var j = 0; j <= spans.Length; j++)
        {
            var loads = Enumerable
                .Range(0, bays.Length + 1)
                .Select(i => $"load on A-B {{ reaction = b{i}.{j + 1}, at = {2 + bays.Take(i).Sum()} ft }}; ");
            text += Beam(
                $"g{j}",
                "girder",
                $"span A-B {{ length = {across + 4} ft }}; span B-C {{ length = 20 ft }}; {string.Concat(loads)}tendon t {{ strands = 9 }}"
            );
        }

        var takeDowns = Check(text)
            .Frames.Where(frame => frame.Name[0] == 'g')
            .SelectMany(frame => FrameResults.Of(frame.Design).Supports)
            .ToList();
        var concrete = 75.0 * (across + 1) * along + 300.0 * (bays.Length + 1) * along + 900.0 * (spans.Length + 1) * (across + 24);

        Near.Equal(concrete + dead * across * along, takeDowns.Sum(takeDown => takeDown.Reaction.Dead), 1e-6);
        Near.Equal(live * across * along, takeDowns.Sum(takeDown => takeDown.Reaction.LiveMax + takeDown.Reaction.LiveMin), 1e-5);
        Near.Equal(0, takeDowns.Sum(takeDown => takeDown.Reaction.Secondary), floor: 0.1);
        Assert.Contains(takeDowns, takeDown => Math.Abs(takeDown.Reaction.Secondary) > 100);
    }

    // No file can type a secondary load, so the beam above has no tendon. The girder has, and its force is found for its loads.
    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_link_equals_the_same_loads_typed_by_hand(int seed)
    {
        var random = new Random(seed);
        var code = seed % 3 == 0 ? Eurocode : Aci;
        var joist = Joist(
            $"span B-C {{ length = {random.Next(15, 40)} ft }}; load more on B-C {{ snow = {random.Next(1, 9)}00 plf, wind = 1 klf }}",
            code
        );
        var (support, place) = (random.Next(3), $"at = {random.Next(25, 76)}%");
        var rest = $"span 3-4 {{ length = {random.Next(20, 36)} ft }}; support all {{ below = post }}; tendon t {{ force = auto }}; "
            + (seed % 4 == 0 ? "redistribution = 10%; " : "");
        var linked = Check(
            joist,
            Girder($"{rest}load j on 1-3 {{ reaction = joist.{"ABC"[support]}, {place}, connection = seated }}", code)
        );
        var from = FrameResults.Of(linked.Named("joist")).Supports[support].Reaction;
        var loads =
            $"load j on 1-3 {{ dead = {from.Dead:F5} lb, live = {from.LiveMax:F5} lb, "
            + $"snow = {from.Snow:F5} lb, wind = {from.Wind:F5} lb, {place} }}; "
            + $"load least on 1-3 {{ live = {from.LiveMin:F5} lb, {place}, pattern = together }}";
        var (expected, actual) = (Check(Girder(rest + loads, code)).Named("girder"), linked.Named("girder"));

        Near.Equal(expected.Basis.Frame.Tendons[0].Strands, actual.Basis.Frame.Tendons[0].Strands, 1e-5);
        Assert.Equal(
            expected.Governing.Select(check => (check.Kind, check.Site, check.Outcome)),
            actual.Governing.Select(check => (check.Kind, check.Site, check.Outcome))
        );
        Assert.All(expected.Governing.Zip(actual.Governing), pair =>
            Near.Equal(pair.First.Rating?.Ratio ?? 0, pair.Second.Rating?.Ratio ?? 0, 1e-4, 1e-6)
        );
        Near.Equal(expected.Quantities.RebarWeight, actual.Quantities.RebarWeight, 1e-6);
    }

    // Floors of 42 ft by 22 ft with six posts each. Some are plates, and the lowest has a post of the one above standing on its slab.
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void The_loads_on_a_building_equal_those_at_the_foot_of_its_lowest_storey(int seed)
    {
        var random = new Random(seed);
        var (storeys, text) = (random.Next(2, 5), Joist());
        for (var level = storeys; level > 0; level--)
        {
            var above =
                level == storeys
                    ? $"load j on A-B, 1-2 {{ reaction = joist.B, at = [{random.Next(4, 16)} ft, 8 ft] }}"
                    : $"load above {{ reaction = f{level + 1} }}";
            text += Floor($"f{level}", $"analysis = {((seed + level) % 2 == 0 ? "plate" : "frames")}; {above}");
        }

        var total = Check(text).TakeDownOf("f1").Total();

        Near.Equal(storeys * (120 * 42 * 22 + 6 * 6 * Kip) + 19.5 * Kip, total.Dead, 1e-4);
        Near.Equal(storeys * 50 * 42 * 22 + 12 * Kip, total.Live + total.LeastLive, 1e-4);
        Near.Equal(0, total.Secondary, floor: 1);
        Assert.Equal(new Reaction(), total with { Dead = 0, Live = 0, LeastLive = 0, Secondary = 0 });
    }
}
