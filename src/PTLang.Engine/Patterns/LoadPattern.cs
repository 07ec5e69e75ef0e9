namespace PTLang.Engine.Patterns;

public readonly record struct WheelPlace(string Name, int Member, double X, double Force);

/// <summary>One arrangement of a variable load.</summary>
public sealed class LoadPattern
{
    internal LoadPattern(IReadOnlyList<LoadUnit> units, IReadOnlyList<WheelPlace> wheels) => (Units, Wheels) = (units, wheels);

    internal static LoadPattern None { get; } = new([], []);

    /// <summary>The members that carry it, in order, wheels aside.</summary>
    public IReadOnlyList<int> Members =>
        [
            .. Units
                .Where(unit => !unit.OnOverhang)
                .SelectMany(unit => unit.Solution.States)
                .Select(state => state.Member)
                .Distinct()
                .Order(),
        ];

    public IReadOnlyList<WheelPlace> Wheels { get; }

    internal IReadOnlyList<LoadUnit> Units { get; }
}
