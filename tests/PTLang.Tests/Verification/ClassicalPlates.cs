using MathNet.Numerics.LinearAlgebra;
using PTLang.Engine.Model;
using PTLang.Engine.Plan;
using PTLang.Engine.Plates;
using PTLang.Engine.Plates.Model;
using PTLang.Engine.Plates.Solving;
using PTLang.Engine.Quantities;

namespace PTLang.Tests.Verification;

/// <summary>
/// Uniformly loaded plates from Timoshenko and Woinowsky-Krieger's Theory of Plates and Shells, on supports that do not yield.
/// </summary>
internal static class ClassicalPlates
{
    /// <summary>A side of the square, and the height of the triangle.</summary>
    private const double A = 360;

    private const double Modulus = 4e6, Depth = 8, Rigid = 1e13, Nu = Plate.Poisson;
    private const double D = Modulus * Depth * Depth * Depth / 12 / (1 - Nu * Nu);

    private static readonly PlanPoint[] Square = [.. new PlanRectangle(new(-A / 2, -A / 2), new(A / 2, A / 2)).Corners];
    private static readonly PlanPoint[] Triangle = [new(2 * A / 3, 0), new(-A / 3, A / Math.Sqrt(3)), new(-A / 3, -A / Math.Sqrt(3))];

    public static PublishedValue[] Values { get; } = [.. Solved()];

    /// <summary>The middle of a square plate on its corners, in qa⁴/D, by Ritz's method with even powers of x and y.</summary>
    public static double OnCorners(double nu)
    {
        // Each term is xⁱyʲ − 1 over [−1, 1]², which is zero at the corners.
        (int X, int Y)[] terms = [.. Enumerable.Range(1, 24).Select(n => (n % 5 * 2, n / 5 * 2))];
        static double Of(int x, int y) => x < 0 || y < 0 ? 0 : 4.0 / ((x + 1) * (y + 1));
        double Energy(int one, int other)
        {
            var ((i, j), (k, l)) = (terms[one], terms[other]);
            var (ii, jj, kk, ll) = (i * (i - 1), j * (j - 1), k * (k - 1), l * (l - 1));
            return ii * kk * Of(i + k - 4, j + l)
                + jj * ll * Of(i + k, j + l - 4)
                + (nu * (ii * ll + jj * kk) + 2 * (1 - nu) * i * j * k * l) * Of(i + k - 2, j + l - 2);
        }

        var loads = Vector<double>.Build.Dense(terms.Length, n => Of(terms[n].X, terms[n].Y) - 4);
        return -Matrix<double>.Build.Dense(terms.Length, terms.Length, Energy).Solve(loads).Sum() / Math.Pow(2, 4);
    }

    private static IEnumerable<PublishedValue> Solved()
    {
        const string W = "qa⁴/D", M = "qa²", Omega = "√(D/m)/a²", Scaled = "for ν = 0.3, times 1.2/1.3.";
        var simple = Centre(OnWalls(Square, clamped: false));
        yield return new("Square, simply supported: deflection", W, "0.00406", simple.Deflection, 0.01);
        yield return new("Its moment", M, "0.0442", simple.Moment, 0.015, $"0.0479 {Scaled}");
        yield return new("Its lowest frequency", Omega, "19.74", simple.Omega, 0.01, "2π².");
        var clamped = Centre(OnWalls(Square, clamped: true));
        yield return new("Square, clamped: deflection", W, "0.001265", clamped.Deflection, 0.015);
        yield return new("Its moment", M, "0.0211", clamped.Moment, 0.025, $"0.0229 {Scaled}");
        yield return new("Its lowest frequency", Omega, "35.99", clamped.Omega, 0.01);

        var post = new Column("", 4, 4, 120, FarEnd.Fixed, Rigid);
        var corners = Slab(Square) with { Columns = [.. Square.Select(at => new PlateColumn("", at, post, null) { Stiffness = 0 })] };
        yield return new(
            "Square on its corners: deflection", W, $"{OnCorners(Nu):F4}", Centre(corners).Deflection, 0.01,
            "By Ritz's method, which gives the known 0.0255 for ν = 0.3."
        );

        var triangle = Centre(OnWalls(Triangle, clamped: false));
        yield return new("Equilateral triangle, simply supported: deflection", W, "0.001029", triangle.Deflection, 0.015, "1/972.");
        yield return new("Its moment", M, "0.0222", triangle.Moment, 0.025, "(1 + ν)/54.");
    }

    private static Plate Slab(PlanPoint[] outline) => new(new("", new("", 5000, 3000, 0, Modulus, 1), Depth, 0), [.. outline]);

    private static Plate OnWalls(PlanPoint[] outline, bool clamped) =>
        Slab(outline) with { Walls = [new("", [.. outline, outline[0]], 12, 120, Rigid) { Fixed = clamped, Slips = true }] };

    private static (double Deflection, double Moment, double Omega) Centre(Plate plate)
    {
        var (stiffness, load) = (new PlateStiffness(plate), new PlateCase([new(LoadKind.Dead, PlanForm.Area, 1, [])]));
        var results = new PlateSolver(stiffness).Solve(new([load], new([], [])) { Probes = [default] }).Cases[0];
        var actions = new BentSlab(stiffness, [(results, 1)]).ActionsIn(stiffness.Mesh.TriangleAt(default))!.Value;

        // A floor vibrates with 1.2 times its modulus.
        var omega = 2 * Math.PI * PlateMode.Lowest(stiffness, load, first => first).Modes[0].Frequency / Math.Sqrt(1.2 * D * Units.Gravity);
        return (results.Probe(0).Total * D / Math.Pow(A, 4), (actions.Mx + actions.My) / 2 / (A * A), omega * A * A);
    }
}
