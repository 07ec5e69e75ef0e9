using PTLang.Design.Checks;
using PTLang.Design.Coverage;
using PTLang.Design.Results;
using PTLang.Tests.Codes.Aci318.Detailing;
using PTLang.Tests.Support;

namespace PTLang.Tests.Design.Torsion;

public class TorsionProperties
{
    private static readonly string[] Codes = ["ACI318-19", "ACI318M-19", "ACI318-14", "EC2-2004"];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 20)];

    [Theory]
    [MemberData(nameof(Seeds))]
    [Trait("Category", "Long")]
    public void The_chosen_steel_is_enough_wherever_the_section_is(int seed)
    {
        var design = Beam(seed, mirrored: false);
        var tooSmall = design.Checks.Where(check => check.Kind == CheckKind.TorsionSection && check.Fails).Select(check => check.Site);

        Assert.Empty(design.Checks.Where(check => IsTorsion(check) && check.Fails).Select(check => check.Site).Except(tooSmall));
        Assert.DoesNotContain(design.NotChecked, check => check.Note == CoverageAudit.Unaccounted);
        Assert.All(design.Checks.Where(check => IsTorsion(check) && check.Rating is not null), check =>
            Assert.NotEmpty(check.Working!().Steps)
        );
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    [Trait("Category", "Long")]
    public void A_beam_is_twisted_as_much_as_its_mirror_image(int seed)
    {
        double[] Ratios(bool mirrored) => [.. Beam(seed, mirrored).Checks.Where(IsTorsion).Select(check => check.Rating?.Ratio ?? -1)];
        var (own, other) = (Ratios(false), Ratios(true));

        Assert.Equal(own.Length, other.Length);
        Assert.All(own.Zip(other), pair => Near.Equal(pair.First, pair.Second, 1e-4));
    }

    private static bool IsTorsion(Check check) => check.Kind.Id.StartsWith("torsion", StringComparison.Ordinal);

    private static FrameDesign Beam(int seed, bool mirrored)
    {
        var random = new Random(seed);
        var (web, sense, (narrow, wide)) = (random.Next(12, 37), mirrored ? -1 : 1, mirrored ? ("right", "left") : ("left", "right"));
        string Offset() => $"eccentricity = {sense * random.Next(-24, 25)} in";
        return Members.Of(
            "beam",
            $"shape = {(seed % 5 == 4 ? "upturned" : "tee")}, depth = {random.Next(22, 41)} in, web = {web} in, slab = 6 in, "
                + $"tributary-{narrow} = {web / 2 + 1} in, tributary-{wide} = {random.Next(3, 14)} ft",
            $$"""
            free-edge = {{(seed % 3 == 0 ? wide : narrow)}}, redistribution = {{(seed % 2 == 0 ? "none" : "10%")}}
            span A-B { length = {{random.Next(24, 45)}} ft }; span B-C { length = {{random.Next(24, 45)}} ft }
            cantilever right { length = 9 ft }
            support all { below = post, above = post }
            load on all { dead = 15 psf, live = {{random.Next(30, 100)}} psf }
            load on A-B { dead = [0.2 klf, 1 klf], from = 10%, to = 80%, {{Offset()}} }
            load on B-C { live = {{random.Next(2, 30)}} kip, at = {{random.Next(20, 80)}}%, {{Offset()}} }
            load on all { live = 4 kip, at = anywhere, {{Offset()}} }
            {{(seed < 12 ? $"tendon t {{ strands = {random.Next(6, 14)} }}" : "")}}
            """,
            Codes[seed % Codes.Length],
            "column post { c1 = 24 in, c2 = 24 in, height = 11 ft }"
        );
    }
}
