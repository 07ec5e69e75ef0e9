using PTLang.Codes.En1992.Basis;
using PTLang.Codes.En1992.Context;
using PTLang.Design.Clearances;
using static PTLang.Engine.Quantities.Units;

namespace PTLang.Codes.En1992.Durability;

/// <summary>The cover that one member needs. In a beam the stirrup has it too, and the rest lies inside the stirrup.</summary>
/// <param name="byMix">Whether to keep to BS 8500 too.</param>
internal sealed class NominalCover(DesignBasis basis, Ec2Settings settings, int member, bool byMix)
{
    private readonly bool isBeam = basis.Frame.IsBeam(member);

    /// <summary>From the face to the inside of a beam's stirrup.</summary>
    private double Inside => isBeam ? ToBars(Ec2Terms.Quiet, Stirrup).Value * Millimetre + Stirrup : 0;

    private double Stirrup => basis.Criteria.Rebar.Stirrup.Diameter;

    public static IEnumerable<Check> Checks(Ec2Context frame, BarLayout layout, int member)
    {
        var (from, to) = (frame.Detailing.Starts[member], frame.Detailing.Starts[member + 1]);
        double Largest(Face face) =>
            layout.Groups.Max(bars => bars.Face == face && bars.From < to && bars.To > from ? bars.Size.Diameter : (double?)null) ?? 0;
        var strands = frame.Analysis.RunsIn(member).Select(run => run.Tendon.Strand);
        NominalCover byCode = new(frame.Basis, frame.Settings, member, false), usual = new(frame.Basis, frame.Settings, member, true);
        IEnumerable<Check> Against(NominalCover cover) =>
            CoverChecks.Of(frame, member, (s, _) => cover.Required(s, cover.ToTendons(s, strands)),
                (s, face) => cover.Required(s, cover.ToBars(s, Largest(face))));

        // BS 8500 allows less cover with some mixes, which the file does not describe.
        Check Open(Check check) =>
            frame.OrNotChecked(
                check,
                $"BS 8500 usually requires {frame.Format(check.Rating!.Value.Demand, Measure.Size)} in class {frame.Settings.Exposure}; "
                    + "state more cover, or give the mix's own 'cover-durability' in the annex"
            );
        var differ = frame.Settings.Bs8500 && usual.For(strands, Largest) != byCode.For(strands, Largest);
        Check Explained(Check check) =>
            check is { Fails: true, Tendon: null, Face: { } face }
            && byCode.ToBars(Ec2Terms.Quiet, Largest(face)).Value > byCode.ToBars(Ec2Terms.Quiet, 0).Value
                ? check with { Remedy = $"Bars of {frame.Format(Largest(face), Measure.Size)} need this cover for bond. {check.Remedy}" }
                : check;
        return Against(byCode).Select(Explained).Concat(differ ? Against(usual).Where(one => one.Fails).Select(Open) : []);
    }

    /// <summary>The default. It leaves room for the larger bars that may be chosen.</summary>
    public Cover Usual(IEnumerable<Strand> strands)
    {
        var twoWay = basis.Frame.System is StructuralSystem.TwoWay;
        double InSlab(Face face) => twoWay && face is Face.Top ? 20 : 16;
        var cover = For(strands, face => Math.Max(basis.Criteria.Rebar.At(face).Diameter, (isBeam ? 25 : InSlab(face)) * Millimetre));

        // Over a column the tendons and the bars of one direction lie in one layer, which the other direction passes under.
        var top = Math.Max(cover.TendonTop, cover.BarTop);
        return twoWay ? cover with { TendonTop = top, BarTop = top } : cover;
    }

    /// <param name="bar">The largest diameter at a face.</param>
    private Cover For(IEnumerable<Strand> strands, Func<Face, double> bar)
    {
        double Of(Term own) => Math.Max(Inside, own.Value * Millimetre);
        var (s, tendons) = (Ec2Terms.Quiet, Of(ToTendons(Ec2Terms.Quiet, strands)));
        return new(tendons, tendons, Of(ToBars(s, bar(Face.Top))), Of(ToBars(s, bar(Face.Bottom))));
    }

    private Term Required(Sheet s, Term own) =>
        isBeam ? s.Let(Ec2Sym.cReq, Max(s.Given(Ec2Sym.cStirrup, Inside, "the stirrup's own cnom, and its diameter"), own)) : own;

    private Term ToBars(Sheet s, double diameter) => Nominal(s, s.Given(Ec2Sym.cMinB, diameter, "the bar"), tendon: false);

    private Term ToTendons(Sheet s, IEnumerable<Strand> strands) =>
        Nominal(s, ForBond(s, strands.MaxBy(strand => ForBond(s.Aside, strand).Value)), tendon: true);

    private static Term ForBond(Sheet s, Strand? strand) =>
        strand?.Duct is { } duct
            ? MinimumCover.CminB(s, s.Given(Sym.b, duct.Width, "of the duct"), s.Given(Sym.h, duct.Height))
            : s.Given(Ec2Sym.cMinB, strand?.Diameter ?? 0, "the strand");

    private Term Nominal(Sheet s, Term bond, bool tendon)
    {
        var annex = settings.Annex;
        var durability = annex.Optional(Ndp.DurabilityCover) is null ? ByTables(s, tendon) : annex.On(s, Ndp.DurabilityCover);
        return MinimumCover.Cnom(s, MinimumCover.Cmin(s, bond, durability), annex.On(s, Ndp.Deviation));
    }

    private Term ByTables(Sheet s, bool tendon)
    {
        var (exposure, fck) = (settings.Exposure, s.Given(Ec2Sym.fck, basis.Frame.Concrete.Fc));
        var start = s.Given(Ndp.StructuralClass.Symbol, Math.Ceiling(settings.Annex[Ndp.StructuralClass]), "before table 4.3N");
        var byCode = MinimumCover.CminDur(s, exposure, MinimumCover.StructuralClass(s, start, exposure, fck, slab: !isBeam), tendon);
        return byMix ? Max(MinimumCover.CminByBs8500(s, exposure, fck.Value), byCode) : byCode;
    }
}
