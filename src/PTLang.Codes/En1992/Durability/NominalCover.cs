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

    public static IEnumerable<Check> Checks(Ec2Context frame, BarLayout layout, int member)
    {
        var (from, to) = (frame.Detailing.Starts[member], frame.Detailing.Starts[member + 1]);
        double Largest(Face face) =>
            layout.Groups.Max(bars => bars.Face == face && bars.From < to && bars.To > from ? bars.Size.Diameter : (double?)null) ?? 0;
        var strands = frame.Analysis.Service.Prestress.Members[member].Runs.Select(run => run.Tendon.Strand);
        Cover Required(bool byMix) => new NominalCover(frame.Basis, frame.Settings, member, byMix).For(strands, Largest);
        var byCode = Required(byMix: false);
        var checks = CoverChecks.Of(frame, member, byCode, _ => "by the code, for bond and durability");
        var usual = frame.Settings.Bs8500 ? Required(byMix: true) : byCode;

        // BS 8500 allows less cover with some mixes, which the file does not describe.
        Check Open(Check check) =>
            frame.OrNotChecked(
                check,
                $"BS 8500 usually asks for {frame.Format(check.Rating!.Value.Demand, Measure.Size)} in class {frame.Settings.Exposure}; "
                    + "state more cover, or give the mix's own 'cover-durability' in the annex"
            );
        return usual == byCode ? checks : checks.Concat(CoverChecks.Of(frame, member, usual, _ => "").Where(one => one.Fails).Select(Open));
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
        var stirrup = basis.Criteria.Rebar.Stirrup.Diameter;
        var inside = isBeam ? Nominal(stirrup, tendon: false) + stirrup : 0;
        var tendons = Math.Max(inside, Nominal(strands.Select(ForBond).DefaultIfEmpty(0).Max(), tendon: true));
        double Bars(Face face) => Math.Max(inside, Nominal(bar(face), tendon: false));
        return new(tendons, tendons, Bars(Face.Top), Bars(Face.Bottom));
    }

    private static double ForBond(Strand strand) =>
        strand.Duct is { } duct ? MinimumCover.CminB(duct.Width / Millimetre, duct.Height / Millimetre) * Millimetre : strand.Diameter;

    private double Nominal(double bond, bool tendon)
    {
        var (annex, exposure, fck) = (settings.Annex, settings.Exposure, basis.Frame.Concrete.Fc / Megapascal);
        var structuralClass = MinimumCover.StructuralClass((int)Math.Ceiling(annex[Ndp.StructuralClass]), exposure, fck, slab: !isBeam);
        var durability =
            annex.Optional(Ndp.DurabilityCover) / Millimetre
            ?? Math.Max(byMix ? MinimumCover.CminByBs8500(exposure, fck) : 0, MinimumCover.CminDur(exposure, structuralClass, tendon));
        return MinimumCover.Cnom(bond / Millimetre, durability, annex[Ndp.Deviation] / Millimetre) * Millimetre;
    }
}
