namespace PTLang.Design.Floors.Strips;

/// <summary>One design strip in plan. Its x runs along its axis and its y across, and its edges lie halfway to its neighbours.</summary>
/// <param name="Label">That of its grid line. Where an opening severs it, each further part has a number too.</param>
public sealed record StripPath(
    string Label,
    StripChoices Choices,
    IReadOnlyList<StripSupport> Supports,
    Piecewise Line,
    Piecewise From,
    Piecewise To
)
{
    /// <summary>Beyond any plan. An outer strip reaches this far, and so takes all the slab that there is.</summary>
    internal const double Far = 1e6;

    public Axis Axis => Choices.Axis;

    /// <summary>Of the slab in it.</summary>
    public PlanRectangle Bounds { get; init; }

    /// <summary>The places at which it turns, from end to end.</summary>
    public double[] Turns => Tolerance.Between(Bounds.From.X, Bounds.To.X, [.. Line.Breaks, .. From.Breaks, .. To.Breaks]);

    /// <summary>Its edges, where the slab's bounds do not come first.</summary>
    public (double From, double To) EdgesAt(double x) => (Math.Max(From.At(x), Bounds.From.Y), Math.Min(To.At(x), Bounds.To.Y));

    /// <summary>Where its tendons lie. A band is centred on the line, as far as the slab lets it be.</summary>
    public (double From, double To) SpreadAt(double x, bool banded) =>
        banded
            ? (Math.Max(Line.At(x) - Choices.BandWidth / 2, Bounds.From.Y), Math.Min(Line.At(x) + Choices.BandWidth / 2, Bounds.To.Y))
            : EdgesAt(x);

    public bool Holds(PlanPoint inFloor)
    {
        var at = inFloor.Along(Axis);
        return Bounds.Grown(PlanArea.Snap).Holds(at) && at.Y >= From.At(at.X) && at.Y < To.At(at.X);
    }

    /// <summary>The slab that lies in it.</summary>
    public PlanArea PartOf(PlanArea slab)
    {
        var (from, to) = (
            Turns.Select(x => InFloor(x, Math.Max(From.At(x), -Far / 2))),
            Turns.Select(x => InFloor(x, Math.Min(To.At(x), Far / 2)))
        );
        return PlanArea.Of([.. from, .. to.Reverse()]).Within(slab);
    }

    public PlanPoint InFloor(double x, double y) => new PlanPoint(x, y).Along(Axis);

    /// <summary>The parts of a cut across it that lie in an area.</summary>
    internal IEnumerable<(double From, double To)> Across(PlanArea area, double x, (double From, double To)? within = null)
    {
        var (least, most) = within ?? (From.At(x), To.At(x));
        return area.Across(Axis, x)
            .Select(part => (From: Math.Max(part.From, least), To: Math.Min(part.To, most)))
            .Where(part => part.To - part.From > 1e-3);
    }

    internal double WidthOf(PlanArea area, double x, (double From, double To)? within = null) =>
        Across(area, x, within).Sum(part => part.To - part.From);

    /// <summary>The places between which the width of an area in it changes evenly.</summary>
    internal IEnumerable<double> BreaksOf(PlanArea area)
    {
        var corners = area
            .Edges.Select(edge => edge.Start.Along(Axis))
            .Where(at => at.Y > From.At(at.X) - 1e-3 && at.Y < To.At(at.X) + 1e-3);
        var (start, end) = (area.Bounds.From.Along(Axis).X - 1, area.Bounds.To.Along(Axis).X + 1);
        var edges =
            from edge in new[] { From, To }
            from line in PlanLine.Through([.. Tolerance.Between(start, end, edge.Breaks).Select(x => InFloor(x, edge.At(x)))])
            from part in area.PartsOf(line)
            from at in new[] { part.Start, part.End }
            select at.Along(Axis);
        return corners.Concat(edges).Select(at => at.X);
    }
}
