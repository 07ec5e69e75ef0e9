using PTLang.Design.Checks;
using PTLang.Design.Coverage;
using PTLang.Design.Floors.Plates;
using PTLang.Design.Procedure;
using PTLang.Tests.Support;

namespace PTLang.Tests.Design.Coverage;

/// <summary>The same plate, written in two ways, has the same ratios; and every limit state is accounted for in each.</summary>
public class PlateTwinTests
{
    private const string Aci = "ACI318-19, exposure = interior", Eurocode = "EC2-2004, exposure = XC1";

    private const string Rim = "outline { corners = [[-4 ft, -4 ft], [48 ft, 24 ft]] }", Live = "load use on all { live = LIVE psf }";

    // The mesh differs, and the bars that follow it come whole. So these are held, which need no bars, and of the rest the outcome.
    private static readonly CheckKind[] OfTheConcrete =
        [CheckKind.ServiceTension, CheckKind.TransferCompression, CheckKind.Precompression, CheckKind.TotalDeflection];

    public static TheoryData<string, string> Twins =>
        new()
        {
            { Floor(Live, "cantilever left, right { length = 4 ft }"), Floor($"{Live}; {Rim}") },
            { Floor($"{Live}; {Rim}"), Floor($"load use {{ live = LIVE psf, corners = [[-9 ft, -9 ft], [60 ft, 30 ft]] }}; {Rim}") },
            {
                Floor($"{Live}; {Rim}; support B on 2 {{ shift = [2 ft, -1 ft] }}"),
                Floor($"{Live}; {Rim}; support B on 2 {{ below = none }}; support K {{ below = post, at = grid(B, 2) + [2 ft, -1 ft] }}")
            },
            {
                Floor($"{Live}; {Rim}; opening A on 2 {{ x = [3 ft, 5 ft], y = [5 ft, 7 ft] }}"),
                Floor($"{Live}; {Rim}; opening duct {{ corners = [grid(A, 2) + [3 ft, 5 ft], grid(A, 2) + [5 ft, 7 ft]] }}")
            },
            {
                Floor($"{Live}; {Rim}; drop A on 2 {{ depth = 10 in, length = 6 ft, width = 6 ft }}"),
                Floor($"{Live}; {Rim}; slab head {{ depth = 10 in, corners = [grid(A, 2) - [3 ft, 3 ft], grid(A, 2) + [3 ft, 3 ft]] }}")
            },
            {
                Floor($"{Live}; {Rim}; support B on 2 {{ shift = [2 ft, -1 ft] }}"),
                Floor(
                    $"{Live}; outline {{ corners = [[-4 ft, -4 ft], [24 ft, 48 ft]] }}; support B on 2 {{ shift = [-1 ft, 2 ft] }}",
                    mirrored: true
                )
            },
        };

    [Theory]
    [MemberData(nameof(Twins))]
    [Trait("Category", "Long")]
    public void Neither_twin_passes_what_the_other_fails(string one, string other)
    {
        foreach (var (code, live, passes) in new[] { (Aci, 40, true), (Aci, 250, false), (Eurocode, 400, false) })
        {
            PlateDesign Of(string text) => Plans.Design(text.Replace("LIVE", $"{live}").Replace(Aci, code));
            var (first, second) = (Of(one), Of(other));

            Assert.Equal((passes, passes), (first.Passes, second.Passes));
            Assert.Equal(first.Standing.LacksStrength, second.Standing.LacksStrength);
            Assert.Empty(Unanswered(first, second).Concat(Unanswered(second, first)));
            Assert.All(passes ? OfTheConcrete : [], kind => Near.Equal(Worst(first, kind), Worst(second, kind), 0.03, 0.01));
        }
    }

    [Theory]
    [InlineData(1, Aci)]
    [InlineData(2, Eurocode)]
    [InlineData(3, Aci)]
    [InlineData(4, Eurocode)]
    public void Every_limit_state_is_accounted_for_at_every_place_of_every_strip(int seed, string code)
    {
        var plate = Plans.Design(new RandomPlan(seed).Text().Replace(Aci, code));

        Assert.NotEmpty(plate.Frames);
        Assert.DoesNotContain(plate.Frames.SelectMany(strip => strip.NotChecked), check => check.Note == CoverageAudit.Unaccounted);
        Assert.Empty(
            from strip in plate.Frames
            let records = strip.Checks.Concat(strip.Exemptions).ToList()
            from place in CoverageAudit.ElementsOf(strip.Basis.Frame, onPlate: true)
            where
                !strip.NotChecked.Any(check =>
                    check.Site == place.Site && (check.Kind == CheckKind.DeepBeam || check.Kind == CheckKind.Nonprestressed)
                )
            from state in DesignProcedure.CodeOf(strip.Basis).LimitStates
            where (state.Of & place.Element) != 0
            where !records.Exists(check => check.Kind == state.Kind && (check.Site == place.Site || place.Element is Element.Frame))
            select $"{state.Kind.Id} {place.Site} of {strip.Basis.Frame.Name}"
        );
    }

    // A failure by more than the meshes differ.
    private static IEnumerable<string> Unanswered(PlateDesign failing, PlateDesign other) =>
        from check in failing.Frames.SelectMany(strip => strip.Failures)
        where check.Rating!.Value.Ratio > 1.05 && !other.Frames.Any(strip => strip.Flags(check.Kind))
        select check.Kind.Id;

    private static double Worst(PlateDesign plate, CheckKind kind) =>
        plate.Frames.SelectMany(strip => strip.Governing).Where(check => check.Kind == kind).Max(check => check.Rating?.Ratio ?? 0);

    private static string Floor(string body, string ends = "", bool mirrored = false) =>
        Plans.Text(
            $$"""
            analysis = plate; support all { below = post }
            along {{(mirrored ? "y" : "x")}} {
              layout = banded; span 1..3 { length = 22 ft }; tendon t { strands = 10 }
              {{ends}}
            }
            along {{(mirrored ? "x" : "y")}} {
              span A-B { length = 20 ft }; tendon u { spacing = 22 in }
              {{ends}}
            }
            {{body}}
            """
        );
}
