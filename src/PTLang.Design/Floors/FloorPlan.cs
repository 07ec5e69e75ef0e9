using PTLang.Design.Basis;
using PTLang.Design.Punching;
using PTLang.Engine.Model;

namespace PTLang.Design.Floors;

/// <summary>One frame's place in a floor.</summary>
/// <param name="Start">The coordinate of its left end, along its own axis.</param>
/// <param name="Position">Its coordinate on the other axis, which grows toward its right tributary.</param>
public sealed record GridLine(string Label, Axis Axis, double Start, double Position)
{
    /// <summary>The point at a distance from its left end, and to the right of it.</summary>
    public PlanPoint At(double distance, double across = 0) =>
        Axis is Axis.X ? new(Start + distance, Position + across) : new(Position + across, Start + distance);
}

/// <summary>One frame's support, by the indices of the line and of the support.</summary>
public readonly record struct LineSupport(int Line, int Support);

/// <summary>A column that a frame along x and a frame along y share.</summary>
public sealed record SharedColumn(string Name, LineSupport X, LineSupport Y)
{
    /// <summary>Each of the two frames, with the one that crosses it.</summary>
    public IEnumerable<(LineSupport Own, LineSupport Other)> BothWays => [(X, Y), (Y, X)];
}

/// <summary>Frames in two directions, tied at the columns that they share.</summary>
public sealed record FloorPlan(IReadOnlyList<GridLine> Lines, IReadOnlyList<SharedColumn> Columns)
{
    /// <summary>Two frames cross where each has a support with the other's label. A line that no chain of crossings reaches has NaN for its place.</summary>
    public static FloorPlan Of(IReadOnlyList<(string Label, Axis Axis, Frame Frame)> frames)
    {
        var across = frames
            .Index()
            .Where(line => line.Item.Axis is Axis.Y)
            .ToDictionary(line => line.Item.Label, line => line.Index, StringComparer.OrdinalIgnoreCase);
        var supports = frames
            .Select(line =>
                line.Frame.Supports.Index()
                    .ToDictionary(support => support.Item.Name, support => support.Index, StringComparer.OrdinalIgnoreCase)
            )
            .ToList();
        SharedColumn[] columns =
        [
            .. from x in frames.Index()
            where x.Item.Axis is Axis.X
            from support in x.Item.Frame.Supports.Index()
            let y = across.GetValueOrDefault(support.Item.Name, -1)
            where y >= 0 && supports[y].ContainsKey(x.Item.Label)
            select new SharedColumn($"{x.Item.Label}/{frames[y].Label}", new(x.Index, support.Index), new(y, supports[y][x.Item.Label])),
        ];

        GridLine[] lines =
        [
            .. frames.Select((line, i) => new GridLine(line.Label, line.Axis, i == 0 ? 0 : double.NaN, i == 0 ? 0 : double.NaN)),
        ];
        var (crossings, reached) = (columns.SelectMany(column => column.BothWays).ToLookup(pair => pair.Own.Line), new Queue<int>([0]));
        while (reached.TryDequeue(out var index))
        {
            foreach (var (own, other) in crossings[index].Where(pair => double.IsNaN(lines[pair.Other.Line].Start)))
            {
                lines[other.Line] = lines[other.Line] with
                {
                    Start = lines[index].Position - frames[other.Line].Frame.CentreOf(other.Support),
                    Position = lines[index].Start + frames[index].Frame.CentreOf(own.Support),
                };
                reached.Enqueue(other.Line);
            }
        }

        return new(lines, columns);
    }
}
