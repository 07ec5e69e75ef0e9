using PTLang.Compiler.Writing;
using PTLang.Engine.Quantities;
using PTLang.Import.Plans;

namespace PTLang.Import.Writing;

/// <summary>Writes the columns: the usual one everywhere, and then the crossings that differ and the columns off the grid.</summary>
internal sealed class SupportText
{
    private readonly DrawnStructure floor;
    private readonly GridText grid;
    private readonly Dictionary<(int X, int Y), DrawnColumn> atCrossings = [];

    public SupportText(DrawnStructure floor, GridText grid)
    {
        (this.floor, this.grid) = (floor, grid);
        foreach (var column in floor.Columns.OrderBy(column => Shift(column).Length))
        {
            var at = grid.Nearest(column.Centre);
            if (Math.Abs(Shift(column).X) <= Reach(grid.X, at.X) && Math.Abs(Shift(column).Y) <= Reach(grid.Y, at.Y))
                atCrossings.TryAdd(at, column);
        }
    }

    /// <summary>One for each size, the commonest first.</summary>
    public IEnumerable<string> Declarations =>
        from same in floor.Columns.GroupBy(NameOf)
        orderby same.Count() descending
        let column = same.First()
        let size = column.C2 is { } c2 ? $"c1 = {grid.Size(column.C1)}, c2 = {grid.Size(c2)}" : $"diameter = {grid.Size(column.C1)}"
        select $"column {same.Key} {{ {size}, height = storey }}";

    public IEnumerable<string> Statements()
    {
        // 'support all' reaches the crossings that have slab on them. A column that stands over an edge must be named by itself.
        var (near, inside) = (floor.Slab.Area.Grown(2 * PlanArea.Snap), floor.Slab.Area.Grown(-PlanArea.Snap / 2));
        var crossings = grid.Y.SelectMany((_, y) => grid.X.Select((_, x) => (X: x, Y: y))).ToList();
        var empty = crossings.FindAll(at => !atCrossings.ContainsKey(at) && near.Holds(grid.Crossing(at)));
        var commonest = atCrossings.Values.CountBy(NameOf).OrderByDescending(size => size.Value).FirstOrDefault();
        var usual = commonest.Value > Math.Max(atCrossings.Count / 3, Math.Max(1, empty.Count)) ? commonest.Key : null;
        if (usual is not null)
            yield return $"support all {{ {Standing(usual)} }}";

        var differing =
            from at in crossings
            let column = atCrossings.GetValueOrDefault(at)
            let alone = column is not null && !inside.Holds(column.Centre)
            let body = column is not null ? Body(column, alone ? null : usual, "shift", grid.Step(Shift(column)))
                : usual is not null && empty.Contains(at) ? Standing("none")
                : ""
            where body != ""
            group at.X by (at.Y, Body: body, Alone: alone ? at.X : -1) into row
            group row.Key.Y by (On: GridText.Selected(grid.X, row), row.Key.Body, Alone: row.Key.Alone < 0 ? -1 : row.Key.Y);
        foreach (var rows in differing)
            yield return $"support {GridText.Selected(grid.Y, rows)} on {rows.Key.On} {{ {rows.Key.Body} }}";

        var labels = floor.Lines.Select(line => line.Label).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var names = Enumerable.Range(1, int.MaxValue).Select(count => $"K{count}").Where(name => !labels.Contains(name));
        foreach (var (column, name) in floor.Columns.Except(atCrossings.Values).Zip(names))
            yield return $"support {name} {{ {Body(column, null, "at", grid.Point(column.Centre))} }}";
    }

    private static string Standing(string name) => $"below = {name}, above = {name}";

    // A column belongs to a crossing while it is within a quarter of the longer bay beside it.
    private static double Reach(List<DrawnLine> along, int line) =>
        Math.Max(
            along[line].Place - along[Math.Max(0, line - 1)].Place,
            along[Math.Min(along.Count - 1, line + 1)].Place - along[line].Place
        ) / 4;

    private PlanPoint Shift(DrawnColumn column) => column.Centre - grid.Crossing(grid.Nearest(column.Centre));

    private string Body(DrawnColumn column, string? usual, string key, string? place)
    {
        var degrees = Math.Round(column.Degrees * 2) / 2;
        string?[] parts =
        [
            NameOf(column) == usual ? null : Standing(NameOf(column)),
            place is null ? null : $"{key} = {place}",
            degrees == 0 ? null : $"angle = {Literals.Number(degrees)} deg",
        ];
        return string.Join(", ", parts.OfType<string>());
    }

    // As a schedule would call it: c24x24, or d600.
    private string NameOf(DrawnColumn column)
    {
        string Side(double length) => Literals.Number(grid.Rounded(length) / (grid.System is UnitSystem.Si ? Units.Millimetre : 1));
        return column.C2 is { } c2 ? $"c{Side(column.C1)}x{Side(c2)}" : $"d{Side(column.C1)}";
    }
}
