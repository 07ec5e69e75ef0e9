namespace PTLang.Design.Floors.Geometry;

/// <summary>One kind of load on a floor. The strips of each direction carry all of it between them.</summary>
public abstract record FloorLoad(LoadKind Kind, double Size)
{
    /// <inheritdoc cref="Load.Group"/>
    public string Group { get; init; } = "";

    /// <summary>What is left after live load reduction.</summary>
    public double Factor { get; init; } = 1;

    /// <inheritdoc cref="Load.Link"/>
    public LoadLink? Link { get; init; }

    /// <inheritdoc cref="Load.Least"/>
    public bool Least { get; init; }
}

/// <param name="Region">Whole panels. The slab beyond an outer line of columns goes with the panel inside it.</param>
public sealed record FloorAreaLoad(LoadKind Kind, double Size, ValueList<PlanRectangle> Region) : FloorLoad(Kind, Size);

/// <summary>A line load all round the outline.</summary>
public sealed record FloorEdgeLoad(LoadKind Kind, double Size) : FloorLoad(Kind, Size);

/// <param name="Panel">Its bay each way. A load on a grid line is patterned with this panel, and not with the next.</param>
public sealed record FloorPointLoad(LoadKind Kind, double Size, PlanPoint At, (int X, int Y) Panel) : FloorLoad(Kind, Size);
