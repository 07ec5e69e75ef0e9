using PTLang.Design.Floors.Strips;
using PTLang.Engine.Plates.Elements;
using PTLang.Engine.Plates.Meshing;

namespace PTLang.Design.Floors.Plates;

/// <summary>The section of some width of slab on a cut, and what acts on it.</summary>
internal readonly record struct SlabWidth(
    double Length, double Area, double Modulus, double Inertia, double Axial, double Bending, double Twisting
)
{
    public static SlabWidth Of(in SlabActions own, Axis axis, double length)
    {
        var (area, (axial, bending)) = (length * own.Depth, axis is Axis.X ? (own.Nx, own.Mx) : (own.Ny, own.My));
        return new(
            length,
            area,
            area * own.Depth / 6,
            area * own.Depth * own.Depth / 12,
            length * axial,
            length * bending,
            length * own.Mxy
        );
    }

    public static SlabWidth operator +(in SlabWidth a, in SlabWidth b) =>
        new(
            a.Length + b.Length,
            a.Area + b.Area,
            a.Modulus + b.Modulus,
            a.Inertia + b.Inertia,
            a.Axial + b.Axial,
            a.Bending + b.Bending,
            a.Twisting + b.Twisting
        );

    /// <summary>With its twisting, which cancels across a whole strip (Wood, 1968).</summary>
    public double MomentOf(int sign) => sign * Bending + Math.Abs(Twisting);
}

/// <summary>The length of a cut that lies in one triangle.</summary>
internal readonly record struct CutPiece(int Triangle, double From, double To);

/// <summary>Cuts across a strip, triangle by triangle.</summary>
internal static class SlabCuts
{
    /// <summary>The pieces of each cut, in order across it.</summary>
    /// <param name="places">In order along the strip.</param>
    /// <param name="beyond">How far each cut runs on into the next strips.</param>
    public static List<CutPiece>[] Of(PlateMesh mesh, StripPath strip, double[] places, double beyond)
    {
        var cuts = Array.ConvertAll(places, _ => new List<CutPiece>());
        var limits = Array.ConvertAll(places, x => (From: strip.From.At(x) - beyond, To: strip.To.At(x) + beyond));
        Span<PlanPoint> corners = stackalloc PlanPoint[3];
        foreach (var triangle in mesh.TrianglesNear(strip.Bounds.Grown(2 * beyond).Along(strip.Axis)))
        {
            for (var corner = 0; corner < 3; corner++)
                corners[corner] = mesh.Nodes[mesh.Triangles[triangle][corner]].Along(strip.Axis);
            var box = PlanRectangle.Around(corners);
            var first = Array.BinarySearch(places, box.From.X);
            for (var cut = first < 0 ? ~first : first; cut < places.Length && places[cut] < box.To.X; cut++)
            {
                var (from, to) = Across(corners, places[cut]);
                if (to > from && to > limits[cut].From && from < limits[cut].To && !mesh.IsOnColumn(triangle))
                    cuts[cut].Add(new(triangle, from, to));
            }
        }

        Array.ForEach(cuts, pieces => pieces.Sort((one, other) => one.From.CompareTo(other.From)));
        return cuts;
    }

    private static (double From, double To) Across(ReadOnlySpan<PlanPoint> corners, double x)
    {
        var (from, to) = (double.PositiveInfinity, double.NegativeInfinity);
        for (var i = 0; i < 3; i++)
        {
            var (a, b) = (corners[i], corners[(i + 1) % 3]);
            if (a.X > x == b.X > x)
                continue;
            var y = double.Lerp(a.Y, b.Y, (x - a.X) / (b.X - a.X));
            (from, to) = (Math.Min(from, y), Math.Max(to, y));
        }

        return (from, to);
    }
}
