using PTLang.Engine.Model;
using PTLang.Engine.Numerics;
using PTLang.Engine.Plan;

namespace PTLang.Engine.Plates.Model;

public enum PlanForm
{
    Area,
    Path,
    Point,
}

/// <summary>A downward load on a region, along a path or at a point.</summary>
/// <param name="Points">None for an area load on the whole slab.</param>
public sealed record PlanLoad(LoadKind Kind, PlanForm Form, double Size, ValueList<PlanPoint> Points)
{
    /// <inheritdoc cref="Load.Group"/>
    public string Group { get; init; } = "";

    /// <summary>Whether it is there before the pour strips are closed.</summary>
    public bool Early { get; init; }

    /// <summary>What is left after live load reduction.</summary>
    public double Factor { get; init; } = 1;

    /// <inheritdoc cref="Load.Link"/>
    public LoadLink? Link { get; init; }
}

/// <summary>The time at which a plate with pour strips is seen.</summary>
public enum Staging
{
    /// <summary>Just closed. Self-weight, tendons and the early loads acted while it was open.</summary>
    Closed,

    /// <summary>Open, with nothing in the strips.</summary>
    Stressing,

    /// <summary>Open, with the wet strips.</summary>
    Casting,

    /// <summary>Closed, and moved by creep toward a plate that was cast in one.</summary>
    Crept,
}

/// <summary>Loads that are solved as one.</summary>
public sealed record PlateCase(IReadOnlyList<PlanLoad> Loads)
{
    public bool SelfWeight { get; init; }

    /// <summary>Whether its load on each panel is solved alone, so that it can be patterned.</summary>
    public bool ByPanel { get; init; }

    /// <summary>On a case without tendons.</summary>
    public double Factor { get; init; } = 1;

    public Staging Staging { get; init; }

    /// <summary>Whether the columns' settlements are part of it.</summary>
    public bool Settles { get; init; }

    /// <summary>No panels split these.</summary>
    public IReadOnlyList<PlateTendon> Tendons { get; init; } = [];
}

/// <summary>The grid lines, which go on to the slab's edges and cut it into panels. They are numbered row by row, overhangs too.</summary>
public sealed record PanelGrid(ValueList<double> X, ValueList<double> Y)
{
    public int Count => (X.Count + 1) * (Y.Count + 1);

    public int PanelAt(PlanPoint point) => Passed(Y, point.Y) * (X.Count + 1) + Passed(X, point.X);

    /// <summary>How many lines lie before a place. One on the last line has not passed it, since the slab may end there.</summary>
    public static int Passed(ValueList<double> lines, double place)
    {
        var count = 0;
        while (count < lines.Count && lines[count] < place + (count == lines.Count - 1 ? -1 : 1) * Tolerance.Length)
            count++;
        return count;
    }
}
