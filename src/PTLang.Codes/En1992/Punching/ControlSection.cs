namespace PTLang.Codes.En1992.Punching;

/// <summary>6.4.2: the basic control perimeter at 2d around a column, a cap or a drop.</summary>
/// <param name="Diameter">Of a round column; otherwise null.</param>
internal sealed record ControlSection(
    string Name,
    Footprint Area,
    double? Diameter,
    Footprint Slab,
    IReadOnlyList<Hole> Openings,
    double Depth
)
{
    private const int Facets = 16;

    private bool? setBack;
    private double? reduced;

    /// <summary>Whether the area is a column head, shorter than twice its projection.</summary>
    public bool IsHead { get; init; }

    /// <summary>What cuts it, with d beside any deeper parts and d for a total depth. Without it the slab is of one depth.</summary>
    public (JointGeometry Joint, double Beside, Func<double, double> Effective)? Concrete { get; init; }

    /// <summary>Where a perimeter at 2d leaves a band, a nearer distance at which it may have less area.</summary>
    public double? Nearer { get; init; }

    /// <summary>u1; null where edges and openings leave nothing of it.</summary>
    public Perimeter? Basic =>
        field ??= new[] { At(2 * Depth), Nearer is { } near ? At(near) : null }.MinBy(one => one?.Area ?? double.MaxValue);

    public double Along => Area.Back + Area.Ahead;

    public double Across => Area.Left + Area.Right;

    /// <summary>Whether the slab runs on for more than 2d on every side. u1* is for a column at the edge, so 6.39 then holds.</summary>
    public bool IsSetBack => setBack ??= Concrete?.Joint.Surrounds(Area.Grown(2 * Depth)) ?? Slab.Holds(Area.Grown(2 * Depth));

    /// <summary>u1*, by figure 6.20: its legs run toward a free edge for 1.5d, or half the column.</summary>
    public double Reduced => reduced ??= Math.Max(1e-3, Basic!.LengthWithin(ReducedTo));

    public Footprint ReducedTo => Footprint.Of(Leg);

    private bool[] Open => Basic!.Open;

    /// <summary>The perimeter at a distance from the area, with round corners.</summary>
    public Perimeter? At(double distance)
    {
        var (box, radius) = BoxAt(distance);
        Hole[] openings = [.. Openings.Select(Widened)];
        return Concrete is var (joint, beside, effective)
            ? joint.Cut(new(box, radius, beside, effective, Reach: 2, Facets), openings)
            : Perimeter.Around(box, radius, Slab, openings, Depth, Facets);
    }

    /// <summary>A ring of studs at a distance from the area. It is open where u1 is, and openings do not cut it.</summary>
    public PlanLine[] RingAt(double distance)
    {
        var (box, radius) = BoxAt(distance);
        return PerimeterLines.Around(box, Slab, Open, radius, Facets);
    }

    /// <summary>u0, by 6.4.5(3). Openings take the share of it that they take of u1.</summary>
    public double AtFace(double depth) => AtFace(Sheet.Quiet(metric: false), depth).Value;

    /// <inheritdoc cref="AtFace(double)"/>
    public Term AtFace(Sheet s, Term d)
    {
        var (endOpen, sideOpen, (along, across)) = (Open[0] || Open[2], Open[1] || Open[3], Sides(s));
        Term? round = Diameter is { } diameter ? s.Given(Ec2PunchingSym.pi, Math.PI) * s.Given(Ec2PunchingSym.D, diameter) : null;
        var length = (IsSetBack ? 4 : Basic!.Sides, endOpen, sideOpen) switch
        {
            (4, _, _) => round ?? 2 * (along + across),
            (3, false, false) => Min(across + Min(3 * d, 2 * along), along + Min(3 * d, 2 * across)),
            (3, true, _) => across + Min(3 * d, 2 * along),
            (3, _, _) => along + Min(3 * d, 2 * across),
            (2, true, false) => 2 * along,
            (2, false, true) => 2 * across,
            _ => Min(3 * d, Basic!.Sides == 2 ? along + across : Min(along, across)),
        };
        if (Concrete?.Joint.FaceLength is { } inSlab && inSlab < s.InModel(length, Measure.Size))
            length = Min(length, s.Given(Ec2PunchingSym.uFace, inSlab, "of the column's faces, in the slab"));
        if (round is { } circle && circle.Value < length.Value)
            length = Min(length, circle);
        if (Basic!.Uncut != Basic)
            length =
                length * s.Given(Ec2PunchingSym.u1, Basic.Length) / s.Given(Ec2PunchingSym.uWhole, Basic.Uncut.Length, "without openings");
        return s.Let(Ec2PunchingSym.u0, "6.4.5(3)", length);
    }

    public (Term Along, Term Across) Sides(Sheet s) =>
        (s.Given(Ec2PunchingSym.cx, Along, "its side along x"), s.Given(Ec2PunchingSym.cy, Across, "its side along y"));

    /// <summary>
    /// u1; around a head, no more than the circle of 6.34 and 6.35. Edges and openings take the same share of the one as of the other.
    /// </summary>
    public Term Resisting(Sheet s)
    {
        var u1 = s.Given(Ec2PunchingSym.u1, Basic!.Length);
        if (!IsHead)
            return u1;
        var (l1, l2) = (s.Given(Ec2PunchingSym.l1, Math.Min(Along, Across)), s.Given(Ec2PunchingSym.l2, Math.Max(Along, Across)));
        var d = s.Given(Sym.d, Depth);
        var rCont = s.Let(Ec2PunchingSym.rCont, "Eq. 6.34, 6.35", 2 * d + Min(0.56 * Sqrt(l1 * l2), 0.69 * l1));
        return s.Let(Ec2PunchingSym.uCont, u1 * rCont / (2 * d + (l1 + l2) / s.Given(Ec2PunchingSym.pi, Math.PI)));
    }

    // Figure 6.14: an opening that is longer away from the column (l1) than across (l2) shades as if it were √(l1·l2) wide.
    public static Hole Widened(Hole hole) => hole.Widened((l1, l2) => Math.Sqrt(l1 * l2));

    private (Footprint Box, double Radius) BoxAt(double distance) =>
        Diameter is { } diameter
            ? (new Footprint(1e-6, 1e-6, 1e-6, 1e-6).Grown(diameter / 2 + distance), diameter / 2 + distance)
            : (Area.Grown(distance), distance);

    private double Leg(int side) =>
        Open[side] ? Math.Min(1.5 * Depth, (side % 2 == 0 ? Along : Across) / 2) - Area[side + 2] : double.PositiveInfinity;
}
