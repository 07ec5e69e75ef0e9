using PTLang.Codes.Common;
using PTLang.Codes.En1992.Basis;
using PTLang.Design.Punching.Loads;
using static PTLang.Codes.En1992.Punching.Ec2PunchingSym;

namespace PTLang.Codes.En1992.Punching;

/// <summary>6.4.3: β, by which the moments raise the shear stress on one control perimeter.</summary>
/// <param name="hasCrossMoment">Whether the file or a crossing frame gives the moment from the other direction.</param>
internal sealed class LoadEccentricity(ControlSection control, bool hasCrossMoment = false)
{
    private readonly Perimeter basic = control.Basic!;
    private readonly (double Along, double Across) shares = (K(control.Along / control.Across), K(control.Across / control.Along));

    public ControlSection Control => control;

    /// <summary>What a moment about the perimeter's centroid adds to β·VEd by 6.39.</summary>
    public double Lever => shares.Along * basic.Length / basic.PlasticModulus;

    /// <summary>The perimeter's plastic modulus about axes 3° apart.</summary>
    private (PlanPoint Span, double Modulus)[] Axes =>
        field ??= [
            .. from step in Enumerable.Range(0, 60)
            let span = PlanPoint.Toward(Math.PI * step / 60)
            select (span, basic.PlasticModulusAlong(span)),
        ];

    /// <summary>Table 6.1.</summary>
    public static double K(double c1OverC2) => TableRows.Interpolate([(0.5, 0.45), (1, 0.6), (2, 0.7), (3, 0.8)], c1OverC2);

    public static Term Stress(Sheet s, Term betaVEd, Term ui, Term d) => s.Let(Ec2Sym.vEd, "Eq. 6.38", betaVEd / (ui * d));

    /// <summary>Equation 6.39, which is 6.42 at a round column.</summary>
    public static Term Beta(Sheet s, Term k, Term e, Term u1, Term w1) => s.Let(betaM, "Eq. 6.39", 1 + k * e * u1 / w1);

    /// <summary>Equation 6.43: an inner rectangular column with moments about both axes.</summary>
    public static Term BetaBiaxial(Sheet s, Term ex, Term by, Term ey, Term bx) =>
        s.Let(betaXy, "Eq. 6.43", 1 + 1.8 * Sqrt(Square(s, ex / by) + Square(s, ey / bx)));

    /// <summary>Equation 6.44: an edge column whose moment bears toward the slab, with a moment along the edge too.</summary>
    public static Term BetaAtEdge(Sheet s, Term u1, Term u1Star, Term k, Term ePar, Term w1) =>
        s.Let(PunchingSym.beta, "Eq. 6.44", u1 / u1Star + k * u1 / w1 * ePar);

    /// <summary>Equation 6.46: a corner column whose moments bear toward the slab.</summary>
    public static Term BetaAtCorner(Sheet s, Term u1, Term u1Star) => s.Let(PunchingSym.beta, "Eq. 6.46", u1 / u1Star);

    /// <summary>Figure 6.21N, for a braced floor.</summary>
    public static Term BetaUsual(Sheet s, Symbol symbol, bool atEdge, string? note = null) =>
        s.Let(symbol, "Figure 6.21N", atEdge ? 1.4 : 1.15, note);

    /// <summary>The k that β takes for the frame's own moment: along a free edge it is that of 6.44.</summary>
    public double MomentShareIn(in JointLoad load) =>
        LeansInward(load) && basic.Sides == 3 && (basic.Open[1] || basic.Open[3]) ? K(control.Across / (2 * control.Along)) : shares.Along;

    /// <summary>β·VEd.</summary>
    public Term Effective(Sheet s, in JointLoad load)
    {
        var shear = s.Given(VEd, Math.Max(Math.Abs(load.Shear), 1), load.NoteOn(s));
        return (LeansInward(load) ? AtEdge(s, load, shear) : s.Let(PunchingSym.beta, ByMoments(s, load, shear))) * shear;
    }

    /// <summary>Writes out the moments about the centroid and each k, and adds to a section what β takes from it.</summary>
    public WorkedSection Explain(Sheet s, JointLoads loads, JointLoad load, WorkedSection section)
    {
        var (shear, moment, cross) = JointDerivation.Loads(s, loads, load, M0, M0y);
        var along = moment - shear * s.Given(xc, basic.Centroid.X, "column centre to the centroid of u1");
        var across = cross - shear * s.Given(yc, basic.Centroid.Y);
        s.Let(MEd, Abs(along));
        s.Let(MEdy, Abs(across ?? 0));

        // Table 6.1 is two straight lines.
        Term Share(Symbol k, Term ratio) => s.Let(k, "Table 6.1", Within(Min(0.3 + 0.3 * ratio, 0.5 + 0.1 * ratio), 0.45, 0.8));
        var ((c1, c2), inward) = (control.Sides(s), LeansInward(load));
        var (kAlong, kAcross) = inward ? (Share(kx, c2 / (2 * c1)), Share(ky, c1 / (2 * c2))) : (Share(kx, c1 / c2), Share(ky, c2 / c1));
        (string, PlanPoint) ofX = ("W1", new(1, 0)), ofY = ("W1,y", new(0, 1));
        if (inward)
            return section with
            {
                Reduced = control.ReducedTo,
                Moduli = basic.Sides < 3 ? [] : [basic.Open[1] || basic.Open[3] ? ofX : ofY],
            };
        if (!basic.Inertia.IsSkew)
            return section with { Moduli = [ofX, ofY] };

        var axis = WorstAxis(load).Span;
        var turning = kAlong * along * s.Given(cos, axis.X, "θ is the worst direction, from x, of sixty");
        s.Let(kMTheta, Abs(across is { } known ? turning + kAcross * known * s.Given(sin, axis.Y) : turning));
        return section with { Moduli = [ofX, ofY, ("Wθ", axis)] };
    }

