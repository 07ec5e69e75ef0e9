using PTLang.Engine.Numerics;
using PTLang.Engine.Plan;
using PTLang.Engine.Plates.Elements;
using PTLang.Engine.Plates.Model;

namespace PTLang.Engine.Plates.Solving;

/// <summary>A triangle that a cut crosses, with the share of it that belongs to that strip.</summary>
/// <param name="Beyond">A bit for each corner that counts as beyond the cut.</param>
internal readonly record struct CutTriangle(int Cut, int Triangle, double Share, int Beyond);

/// <summary>
/// The actions on the cuts across one strip, from the forces at the nodes. Stresses do not converge at a column's face; these do.
/// </summary>
/// <remarks>
/// An action is the work of all that acts beyond the cut in a rigid movement. The elements that the cut crosses give that for the nodes
/// beyond it, and the loads inside them are then put on their true sides. A column is wholly on the side of its centre.
/// </remarks>
internal sealed class CutReadings
{
    public const int Moment = 0, Shear = 1, Axial = 2, Deflection = 3, Twisting = 4, Each = 5;

    private const int Actions = 3, Width = PlateElement.Width;

    private readonly PlateStiffness plate;
    private readonly Axis axis;
    private readonly PlanPoint normal;
    private readonly Cut[] cuts;
    private readonly double[] places;
    private readonly ReadingBuilder[] builders;
    private readonly double[] table = new double[PlateElement.Rows * Width], moved = new double[Width], forces = new double[Width];

    public CutReadings(PlateStiffness plate, CutRow row)
    {
        (this.plate, axis, cuts, normal) = (plate, row.Axis, row.Cuts, new PlanPoint(1, 0).Along(row.Axis));
        places = Array.ConvertAll(cuts, cut => cut.At);
        builders = [.. Enumerable.Range(0, Each).Select(_ => new ReadingBuilder(plate))];

        var (least, most) = (row.Reach.From.Along(axis).Y, row.Reach.To.Along(axis).Y);
        var crossings = new List<(int, Crossing)>();
        for (var i = 0; i < plate.Triangles.Length; i++)
        {
            var across = plate.Triangles[i].At(0).Along(axis).Y;
            if (across > least - 4 * Cut.Ramp && across < most + 4 * Cut.Ramp)
                Find(plate.Triangles[i], i, crossings);
        }

        foreach (var web in plate.Webs)
            Find(web, null, crossings);
        foreach (var wall in plate.Walls)
            Find(wall, crossings);

        var byCut = new Buckets<Crossing>(cuts.Length, add => crossings.ForEach(each => add(each.Item1, each.Item2)));
        Triangles = new(crossings.Count);
        Readings = [.. Enumerable.Range(0, cuts.Length).SelectMany(cut => Read(cut, byCut[cut]))];
    }

    /// <summary>Five for each cut. The moment is about the mid-plane, and tendons count as part of the section.</summary>
    public Reading[] Readings { get; }

    public List<CutTriangle> Triangles { get; }

    private RigidMovement MovementOf(int cut, int action) =>
        action switch
        {
            Moment => new(normal * places[cut], Slope: normal * -1),
            Shear => new(default, Down: 1),
            _ => new(default, normal),
        };

    private int FirstFrom(double place)
    {
        var found = Array.BinarySearch(places, place);
        return found < 0 ? ~found : found;
    }

    private void Find(PlateElement element, int? triangle, List<(int, Crossing)> crossings)
    {
        var (from, to) = (double.PositiveInfinity, double.NegativeInfinity);
        for (var corner = 0; corner < element.Count; corner++)
        {
            var (own, seat) = (plate.Points[element[corner]].Dot(normal), plate.SeatOf(element[corner]).Dot(normal));
            (from, to) = (double.MinNative(from, double.MinNative(own, seat)), double.MaxNative(to, double.MaxNative(own, seat)));
        }

        for (var cut = FirstFrom(from); cut < cuts.Length && places[cut] <= to; cut++)
        {
            var share = cuts[cut].ShareAt(PartIn(element, places[cut]).Middle);
            if (share > 0)
                crossings.Add((cut, new(element, triangle, share)));
        }
    }

