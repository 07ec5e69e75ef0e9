using PTLang.Codes.Aci318.Editions;
using PTLang.Codes.Aci318.OneWayShear;
using PTLang.Design.Basis;
using PTLang.Design.Punching;
using PTLang.Design.Workings;
using PTLang.Engine.Quantities;

namespace PTLang.Codes.Aci318.TwoWayShear;

/// <summary>The design shear stress of one critical section (22.6).</summary>
/// <param name="Aspect">The long side of what it lies around over the short side.</param>
/// <param name="Precompression">P/A each way, where the conditions of 22.6.5.4 are met; otherwise null.</param>
internal sealed record PunchingStrength(
    Edition Edition,
    double Fc,
    double Lambda,
    Perimeter Perimeter,
    double Aspect,
    (double Along, double Across)? Precompression
)
{
    public Term Concrete(Sheet s)
    {
        // 22.6.5.4 permits the prestressed formula, whose limit on √f′c makes it the weaker one in strong concrete.
        Term Plain() => Shaped(s, s.Pick(4, 0.33)) * Sized(s);
        var nominal = (Edition.PunchingTerms, Precompression) switch
        {
            (false, _) => 4 * Tensile(s),
            (true, { } fpc) => Term.Max(
                s.Let("v_c,p", Prestressed(s, fpc.Along, fpc.Across), Measure.Stress, "with prestress"),
                s.Let("v_c,0", Plain(), Measure.Stress, "without it")
            ),
            _ => Plain(),
        };
        return Design(s, s.Let("v_c", nominal, Measure.Stress));
    }

    /// <summary>22.6.6 and 22.6.8. The edition that brought the size effect also made the shape count with studs.</summary>
    public Term WithStuds(Sheet s, StudRails studs, double area)
    {
        var roots = Edition.SizeEffect ? Shaped(s, s.Pick(3, 0.25)) : s.Pick(3, 0.25);
        return Design(s, Term.Min(s.Let("v_c", roots * Sized(s), Measure.Stress) + Steel(s, studs, area), Ceiling(s)));
    }

    /// <summary>The most that a section with studs may carry.</summary>
    public Term Ceiling(Sheet s) => s.Let("v_max", s.Pick(8, 0.66) * ConcreteShear.Root(s, Fc), Measure.Stress);

    /// <summary>22.6.8.2.</summary>
    /// <param name="area">Of the studs on one ring that count.</param>
    public Term Steel(Sheet s, StudRails studs, double area)
    {
        var ring = s.Given("A_v", area, Measure.Area, "one ring of studs");
        var yield = Term.Min(s.Given("f_yt", studs.Fy, Measure.SteelStress), s.Pick(60_000, 420));
        return s.Let("v_s", ring * yield / (Length(s) * s.Given(Sym.spacing, studs.Spacing)), Measure.Stress);
    }

    /// <summary>22.6.6.1, at the section beyond the last ring.</summary>
    public Term BeyondStuds(Sheet s) => Design(s, s.Let("v_c", s.Pick(2, 0.17) * Sized(s), Measure.Stress));

    public Term Design(Sheet s, Term nominal) =>
        s.Let("φv_n", s.Given(Sym.phi, Edition.Factors.ShearPhi) * nominal, Measure.Stress);

    private static Term Scaled(Sheet s, Term factor) => s.Metric ? 0.083 * factor : factor;

    // 22.6.5.5. The tendons' slope at the section is left out, since so little of it is sure.
    private Term Prestressed(Sheet s, double along, double across)
    {
        var most = s.Pick(Edition.PunchingRoot.Us, Edition.PunchingRoot.Si);
        var root = s.Let("√f′_c,p", Term.Min(Term.Sqrt(s.Given(Sym.fc, Fc)), most), Measure.Number);
        var both =
            s.Given("f_pc,1", along, Measure.Stress, "along the frame") + s.Given("f_pc,2", across, Measure.Stress, "across the frame");
        var mean = s.Let(Sym.fpc, Term.Min(both / 2, s.Pick(500, 3.5)));
        var factor = s.Let("β_p", Term.Min(s.Pick(3.5, 0.29), Scaled(s, 1.5 + Compactness(s))), Measure.Number);
        return factor * s.Given(Sym.lambda, Lambda) * root + 0.3 * mean;
    }

    // 22.6.5.2
    private Term Shaped(Sheet s, double most) =>
        Term.Min(
            most,
            s.Pick(2, 0.17) * (1 + 2 / s.Given("β", Aspect, Measure.Number, "long side over short")),
            Scaled(s, 2 + Compactness(s))
        );

    private Term Tensile(Sheet s) => s.Given(Sym.lambda, Lambda) * ConcreteShear.Root(s, Fc);

    private Term Sized(Sheet s) =>
        Edition.SizeEffect
            ? s.Let("λ_s", Term.Min(1, Term.Sqrt(2 / (1 + Deepest(s) / s.Pick(10, 250)))), Measure.Number, "size effect") * Tensile(s)
            : Tensile(s);

    private Term Compactness(Sheet s) => s.Given("α_s", 10 * Math.Max(2, Perimeter.Sides), Measure.Number) * Depth(s) / Length(s);

    private Term Depth(Sheet s) => s.Given(Sym.d, Perimeter.Depth);

    private Term Deepest(Sheet s) =>
        Perimeter.Depths.Max() is var most && most > Perimeter.Depth ? s.Given("d_max", most, Measure.Size, "in the beam") : Depth(s);

    private Term Length(Sheet s) => s.Given("b_o", Perimeter.Length, Measure.Size);
}
