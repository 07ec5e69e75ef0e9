using PTLang.Compiler.Floors;
using PTLang.Compiler.Lowering.Reading;
using PTLang.Design.Floors.Strips;
using PTLang.Engine.Plates.Model;
using PTLang.Syntax.Diagnostics;

namespace PTLang.Compiler.Plates;

/// <summary>Bounds on the work of one plate, held before any mesh is made. A floor of 20 × 15 bays uses about a third of each.</summary>
internal static class PlanLimits
{
    private const int MostPoints = 5000, MostUnknowns = 1_000_000, MostPanels = 1000, MostLoadParts = 5_000_000, LongestFeet = 2000;

    private const string Split = "Split it at its joints into floors of their own.";

    public static bool AllowsPoints(FrameContext context, int count, Location place) =>
        count <= MostPoints || context.Say(place, LimitErrors.OfPlan(MostPoints, "points in its plan", "Draw its curves with fewer."));

    public static bool AllowsGrid(FrameContext context, FloorGrid grid) =>
        (grid.X.Axis.Lines.Count + 1) * (grid.Y.Axis.Lines.Count + 1) + grid.OffGrid.Count <= MostPanels
        || context.Say(context.Frame.Head, LimitErrors.OfPlan(MostPanels, "panels and columns off the grid", Split));

    public static bool Allows(FrameContext context, PlateFloor floor, PlanArea slab)
    {
        // A node for each 500 in² of slab and each foot of line, and 50 more around each column.
        var plate = floor.Plate;
        var lines = plate.Walls.Select(wall => wall.Points).Concat(plate.Beams.Select(beam => beam.Points)).SelectMany(PlanLine.Through);
        var length = lines
            .Concat(plate.Regions.SelectMany(region => PlanLine.Around(region.Points)))
            .Concat(slab.Edges)
            .Sum(line => line.Length);
        var nodes =
            (slab.Area / 500 + length / 12 + 50 * (plate.Columns.Count + plate.Walls.Sum(wall => wall.Points.Count)))
            * (plate.FineMesh ? 4 : 1);
        var parts = floor.Loads.Sum(load =>
            load.Form is PlanForm.Area
                ? 2 * nodes * (load.Points.Count == 0 ? 1 : Math.Min(1, Math.Abs(Polygons.Area([.. load.Points])) / slab.Area))
                : PlanLine.Through(load.Points).Sum(line => line.Length) / 3
        );

        var size = slab.Bounds.To - slab.Bounds.From;
        var fault = Math.Max(size.X, size.Y) > LongestFeet * Units.Foot ? LimitErrors.OfPlan(LongestFeet, "ft from end to end", Split)
            : 5 * nodes > MostUnknowns ? LimitErrors.OfPlan(MostUnknowns, "unknowns", plate.FineMesh ? "Remove 'mesh = fine'." : Split)
            : parts > MostLoadParts ? LimitErrors.OfPlan(MostLoadParts, "loads on its triangles", "Add up the loads that cover one region.")
            : null;
        return fault is null || context.Say(context.Frame.Head, fault);
    }
}
