using PTLang.Design.Sections;
using PTLang.Design.Workings;
using PTLang.Engine.Quantities;

namespace PTLang.Codes.Aci318.Flexure;

/// <summary>How an edition keeps a section ductile, and what it does to one that is not.</summary>
internal interface IDuctility
{
    /// <summary>What becomes of a section beyond the limit.</summary>
    string Beyond { get; }

    /// <summary>The deepest neutral axis for the full strength, or for a hinge that gives up a share of its moment.</summary>
    double DeepestAxis(Sheet sheet, FlexuralSection section, double share = 0);

    Term DesignStrength(Sheet sheet, FlexuralSection section, StressBlock block, Term axis, Term nominal);

    Rating Rate(Sheet sheet, FlexuralSection section, Term axis, double share = 0);
}

/// <summary>By the strain in the outermost steel (21.2.2 and 6.6.5).</summary>
/// <param name="FollowsGrade">Whether a section is tension-controlled at 0.003 beyond yield, and not at 0.005 for every grade.</param>
internal sealed record StrainLimits(bool FollowsGrade) : IDuctility
{
    public string Beyond => "the section is not tension-controlled, so flexure has a lower φ";

    public double DeepestAxis(Sheet sheet, FlexuralSection section, double share = 0) =>
        section.ExtremeDepth * 0.003 / (0.003 + Least(sheet.Aside, section, share).Value);

    public Term DesignStrength(Sheet sheet, FlexuralSection section, StressBlock block, Term axis, Term nominal)
    {
        var (strain, yield) = (Strain(sheet, section, axis), Yield(sheet, section));
        return sheet.Let(
                Sym.phi,
                Term.Within(0.65 + 0.25 * (strain - yield) / (FollowsGrade ? 0.003 : 0.005 - yield), 0.65, 0.90)
            ) * nominal;
    }

    public Rating Rate(Sheet sheet, FlexuralSection section, Term axis, double share = 0) =>
        sheet.Require(sheet.Let("ε_t,min", Least(sheet, section, share), Measure.Strain), Strain(sheet, section, axis), Measure.Strain);

    private static Term Strain(Sheet s, FlexuralSection section, Term axis) =>
        s.Let("ε_t", 0.003 * (s.Given("d_t", section.ExtremeDepth, Measure.Size, "outermost steel") - axis) / axis, Measure.Strain);

    // Tendons and Grade 60 bars may be taken to yield at 0.002.
    private static Term Yield(Sheet s, FlexuralSection section) =>
        section.Tension.Area == 0 || section.Fy <= 421 * Units.Megapascal
            ? s.Given("ε_ty", 0.002, Measure.Strain)
            : s.Let("ε_ty", s.Given(Sym.fy, section.Fy) / s.Pick(29e6, 200_000), Measure.Strain);

    private Term Least(Sheet s, FlexuralSection section, double share)
    {
        if (share > 0)
            return Term.Max(0.0075, s.Given(Sym.R, share, "redistribution") / 10);
        return FollowsGrade ? Yield(s, section) + 0.003 : 0.005;
    }
}

/// <summary>By the reinforcing index ω = 0.85a/d (theory manual 11.4(b) and 12.2).</summary>
/// <param name="Fixed">The greatest index; null where it is 0.36β1.</param>
internal sealed record IndexLimits(double? Fixed) : IDuctility
{
    public string Beyond => "the section is over-reinforced, so flexure counts only what the limit lets the concrete carry";

    public double DeepestAxis(Sheet sheet, FlexuralSection section, double share = 0) =>
        Most(sheet.Aside, section, share).Value * DepthOf(section) / 0.85 / TendonStress.Beta1(sheet.Aside, section.Fc).Value;

    public Term DesignStrength(Sheet sheet, FlexuralSection section, StressBlock block, Term axis, Term nominal)
    {
        var (phi, deepest) = (sheet.Given(Sym.phi, 0.90), DeepestAxis(sheet, section));
        if (sheet.InModel(axis, Measure.Size) <= deepest * (1 + 1e-9))
            return phi * nominal;

        // Theory manual 11.4(c): the concrete's force at the limit, and that of the compression bars, about the tension that balances them.
        var (concrete, actual) = (section.Outline.Above(block.DepthRatio * deepest), sheet.InModel(axis, Measure.Size));
        var (held, bars) = (block.Stress * concrete.Area, section.Compression.Area * block.CompressionStress(section, deepest));
        var pressing = block.ConcreteForce(section, actual) + section.Compression.Area * block.CompressionStress(section, actual);

        // The tendons pull first, and the bars make up the rest.
        var byTendons = Math.Clamp((pressing - section.Tension.Area * block.TensionStress(section, actual)) / (held + bars), 0, 1);
        var toTension = byTendons * (TendonLayer.Joined(section.Tendons)?.Depth ?? 0) + (1 - byTendons) * section.Tension.Depth;
        var depth = sheet.Given(Sym.d, toTension, "to the tension");
        var most =
            sheet.Given("C_max", held, Measure.Force, "concrete at the limit of ω")
            * (depth - sheet.Given(Sym.yMax, concrete.Centroid));
        if (bars > 0)
            most +=
                sheet.Given("C′_max", bars, Measure.Force, "compression bars")
                * (depth - sheet.Given(Sym.dPrime, section.Compression.Depth));
        return phi * Term.Min(nominal, sheet.Let("M_c,max", most, Measure.Moment));
    }

    public Rating Rate(Sheet sheet, FlexuralSection section, Term axis, double share = 0) =>
        sheet.Rate(
            sheet.Let(
                "ω",
                0.85 * TendonStress.Beta1(sheet, section.Fc) * axis / sheet.Given("d_ω", DepthOf(section), Measure.Size),
                Measure.Number
            ),
            sheet.Let("ω_max", Most(sheet, section, share), Measure.Number),
            Measure.Number
        );

    // A tendon in the compression half says little of ductility. Its mirror image stands for it, as far as there is steel that deep,
    // which keeps the strength from jumping where the tendon crosses mid-depth.
    private static double DepthOf(FlexuralSection section) =>
        TendonLayer.Joined(section.Tendons) is { Depth: var depth }
            ? Math.Max(depth, Math.Min(section.Outline.Depth - depth, section.ExtremeDepth))
            : section.ExtremeDepth;

    private Term Most(Sheet s, FlexuralSection section, double share)
    {
        if (Fixed is { } index)
            return index;
        var factor = share > 0 ? Term.Min(0.24, 0.36 * (1 - s.Given(Sym.R, share, "redistribution") / 0.20)) : 0.36;
        return factor * TendonStress.Beta1(s, section.Fc);
    }
}
