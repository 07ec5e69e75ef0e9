namespace PTLang.Design.Floors.Geometry;

/// <summary>The slab between two grid lines, or beyond an outer one.</summary>
public sealed record Bay(string Name, MemberKind Kind, double Length);

/// <summary>The grid lines that are met along one axis, and the bays between them. The first line is at zero.</summary>
public sealed record GridAxis(ValueList<string> Lines, ValueList<Bay> Bays)
{
    public ValueList<Bay> Bays { get; } = Bays;

    private int BaysBeforeFirstLine => Bays[0].Kind is MemberKind.LeftCantilever ? 1 : 0;

    public double LongestSpan => Bays.Where(bay => bay.Kind is MemberKind.Span).Max(bay => bay.Length);

    /// <summary>Where each bay starts, and then where the last one ends.</summary>
    public ValueList<double> Starts { get; } = [.. StartsOf(Bays)];

    public IEnumerable<double> Positions => Lines.Select((_, line) => PositionOf(line));

    public double PositionOf(int line) => Starts[line + BaysBeforeFirstLine];

    /// <summary>Null beyond an outer line that has no cantilever.</summary>
    public int? BayBeside(int line, Side side)
    {
        var bay = line + BaysBeforeFirstLine - 1 + (int)side;
        return bay >= 0 && bay < Bays.Count ? bay : null;
    }

    private static IEnumerable<double> StartsOf(ValueList<Bay> bays)
    {
        var start = bays[0].Kind is MemberKind.LeftCantilever ? -bays[0].Length : 0;
        yield return start;
        foreach (var bay in bays)
            yield return start += bay.Length;
    }
}
