using PTLang.Codes.En1992.Basis;
using PTLang.Design.Stressing;
using PTLang.Design.Workings;
using PTLang.Engine.Quantities;

namespace PTLang.Codes.En1992.Tendons;

/// <summary>The stress in a tendon: at the jack (5.10.2.1), after seating (5.10.3) and in service (7.2(5)).</summary>
internal static class PrestressingForce
{
    public static TendonRules Of(Annex annex, Ec2Settings choices)
    {
        TendonLimit Limit(TendonStressAt at, string symbol, AnnexParameter ofStrength, AnnexParameter? ofProof) =>
            new(at, new(symbol, Measure.SteelStress), (s, strand) =>
            {
                var most = annex.On(s, ofStrength) * s.Given(Sym.fpu, strand.Fpu);
                if (ofProof is not null)
                    most = Term.Min(most, annex.On(s, ofProof) * s.Given("f_p0,1k", choices.ProofOf(strand), Measure.SteelStress));
                return s.Let("σ_lim", most, Measure.SteelStress);
            });
        return new(
            Sheet.Quiet(metric: true),
            [
                Limit(TendonStressAt.Jack, "σ_p,max", Ndp.JackFpk, Ndp.JackProof),
                Limit(TendonStressAt.Anywhere, "σ_pm0", Ndp.SeatedFpk, Ndp.SeatedProof),
                Limit(TendonStressAt.Service, "σ_pm", Ndp.TendonStress, null),
            ]
        );
    }
}
