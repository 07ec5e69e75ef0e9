using PTLang.Engine.Numerics;

namespace PTLang.Engine.Plan;

/// <summary>Finds which of many small things lie near a place, by the cells of a square grid.</summary>
internal sealed class PlanIndex
{
    private readonly PlanPoint origin;
    private readonly double cell;
    private readonly int columns, rows;
    private readonly Buckets<int> cells;

    /// <summary>The first cell of each thing.</summary>
    private readonly (int Column, int Row)[] firsts;

    public PlanIndex(int count, Func<int, PlanRectangle> boxOf, double least)
    {
        var whole = count > 0 ? boxOf(0) : default;
        for (var item = 1; item < count; item++)
            whole = whole.With(boxOf(item));
        var size = whole.To - whole.From;
        (origin, cell) = (whole.From, Math.Max(least, Math.Sqrt(size.X * size.Y / (16 * count + 1))));
        (columns, rows) = ((int)(size.X / cell) + 1, (int)(size.Y / cell) + 1);
        (firsts, var lasts) = (new (int, int)[count], new (int Column, int Row)[count]);
        for (var item = 0; item < count; item++)
        {
            var box = boxOf(item);
            (firsts[item], lasts[item]) = (CellOf(box.From), CellOf(box.To));
        }

        cells = new(columns * rows, add =>
        {
            for (var item = 0; item < count; item++)
            {
                for (var row = firsts[item].Row; row <= lasts[item].Row; row++)
                {
                    for (var column = firsts[item].Column; column <= lasts[item].Column; column++)
                        add(row * columns + column, item);
                }
            }
        });
    }

    /// <summary>All whose boxes hold a point, and some others.</summary>
    public ReadOnlySpan<int> At(PlanPoint point)
    {
        var (column, row) = CellOf(point);
        return cells[row * columns + column];
    }

    /// <summary>All whose boxes meet a rectangle, and some others, each once.</summary>
    public List<int> In(PlanRectangle box)
    {
        var (from, to, found) = (CellOf(box.From), CellOf(box.To), new List<int>());
        for (var row = from.Row; row <= to.Row; row++)
        {
            for (var column = from.Column; column <= to.Column; column++)
            {
                foreach (var item in cells[row * columns + column])
                {
                    if (column == Math.Max(from.Column, firsts[item].Column) && row == Math.Max(from.Row, firsts[item].Row))
                        found.Add(item);
                }
            }
        }

        return found;
    }

    private (int Column, int Row) CellOf(PlanPoint point) =>
        (Math.Clamp((int)((point.X - origin.X) / cell), 0, columns - 1), Math.Clamp((int)((point.Y - origin.Y) / cell), 0, rows - 1));
}
