using PTLang.Compiler.Mapping;
using PTLang.Design.Floors.Strips;
using PTLang.Design.Floors.TakeDown;

namespace PTLang.Compiler.Output;

/// <param name="Frame">Its tendons and its criteria.</param>
public sealed record CompiledStrip(StripFrame Shape, CompiledFrame Frame);

/// <summary>A sound floor that is analysed as a plate.</summary>
/// <param name="Units">Those of its output.</param>
/// <param name="Map">The values of its plan. Each strip has a map of its own.</param>
public sealed record CompiledPlate(
    string? Title,
    UnitSystem Units,
    IBuildingCode Code,
    PlateFloor Floor,
    IReadOnlyList<CompiledStrip> Strips,
    SourceMap Map
)
{
    public required SourceText Source { get; init; }

    public required StatementSyntax Syntax { get; init; }

    /// <summary>Each point of the plan, with its text.</summary>
    public required IReadOnlyList<(PlanPoint At, Location Place)> Points { get; init; }

    /// <summary>The values of the properties that its code brings.</summary>
    public required CodeSettings Settings { get; init; }

    /// <inheritdoc cref="CompiledFloor.Landings"/>
    public ValueList<Landing> Landings { get; init; } = [];

    /// <inheritdoc cref="CompiledFloor.TakeDown"/>
    public LoadTakeDown? TakeDown { get; init; }

    public IEnumerable<CompiledFrame> Frames => Strips.Select(strip => strip.Frame);

    public string Name => Floor.Name;

    public Location Location => new(Source, Syntax.Head);

    /// <summary>The text of the point that lies nearest to a place in plan.</summary>
    public Location PlaceNear(PlanPoint at) => Points.Count == 0 ? Location : Points.MinBy(point => point.At.DistanceTo(at)).Place;

    /// <summary>As a file would write it.</summary>
    public static string Words(PlanPoint at, UnitSystem units) =>
        $"[{Measure.Distance.Of(at.X).Format(units)}, {Measure.Distance.Of(at.Y).Format(units)}]";
}
