using PTLang.Design.Basis;
using PTLang.Design.Stressing;
using PTLang.Design.Workings;
using PTLang.Engine.Conditions;
using PTLang.Engine.Numerics;
using PTLang.Engine.Quantities;
using PTLang.Engine.Tendons;

namespace PTLang.Codes.Aci318.Tendons;

/// <summary>Long-term losses by Zia, Preston, Scott and Workman (Concrete International, June 1979), in psi and inches.</summary>
internal sealed class ZiaLosses(DesignBasis basis)
{
    private static readonly (double Days, double Factor)[] Shrinkage =
    [
        (1, 0.92),
        (3, 0.85),
        (5, 0.80),
        (7, 0.77),
        (10, 0.73),
        (20, 0.64),
        (30, 0.58),
        (60, 0.45),
    ];

    // By fpi/fpu, from 0.60 in steps of 0.01.
    private static readonly double[] LowRelaxation =
    [
        0.33,
        0.37,
        0.41,
        0.45,
        0.49,
        0.53,
        0.57,
        0.61,
        0.66,
        0.70,
        0.75,
        0.80,
        0.85,
        0.90,
        0.95,
        1.00,
        1.05,
        1.11,
        1.16,
        1.22,
        1.28,
    ];

    private static readonly double[] StressRelieved =
    [
        0.49,
        0.53,
        0.58,
        0.63,
        0.68,
        0.73,
        0.78,
        0.83,
        0.89,
        0.94,
        1.00,
        1.09,
        1.18,
        1.27,
        1.36,
        1.45,
    ];

    public IReadOnlyList<LossPart> Of(StressedTendon tendon, Condition transfer, Condition loaded) =>
        Parts(Sheet.Quiet(false), tendon, transfer, loaded);

    public Working? WorkingOf(FrameAnalysis analysis, int tendon) =>
        basis.Frame.Options.CalculatedLosses && analysis.Tendons[tendon].Tendon.Strand.LongTermLoss is null
            ? Sheet.Record(false, sheet => Parts(sheet, analysis.Tendons[tendon], analysis.FullyStressed, analysis.Service))
            : null;

    /// <summary>Ksh, for the days from the end of moist curing to stressing.</summary>
    public static double ShrinkageFactor(double days) => Interpolate(Shrinkage, Math.Clamp(days, 1, 60));

    /// <summary>C. Beyond the table its last slope goes on; below it, the first value holds.</summary>
    public static double RelaxationFactor(bool low, double share) =>
        Interpolate([.. (low ? LowRelaxation : StressRelieved).Select((factor, i) => (0.60 + 0.01 * i, factor))], Math.Max(0.60, share));

    private static double Interpolate((double X, double Y)[] table, double x)
    {
        var i = Math.Max(1, Array.FindIndex(table, row => row.X >= x) is >= 0 and var found ? found : table.Length - 1);
        return table[i - 1].Y + (table[i].Y - table[i - 1].Y) * (x - table[i - 1].X) / (table[i].X - table[i - 1].X);
    }

    private LossPart[] Parts(Sheet s, StressedTendon tendon, Condition transfer, Condition loaded)
    {
        var (strand, concrete) = (tendon.Tendon.Strand, basis.Frame.Concrete);
        var (ep, ec) = (s.Given(Sym.Ep, strand.Modulus), s.Given(Sym.Ec, concrete.Modulus));
        var fci = s.Given(Sym.fci, basis.Frame.StrengthWhenStressed(tendon.Tendon));
        var eci = s.Let("E_ci", ec * Term.Sqrt(fci / s.Given(Sym.fc, concrete.Fc)), Measure.SteelStress);
        double Mean(Func<int, Piecewise> curve) =>
            tendon.Tendon.Runs.Sum(run => curve(run.Member).Over(run.From, run.To).Area()) / tendon.Tendon.Length;

        Term initial,
            lasting;
        if (strand.Bonded)
        {
            // One loss serves the whole tendon: that where shortening and creep together, which grow about as 1.4·fcir − fcds, are greatest.
            var (fcir, fcds) = ConcreteAtTendon
                .Critical(tendon, transfer, loaded)
                .Select(at => (Fcir: Math.Max(0, at.Initial), Fcds: at.Relief))
                .MaxBy(at => 1.4 * at.Fcir - at.Fcds);
            initial = s.Given("f_cir", fcir, Measure.Stress, "concrete at the tendon just after transfer");
            lasting = Term.Max(0, initial - s.Given("f_cds", fcds, Measure.Stress, "relief by the added dead load"));
        }
        else
        {
            var fcpa = Mean(member =>
                transfer.Prestress.Members[member].Force * transfer.Members[member].Along(section => 1 / section.AxialArea)
            );
            initial = lasting = s.Given("f_cpa", fcpa, Measure.Stress, "mean P/A along the tendon");
        }

        var shortening = s.Let("ES", 0.5 * ep * initial / eci, Measure.SteelStress, "elastic shortening, tendons stressed in turn");
        var creep = s.Let(
            "CR",
            s.Given("K_cr", concrete.Lambda < 1 ? 1.28 : 1.6, Measure.Number) * ep / ec * lasting,
            Measure.SteelStress,
            "creep"
        );
        var shrinkage = ShrinkageLoss(s, ep, ConcreteAtTendon.VolumeToSurface(basis.Frame, tendon, transfer));
        var relaxation = Relaxation(s, tendon, shrinkage + creep + shortening);
        var total = s.Let(Sym.DeltaFp, shortening + creep + shrinkage + relaxation);
        s.Rate(total, total, Measure.SteelStress);
        return
        [
            new("elastic shortening", shortening.Value),
            new("creep", creep.Value),
            new("shrinkage", shrinkage.Value),
            new("relaxation", relaxation.Value),
        ];
    }

    private Term ShrinkageLoss(Sheet s, Term ep, double volumeToSurface)
    {
        var thickness = s.Given("V/S", volumeToSurface, Measure.Size, "volume over drying surface");
        var age = s.Given("K_sh", ShrinkageFactor(basis.Criteria.StressingAge), Measure.Number, "by the age at stressing");
        var humidity = s.Given(Sym.RH, 100 * basis.Criteria.Humidity, "humidity in percent");
        return s.Let("SH", 8.2e-6 * age * ep * Term.Max(0, 1 - 0.06 * thickness) * (100 - humidity), Measure.SteelStress, "shrinkage");
    }

    private static Term Relaxation(Sheet s, StressedTendon tendon, Term otherLosses)
    {
        var strand = tendon.Tendon.Strand;
        var (kre, j) = (strand.LowRelaxation, Grade270: strand.Fpu > 260_000) switch
        {
            (true, true) => (5000, 0.040),
            (true, false) => (4630, 0.037),
            (false, true) => (20_000, 0.15),
            (false, false) => (18_500, 0.14),
        };
        var initial = s.Given("f_pi", tendon.MeanInitial, Measure.SteelStress, "mean after seating");
        var share = s.Let("f_pi/f_pu", initial / s.Given(Sym.fpu, strand.Fpu), Measure.Number);
        return s.Let(
            "RE",
            Term.Max(0, s.Given("K_re", kre, Measure.SteelStress) - s.Given("J", j, Measure.Number) * otherLosses)
                * s.Given("C", RelaxationFactor(strand.LowRelaxation, share.Value), Measure.Number),
            Measure.SteelStress,
            "relaxation"
        );
    }
}
