using PTLang.Codes.Aci318.Editions;
using PTLang.Design.Checks;
using PTLang.Design.Stressing;
using PTLang.Design.Workings;
using PTLang.Engine.Model;
using PTLang.Engine.Quantities;

namespace PTLang.Codes.Aci318.Tendons;

/// <summary>Table 20.3.2.5.1: the stress in a tendon while it is stressed.</summary>
internal static class PermissibleTendonStress
{
    public static TendonRules Of(Edition edition)
    {
        var seated = new Symbol("f_pi", Measure.SteelStress);
        List<TendonLimit> limits =
        [
            new(TendonStressAt.Jack, Sym.fpj, (s, strand) => Most(s, strand, edition.JackingYield, 0.80)),
            new(TendonStressAt.Anchors, seated, (s, strand) => Most(s, strand, 1, 0.70)),
        ];
        if (edition.SeatedStress is var (fpy, fpu))
            limits.Add(new(TendonStressAt.Anywhere, seated, (s, strand) => Most(s, strand, fpy, fpu)));
        if (edition.Has(CheckKind.EffectiveStress))
            limits.Add(new(TendonStressAt.Service, Sym.fse, (s, strand) => Most(s, strand, 0.80, 0.60)));
        return new(Sheet.Quiet(edition.Metric), limits) { LumpSumIsSuppliers = true };
    }

    private static Term Most(Sheet s, Strand strand, double yield, double ultimate)
    {
        var byStrength = ultimate * s.Given(Sym.fpu, strand.Fpu);
        var least = yield >= 1 ? byStrength : Term.Min(yield * s.Given("f_py", strand.Fpy, Measure.SteelStress), byStrength);
        return s.Let("f_max", least, Measure.SteelStress);
    }
}
