using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Workings;
using PTLang.Engine.Quantities;

namespace PTLang.Codes.Aci318.Checks.Detailing;

/// <summary>
/// The least strength of the concrete: always (19.2.1.1), among chlorides (19.3.2.1), and when it is stressed (25.9.4.5.4).
/// </summary>
internal static class ConcreteLimits
{
    public static IEnumerable<Check> Checks(AciContext frame)
    {
        var concrete = frame.Frame.Concrete;
        Check Least(CheckKind kind, Site site, string symbol, double strength, double us, double si, string note) =>
            frame.Rate(kind, site, s =>
                s.Require(s.Let(Sym.fMin, s.Pick(us, si)), s.Given(symbol, strength, Measure.Stress), Measure.Stress)
            ) with
            {
                Note = note,
            };

        yield return Least(CheckKind.Materials, Site.Frame, "f′_c", concrete.Fc, 2500, 17, "the concrete's strength") with
        {
            Remedy = "Raise fc.",
        };

        // 5000 psi is 34.5 MPa, which the metric edition prints as 35.
        if (frame.Criteria.Exposure is Exposure.Corrosive)
            yield return Least(CheckKind.Durability, Site.Frame, "f′_c", concrete.Fc, 5000, 34.47, "class C2");

        foreach (var (index, tendon) in frame.Frame.Tendons.Index())
        {
            var (site, fci) = (Site.Tendon(index), frame.Frame.StrengthWhenStressed(tendon));
            yield return tendon.IsMultistrand
                ? Least(CheckKind.StressingStrength, site, "f′_ci", fci, 4000, 27.57, "multistrand anchors")
                : Least(CheckKind.StressingStrength, site, "f′_ci", fci, 2500, 17, "single strands");
        }

        // Table 19.2.4.1(b) gives lightweight concrete at most 0.85 by its aggregate.
        if (concrete.Lambda > Math.Max(0.85, frame.Criteria.Code.LambdaOf(concrete.Weight)) + 1e-9)
            yield return frame.NotChecked(
                CheckKind.Materials,
                Site.Frame,
                "the stated 'lambda' is above the code's for concrete this light"
            );
        if (concrete.Weight < 90 * Units.Pcf * (1 - 1e-9))
            yield return frame.NotChecked(
                CheckKind.Materials,
                Site.Frame,
                "the code has no rules for concrete lighter than 90 pcf (1440 kg/m³)"
            );

    }
}
