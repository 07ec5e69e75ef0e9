using PTLang.Engine.Plates.Model;

namespace PTLang.Design.Punching.Drawn;

/// <summary>What lies under a point of a plate.</summary>
internal static class PlateAtPoint
{
    /// <summary>A drop or a cap is left out.</summary>
    public static SlabPart SlabAt(this Plate plate, PlanPoint at) =>
        plate.Regions.LastOrDefault(region => !region.AtColumn && Polygons.Holds([.. region.Points], at))?.Part ?? plate.Slab;

    public static bool IsOverSupport(this Plate plate, PlanPoint at) =>
        plate.Walls.Any(wall => Lies(at, wall.Points, wall.Thickness)) || plate.IsInColumn(at);

    public static bool IsInColumn(this Plate plate, PlanPoint at) =>
        plate.Columns.Any(column =>
            column.Centre.DistanceTo(at) < column.Below.C1 + column.Below.C2 && JointPlace.Of(column, null).Holds(at)
        );

    /// <summary>A cone at 45° comes out through the sides of such a beam, whose stirrups carry the load. Here d is 0.8h.</summary>
    /// <param name="width">Of the load.</param>
    public static PlateBeam? NarrowBeamAt(this Plate plate, PlanPoint at, double width) =>
        plate.Beams.FirstOrDefault(beam =>
            beam.Width <= width + 2 * 0.8 * beam.Depth && Lies(at, beam.Points, beam.Width) && beam.WebBeside(plate.SlabAt(at)).Any()
        );

    private static bool Lies(PlanPoint at, IEnumerable<PlanPoint> centreline, double width) =>
        PlanLine.Through(centreline).Any(line => line.DistanceTo(at) <= width / 2 + Tolerance.Length);
}
