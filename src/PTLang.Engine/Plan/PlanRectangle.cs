using PTLang.Engine.Model;

namespace PTLang.Engine.Plan;

/// <summary>A rectangle in plan, from its corner with the least x and y to the one with the greatest.</summary>
public readonly record struct PlanRectangle(PlanPoint From, PlanPoint To)
{
    public PlanPoint Centre => (From + To) * 0.5;

    public ValueList<PlanPoint> Corners => [From, new(To.X, From.Y), To, new(From.X, To.Y)];

    public static PlanRectangle Around(params ReadOnlySpan<PlanPoint> points)
    {
        var (from, to) = (points[0], points[0]);
        foreach (var (x, y) in points)
            (from, to) = (
                new(double.MinNative(from.X, x), double.MinNative(from.Y, y)),
                new(double.MaxNative(to.X, x), double.MaxNative(to.Y, y))
            );
        return new(from, to);
    }

    public PlanRectangle With(PlanRectangle other) => Around(From, To, other.From, other.To);

    /// <inheritdoc cref="PlanPoint.Along"/>
    public PlanRectangle Along(Axis axis) => new(From.Along(axis), To.Along(axis));

    public bool Holds(PlanPoint point) => From.X <= point.X && point.X <= To.X && From.Y <= point.Y && point.Y <= To.Y;

    public bool Meets(PlanRectangle other) => From.X <= other.To.X && other.From.X <= To.X && From.Y <= other.To.Y && other.From.Y <= To.Y;

    public PlanRectangle Grown(double by) => new(From - new PlanPoint(by, by), To + new PlanPoint(by, by));
}
