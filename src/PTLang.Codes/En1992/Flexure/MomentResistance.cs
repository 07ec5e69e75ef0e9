using PTLang.Codes.En1992.Basis;
using PTLang.Codes.En1992.Materials;
using PTLang.Design.Sections;
using PTLang.Design.Workings;
using PTLang.Engine.Numerics;
using PTLang.Engine.Quantities;

namespace PTLang.Codes.En1992.Flexure;

/// <summary>MRd by 6.1, with the rectangular block of 3.1.7(3) and a level top branch for bars and strand.</summary>
internal sealed class MomentResistance(Annex annex, Ec2Settings choices) : SectionStrength(metric: true)
{
    public override StressBlock BlockOf(FlexuralSection section) =>
        new(
            Quiet.InModel(BlockStress(Quiet, section), Measure.Stress),
            DepthRatio(Quiet, section.Fc).Value,
            ConcreteProperties.UltimateStrain(Quiet, section.Fc).Value,
            SteelProperties.BarModulus
        );

    public override Resistance Of(Sheet s, FlexuralSection section)
    {
        var block = BlockOf(section);
        var (unbonded, bonded) = (TendonLayer.Joined(section.Tendons, bonded: false), TendonLayer.Joined(section.Tendons, bonded: true));
        SteelForce? known = unbonded is { } loose ? ForceOf(s, loose, UnbondedStress(s, section, loose)) : null,
            strained = null;
        var knownForce = s.InModel(known?.Force ?? 0, Measure.Force);
        if (s.Recording)
            ShowStrengths(s, section, bonded);
        var axis = bonded is null
            ? block.NeutralAxis(section, knownForce)
            : ByStrain(s, section, block, knownForce, BondedStress, out strained);

        var (moment, depth) = Moment(s, section, block, axis, known, strained);
        var (force, area) = (knownForce + s.InModel(strained?.Force ?? 0, Measure.Force), (unbonded?.Area ?? 0) + (bonded?.Area ?? 0));
        var design = s.InModel(moment, Measure.Moment);
        return new(
            design,
            design,
            axis,
            area > 0 ? force / area : 0,
            force,
            moment,
            s.Let("x_u", depth / DepthRatio(s, section.Fc), Measure.Size)
        );
    }

    public override double DeepestAxis(FlexuralSection section, double share = 0) =>
        MostAxisRatio(Quiet, section.Fc, share).Value * EffectiveDepth(section);

    public override IEnumerable<Func<FlexuralSection, bool>> Methods(bool bonded) =>
        annex[Ndp.UnbondedZone] < 1
            ? [section => TendonLayer.Joined(section.Tendons, bonded: false) is { } tendons && Gains(section, tendons)]
            : [];

    /// <summary>The xu/d that 5.10a and 5.10b allow.</summary>
    public Term MostAxisRatio(Sheet s, double fck, double share)
    {
        var slope = s.Let("k_2", annex.On(s, Ndp.DeltaK2) * (0.6 + 0.0014 / ConcreteProperties.UltimateStrain(s, fck)), Measure.Number);
        var start = annex.On(s, ConcreteProperties.IsHighStrength(fck) ? Ndp.DeltaK3 : Ndp.DeltaK1);
        return s.Let(
            "(x_u/d)_max",
            (s.Given("δ", 1 - share, Measure.Number, "redistributed over elastic moment") - start) / slope,
            Measure.Number
        );
    }

    /// <summary>To the centroid of the forces in the bars and in the tendons of the half that is in tension.</summary>
    public static double EffectiveDepth(FlexuralSection section)
    {
        var (force, moment) = (section.Tension.Area * section.Fy, section.Tension.Area * section.Fy * section.Tension.Depth);
        foreach (var tendon in section.Tendons.Where(tendon => tendon.Depth >= section.Outline.Depth / 2))
            (force, moment) = (force + tendon.Area * tendon.Fse, moment + tendon.Area * tendon.Fse * tendon.Depth);
        return force > 0 ? moment / force : section.Tension.Depth;
    }

    // The block is a tenth weaker where the section narrows toward its compression face.
    protected override Term BlockStress(Sheet s, FlexuralSection section)
    {
        var face = section.Outline.Bands[0];
        var narrows = face.TopWidth < face.BottomWidth - Tolerance.Length;
        var strength = ConcreteProperties.IsHighStrength(section.Fc) ? 1 - (ConcreteProperties.Fck(s, section.Fc) - 50) / 200 : 1;
        return s.Let("η", narrows ? 0.9 * strength : strength, Measure.Number)
            * ConcreteProperties.Fcd(s, annex, section.Fc, Ndp.AlphaCc);
    }

    private static Term DepthRatio(Sheet s, double fck) =>
        s.Let(Sym.lambda, ConcreteProperties.IsHighStrength(fck) ? 0.8 - (ConcreteProperties.Fck(s, fck) - 50) / 400 : 0.8);

    private void ShowStrengths(Sheet s, FlexuralSection section, TendonLayer? bonded)
    {
        if (section.Tension.Area > 0)
            SteelProperties.Fyd(s, annex, section.Fy * annex[Ndp.GammaS]);
        if (bonded is { } grouted)
            SteelProperties.Fpd(s, annex, choices.ProofOf(grouted.Strand));
        BlockStress(s, section);
    }

    // 6.1(2): the prestrain, and that of the concrete beside the tendon.
    private double BondedStress(TendonLayer tendon, double strain) =>
        Math.Clamp(
            annex[Ndp.GammaPFav] * tendon.Fse + tendon.Strand.Modulus * strain,
            0,
            choices.ProofOf(tendon.Strand) / annex[Ndp.GammaS]
        );

    // 5.10.8
    private Term UnbondedStress(Sheet s, FlexuralSection section, TendonLayer tendons)
    {
        var stress = annex.On(s, Ndp.GammaPFav) * s.Given("σ_pm", tendons.Fse, Measure.SteelStress);
        if (Gains(section, tendons))
            stress += annex.On(s, Ndp.UnbondedGain);
        return s.Let(
            "σ_pd",
            Term.Min(stress, SteelProperties.Fpd(s, annex, choices.ProofOf(tendons.Strand))),
            Measure.SteelStress,
            "unbonded"
        );
    }

    // Where an annex sets a zone, it narrows to 0.4 of that between depths of 500 mm and 1000 mm, as the UK's does.
    private bool Gains(FlexuralSection section, TendonLayer tendons)
    {
        var (share, depth) = (annex[Ndp.UnbondedZone], Math.Max(section.Tension.Depth, tendons.Depth));
        return share >= 1
            || section.Outline.Depth - tendons.Depth
                <= share * TableRows.Interpolate([(500, 1), (1000, 0.4)], depth / Units.Millimetre) * depth;
    }
}
