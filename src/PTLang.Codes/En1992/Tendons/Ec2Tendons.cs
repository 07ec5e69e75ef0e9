using PTLang.Codes.En1992.Basis;
using PTLang.Codes.En1992.Context;
using PTLang.Codes.En1992.Materials;
using PTLang.Codes.En1992.Service;
using PTLang.Design.Anchorages;
using PTLang.Design.Basis;
using PTLang.Design.Stressing;
using PTLang.Design.Workings;
using PTLang.Engine.Frames;
using PTLang.Engine.Model;
using PTLang.Engine.Quantities;
using PTLang.Engine.Tendons;
using static PTLang.Codes.En1992.Tendons.PrestressingForce;

namespace PTLang.Codes.En1992.Tendons;

/// <summary>The inputs of each tendon's limits, losses and anchorage zone.</summary>
internal static class Ec2Tendons
{
    public static TendonRules Limits(Ec2Settings settings)
    {
        Term Fpk(Sheet s, Strand strand) => s.Given(Ec2Sym.fpk, strand.Fpu);
        Term Fp01k(Sheet s, Strand strand) => s.Given(Ec2Sym.fp01k, settings.ProofOf(strand));
        var annex = settings.Annex;
        return new(
            Ec2Terms.Quiet,
            [
                new(TendonStressAt.Jack, Ec2Sym.sigmaPMax, (s, strand) => SigmaPMax(s, Fpk(s, strand), Fp01k(s, strand), annex)),
                new(TendonStressAt.Anywhere, Ec2Sym.sigmaPm0, (s, strand) => SigmaPm0(s, Fpk(s, strand), Fp01k(s, strand), annex)),
                new(TendonStressAt.Service, Sym.fse, (s, strand) => StressLimitation.SigmaP(s, Fpk(s, strand), annex)),
            ]
        );
    }

    public static AnchorageRules Anchorages(Ec2Context frame)
    {
        Term Node(Sheet s, Term fckT) =>
            StrutAndTie.SigmaRdMax(s, fckT, ConcreteProperties.Fcd(s, frame.Annex.On(s, Ndp.AlphaCc), fckT, frame.Annex));
        return new(s => StrutAndTie.SigmaS(s, SteelProperties.Fyd(s, frame.Fyk(s), frame.Annex)), (s, fci) => Node(s, s.Given(Sym.fci, fci)));
    }

    public static Working? LossWorking(Ec2Context frame, int index)
    {
        var (tendon, transfer, loaded) = (frame.Analysis.Tendons[index], frame.Analysis.FullyStressed, frame.Analysis.Service);
        return frame.Frame.Options.CalculatedLosses && tendon.Tendon.Strand.LongTermLoss is null
            ? Sheet.Record(metric: true, s => Losses(s, frame.Basis, frame.Settings, tendon, transfer, loaded))
            : null;
    }

    public static LossPart[] Losses(
        Sheet s,
        DesignBasis basis,
        Ec2Settings settings,
        StressedTendon tendon,
        Condition transfer,
        Condition loaded
    )
    {
        var (strand, concrete, age) = (tendon.Tendon.Strand, basis.Frame.Concrete, basis.Criteria.StressingAge);
        var (around, where) = (Around(tendon, transfer, loaded), strand.Bonded ? "where it is greatest" : "as a mean along it");
        var (ep, ecm) = (s.Given(Sym.Ep, strand.Modulus), s.Given(Ec2Sym.Ecm, concrete.Modulus));
        var deltaSigmaC = s.Given(Ec2Sym.DeltaSigmaC, Math.Max(0, around.Initial), $"concrete at the tendon just after transfer, {where}");
        var fckT = s.Given(Ec2Sym.fckT, basis.Frame.StrengthWhenStressed(tendon.Tendon));
        var betaCc = ConcreteProperties.BetaCcFrom(s, fckT, ConcreteProperties.Fcm(s, ConcreteProperties.Fck(s, concrete.Fc)));
        var shortening = DeltaSigmaEl(s, ep, deltaSigmaC, ConcreteProperties.EcmT(s, betaCc, ecm));

        var size = 2 * ConcreteAtTendon.VolumeToSurface(basis.Frame, tendon, transfer);
        var ageing = new AgeingConcrete(concrete.Fc, settings.Cement, basis.Criteria.Humidity, size);
        var (phi, epsilonCs) = (ageing.Coefficient(s, age), ageing.Shrinkage(s, age));
        var deltaSigmaPr = SteelProperties.DeltaSigmaPr(
            s,
            strand.LowRelaxation,
            s.Given(Ec2Sym.sigmaPi, tendon.MeanInitial, "mean after seating"),
            s.Given(Ec2Sym.fpk, strand.Fpu),
            s.Given(Ec2Sym.rho1000, 100 * settings.RelaxationOf(strand), "in percent"),
            s.Given(Ec2Sym.tr, SteelProperties.FinalHours, "hours")
        );
        var (alphaP, ap) = (s.Let(Ec2Sym.alphaP, ep / ecm), s.Given(Ec2Sym.Ap, around.Steel, "all the tendons there"));
        var (ac, ic) = (s.Given(Ec2Sym.Ac, around.Area), s.Given(Ec2Sym.Ic, around.Inertia));
        var r = R(s, alphaP, ap, ac, ic, s.Given(Ec2Sym.zcp, around.Eccentricity), phi);
        var sigmaCQp = s.Given(Ec2Sym.sigmaCQp, Math.Max(0, around.Lasting), $"concrete at the tendon under permanent load, {where}");
        var (creep, shrinkage, relaxation) = DeltaSigmaPcsr(s, (alphaP, phi, sigmaCQp), (epsilonCs, ep), deltaSigmaPr, r);
        var total = s.Let(Ec2Sym.DeltaSigmaP, shortening + creep + shrinkage + relaxation);
        s.Rate(total, total, Measure.SteelStress);
        LossPart Part(string cause, Term loss) => new(cause, s.InModel(loss, Measure.SteelStress));
        return [Part("elastic shortening", shortening), Part("creep", creep), Part("shrinkage", shrinkage), Part("relaxation", relaxation)];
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

    private sealed record Surroundings(double Initial, double Lasting, double Steel, double Area, double Inertia, double Eccentricity);
}
