using PTLang.Codes.En1992.Basis;
using PTLang.Design.Basis;
using PTLang.Engine.Model;
using PTLang.Engine.Sections;
using static PTLang.Engine.Quantities.Units;

namespace PTLang.Codes.En1992.Durability;

/// <summary>cnom in one member (4.4.1). In a beam the stirrup has it too, and the rest lies inside the stirrup.</summary>
/// <param name="byMix">Whether to keep to BS 8500 too, where the annex refers to it.</param>
internal sealed class NominalCover(DesignBasis basis, int member, bool byMix = true)
{
    private readonly Annex annex = new(basis.Criteria.Settings);
    private readonly ExposureClass exposure = new Ec2Settings(basis.Criteria.Settings).Exposure;
    private readonly bool isBeam = basis.Frame.IsBeam(member);

    /// <summary>Table 4.3N: one class less for a slab, and one for strong concrete.</summary>
    public static int ClassOf(int start, ExposureClass exposure, double fck, bool slab)
    {
        var needed = exposure switch
        {
            <= ExposureClass.XC1 => 30,
            <= ExposureClass.XC3 => 35,
            <= ExposureClass.XD2 or ExposureClass.XS1 => 40,
            _ => 45,
        };
        return Math.Clamp(start - (slab ? 1 : 0) - (fck >= (needed - 0.01) * Megapascal ? 1 : 0), 1, 6);
    }

    /// <summary>Tables 4.4N and 4.5N, in millimetres.</summary>
    public static double Durability(ExposureClass exposure, int structuralClass, bool tendon)
    {
        int[] inClassFour = tendon ? [10, 25, 35, 40, 45, 50, 55] : [10, 15, 25, 30, 35, 40, 45];
        var column = ColumnOf(exposure);
        return Math.Max(inClassFour[column] + 5 * (structuralClass - 4), tendon && column > 0 ? 15 : 10);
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
    public Cover For(IEnumerable<Strand> strands, Func<Face, double> bar)
    {
        var stirrup = basis.Criteria.Rebar.Stirrup.Diameter;
        var inside = isBeam ? Nominal(stirrup, tendon: false) + stirrup : 0;
        var tendons = Math.Max(inside, Nominal(strands.Select(ForBond).DefaultIfEmpty(0).Max(), tendon: true));
        double Bars(Face face) => Math.Max(inside, Nominal(bar(face), tendon: false));
        return new(tendons, tendons, Bars(Face.Top), Bars(Face.Bottom));
    }

    // BS 8500-1, table A.4: cmin for 50 years with ordinary mixes, in millimetres.
    private static double ByBs8500(ExposureClass exposure, double fck) =>
        exposure switch
        {
            <= ExposureClass.XC1 => 0,
            ExposureClass.XC2 => 25,
            <= ExposureClass.XC4 => fck >= 39.99 * Megapascal ? 25 : fck >= 27.99 * Megapascal ? 30 : 35,
            ExposureClass.XD1 => 35,
            ExposureClass.XD3 or ExposureClass.XS3 => 50,
            _ => 40,
        };

    private static int ColumnOf(ExposureClass exposure) =>
        exposure switch
        {
            ExposureClass.X0 => 0,
            ExposureClass.XC1 => 1,
            ExposureClass.XC2 or ExposureClass.XC3 => 2,
            ExposureClass.XC4 => 3,
            ExposureClass.XD1 or ExposureClass.XS1 => 4,
            ExposureClass.XD2 or ExposureClass.XS2 => 5,
            _ => 6,
        };

    // 4.4.1.2(3): a round duct's diameter; of a flat one, the smaller side or half the greater.
    private static double ForBond(Strand strand) =>
        strand.Duct is { } duct
            ? Math.Min(80 * Millimetre, Math.Max(Math.Min(duct.Width, duct.Height), Math.Max(duct.Width, duct.Height) / 2))
            : strand.Diameter;

    private double Nominal(double bond, bool tendon)
    {
        var structuralClass = ClassOf(
            (int)Math.Ceiling(annex[Ndp.StructuralClass]),
            exposure,
            basis.Frame.Concrete.Fc,
            slab: !isBeam
        );
        var british = byMix && new Ec2Settings(basis.Criteria.Settings).Bs8500 ? ByBs8500(exposure, basis.Frame.Concrete.Fc) : 0;
        var durability =
            annex.Optional(Ndp.DurabilityCover) ?? Math.Max(british, Durability(exposure, structuralClass, tendon)) * Millimetre;
        return Math.Max(Math.Max(bond, durability), 10 * Millimetre) + annex[Ndp.Deviation];
    }
}