    // A power is slow, and this is worked for every pattern of panels.
    private static Term Square(Sheet s, Term a) => s.Recording ? Power(a, 2) : a * a;

    // An unknown moment at a side edge is gravity's, which bears on the side where the slab is.
    private bool LeansInward(in JointLoad load) =>
        load.Shear > 0
        && basic is { Sides: < 4, IsRegular: true, Open: var open }
        && !control.IsSetBack
        && !(open[0] && (open[2] || load.Moment < 0))
        && !(open[1] && (open[3] || load.Cross < 0))
        && !(open[2] && load.Moment > 0)
        && !(open[3] && load.Cross > 0);

    private Term AtEdge(Sheet s, in JointLoad load, Term shear)
    {
        var (length, reduced) = (U1(s), s.Given(u1Star, control.Reduced, "reduced for the moment toward the slab"));
        if (basic.Sides < 3)
            return BetaAtCorner(s, length, reduced);
        var alongEdge = basic.Open[1] || basic.Open[3];
        if (!alongEdge && load.Cross is null)
            return s.Let(PunchingSym.beta, "Eq. 6.44", length / reduced);
        var (k, e, w) = alongEdge
            ? (s.Let(kx, "Table 6.1", MomentShareIn(load)), Ex(s, load, shear), s.Given(W1, basic.PlasticModulus))
            : (s.Let(ky, "Table 6.1", K(control.Along / control.Across / 2)), Ey(s, load, shear), s.Given(W1y, basic.CrossPlasticModulus));
        return BetaAtEdge(s, length, reduced, k, e, w);
    }

    // About the perimeter's centroid. The two directions' terms of 6.39 add as vectors.
    private Term ByMoments(Sheet s, in JointLoad load, Term shear)
    {
        var (k, e, w) = (s.Let(kx, "Table 6.1", shares.Along), Ex(s, load, shear), s.Given(W1, basic.PlasticModulus));
        Term beta;
        if (load.Cross is null)
        {
            beta = Beta(s, k, e, U1(s), w);
        }
        else
        {
            var across = s.Let(ky, "Table 6.1", shares.Across) * Ey(s, load, shear) * U1(s) / s.Given(W1y, basic.CrossPlasticModulus);
            beta = s.Let(betaM, "Eq. 6.39", 1 + Sqrt(Square(s, k * e * U1(s) / w) + Square(s, across)), "both ways");
        }

        if (basic.Inertia.IsSkew)
            beta = Max(beta, AboutWorstAxis(s, load, shear));

        // Figure 6.20 has no u1* for an edge that is slanted or stops short, so the usual value stands for it.
        if (basic is { IsRegular: false, Sides: < 4 } && !control.IsSetBack)
            return Max(beta, s.Let(betaMin, "Figure 6.21N", basic.Sides == 3 ? 1.4 : 1.5, "the edge is not square to the column"));
        if (basic.Sides == 4 && !hasCrossMoment)
            return Max(beta, BetaUsual(s, betaMin, atEdge: false, "the other direction's moment is unknown"));
        if (basic.Sides < 4 || control.Diameter is not null || load.Cross is null)
            return beta;
        const string Extent = "the perimeter's extent";
        return Max(beta, BetaBiaxial(s, e, s.Given(by, basic.Across, Extent), Ey(s, load, shear), s.Given(bx, basic.Along, Extent)));
    }

    // A perimeter without an axis of symmetry on the grid is weakest about a skew one, so 6.39 is taken about that too.
    private Term AboutWorstAxis(Sheet s, in JointLoad load, Term shear)
    {
        var worst = WorstAxis(load);
        var turning = s.Given(kMTheta, Math.Abs(Carried(load).Dot(worst.Span)), "k·MEd of both directions, about the worst axis");
        return s.Let(betaTheta, "Eq. 6.39", 1 + turning / shear * U1(s) / s.Given(WTheta, worst.Modulus, "about that axis"));
    }

    private PlanPoint Carried(in JointLoad load) => new(shares.Along * Moment(load), shares.Across * CrossMoment(load));

    private (PlanPoint Span, double Modulus) WorstAxis(in JointLoad load)
    {
        var (carried, worst) = (Carried(load), Axes[0]);
        foreach (var axis in Axes)
            worst = Math.Abs(carried.Dot(axis.Span)) * worst.Modulus > Math.Abs(carried.Dot(worst.Span)) * axis.Modulus ? axis : worst;
        return worst;
    }

    private double Moment(in JointLoad load) => load.Moment - load.Shear * basic.Centroid.X;

    private double CrossMoment(in JointLoad load) => load.Cross - load.Shear * basic.Centroid.Y ?? 0;

    private Term Ex(Sheet s, in JointLoad load, Term shear) =>
        s.Let(ex, s.Given(MEd, Math.Abs(Moment(load)), "about the perimeter's centroid") / shear);

    private Term Ey(Sheet s, in JointLoad load, Term shear) =>
        s.Let(ey, s.Given(MEdy, Math.Abs(CrossMoment(load)), "about the perimeter's centroid") / shear);

    private Term U1(Sheet s) => s.Given(u1, basic.Length);
}