    // The part of the cut that lies in an element, across the strip.
    private (double Middle, double Length) PartIn(PlateElement element, double place)
    {
        var (least, most) = (double.PositiveInfinity, double.NegativeInfinity);
        for (var corner = 0; corner < element.Count; corner++)
        {
            var (a, b) = (plate.Points[element[corner]].Along(axis), plate.Points[element[(corner + 1) % element.Count]].Along(axis));
            if (a.X > place == b.X > place)
                continue;
            var across = a.Y + (b.Y - a.Y) * (place - a.X) / (b.X - a.X);
            (least, most) = (Math.Min(least, across), Math.Max(most, across));
        }

        return most >= least ? ((least + most) / 2, most - least) : (plate.Points[element[0]].Along(axis).Y, 0);
    }

    private Reading[] Read(int cut, ReadOnlySpan<Crossing> crossings)
    {
        ReadOnlySpan<RigidMovement> movements = [MovementOf(cut, Moment), MovementOf(cut, Shear), MovementOf(cut, Axial)];
        foreach (var crossing in crossings)
        {
            if (crossing.Element is WallSprings wall)
            {
                for (var action = 0; action < Actions; action++)
                    builders[action].Add(wall, movements[action], crossing.Share);
            }
            else
                Cross(crossing, cut, movements);
        }

        var gauge = new PlanPoint(cuts[cut].At, cuts[cut].Line).Along(axis);
        return
        [
            builders[Moment].Build(), builders[Shear].Build(), builders[Axial].Build(), builders[Deflection].OfDeflection(gauge),
            builders[Twisting].Build(),
        ];
    }

    private void Cross(Crossing crossing, int cut, ReadOnlySpan<RigidMovement> movements)
    {
        var ((element, triangle, share), beyond) = (crossing, 0);
        for (var corner = 0; corner < element.Count; corner++)
            beyond |= plate.SeatOf(element[corner]).Dot(normal) > places[cut] ? 1 << corner : 0;
        Array.Clear(table);
        Array.Clear(moved);
        var strains = table.AsSpan(0, element.Strains(table) * Width);
        for (var action = 0; action < Actions; action++)
        {
            for (var corner = 0; corner < element.Count; corner++)
            {
                if ((beyond >> corner & 1) != 0)
                    movements[action].At(plate.Points[element[corner]], moved.AsSpan(corner * Freedom.Count));
            }

            PlateElement.Forces(strains, moved, forces);
            builders[action].Add(element, forces, share);
        }

        if (triangle is not { } index)
            return;

        // No force at a node gives the twisting moment alone, so it comes from the triangle's own curvature.
        plate.Triangles[index].Twisting(strains, forces);
        builders[Twisting].Add(element, forces, share * PartIn(element, places[cut]).Length);
        Triangles.Add(new(cut, index, share, beyond));
    }

    // A node has the reaction of a length of wall, which the cut may divide.
    private void Find(WallSprings wall, List<(int, Crossing)> crossings)
    {
        var (near, far, seat) = (wall.Line.Start.Along(axis), wall.Line.End.Along(axis), plate.SeatOf(wall[0]).Dot(normal));
        var (from, to) = (Math.Min(near.X, far.X), Math.Max(near.X, far.X));
        for (var cut = FirstFrom(Math.Min(from, seat)); cut < cuts.Length && places[cut] < Math.Max(to, seat); cut++)
        {
            var beyond = to <= places[cut] ? 0 : from >= places[cut] ? 1 : (to - places[cut]) / (to - from);
            var factor = cuts[cut].ShareAt(near.Y) * ((seat > places[cut] ? 1 : 0) - beyond);
            if (factor != 0)
                crossings.Add((cut, new(wall, null, factor)));
        }
    }

    /// <summary>An element that a cut meets, with the share of it that belongs to this strip.</summary>
    private readonly record struct Crossing(PlateElement Element, int? Triangle, double Share);
}
