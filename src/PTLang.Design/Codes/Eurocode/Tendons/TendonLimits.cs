using PTLang.Design.Checks;
using PTLang.Design.Codes.Eurocode.Basis;
using PTLang.Design.Stressing;
using PTLang.Design.Workings;
using PTLang.Engine.Model;
using PTLang.Engine.Quantities;
using PTLang.Engine.Tendons;

namespace PTLang.Design.Codes.Eurocode.Tendons;

/// <summary>The stress in each tendon: at the jack (5.10.2.1), after seating (5.10.3) and in service (7.2(5)).</summary>
internal static class TendonLimits
{
    public static IEnumerable<Check> Checks(Ec2Frame frame) =>
        frame.Analysis.Tendons.SelectMany(
            (tendon, index) =>
                Stresses(frame, tendon, Site.Tendon(index)).Concat(Elongations.Checks(frame, index, frame.Choices.ElongationTolerance))
        );

    public static StressingLimits Of(Strand strand, Annex annex, Choices choices)
    {
        double Limit(Parameter ofStrength, Parameter ofProof) =>
            Math.Min(annex[ofStrength] * strand.Fpu, annex[ofProof] * choices.ProofOf(strand));
        var seated = Limit(Parameters.SeatedFpk, Parameters.SeatedProof);
        return new(Limit(Parameters.JackFpk, Parameters.JackProof), seated, seated);
    }

    private static IEnumerable<Check> Stresses(Ec2Frame frame, StressedTendon tendon, Site site)
    {
        var (strand, annex) = (tendon.Tendon.Strand, frame.Annex);
        Term Share(Sheet s, Parameter factor) => annex.On(s, factor) * s.Given("f_pk", strand.Fpu, Measure.SteelStress);
        Term Lesser(Sheet s, Parameter ofStrength, Parameter ofProof) =>
            Term.Min(Share(s, ofStrength), annex.On(s, ofProof) * s.Given("f_p0,1k", frame.Choices.ProofOf(strand), Measure.SteelStress));
        Check Rate(CheckKind kind, string symbol, double stress, Func<Sheet, Term> limit) =>
            frame.Rate(kind, site, s =>
                s.Rate(s.Given(symbol, stress, Measure.SteelStress), s.Let("σ_lim", limit(s), Measure.SteelStress), Measure.SteelStress)
            );

        var note = tendon.Pulls.Count > 0 ? "the greatest along it" : "the effective stress times the transfer ratio";
        return
        [
            Rate(CheckKind.JackingStress, "σ_p,max", strand.JackingStress, s => Lesser(s, Parameters.JackFpk, Parameters.JackProof)),
            Rate(CheckKind.SeatedStress, "σ_pm0", tendon.Initial.Extremes().Greatest.Value, s =>
                Lesser(s, Parameters.SeatedFpk, Parameters.SeatedProof)
            ) with
            {
                Note = note,
            },
            Rate(CheckKind.EffectiveStress, "σ_pm", tendon.Effective.Extremes().Greatest.Value, s => Share(s, Parameters.TendonStress)),
        ];
    }
}
