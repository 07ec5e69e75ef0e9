using PTLang.Codes.Aci318.Editions;
using PTLang.Design.Basis;
using PTLang.Design.Workings;
using PTLang.Engine.Model;
using PTLang.Engine.Numerics;
using PTLang.Engine.Quantities;

namespace PTLang.Codes.Aci318.OneWayShear;

/// <summary>What stirrups carry, where they are wanted, and how few and how far apart they may be (22.5.8, 9.6.3 and 9.7.6.2).</summary>
internal sealed class StirrupRules(Edition edition, double fy)
{
    private readonly Sheet quiet = Sheet.Quiet(edition.Metric);

    public double Phi => edition.Factors.ShearPhi;

    public double Fyt => Math.Min(fy, quiet.Printed(60_000, 420, Measure.Stress));

    /// <summary>The most that stirrups may add.</summary>
    public static Term Ceiling(Sheet s, in ShearSection x) => RootsOnWeb(s, x, s.Pick(8, 0.66));

    public Term Strength(Sheet s, in ShearSection x, double areaPerLength)
    {
        var steel =
            s.Given(Sym.AvPerS, areaPerLength) * s.Given("f_yt", Fyt, Measure.SteelStress) * ConcreteShear.Depth(s, x);
        return s.Let("V_s", Term.Min(steel, Ceiling(s, x)), Measure.Force);
    }

    /// <summary>The share of φVc above which a section wants stirrups.</summary>
    public double Threshold(Section section, StructuralSystem system)
    {
        if (!section.IsBeam(system))
            return 1;
        if (edition.LeastStirrups is LeastStirrups.Everywhere)
            return 0;
        return section.Depth <= DeepestShallowBeam(section) + Tolerance.Length ? 1 : 0.5;
    }

    public Term Minimum(Sheet s, in ShearSection x)
    {
        var least = edition.LeastStirrups switch
        {
            LeastStirrups.Everywhere => ByTendons(s, x),
            _ when x.Mainly => Term.Min(ByWeb(s, x), ByTendons(s, x)),
            _ => ByWeb(s, x),
        };
        return s.Let("(A_v/s)_min", least, Measure.AreaPerLength);
    }

    /// <summary>The greatest spacing along the span, or of the legs across it.</summary>
    /// <param name="needed">The shear that the stirrups must carry.</param>
    public Term Spacing(Sheet s, in ShearSection x, double needed, bool across)
    {
        var most = Term.Min((across ? 1.5 : 0.75) * s.Given(Sym.h, x.Height), s.Pick(24, 600));
        if (edition.LeastStirrups is LeastStirrups.Everywhere)
            return s.Let(Sym.sMax, most);
        var steel = s.Given("V_s", needed, Measure.Force, "needed");
        var heavy = s.Let("V_s,half", RootsOnWeb(s, x, s.Pick(4, 0.33)), Measure.Force, "above this the spacing is halved");
        return s.Let(Sym.sMax, steel.Value > heavy.Value ? most / 2 : most);
    }

    private static Term RootsOnWeb(Sheet s, in ShearSection x, double roots) =>
        roots * ConcreteShear.Root(s, x.Fc) * ConcreteShear.Width(s, x) * ConcreteShear.Depth(s, x);

    private double DeepestShallowBeam(Section section)
    {
        var always = quiet.Printed(10, 250, Measure.Size);
        var byShape = Math.Max(section.IsFlanged ? 2.5 * section.SlabThickness : 0, section.ShearWidth / 2);
        if (edition.LeastStirrups is LeastStirrups.Flat)
            return Math.Max(always, byShape);
        return section.IsFlanged ? Math.Max(always, Math.Min(byShape, quiet.Printed(24, 600, Measure.Size))) : always;
    }

    private Term ByWeb(Sheet s, in ShearSection x)
    {
        Term stress = s.Pick(50, 0.35);
        if (edition.LeastStirrups is LeastStirrups.ByStrength)
            stress = Term.Max(s.Pick(0.75, 0.062) * Term.Sqrt(s.Given(Sym.fc, x.Fc)), stress);
        return stress * ConcreteShear.Width(s, x) / s.Given("f_yt", Fyt, Measure.SteelStress);
    }

    private Term ByTendons(Sheet s, in ShearSection x)
    {
        var (depth, fyt) = (ConcreteShear.Depth(s, x), s.Given("f_yt", Fyt, Measure.SteelStress));
        return s.Given("A_ps·f_pu", x.TendonStrength, Measure.Force) / (80 * fyt * depth) * Term.Sqrt(depth / ConcreteShear.Width(s, x));
    }
}
