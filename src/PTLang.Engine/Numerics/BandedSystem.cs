namespace PTLang.Engine.Numerics;

/// <summary>Symmetric, positive definite equations whose terms lie near the diagonal, so that the work grows only as fast as their number.</summary>
/// <param name="reach">How far from the diagonal a term may lie.</param>
public sealed class BandedSystem(int count, int reach)
{
    private readonly double[,] terms = new double[count, reach + 1];

    /// <summary>A term on or above the diagonal.</summary>
    public ref double this[int row, int column] => ref terms[row, column - row];

    /// <summary>By elimination, which leaves the terms and the loads as they are.</summary>
    public double[] Solve(double[] loads)
    {
        var (upper, unknowns) = ((double[,])terms.Clone(), (double[])loads.Clone());
        for (var row = 0; row < count; row++)
        {
            for (var below = 1; below <= reach && row + below < count; below++)
            {
                var factor = upper[row, below] / upper[row, 0];
                unknowns[row + below] -= factor * unknowns[row];
                for (var i = below; i <= reach; i++)
                    upper[row + below, i - below] -= factor * upper[row, i];
            }
        }

        for (var row = count - 1; row >= 0; row--)
        {
            for (var i = 1; i <= reach && row + i < count; i++)
                unknowns[row] -= upper[row, i] * unknowns[row + i];
            unknowns[row] /= upper[row, 0];
        }

        return unknowns;
    }
}
