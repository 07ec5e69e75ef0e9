using PTLang.Design.Floors.Geometry;
using PTLang.Design.Floors.TakeDown;

namespace PTLang.Compiler.Output;

/// <summary>A floor, or frames that are linked.</summary>
/// <param name="Frames">One for each line of the plan.</param>
public sealed record CompiledFloor(
    string Name,
    string? Title,
    FloorPlan Plan,
    IReadOnlyList<CompiledFrame> Frames,
    SourceText Source,
    StatementSyntax Syntax
)
{
    /// <summary>Those on the floor itself. A link has none, since its frames have their own.</summary>
    public ValueList<FloorLoad> Loads { get; init; } = [];

    /// <summary>The reactions that come down on it.</summary>
    public ValueList<Landing> Landings { get; init; } = [];

    /// <summary>Its take-down with those. Null unless it carries another frame or floor, or is carried by one.</summary>
    public LoadTakeDown? TakeDown { get; init; }

    public Location Location => new(Source, Syntax.Head);
}

/// <summary>The grid line of a frame that a floor yields.</summary>
/// <param name="Own">The <c>line</c> statement that adjusts this frame alone; null if there is none yet.</param>
public sealed record FloorPlace(string Label, StatementSyntax? Own)
{
    /// <summary>Null unless the floor is a plate.</summary>
    public StripText? InPlate { get; init; }

    /// <summary>Which length of a severed line it is; null for a whole line.</summary>
    public int? Part { get; init; }
}
