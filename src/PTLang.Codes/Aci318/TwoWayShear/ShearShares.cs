using PTLang.Design.Punching;
using PTLang.Design.Workings;
using PTLang.Engine.Quantities;

namespace PTLang.Codes.Aci318.TwoWayShear;

/// <summary>γv: the share of each moment that one critical section carries by uneven shear.</summary>
internal sealed class ShearShares
{
    private const double CornerShare = 0.4;

    private readonly Perimeter perimeter;
    private readonly bool aci421;

    /// <summary>At a corner under ACI 421.1R, the principal axis on which the section's projection is the shorter.</summary>
    private readonly PlanPoint? diagonal;

    /// <param name="aci421">Whether to follow ACI 421.1R, and not ACI 318.</param>
    public ShearShares(Perimeter perimeter, bool aci421 = false)
    {
        (this.perimeter, this.aci421) = (perimeter, aci421);
        if (aci421 && perimeter.Sides == 2 && perimeter.Open[0] != perimeter.Open[2])
        {
            var angle = perimeter.Uncut.Inertia.PrincipalAngle;
            diagonal = new[] { angle, angle + Math.PI / 2 }.Select(PlanPoint.Toward).MinBy(perimeter.Uncut.ExtentAlong);
        }
    }

    /// <summary>ACI 421.1R leaves out the twisting of each face.</summary>
    public SecondMoments Moments => aci421 ? perimeter.Inertia : perimeter.Polar;

    /// <summary>For the frame's own moment; at a corner under ACI 421.1R, for the moment along the diagonal.</summary>
    public Term Own(Sheet s)
    {
        if (diagonal is not { } axis)
            return s.Let("γ_v", Share(Along(s) / Across(s), perimeter.Open[0] || perimeter.Open[2]), Measure.Number);
        var shorter = s.Given("l_x", perimeter.Uncut.ExtentAlong(axis), Measure.Size, "the section's projections on its principal axes");
        var longer = s.Given("l_y", perimeter.Uncut.ExtentAlong(new(-axis.Y, axis.X)), Measure.Size);
        return s.Let("γ_v", Share(shorter / longer, towardEdge: true), Measure.Number);
    }

    /// <summary>What uneven shear carries of the two moments about the centroid, along the frame and across it.</summary>
    /// <param name="cross">Null leaves that axis out.</param>
    public (Term Along, Term? Across) Of(Sheet s, Term moment, Term? cross)
    {
        if (diagonal is not { } axis)
        {
            Term Other() => s.Let("γ_v,y", Share(Across(s) / Along(s), perimeter.Open[1] || perimeter.Open[3]), Measure.Number);
            return (Own(s) * moment, cross is { } known ? Other() * known : default(Term?));
        }

        var (cos, sin) = (s.Given("cosθ", axis.X, Measure.Number, "to the principal axis"), s.Given("sinθ", axis.Y, Measure.Number));
        var first = s.Let("M_v,1", Own(s) * (moment * cos + (cross ?? 0) * sin), Measure.Moment);
        var second = s.Let("M_v,2", CornerShare * ((cross ?? 0) * cos - moment * sin), Measure.Moment);
        return (first * cos - second * sin, first * sin + second * cos);
    }

    // 8.4.2.2.2 and 8.4.4.2.2. Toward a free edge ACI 421.1R takes 0.2 off the ratio of the sides.
    private Term Share(Term sides, bool towardEdge)
    {
        var reduced = aci421 && towardEdge && (perimeter.Sides == 3 || diagonal is not null);
        return 1 - 1 / (1 + 2 * Term.Sqrt(reduced ? Term.Max(sides - 0.2, 0) : sides) / 3);
    }

    private Term Along(Sheet s) => s.Given("b_1", perimeter.Along, Measure.Size, "along the frame");

    private Term Across(Sheet s) => s.Given("b_2", perimeter.Across, Measure.Size);
}
