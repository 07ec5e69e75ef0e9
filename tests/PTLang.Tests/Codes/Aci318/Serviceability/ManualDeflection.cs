using PTLang.Design.Checks;
using PTLang.Tests.Codes.Aci318.OneWayShear;
using PTLang.Tests.Support;
using PTLang.Tests.Verification;

namespace PTLang.Tests.Codes.Aci318.Serviceability;

internal sealed class ManualDeflection : IPublishedExample
{
    public string Title => "Live load deflection of an uncracked beam";

    public string Source =>
        "PT Designer Theory Manual (Structural Data Inc., 2000), chapter 13. A 24 × 48 in beam on a 60 ft simple span, with E = 3834 ksi "
        + "and 1 klf of live load. The manual's sum over increments gives 0.389 in with two spaces; PTLang integrates exactly.";

    public IEnumerable<PublishedValue> Values() =>
        [new("With 20 divisions", "in", "0.344", With(20)), new("With 2 divisions", "in", "0.344", With(2))];

    private static double With(int divisions) =>
        Frames
            .Design(
                $$"""
                concrete mix { fc = 4000 psi }
                section web { shape = rectangle, width = 24 in, depth = 48 in }
                frame beam {
                  code = ACI318-89, system = beam, concrete = mix, section = web, divisions = {{divisions}}
                  span A-B { length = 60 ft }
                  load on all { live = 1 klf }
                  tendon main { force = 450 kip }
                  profile all { shape = parabola, mid = 6 in }
                }
                """
            )
            .Rated(CheckKind.LiveDeflection, "A-B")
            .Rating!.Value.Demand;
}
