namespace PTLang.Reports.Views;

internal static class TotalQuantities
{
    /// <summary>
    /// All that some files design; null if they have no frame. A floor counts its concrete and studs once, though two frames hold them.
    /// </summary>
    public static TakeOff? Of(IEnumerable<CheckedFile> files) =>
        files.SelectMany(Parts).ToList() is { Count: > 0 } parts ? parts.Aggregate(Sum) : null;

    private static IEnumerable<TakeOff> Parts(CheckedFile file)
    {
        var inFloors = file.Floors.SelectMany(floor => floor.Source.Frames).Select(frame => frame.Name).ToHashSet();
        return file
            .Frames.Where(frame => !inFloors.Contains(frame.Name))
            .Select(frame => frame.Design.Quantities)
            .Concat(file.Floors.Select(floor => floor.Design.Quantities));
    }

    private static TakeOff Sum(TakeOff a, TakeOff b) =>
        new(
            a.StrandWeight + b.StrandWeight,
            a.RebarWeight + b.RebarWeight,
            a.Anchors + b.Anchors,
            a.Studs + b.Studs,
            a.ConcreteVolume + b.ConcreteVolume,
            a.FloorArea + b.FloorArea,
            a.Cost + b.Cost
        );
}
