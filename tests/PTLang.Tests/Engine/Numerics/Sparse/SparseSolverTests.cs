using MathNet.Numerics.LinearAlgebra;
using PTLang.Engine.Numerics.Sparse;
using PTLang.Tests.Support;

namespace PTLang.Tests.Engine.Numerics.Sparse;

/// <summary>Against MathNet's dense methods.</summary>
public class SparseSolverTests
{
    // The last has separators of more than one panel of pivots.
    [Theory]
    [InlineData(2, 2)]
    [InlineData(30, 2)]
    [InlineData(7, 6)]
    [InlineData(14, 14)]
    public void A_mesh_s_equations_are_solved_as_a_dense_factor_solves_them(int columns, int rows)
    {
        var (mesh, random, width) = (new Mesh(columns, rows), new Random(1), 2 * DenseBlock.Lanes);
        Assert.Null(mesh.Factor());

        // Every other column loads one unknown alone, and so reaches few fronts.
        var loads = Matrix<double>.Build.Dense(mesh.Equations.Count, width, (i, j) => j % 2 == 0 || i == j ? random.NextDouble() : 0);
        var block = new DenseBlock(loads.ToRowMajorArray(), 0, width);
        mesh.Equations.Solve(block, width, CancellationToken.None);
        var (expected, found) = (
            mesh.Dense.Cholesky().Solve(loads),
            Matrix<double>.Build.DenseOfRowMajor(loads.RowCount, width, block.Values)
        );

        Assert.InRange((found - expected).FrobeniusNorm(), 0, 1e-10 * expected.FrobeniusNorm());
    }

    [Fact]
    public void A_vertex_that_nothing_holds_is_named() => Assert.Equal(17, new Mesh(7, 6).Factor(loose: 17));

    [Theory]
    [InlineData(5, 0.5)]
    [InlineData(13, 0.1)]
    [InlineData(120, 0.1)]
    [InlineData(120, 0.001)]
    [InlineData(120, 0)]
    public void The_greatest_eigenvalues_are_those_of_a_dense_solver_however_close_they_lie(int size, double apart)
    {
        var random = new Random(size);
        var turn = Matrix<double>.Build.Dense(size, size, (_, _) => random.NextDouble() - 0.5).QR().Q;
        var matrix = turn * Matrix<double>.Build.DenseDiagonal(size, size, i => i < 6 ? 1 / (1 + apart * i) : 3.0 / i) * turn.Transpose();
        var expected = matrix.Evd(Symmetricity.Symmetric).EigenValues.Select(value => value.Real).OrderDescending().ToArray();

        var (found, _) = Lanczos.Greatest(size, _ => 3, block =>
            (matrix * Matrix<double>.Build.DenseOfRowMajor(size, Lanczos.Block, block.Values)).ToRowMajorArray().CopyTo(block.Values, 0)
        );

        Assert.Equal(3, found.Length);
        Assert.All(found, (pair, i) =>
        {
            var vector = Vector<double>.Build.Dense(pair.Vector);
            Near.Equal(expected[i], pair.Value, 1e-3);
            Near.Equal(1, vector.L2Norm());
            Assert.InRange((matrix * vector - pair.Value * vector).L2Norm(), 0, 0.02 * pair.Value);
        });
    }

    /// <summary>Triangles on a grid, each with a random positive definite matrix. A vertex has five unknowns or six.</summary>
    private sealed class Mesh
    {
        private readonly int[] sizes;
        private readonly int[][] elements;

        public Mesh(int columns, int rows)
        {
            int[] vertices = [.. Enumerable.Range(0, columns * rows)];
            sizes = Array.ConvertAll(vertices, vertex => vertex % 7 == 3 ? 6 : 5);
            elements =
            [
                .. vertices
                    .Where(at => at % columns < columns - 1 && at / columns < rows - 1)
                    .SelectMany(IEnumerable<int[]> (at) => [[at, at + 1, at + columns], [at + 1, at + columns + 1, at + columns]]),
            ];
            Equations = new(
                [[.. vertices.Select(at => at % columns)], [.. vertices.Select(at => at / columns)]],
                sizes,
                new(elements.Length, add => elements.Index().ToList().ForEach(each => Array.ForEach(each.Item, at => add(each.Index, at))))
            );
            Dense = Matrix<double>.Build.Dense(Equations.Count, Equations.Count);
        }

        public SparseCholesky Equations { get; }
        public Matrix<double> Dense { get; }

        public int? Factor(int? loose = null) => Equations.Factor(
            (element, unknowns, matrix) =>
            {
                var random = new Random(element);
                var own = elements[element]
                    .SelectMany(vertex => Enumerable.Range(Equations.FirstUnknownOf(vertex), sizes[vertex]), (vertex, row) => (vertex, row))
                    .ToArray();
                var strains = Matrix<double>.Build.Dense(30, own.Length, (_, i) => own[i].vertex == loose ? 0 : random.NextDouble() - 0.5);
                lock (Dense)
                {
                    foreach (var (i, j, term) in strains.TransposeThisAndMultiply(strains).EnumerateIndexed())
                    {
                        (unknowns[i], matrix[i, j]) = (own[i].row, term);
                        Dense[own[i].row, own[j].row] += term;
                    }
                }

                return own.Length;
            },
            CancellationToken.None
        );
    }
}
