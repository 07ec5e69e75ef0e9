using PTLang.Design.Results;

namespace PTLang.Design.Floors;

internal static class FloorTakeOff
{
    /// <summary>The steel of every frame, with the concrete and each column's studs counted once.</summary>
    public static TakeOff Of(FloorDesign floor)
    {
        // Each direction covers the same slab. Of frames that were linked by hand, one direction may cover less.
        var (volume, area) = floor
            .Frames.Zip(floor.Plan.Lines)
            .GroupBy(line => line.Second.Axis, line => ConcreteOf(line.First))
            .Select(direction => (Volume: direction.Sum(part => part.Volume), Area: direction.Sum(part => part.Area)))
            .Max();
        var studs =
            floor.Frames.Sum(frame => frame.Quantities.Studs)
            - floor
                .Plan.Columns.Select(column => FloorDesign.StudsOf(floor.Frames[column.Y.Line], column.Y.Support))
                .Sum(rails => rails?.Rails * rails?.Count ?? 0);
        var prices = floor.Frames[0].Basis.Criteria.Prices;
        var steel = floor.Frames.Sum(frame =>
            frame.Quantities is var own && frame.Basis.Criteria.Prices is var price
                ? own.Cost - own.Studs * price.Stud - own.ConcreteVolume * price.Concrete
                : 0
        );
        return new(
            floor.Frames.Sum(frame => frame.Quantities.StrandWeight),
            floor.Frames.Sum(frame => frame.Quantities.RebarWeight),
            floor.Frames.Sum(frame => frame.Quantities.Anchors),
            studs,
            volume,
            area,
            steel + studs * prices.Stud + volume * prices.Concrete
        );
    }

    private static (double Volume, double Area) ConcreteOf(FrameDesign design)
    {
        var rims = design
            .Basis.Frame.Supports.SelectMany((_, support) => ColumnResults.RimsAt(design.Basis.Frame, support))
            .Select(rim => (rim.Length, Section: design.Analysis.Members[rim.Member].At(rim.X)))
            .ToList();
        return (
            design.Quantities.ConcreteVolume + rims.Sum(rim => rim.Length * rim.Section.Gross.Area),
            design.Quantities.FloorArea + rims.Sum(rim => rim.Length * rim.Section.Section.Tributary)
        );
    }
}
