using PTLang.Design.Punching.Geometry;
using PTLang.Engine.Plates.Model;

namespace PTLang.Design.Punching.Drawn;

/// <summary>The other columns of a plate, as one of them sees them.</summary>
internal sealed class NextColumns(JointAxes axes, Footprint column, List<PlateColumn> others)
{
    /// <summary>In slab depths, between two faces.</summary>
    private const double Close = 4;

    /// <summary>Two that stand close, or under one drop, share a section. Each has its own side of the line midway between them.</summary>
    public IEnumerable<PlanLine[]> Divides(PlanRectangle around, double reach, double depth, JointThickenings thickenings) =>
        others.Where(other => around.Holds(other.Centre))
            .SelectMany(other => Between(other, reach, thickenings.AreSharedWith(other) ? reach : Close * depth));

    /// <summary>To the nearest that lies more ahead than aside.</summary>
    public double HalfSpan(PlanPoint way)
    {
        var least = double.PositiveInfinity;
        foreach (var other in others)
        {
            var at = axes.FromFloor(other.Centre);
            least = at.Dot(way) > Math.Abs(at.Cross(way)) + Tolerance.Length ? Math.Min(least, at.Dot(way) / 2) : least;
        }

        return least;
    }

    private IEnumerable<PlanLine[]> Between(PlateColumn other, double reach, double close)
    {
        var centre = axes.FromFloor(other.Centre);
        if (centre.Length > column.Ahead + column.Right + other.Below.C1 + other.Below.C2 + close)
            yield break;
        var (own, corners) = (column.Corners, axes.FromFloor(JointPlace.Of(other, null).Corners));
        PlanPoint[] ways =
        [
            centre.Unit,
            .. PlanLine.Around(own).Select(FreeEdges.Outward),
            .. PlanLine.Around(corners).Select(side => side.Direction.Normal),
        ];
        var (way, from, to) = ways.Select(each => (Way: each, From: own.Max(each.Dot), To: corners.Min(each.Dot)))
            .MaxBy(each => each.To - each.From);
        if (to - from < close && to > from)
            yield return [new(way * ((from + to) / 2) - way.Normal * reach, way * ((from + to) / 2) + way.Normal * reach)];
    }
}
