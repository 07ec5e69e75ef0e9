using PTLang.Codes.En1992.Basis;
using PTLang.Codes.En1992.Materials;
using PTLang.Design.Loads;
using PTLang.Design.Punching;
using PTLang.Design.Workings;
using PTLang.Engine.Model;
using PTLang.Engine.Quantities;

namespace PTLang.Codes.En1992.Punching;

/// <summary>What a column brings to the slab in one load case. The moments are about its centre.</summary>
/// <param name="Cross">From the other direction; null where it is unknown.</param>
internal sealed record Reaction(double Shear, double Moment, double? Cross)
{
    public Combined Loads { get; init; }
}

/// <summary>The basic control perimeter at 2d around a column, a cap or a drop (6.4.2), and its β (6.4.3).</summary>
/// <param name="Diameter">Of a round column; otherwise null.</param>
internal sealed record ControlSection(
    string Name,
    Footprint Area,
    double? Diameter,
    Footprint Slab,
    IReadOnlyList<Opening> Openings,
    double Depth
)
{
    private const int Facets = 16;

    /// <summary>β of an inner column in a braced floor (figure 6.21N), which stands in for the moment from the other direction.</summary>
    private const double UsualBeta = 1.15;

    /// <summary>Whether the file or a crossing frame gives the moment from the other direction.</summary>
    public bool HasCrossMoment { get; init; }

    /// <summary>Whether the area is a column head, shorter than twice its projection.</summary>
    public bool IsHead { get; init; }

    /// <summary>Where the member is not all of one depth: that of the slab, and the parts that are deeper.</summary>
    public (double Depth, IReadOnlyList<Rib> Ribs)? Beside { get; init; }

    /// <summary>The edges that a perimeter may run out to, where those are not all of the slab's.</summary>
    public Func<Footprint, Footprint>? EdgesFor { get; init; }

    /// <summary>Where a perimeter at 2d leaves a band, a nearer distance at which it may have less area.</summary>
    public double? Nearer { get; init; }

    /// <summary>u1; null where edges and openings leave nothing of it.</summary>
    public Perimeter? Basic =>
        field ??= new[] { At(2 * Depth), Nearer is { } near ? At(near) : null }.MinBy(one => one?.Area ?? double.MaxValue);

    /// <summary>k of table 6.1 for the frame's own moment.</summary>
    public double MomentShare => ShareOf(Along / Across);

    private double Along => Area.Back + Area.Ahead;

    private double Across => Area.Left + Area.Right;

    private IReadOnlyList<bool> Open => Basic!.Open;

    /// <summary>The perimeter's plastic modulus about axes 3° apart.</summary>
    private (PlanPoint Span, double Modulus)[] Axes =>
        field ??= [
            .. from step in Enumerable.Range(0, 60)
            let span = PlanPoint.Toward(Math.PI * step / 60)
            select (span, Basic!.PlasticModulusAlong(span)),
        ];

    /// <summary>Whether the slab runs on for more than 2d on every side. u1* is for a column at the edge, so 6.39 then holds.</summary>
    private bool IsSetBack => Slab.Holds(Area.Grown(2 * Depth));

    /// <summary>The k that β takes: along a free edge it is that of 6.44.</summary>
    public double MomentShareIn(Reaction reaction) =>
        LeansInward(reaction) && Basic!.Sides == 3 && (Open[1] || Open[3]) ? ShareOf(Across / (2 * Along)) : MomentShare;

    /// <summary>The perimeter at a distance from the area, with round corners.</summary>
    public Perimeter? At(double distance)
    {
        var (box, radius) = BoxAt(distance);
        var slab = EdgesFor?.Invoke(box) ?? Slab;
        return Perimeter.Around(box, radius, slab, [.. Openings.Select(Widened)], Beside?.Depth ?? Depth, Facets, Beside?.Ribs);
    }

    /// <summary>A ring of studs at a distance from the area. It is open where u1 is, and openings do not cut it.</summary>
    public PlanLine[] RingAt(double distance)
    {
        var (box, radius) = BoxAt(distance);
        return PerimeterLines.Around(box, Slab, Open, radius, Facets);
    }

    /// <summary>u0, by 6.4.5(3). Openings take the share of it that they take of u1.</summary>
    public double AtFace(double depth)
    {
        var (endOpen, sideOpen) = (Open[0] || Open[2], Open[1] || Open[3]);
        var length = (IsSetBack ? 4 : Basic!.Sides, endOpen, sideOpen) switch
        {
            (4, _, _) => Math.PI * Diameter ?? 2 * (Along + Across),
            (3, true, _) => Across + Math.Min(3 * depth, 2 * Along),
            (3, _, _) => Along + Math.Min(3 * depth, 2 * Across),
            (2, true, false) => 2 * Along,
            (2, false, true) => 2 * Across,
            _ => Math.Min(3 * depth, Basic!.Sides == 2 ? Along + Across : Math.Min(Along, Across)),
        };
        return Math.Min(length, Math.PI * Diameter ?? length) * Basic!.Length / Basic.UncutLength;
    }

    /// <summary>
    /// u1; around a head, no more than the circle of 6.34 and 6.35. Edges and openings take the same share of the one as of the other.
    /// </summary>
    public Term Resisting(Sheet s)
    {
        if (!IsHead)
            return Length(s);
        var (least, most) = (s.Given("l_1", Math.Min(Along, Across), Measure.Size), s.Given("l_2", Math.Max(Along, Across), Measure.Size));
        var reach = 2 * s.Given(Sym.d, Depth);
        var radius = s.Let("r_cont", reach + Term.Min(0.56 * Term.Sqrt(least * most), 0.69 * least), Measure.Size);
        var pi = s.Given("π", Math.PI, Measure.Number);
        return s.Let("u_cont", Length(s) * radius / (reach + (least + most) / pi), Measure.Size);
    }

    /// <summary>β·VEd.</summary>
    public Term Effective(Sheet s, Reaction reaction)
    {
        var shear = s.Given("V_Ed", Math.Max(Math.Abs(reaction.Shear), 1), Measure.Force, "the reaction");
        return s.Let("β", LeansInward(reaction) ? AtEdge(s, reaction, shear) : ByMoments(s, reaction, shear), Measure.Number) * shear;
    }

    // Figure 6.14: an opening that is longer away from the column (l1) than across (l2) shades as if it were √(l1·l2) wide.
    private static Opening Widened(Opening hole)
    {
        var (x, y, along, across) = ((hole.X1 + hole.X2) / 2, (hole.Y1 + hole.Y2) / 2, hole.X2 - hole.X1, hole.Y2 - hole.Y1);
        var half = Math.Sqrt(along * across) / 2;
        return along > across && hole.X1 * hole.X2 > 0 && Math.Abs(x) >= Math.Abs(y) ? hole with { Y1 = y - half, Y2 = y + half }
            : across > along && hole.Y1 * hole.Y2 > 0 && Math.Abs(y) >= Math.Abs(x) ? hole with { X1 = x - half, X2 = x + half }
            : hole;
    }

    private (Footprint Box, double Radius) BoxAt(double distance) =>
        Diameter is { } diameter
            ? (new Footprint(1e-6, 1e-6, 1e-6, 1e-6).Grown(diameter / 2 + distance), diameter / 2 + distance)
            : (Area.Grown(distance), distance);

    private static double ShareOf(double aspect) => TableRows.Interpolate([(0.5, 0.45), (1, 0.6), (2, 0.7), (3, 0.8)], aspect);

    // An unknown moment at a side edge is gravity's, which bears on the side where the slab is.
    private bool LeansInward(Reaction reaction) =>
        reaction.Shear > 0
        && Basic!.Sides < 4
        && !IsSetBack
        && !(Open[0] && Open[2])
        && !(Open[1] && Open[3])
        && !(Open[0] && reaction.Moment < 0)
        && !(Open[2] && reaction.Moment > 0)
        && !(Open[1] && reaction.Cross < 0)
        && !(Open[3] && reaction.Cross > 0);

    // 6.44 and 6.46. The legs of u1* run toward a free edge for 1.5d, or half the column.
    private Term AtEdge(Sheet s, Reaction reaction, Term shear)
    {
        double Limit(int side) =>
            Open[side]
                ? Math.Min(1.5 * Depth, (side % 2 == 0 ? Along : Across) / 2) - Area.Reaches[(side + 2) % 4]
                : double.PositiveInfinity;
        var reduced = Math.Max(1e-3, Basic!.LengthWithin(new(Back: Limit(0), Left: Limit(1), Ahead: Limit(2), Right: Limit(3))));
        var beta = Length(s) / s.Given("u_1*", reduced, Measure.Size, "reduced for the moment toward the slab");
        if (Basic.Sides < 3)
            return beta;
        if (Open[1] || Open[3])
            return beta
                + Eccentric(
                    s,
                    "",
                    MomentShareIn(reaction),
                    reaction.Moment - reaction.Shear * Basic.Centroid.X,
                    Basic.PlasticModulus,
                    shear
                );
        return reaction.Cross is { } cross
            ? beta
                + Eccentric(
                    s,
                    ",y",
                    ShareOf(Along / (2 * Across)),
                    cross - reaction.Shear * Basic.Centroid.Y,
                    Basic.CrossPlasticModulus,
                    shear
                )
            : beta;
    }

    // 6.39 about the perimeter's centroid, which is 6.42 at a round column; with both moments, also 6.43.
    private Term ByMoments(Sheet s, Reaction reaction, Term shear)
    {
        var (perimeter, closed) = (Basic!, Basic!.Sides == 4);
        var moment = reaction.Moment - reaction.Shear * perimeter.Centroid.X;
        var along = Eccentric(s, "", MomentShare, moment, perimeter.PlasticModulus, shear);
        var least = closed && !HasCrossMoment ? s.Given("β_min", UsualBeta, Measure.Number, "the other direction's moment is unknown") : 1;
        var crossMoment = reaction.Cross - reaction.Shear * perimeter.Centroid.Y ?? 0;
        if (perimeter.Inertia.IsSkew)
            least = Term.Max(least, AboutWorstAxis(s, moment, crossMoment, shear));
        if (reaction.Cross is null)
            return Term.Max(1 + along, least);

        var across = Eccentric(s, ",y", ShareOf(Across / Along), crossMoment, perimeter.CrossPlasticModulus, shear);
        var beta = 1 + Term.Sqrt(Term.Power(along, 2) + Term.Power(across, 2));
        if (!closed || Diameter is not null || !HasCrossMoment)
            return Term.Max(beta, least);
        Term Over(string suffix, double turning, string name, double extent) =>
            Term.Power(Offset(s, suffix, turning, shear) / s.Given(name, extent, Measure.Size, "the perimeter's extent"), 2);
        return Term.Max(
            perimeter.Inertia.IsSkew ? Term.Max(beta, least) : beta,
            1 + 1.8 * Term.Sqrt(Over("", moment, "b_y", perimeter.Across) + Over(",y", crossMoment, "b_x", perimeter.Along))
        );
    }

    // A perimeter without an axis of symmetry on the grid is weakest about a skew one, so 6.39 is taken about that too.
    private Term AboutWorstAxis(Sheet s, double moment, double crossMoment, Term shear)
    {
        var carried = new PlanPoint(MomentShare * moment, ShareOf(Across / Along) * crossMoment);
        var (span, modulus) = Axes.MaxBy(axis => Math.Abs(carried.Dot(axis.Span)) / axis.Modulus);
        var turning = s.Given("kM_θ", Math.Abs(carried.Dot(span)), Measure.Moment, "k·MEd of both directions, about the worst axis");
        return s.Let("β_θ", 1 + turning / shear * Length(s) / s.Given("W_θ", modulus, Measure.Area, "about that axis"), Measure.Number);
    }

    private static Term Offset(Sheet s, string suffix, double moment, Term shear) =>
        s.Let(
            $"e{(suffix == "" ? "_x" : "_y")}",
            s.Given($"M_Ed{suffix}", Math.Abs(moment), Measure.Moment, "about the perimeter's centroid") / shear,
            Measure.Size
        );

    private Term Eccentric(Sheet s, string suffix, double share, double moment, double modulus, Term shear) =>
        s.Given(suffix == "" ? "k_x" : "k_y", share, Measure.Number, "table 6.1")
        * Offset(s, suffix, moment, shear)
        * Length(s)
        / s.Given($"W_1{suffix}", modulus, Measure.Area);

    private Term Length(Sheet s) => s.Given("u_1", Basic!.Length, Measure.Size);
}
