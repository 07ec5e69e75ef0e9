using PTLang.Compiler.Output;
using PTLang.Design.Floors.Plates;
using PTLang.Design.Floors.Strips;
using PTLang.Design.Floors.TakeDown;

namespace PTLang.Reports.Views;

public sealed record PlateView(CheckedPlate Plate, UnitSystem Units) : FloorView(Plate.Name, Plate.Source.Title, Plate.Design, Units)
{
    public PlateResults Results => Plate.Results;

    public IReadOnlyList<PlateStrip> Strips => Results.Strips;

    public override IEnumerable<string> Unchecked => Plate.Unchecked(Units).Select(part => $"{part.Sentence}.");

    internal override IReadOnlyList<ColumnLoads> ColumnLoads => Results.Columns;

    internal override IReadOnlyList<Landing> Landings => Plate.Source.Landings;

    internal override LoadTakeDown? TakeDown => Plate.Source.TakeDown;

    private protected override IEnumerable<CompiledFrame> Priced => Plate.Source.Frames;

    public IEnumerable<(Probe Probe, PlateDeflection Elastic, ProbeSag? Sag)> Probes =>
        Results.Probes.Zip(Plate.Design.Deflections.Probes, (each, sag) => (each.Probe, each.Deflection, sag));

    /// <summary>Null without mass, or with too many modes.</summary>
    public Footfall? Walking => Results.Walking() is { HasAllModes: true } whole ? whole : null;

    /// <summary>Null without mass.</summary>
    public double? Frequency => Results.Modes() is [var first, ..] ? first.Frequency : null;

    /// <summary>The greatest deflection in service, with its place.</summary>
    public (PlanPoint At, double Deflection) Lowest =>
        Results
            .Mesh.Nodes.Select((at, node) => (at, Results.DeflectionAt(node).Service))
            .Concat(Results.Probes.Select(each => (at: each.Probe.At, each.Deflection.Service)))
            .MaxBy(each => each.Service);
}
