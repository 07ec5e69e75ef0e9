using PTLang.Design.Loads;
using PTLang.Design.Punching;
using PTLang.Design.Workings;
using PTLang.Engine.Actions;
using PTLang.Engine.Quantities;

namespace PTLang.Codes.Aci318.TwoWayShear;

/// <summary>The shear stress at one corner of a critical section under one load case (8.4.4.2).</summary>
/// <param name="Shear">With what redistribution adds.</param>
/// <param name="Moment">About the column's centre.</param>
/// <param name="Cross">The moment from the other direction, about the column's centre.</param>
internal sealed record PunchingStress(Perimeter Perimeter, PlanPoint Corner, double Shear, double Moment, double? Cross = null)
{
    private static readonly Sheet ModelUnits = Sheet.Quiet(metric: false);

    public Combined Loads { get; init; }

    public ShearShares Shares
    {
        get => field ??= new(Perimeter);
        init;
    }

    public double CentroidMoment => Moment - Shear * Perimeter.Centroid.X;

    public double GammaV => Shares.Own(ModelUnits).Value;

    public double Stress => Show(ModelUnits).Value;

    /// <summary>The stress is linear in the reaction and the moment, so each corner has an exact envelope, with the two concurrent.</summary>
    /// <param name="crossMoments">Each value that the moment from the other direction may have.</param>
    public static PunchingStress Worst(
        Perimeter perimeter,
        ShearShares shares,
        Combinations combinations,
        LoadEffects actions,
        double addedShear,
        IReadOnlyList<double?> crossMoments
    )
    {
        PunchingStress At(PlanPoint corner, double? cross, int sign)
        {
            double Per(double shear, double moment) =>
                new PunchingStress(perimeter, corner, shear, moment, cross * 0) { Shares = shares }.Signed(ModelUnits).Value;
            var loads = combinations.Worst(actions, new Aim(sign * Per(0, 1), sign * Per(1, 0), 0));
            var shear = loads.Effect.Shear + (sign > 0 ? addedShear : 0);
            return new(perimeter, corner, shear, loads.Effect.Moment, cross) { Loads = loads, Shares = shares };
        }

        var oneAxis = crossMoments[0] is null && !shares.Moments.IsSkew;
        var corners = perimeter
            .Lines.SelectMany(line => new[] { line.Start, line.End })
            .DistinctBy(corner => (Math.Round(corner.X, 6), oneAxis ? 0 : Math.Round(corner.Y, 6)));
        return (from corner in corners from cross in crossMoments from sign in (int[])[1, -1] select At(corner, cross, sign)).MaxBy(
            stress => Math.Round(stress.Stress, 7)
        )!;
    }

    public Term Show(Sheet s) => s.Let("v_u", Term.Abs(Signed(s)), Measure.Stress);

    public Rating Against(Sheet s, Func<Sheet, Term> strength) => s.Rate(Show(s), strength(s), Measure.Stress);

    /// <summary>Downward on the slab's side of the section.</summary>
    public Term Signed(Sheet s)
    {
        var (centroid, moments) = (Perimeter.Centroid, Shares.Moments);
        var shear = s.Given(Sym.Vu, Shear, "the reaction");
        var direct = shear / (s.Given("b_o", Perimeter.Length, Measure.Size) * s.Given(Sym.d, Perimeter.Depth));

        // Both moments are about the column's centre, so the reaction's eccentricity is taken off each of them here, and only here.
        var own = s.Given(Sym.Mu, Moment, "into the column, concurrent");
        var offset = s.Given(Sym.e, centroid.X, "column centre to section centroid");
        var moment = s.Let("M_sc", own - shear * offset, Measure.Moment);
        Term CrossMoment(double cross) =>
            s.Let(
                "M_sc,y",
                s.Given("M_u,y", cross, Measure.Moment, "from the other direction") - shear * s.Given("e_y", centroid.Y, Measure.Size),
                Measure.Moment
            );
        var (along, across) = Shares.Of(s, moment, Cross is { } known ? CrossMoment(known) : default(Term?));
        var arm = s.Given(Sym.c, Corner.X - centroid.X, "centroid to the corner");
        var polar = s.Given("J_c", moments.Along, Measure.Inertia);
        if (across is null && !moments.IsSkew)
            return direct + along * arm / polar;

        var crossArm = s.Given("c_y", Corner.Y - centroid.Y, Measure.Size);
        var crossPolar = s.Given("J_c,y", moments.Across, Measure.Inertia);
        if (!moments.IsSkew)
            return direct + along * arm / polar + across!.Value * crossArm / crossPolar;

        // The sum of the stresses about the two principal axes, in the grid's own terms.
        var product = s.Given("J_xy", moments.Product, Measure.Inertia, "the product of inertia");
        var (x, y) = (s.Let("M_v", along, Measure.Moment, "carried by shear"), s.Let("M_v,y", across ?? 0, Measure.Moment));
        var coupling = s.Let("κ_J", 1 - product / polar * (product / crossPolar), Measure.Number);
        var coupled = s.Let("M′_v", (x - y * product / crossPolar) / coupling, Measure.Moment, "with what the other axis adds");
        var crossCoupled = s.Let("M′_v,y", (y - x * product / polar) / coupling, Measure.Moment);
        return direct + coupled * arm / polar + crossCoupled * crossArm / crossPolar;
    }
}
