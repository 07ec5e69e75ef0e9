using PTLang.Design.Procedure;

namespace PTLang.Reports.Views;

/// <summary>All that some files have to show.</summary>
/// <param name="units">Null for each one's own.</param>
/// <param name="only">The name of the only panel to show; null for all.</param>
public sealed class DesignViews(IReadOnlyList<CheckedFile> files, UnitSystem? units = null, string? only = null)
{
    public IReadOnlyList<CheckedFile> Files => files;

    public TableOptions Tables { get; init; } = new();

    public IReadOnlyList<FrameView> Frames =>
        field ??=
        [
            .. from file in files
            from frame in file.Frames
            select new FrameView(frame.Design, units ?? frame.Source.Units, frame.Source.Title, Tables)
            {
                Source = frame.Source,
                Plate = file.Plates.FirstOrDefault(plate => plate.Source.Frames.Contains(frame.Source))?.Results,
            },
        ];

    /// <summary>Those of frames, and then the plates.</summary>
    public IReadOnlyList<FloorView> Floors =>
        field ??=
        [
            .. files.SelectMany(file => file.Floors, (_, floor) => FloorView.Of(floor, units)),
            .. files.SelectMany(file => file.Plates, (_, plate) => new PlateView(plate, units ?? plate.Source.Units)),
        ];

    public IReadOnlyList<PlateView> Plates => [.. Floors.OfType<PlateView>()];

    public IEnumerable<PanelView> Panels =>
        from each in files.SelectMany(file => file.Compilation.Panels)
        where only?.Equals(each.Name, StringComparison.OrdinalIgnoreCase) ?? true
        select new PanelView(each, units ?? each.Units);

    /// <summary>A floor comes after its frames, so that it is what stays on the screen.</summary>
    public IEnumerable<DesignView> All => [.. Frames, .. Floors, .. Panels];

    public VerdictTally Standing =>
        Plates.Aggregate(VerdictTally.Of(Checked.Select(frame => frame.Design)), (sum, plate) => sum + plate.Plate.Design.Beyond);

    internal IEnumerable<CheckedFrame> Checked => files.SelectMany(file => file.Frames);

    internal string CostIn => CostBasis.Of(Checked.Select(frame => frame.Source));

    internal IEnumerable<IDesignCode> Codes => Checked.Select(frame => DesignProcedure.CodeOf(frame.Design.Basis)).Distinct();

    /// <summary>Each floor, and each frame outside one. A floor counts its concrete and studs once, though two frames hold them.</summary>
    internal IEnumerable<(string Name, TakeOff All)> TakeOffs =>
        Floors
            .Select(floor => ($"Floor {floor.Name}", floor.Design.Quantities))
            .Concat(Frames.Where(one => !Floors.Any(floor => floor.Has(one.Design))).Select(one => (one.Name, one.Design.Quantities)));

    /// <summary>Null if there is no frame.</summary>
    internal TakeOff? Total => Frames.Count == 0 ? null : TakeOffs.Select(each => each.All).Aggregate(Sum);

    internal static TakeOff Sum(TakeOff a, TakeOff b) =>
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
