using PTLang.Design.Codes.Eurocode.Materials;
using PTLang.Design.Loads;
using PTLang.Design.Punching;
using PTLang.Design.Workings;
using PTLang.Engine.Model;
using PTLang.Engine.Quantities;

namespace PTLang.Design.Codes.Eurocode.Punching;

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

    /// <summary>u1; null where edges and openings leave nothing of it.</summary>
    public Perimeter? Basic => field ??= At(2 * Depth);

    /// <summary>k of table 6.1 for the frame's own moment.</summary>
    public double MomentShare => ShareOf(Along / Across);

    private double Along => Area.Back + Area.Ahead;

    private double Across => Area.Left + Area.Right;

    private IReadOnlyList<bool> Open => Basic!.Open;

    /// <summary>Whether the slab runs on for more than 2d on every side. u1* is for a column at the edge, so 6.39 then holds.</summary>
    private bool IsSetBack => Slab.Holds(Area.Grown(2 * Depth));

    /// <summary>The k that β takes: along a free edge it is that of 6.44.</summary>
    public double MomentShareIn(Reaction reaction) =>
        LeansInward(reaction) && Basic!.Sides == 3 && (Open[1] || Open[3]) ? ShareOf(Across / (2 * Along)) : MomentShare;

    /// <summary>The perimeter at a distance from the area, with round corners.</summary>
    public Perimeter? At(double distance) =>
        Diameter is { } diameter
            ? Perimeter.Around(
                new Footprint(1e-6, 1e-6, 1e-6, 1e-6).Grown(diameter / 2 + distance),
                diameter / 2 + distance,
                Slab,
                Openings,
                Depth,
                Facets
            )
            : Perimeter.Around(Area.Grown(distance), distance, Slab, Openings, Depth, Facets);

    /// <summary>u0, by 6.4.5(3). Openings take the share of it that they take of u1.</summary>
    public double AtFace(double depth)
    {
        var (endOpen, sideOpen) = (Open[0] || Open[2], Open[1] || Open[3]);
        var length = (Basic!.Sides, endOpen, sideOpen) switch
        {
            (4, _, _) => Math.PI * Diameter ?? 2 * (Along + Across),
            (3, true, _) => Across + Math.Min(3 * depth, 2 * Along),
            (3, _, _) => Along + Math.Min(3 * depth, 2 * Across),
            (2, true, false) => 2 * Along,
            (2, false, true) => 2 * Across,
            _ => Math.Min(3 * depth, Basic.Sides == 2 ? Along + Across : Math.Min(Along, Across)),
        };
        return Math.Min(length, Math.PI * Diameter ?? length) * Basic.Length / Basic.UncutLength;
    }

    /// <summary>β·VEd.</summary>
    public Term Effective(Sheet s, Reaction reaction)
    {
        var shear = s.Given("V_Ed", Math.Max(Math.Abs(reaction.Shear), 1), Measure.Force, "the reaction");
        return s.Let("β", LeansInward(reaction) ? AtEdge(s, reaction, shear) : ByMoments(s, reaction, shear), Measure.Number) * shear;
    }

    private static double ShareOf(double aspect) => Tables.Interpolate([(0.5, 0.45), (1, 0.6), (2, 0.7), (3, 0.8)], aspect);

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
        if (reaction.Cross is not { } cross)
            return Term.Max(1 + along, least);

        var crossMoment = cross - reaction.Shear * perimeter.Centroid.Y;
        var across = Eccentric(s, ",y", ShareOf(Across / Along), crossMoment, perimeter.CrossPlasticModulus, shear);
        var beta = 1 + Term.Sqrt(Term.Power(along, 2) + Term.Power(across, 2));
        if (!closed || Diameter is not null || !HasCrossMoment)
            return Term.Max(beta, least);
        Term Over(string suffix, double turning, string name, double extent) =>
            Term.Power(Offset(s, suffix, turning, shear) / s.Given(name, extent, Measure.Size, "the perimeter's extent"), 2);
        return Term.Max(
            beta,
            1 + 1.8 * Term.Sqrt(Over("", moment, "b_y", perimeter.Across) + Over(",y", crossMoment, "b_x", perimeter.Along))
        );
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
