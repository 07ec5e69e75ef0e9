using PTLang.Design.Checks;
using PTLang.Engine.Quantities;
using PTLang.Pipeline.Checking;
using PTLang.Syntax.Text;
using static PTLang.Tests.Support.Linked;

namespace PTLang.Tests.Pipeline.Checking;

/// <summary>A failure stands on the line that would mend it, and following it does.</summary>
public class CheckMessageTests
{
    private const string Parking = "code = ACI318-19, exposure = corrosive";

    private const string Weak = "stirrups on A-B { size = #3, spacing = 10 in, from = 0, to = 20% }";

    private const string Strong = "stirrups on A-B { size = #5, spacing = 4 in, from = 20% }";

    // Vu is about 77 kip at each end. #3 at 10 in give 0.75 × 0.22 × 60 × 21.5/10 = 21 kip, and #5 at 4 in give 150 kip.
    [Theory]
    [InlineData($"{Weak}\n{Strong}")]
    [InlineData($"{Strong}\n{Weak}")]
    [InlineData($"stirrups on A-B {{ size = #5, spacing = 4 in }}\n{Strong}\n{Weak}\n", true)]
    public void Shear_fails_on_the_zone_of_stirrups_that_it_is_in(string stirrups, bool revised = false)
    {
        var text = Joist($"load wall on all {{ dead = 2 klf }}\n{(revised ? stirrups.Replace("20% }", "20%, revision = 1 }") : stirrups)}");
        var failure = Assert.Single(Failures(Check(text), CheckKind.Shear));

        Assert.Contains("#3", (Parts + text).Split('\n')[failure.Location.Line - 1]);
    }

    [Fact]
    public void A_parking_deck_is_told_that_it_takes_no_reduction()
    {
        var file = Check(
            Joist("load cars on all { live = 10 psf, reduction = 10% }", Parking),
            Girder("load j on 1-3 { reaction = joist.B, at = 50%, reduction = 10% }", Parking)
        );
        var failures = Failures(file, CheckKind.LiveReduction);

        Assert.Equal(2, failures.Count);
        Assert.All(failures, failure => Assert.Contains("None is allowed for parking", failure.Message));
    }

    // M = 2.1 × 30²/8 = 236 kip-ft on 1152 in³ is 2460 psi, far more than four strands take away.
    [Theory]
    [InlineData("", "cracks in corrosive exposure")]
    [InlineData("profile all { low = 1 in }", "Move the tendon away")]
    public void Cover_that_fails_only_because_the_beam_cracks_says_so(string profile, string remedy) =>
        Assert.Contains(
            Failures(Check(Joist($"tendon t {{ strands = 4 }}; {profile}", Parking)), CheckKind.Cover),
            failure => failure.Message.Contains(remedy)
        );

    // cmin,b = 25 mm, and Δcdev = 10 mm.
    [Fact]
    public void Large_bars_are_named_with_the_cover_that_they_need()
    {
        static List<Diagnostic> With(string cover) =>
            Failures(Check(Slab($"bars on 1-2 {{ size = 25 mm, spacing = 250 mm }}; {cover}").Replace(Aci, Eurocode)), CheckKind.Cover);

        Assert.EndsWith("Bars of 25 mm need this cover for bond. State 'cover { bar-bottom = 35 mm }'.", Assert.Single(With("")).Message);
        Assert.Empty(With("cover { bar-bottom = 35 mm }"));
    }

    // The #5 bars of the other direction reach 1 + 0.625 in down.
    [Fact]
    public void Bars_that_clash_are_told_the_cover_that_clears_them()
    {
        static List<Diagnostic> With(string cover) =>
            Failures(
                Check(
                    Floor("f", $"cover {{ bar-top = 1 in, tendon-top = 1 in }}; detailing = fives; {cover}"),
                    "detailing fives { sizes = [#5] }"
                ),
                CheckKind.Crossing
            );

        Assert.Contains(With(""), failure => failure.Message.EndsWith("State 'cover { bar-top = 1.65 in }' for line 2."));
        Assert.Empty(With("line 1..3 { cover { bar-top = 1.65 in } }"));
    }

    // The long side is a 13 ft cantilever of a 6 in slab.
    [Fact]
    public void A_slab_that_sags_beside_an_unshored_pour_strip_is_told_to_shore_it()
    {
        var slab = Slab("span 3-4 { length = 21 ft }; span 4..6 { length = 16 ft }; closure on 3-4 { from = 4 ft, to = 7 ft }");
        var file = Check(slab.Replace("closure", "tendon t { spacing = 24 in }; closure"));

        Assert.Contains(Failures(file, CheckKind.TotalDeflection), failure => failure.Message.Contains("Shore it"));
    }

    [Fact]
    public void A_slab_too_thin_for_studs_says_so()
    {
        var floor = Floor("f", "load store on all { live = 200 psf }", Eurocode).Replace("section = plate", "section = thin");
        var failures = Failures(Check(floor, "section thin { shape = slab, depth = 180 mm }"), CheckKind.Punching);

        Assert.Contains(failures, failure => failure.Message.Contains("studs do not count in a slab thinner than 200 mm"));
    }

    private static List<Diagnostic> Failures(CheckedFile file, CheckKind kind) =>
        [
            .. from frame in file.Frames
               from check in frame.Design.Failures
               where check.Kind == kind
               select CheckMessages.Failure(frame, check, UnitSystem.Us),
        ];
}
