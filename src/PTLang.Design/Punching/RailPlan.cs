using PTLang.Design.Basis;
using PTLang.Design.Steel;
using PTLang.Engine.Model;

namespace PTLang.Design.Punching;

/// <summary>Where the studs of one column lie. The checks and every drawing read the same one.</summary>
public sealed class RailPlan
{
    /// <summary>A rail's width in stud diameters. One at a corner lies flush with the column's side.</summary>
    internal const double RailWidth = 2.5;

    /// <summary>From a free edge to a stud's head, in inches.</summary>
    private const double EdgeCover = 1;

    private readonly ColumnJoint joint;
    private readonly PlanLine[] rails;

    private RailPlan(ColumnJoint joint, StudRails studs, PlanLine[] rails, bool radial) =>
        (this.joint, Studs, this.rails, IsRadial) = (joint, studs, rails, radial);

    public StudRails Studs { get; }

    /// <summary>Whether the rails fan out evenly, or stand square to the column's faces.</summary>
    public bool IsRadial { get; }

    /// <summary>False for a heap of studs that no column has room for, of which a drawing shows only the rails.</summary>
    public bool CanBeDrawn => Studs.Rails * Studs.Count <= 2000;

    /// <summary>The studs of each rail, from the column outward. A rail stops at a free edge or an opening.</summary>
    public IEnumerable<PlanPoint[]> Rails =>
        rails
            .Select(rail =>
                Enumerable
                    .Range(0, Studs.Count)
                    .Select(ring => rail.At(ring / Math.Max(1.0, Studs.Count - 1)))
                    .TakeWhile(IsInSlab)
                    .ToArray()
            )
            .Where(rail => rail.Length > 0);

    /// <summary>The least distance between the first studs of two rails in turn; null with one rail.</summary>
    internal double? LeastGap =>
        rails.Length < 2 ? null : rails.Select((rail, i) => new PlanLine(rail.Start, rails[(i + 1) % rails.Length].Start).Length).Min();

    /// <summary>Square to each face that the section passes. Each next rail goes to the face where they are furthest apart.</summary>
    internal static RailPlan Orthogonal(ColumnJoint joint, Perimeter section, StudRails studs)
    {
        var (faces, counts) = (joint.Column.Reaches, new int[4]);
        int[] sides = [.. Enumerable.Range(0, 4).Where(side => !section.Open[side]).OrderBy(side => side ^ FirstSide(joint))];
        double Half(int side) => Math.Max(0, faces[(side + 1) % 4] - RailWidth / 2 * studs.Diameter);
        for (var i = 0; i < studs.Rails; i++)
            counts[sides.MinBy(side => (Math.Min(2, counts[side]), -Half(side) / Math.Max(1, counts[side] - 1)))]++;
        PlanPoint At(int side, int rail, double distance)
        {
            // Beside a free edge the last rail moves in, to have cover.
            double End(int toward) => Math.Clamp(joint.Slab.Reaches[toward % 4] - EdgeCover - 1.5 * studs.Diameter, 0, Half(side));
            var (from, to) = (-End(side + 3), End(side + 1));
            var (away, along) = (faces[side] + distance, counts[side] == 1 ? 0 : from + (to - from) * rail / (counts[side] - 1));
            return side switch
            {
                0 => new(-away, -along),
                1 => new(along, -away),
                2 => new(away, along),
                _ => new(-along, away),
            };
        }

        var rails =
            from side in sides
            from rail in Enumerable.Range(0, counts[side])
            select new PlanLine(At(side, rail, studs.First), At(side, rail, studs.Reach));
        return new(joint, studs, [.. rails], radial: false);
    }

    /// <summary>Straight rails that divide the first ring and the last into equal parts. At a free edge half a part is left.</summary>
    /// <param name="ringAt">The lines of the ring at a distance from the column.</param>
    internal static RailPlan Radial(ColumnJoint joint, Perimeter section, StudRails studs, Func<double, PlanLine[]> ringAt)
    {
        IEnumerable<PlanPoint> Divide(PlanLine[] ring)
        {
            // A closed ring starts from the middle of a face, so that the rails are symmetric.
            var first = FirstSide(joint) * ring.Length / 4;
            var (face, middle) = (ring[first], ring[first].At(0.5));
            PlanLine[] lines =
                section.Sides == 4 ? [new(middle, face.End), .. ring[(first + 1)..], .. ring[..first], new(face.Start, middle)] : ring;
            var (part, line, passed) = (lines.Sum(one => one.Length) / studs.Rails, 0, 0.0);
            for (var rail = 0; rail < studs.Rails; rail++)
            {
                var at = (rail + (section.Sides == 4 ? 0 : 0.5)) * part;
                while (line < lines.Length - 1 && passed + lines[line].Length <= at)
                    passed += lines[line++].Length;
                yield return lines[line].At((at - passed) / lines[line].Length);
            }
        }

        var rails = Divide(ringAt(studs.First)).Zip(Divide(ringAt(studs.Reach)), (inner, outer) => new PlanLine(inner, outer));
        return new(joint, studs, [.. rails], radial: true);
    }

    /// <summary>The area of one ring, less the rails that start in a shadow, and at most the share that the section keeps.</summary>
    internal double RingArea(Perimeter section)
    {
        var lit = rails.Count(rail => !section.Openings.Any(hole => PerimeterLines.IsShaded(rail.Start, hole)));
        return Studs.RingArea * Math.Min((double)lit / rails.Length, section.Length / section.UncutLength);
    }

    // Both frames of a floor start from the same face, so that they check the same studs.
    private static int FirstSide(ColumnJoint joint) => joint.Crossing is { Turned: true } ? 1 : 0;

    private bool IsInSlab(PlanPoint stud)
    {
        bool IsIn(Opening hole) => hole.X1 < stud.X && stud.X < hole.X2 && hole.Y1 < stud.Y && stud.Y < hole.Y2;
        return joint.Slab.Grown(-Studs.Diameter).Holds(stud) && !joint.Openings.Any(IsIn);
    }
}
