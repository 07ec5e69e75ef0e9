using PTLang.Codes.En1992.Basis;
using PTLang.Codes.En1992.Materials;
using PTLang.Design.Basis;
using PTLang.Design.Stressing;
using PTLang.Design.Workings;
using PTLang.Engine.Conditions;
using PTLang.Engine.Quantities;
using PTLang.Engine.Tendons;

namespace PTLang.Codes.En1992.Tendons;

/// <summary>Elastic shortening (5.44), and creep, shrinkage and relaxation together (5.46).</summary>
internal sealed class TimeDependentLosses(DesignBasis basis, Ec2Settings choices)
{
    public IReadOnlyList<LossPart> Of(StressedTendon tendon, Condition transfer, Condition loaded) =>
        Parts(Sheet.Quiet(true), tendon, transfer, loaded);

    public Working? WorkingOf(FrameAnalysis analysis, int tendon) =>
        basis.Frame.Options.CalculatedLosses && analysis.Tendons[tendon].Tendon.Strand.LongTermLoss is null
            ? Sheet.Record(true, sheet => Parts(sheet, analysis.Tendons[tendon], analysis.FullyStressed, analysis.Service))
            : null;

    /// <summary>The denominator of 5.46: the concrete's own recovery gives back part of each loss.</summary>
    public static Term Restraint(Sheet s, Term modularRatio, Term creep, double steel, double area, double inertia, double eccentricity)
    {
        var concrete = s.Given("A_c", area, Measure.Area);
        var lever = Term.Power(s.Given("z_cp", eccentricity, Measure.Size), 2) / s.Given("I_c", inertia, Measure.Inertia);
        var ratio = s.Given("A_p", steel, Measure.Area, "all the tendons there") / concrete;
        return s.Let("R", 1 + modularRatio * ratio * (1 + concrete * lever) * (1 + 0.8 * creep), Measure.Number);
    }

    // One loss serves the whole tendon. A bonded one takes that of its most compressed section, and an unbonded one the means (5.10.6(3)).
    private static Surroundings Around(StressedTendon tendon, Condition transfer, Condition loaded)
    {
        static Surroundings Of(ConcreteAtTendon at) =>
            new(
                at.Initial,
                at.Initial - at.Relief,
                at.Station.Tendons.Sum(one => one.Tendon.Area),
                at.Station.Section.AxialArea,
                at.Station.Section.Inertia,
                Math.Abs(at.Eccentricity)
            );
        if (tendon.Tendon.Strand.Bonded)
            return ConcreteAtTendon.Critical(tendon, transfer, loaded).Select(Of).MaxBy(at => at.Lasting)!;

        var samples = ConcreteAtTendon.Along(tendon, transfer, loaded).Select(sample => (sample.Share, At: Of(sample.At))).ToList();
        double Mean(Func<Surroundings, double> value) => samples.Sum(sample => sample.Share * value(sample.At));
        return new(
            Mean(at => at.Initial),
            Mean(at => at.Lasting),
            Mean(at => at.Steel),
            Mean(at => at.Area),
            Mean(at => at.Inertia),
            Math.Sqrt(Mean(at => at.Eccentricity * at.Eccentricity))
        );
    }

    private LossPart[] Parts(Sheet s, StressedTendon tendon, Condition transfer, Condition loaded)
    {
        var (strand, concrete, age) = (tendon.Tendon.Strand, basis.Frame.Concrete, basis.Criteria.StressingAge);
        var (around, where) = (Around(tendon, transfer, loaded), strand.Bonded ? "where it is greatest" : "as a mean along it");
        var modulus = s.Given(Sym.Ep, strand.Modulus);
        var initial = s.Given("Δσ_c", Math.Max(0, around.Initial), Measure.Stress, $"concrete at the tendon just after transfer, {where}");
        var young = ConcreteProperties.ModulusAt(s, concrete, basis.Frame.StrengthWhenStressed(tendon.Tendon));
        var shortening = s.Let(
            "Δσ_el",
            0.5 * modulus * initial / young,
            Measure.SteelStress,
            "elastic shortening, tendons stressed in turn"
        );

        var time = new CreepAndShrinkage(
            concrete.Fc,
            choices.Cement,
            basis.Criteria.Humidity,
            2 * ConcreteAtTendon.VolumeToSurface(basis.Frame, tendon, transfer)
        );
        var (coefficient, strain) = (time.Coefficient(s, age), time.Shrinkage(s, age));
        var relaxed = SteelProperties.Relaxation(s, strand, choices.RelaxationOf(strand), tendon.MeanInitial);
        var ratio = s.Let("α_p", modulus / s.Given("E_cm", concrete.Modulus, Measure.SteelStress), Measure.Number);
        var restraint = Restraint(s, ratio, coefficient, around.Steel, around.Area, around.Inertia, around.Eccentricity);
        var lasting = s.Given(
            "σ_c,QP",
            Math.Max(0, around.Lasting),
            Measure.Stress,
            $"concrete at the tendon under permanent load, {where}"
        );

        var creep = s.Let("Δσ_p,c", ratio * coefficient * lasting / restraint, Measure.SteelStress, "creep");
        var shrinkage = s.Let("Δσ_p,s", strain * modulus / restraint, Measure.SteelStress, "shrinkage");
        var relaxation = s.Let("Δσ_p,r", 0.8 * relaxed / restraint, Measure.SteelStress, "relaxation");
        var total = s.Let("Δσ_p", shortening + creep + shrinkage + relaxation, Measure.SteelStress);
        s.Rate(total, total, Measure.SteelStress);
        LossPart Part(string cause, Term loss) => new(cause, s.InModel(loss, Measure.SteelStress));
        return [Part("elastic shortening", shortening), Part("creep", creep), Part("shrinkage", shrinkage), Part("relaxation", relaxation)];
    }

    private sealed record Surroundings(double Initial, double Lasting, double Steel, double Area, double Inertia, double Eccentricity);
}
