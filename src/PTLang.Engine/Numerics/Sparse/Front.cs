using System.Buffers;

namespace PTLang.Engine.Numerics.Sparse;

/// <summary>The rows of the factor U that belong to one separator, where K = UᵀU. They are dense.</summary>
/// <param name="first">Its first unknown. Its own follow each other.</param>
/// <param name="border">The later unknowns that they touch, in order.</param>
internal sealed class Front(int first, int pivots, int[] border, Front[] children)
{
    /// <summary>A pivot that has lost all but this share of its size is rounding error: the structure is a mechanism.</summary>
    private const double Singular = 1e-13;

    private const int Panel = 64;

    private DenseBlock factor;

    public int First => first;

    public int Pivots => pivots;

    public int[] Border => border;

    public Front[] Children => children;

    /// <summary>The multiplications in it and in all the fronts below it.</summary>
    public double Work { get; } = pivots * Math.Pow(pivots + border.Length, 2) + children.Sum(child => child.Work);

    /// <summary>The numbers that it keeps. A product's last lanes may run past the last row.</summary>
    public int Size => pivots * Width + DenseBlock.Lanes;

    private int Width => DenseBlock.Padded(pivots + border.Length);

    /// <summary>Gives it its place in an array that all the fronts share.</summary>
    public void KeepIn(double[] values, int start) => factor = new(values, start, Width);

    /// <summary>What it leaves to its border: a block that the caller returns to the pool. Only upper triangles mean anything.</summary>
    public DenseBlock Begin(ArrayPool<double> pool)
    {
        var width = DenseBlock.Padded(border.Length);
        var update = new DenseBlock(pool.Rent(border.Length * width), 0, width);
        update.Row(0, border.Length * width).Clear();
        factor.Row(0, Size).Clear();
        return update;
    }

    /// <summary>Adds a symmetric matrix. If its unknowns are in order, only its upper triangle is read.</summary>
    public void Add(DenseBlock update, ReadOnlySpan<int> unknowns, DenseBlock terms)
    {
        var places = unknowns.Length > 512 ? new int[unknowns.Length] : stackalloc int[unknowns.Length];
        for (var i = 0; i < places.Length; i++)
        {
            places[i] = unknowns[i] < first + pivots ? unknowns[i] - first
                : i > 0 && unknowns[i] == unknowns[i - 1] + 1 ? places[i - 1] + 1
                : pivots + border.AsSpan().BinarySearch(unknowns[i]);
        }

        // Most unknowns follow each other here as they do there, and each such run is added at once.
        for (int start = 0, end = 1; start < places.Length; start = end++)
        {
            while (end < places.Length && places[end] == places[end - 1] + 1)
                end++;
            for (var i = 0; i < places.Length; i++)
            {
                var (row, from) = (places[i], start + Math.Max(0, places[i] - places[start]));
                if (from >= end)
                    continue;
                var sums = row < pivots
                    ? factor.Values.AsSpan(factor.Start + row * factor.Down + places[from], end - from)
                    : update.Values.AsSpan((row - pivots) * update.Down + places[from] - pivots, end - from);
                DenseBlock.Add(sums, terms.Values.AsSpan(terms.Start + i * terms.Down + from, end - from), 1);
            }
        }
    }

    /// <summary>The unknown at which the matrix proves not to be positive definite; null if it is.</summary>
    public int? Eliminate(DenseBlock update, CancellationToken cancellation)
    {
        var (u, diagonal) = (factor, new double[pivots]);
        for (var i = 0; i < pivots; i++)
            diagonal[i] = u[i, i];

        for (var panel = 0; panel < pivots; panel += Panel)
        {
            cancellation.ThrowIfCancellationRequested();
            var end = Math.Min(pivots, panel + Panel);
            for (var block = panel; block < end; block += 4)
            {
                var (rows, column) = (Math.Min(4, end - block), block / DenseBlock.Lanes * DenseBlock.Lanes);
                u.From(block, column)
                    .SubtractProduct(u.From(panel, block).Transposed, u.From(panel, column), rows, Width - column, block - panel);
                for (var i = block; i < block + rows; i++)
                {
                    var row = u.Row(i, Width)[column..];
                    for (var k = block; k < i; k++)
                        DenseBlock.Add(row, u.Row(k, Width)[column..], -u[k, i]);
                    if (!(u[i, i] > Singular * diagonal[i]))
                        return first + i;
                    DenseBlock.Scale(row, 1 / Math.Sqrt(u[i, i]));
                }
            }

            SubtractSquare(u.From(end, end), u.From(panel, end), pivots - end, Width - end, end - panel);
        }

        SubtractSquare(update, u.From(0, pivots), border.Length, update.Down, pivots);
        return null;
    }

    /// <summary>Its step in solving Uᵀy = f, in place.</summary>
    public void Forward(DenseBlock x, int columns, DenseBlock scratch)
    {
        var own = x.From(first, 0);

        // A panel's load reaches few fronts.
        var loaded = false;
        for (var i = 0; i < pivots && !loaded; i++)
            loaded = own.Row(i, columns).ContainsAnyExcept(0);
        if (!loaded)
            return;

        for (var block = 0; block < pivots; block += 4)
        {
            var rows = Math.Min(4, pivots - block);
            own.From(block, 0).SubtractProduct(factor.From(0, block).Transposed, own, rows, columns, block);
            for (var i = block; i < block + rows; i++)
            {
                for (var k = block; k < i; k++)
                    DenseBlock.Add(own.Row(i, columns), own.Row(k, columns), -factor[k, i]);
                DenseBlock.Scale(own.Row(i, columns), 1 / factor[i, i]);
            }
        }

        scratch.Row(0, border.Length * columns).Clear();
        scratch.SubtractProduct(factor.From(0, pivots).Transposed, own, border.Length, columns, pivots);
        for (var i = 0; i < border.Length; i++)
            DenseBlock.Add(x.Row(border[i], columns), scratch.Row(i, columns), 1);
    }

    /// <summary>Its step in solving Ux = y, in place.</summary>
    public void Backward(DenseBlock x, int columns, DenseBlock scratch)
    {
        var own = x.From(first, 0);
        for (var i = 0; i < border.Length; i++)
            x.Row(border[i], columns).CopyTo(scratch.Row(i, columns));
        own.SubtractProduct(factor.From(0, pivots), scratch, pivots, columns, border.Length);

        for (var end = pivots; end > 0; end -= 4)
        {
            var block = Math.Max(0, end - 4);
            own.From(block, 0).SubtractProduct(factor.From(block, end), own.From(end, 0), end - block, columns, pivots - end);
            for (var i = end - 1; i >= block; i--)
            {
                for (var k = i + 1; k < end; k++)
                    DenseBlock.Add(own.Row(i, columns), own.Row(k, columns), -factor[i, k]);
                DenseBlock.Scale(own.Row(i, columns), 1 / factor[i, i]);
            }
        }
    }

    // The upper triangle of c, less that of aᵀa, in bands of rows that threads can share.
    private static void SubtractSquare(DenseBlock c, DenseBlock a, int rows, int columns, int depth)
    {
        var height = rows > 4 * Panel ? Panel : 16;
        void Band(int band)
        {
            var at = band * height;
            c.From(at, at).SubtractProduct(a.From(0, at).Transposed, a.From(0, at), Math.Min(height, rows - at), columns - at, depth);
        }

        var bands = (rows + height - 1) / height;
        if (rows > 4 * Panel)
            Parallel.For(0, bands, Band);
        for (var band = 0; rows <= 4 * Panel && band < bands; band++)
            Band(band);
    }
}
