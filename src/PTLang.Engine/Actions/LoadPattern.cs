namespace PTLang.Engine.Actions;

public readonly record struct WheelPlace(string Name, int Member, double X, double Force);

/// <summary>One arrangement of a variable load.</summary>
/// <param name="Members">Those that carry it, in order, wheels aside.</param>
public record LoadPattern(IReadOnlyList<int> Members, IReadOnlyList<WheelPlace> Wheels)
{
    internal static LoadPattern None { get; } = new([], []);
}
