using PTLang.Engine.Numerics;

namespace PTLang.Engine.Plan;

public readonly record struct PlanLine(PlanPoint Start, PlanPoint End)
{
    public double Length => Start.DistanceTo(End);

    public PlanPoint Direction => (End - Start).Unit;

    /// <summary>From each point to the next.</summary>
    public static IEnumerable<PlanLine> Through(IEnumerable<PlanPoint> points) =>
        points.Zip(points.Skip(1), (start, end) => new PlanLine(start, end));

    public static IEnumerable<PlanLine> Around(IReadOnlyList<PlanPoint> points) => Through([.. points, points[0]]);

    public PlanPoint At(double share) => Start + (End - Start) * share;

    public PlanPoint Nearest(PlanPoint point)
    {
        var run = End - Start;
        return run == default ? Start : At(Math.Clamp((point - Start).Dot(run) / run.Dot(run), 0, 1));
    }

    public double DistanceTo(PlanPoint point) => Nearest(point).DistanceTo(point);

    /// <summary>Its parts between cuts at some shares of its length.</summary>
    public IEnumerable<PlanLine> CutAt(IEnumerable<double> shares) => Through([.. Tolerance.Between(0, 1, shares)[..^1].Select(At), End]);
}
