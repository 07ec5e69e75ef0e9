using PTLang.Design.Checks;
using PTLang.Design.Stressing;
using PTLang.Design.Workings;
using PTLang.Engine.Model;
using PTLang.Engine.Numerics;
using PTLang.Engine.Quantities;
using PTLang.Engine.Tendons;

namespace PTLang.Design.Codes.Aci.Tendons;

/// <summary>The stress in each tendon while it is stressed (20.3.2.5.1).</summary>
internal static class TendonLimits
{
    private const double AtJack = 0.80;
    private const double AtAnchor = 0.70;

    public static IEnumerable<Check> Checks(AciFrame frame) =>
        frame.Analysis.Tendons.SelectMany(
            (tendon, index) =>
                Stresses(frame, tendon, Site.Tendon(index)).Concat(Elongations.Checks(frame, index, frame.Edition.ElongationTolerance))
        );

    public static StressingLimits Of(Strand strand, Edition edition)
    {
        double Limit(double yield, double ultimate) => Math.Min(yield * strand.Fpy, ultimate * strand.Fpu);
        var jack = Limit(edition.JackingYield, AtJack);
        return new(jack, Limit(1, AtAnchor), edition.SeatedStress is { } most ? Limit(most.Fpy, most.Fpu) : jack);
    }

    private static IEnumerable<Check> Stresses(AciFrame frame, StressedTendon tendon, Site site)
    {
        var (strand, edition) = (tendon.Tendon.Strand, frame.Edition);
        Term Limit(Sheet s, double yield, double ultimate)
        {
            var byStrength = ultimate * s.Given("f_pu", strand.Fpu, Measure.SteelStress);
            var least = yield >= 1 ? byStrength : Term.Min(yield * s.Given("f_py", strand.Fpy, Measure.SteelStress), byStrength);
            return s.Let("f_max", least, Measure.SteelStress);
        }

        Check Rate(CheckKind kind, string symbol, double stress, double yield, double ultimate) =>
            frame.Rate(kind, site, s =>
                s.Rate(s.Given(symbol, stress, Measure.SteelStress), Limit(s, yield, ultimate), Measure.SteelStress)
            );

        if (edition.Has(CheckKind.EffectiveStress))
            yield return Rate(CheckKind.EffectiveStress, "f_se", tendon.Effective.Extremes().Greatest.Value, 0.80, 0.60);

        // With a lump sum the supplier chooses the jack's stress, unless the file states it.
        if (tendon.Pulls.Count > 0 || strand.JackedWithin is null)
            yield return Rate(CheckKind.JackingStress, "f_pj", strand.JackingStress, edition.JackingYield, AtJack);
        if (tendon.Pulls.Count == 0)
        {
            yield return frame.DoesNotApply(
                CheckKind.SeatedStress,
                site,
                "losses are a lump sum, so the supplier's calculation must show it"
            );
            yield break;
        }

        var (stress, live) = tendon.Pulls.SelectMany(Anchors).MaxBy(anchor => (Math.Round(anchor.Stress, 3), anchor.Live));
        yield return Rate(CheckKind.SeatedStress, "f_pi", stress, 1, AtAnchor) with
        {
            Note = live ? "at the live anchor" : "at the dead end",
        };
        if (edition.SeatedStress is { } most)
        {
            var greatest = tendon.Initial.Extremes().Greatest.Value;
            yield return Rate(CheckKind.SeatedStress, "f_pi", greatest, most.Fpy, most.Fpu) with
            {
                Note = "the greatest along it",
            };
        }
    }

    private static IEnumerable<(double Stress, bool Live)> Anchors(Pull pull) =>
        new[] { pull.From, pull.To }.Select(distance =>
            (pull.Seated.At(distance), pull.Ends.Any(end => Tolerance.Same(end.Distance, distance)))
        );
}
