namespace PTLang.Design.Tendons.Optimising;

/// <summary>One design in a search space: for each of its choices, the index of the value taken. It compares by content.</summary>
internal sealed class Scheme(int[] picks) : IEquatable<Scheme>
{
    public int this[int choice] => picks[choice];

    public Scheme With(int choice, int pick)
    {
        var copy = (int[])picks.Clone();
        copy[choice] = pick;
        return new(copy);
    }

    public bool Equals(Scheme? other) => other is not null && other.Picks.SequenceEqual(picks);

    public override bool Equals(object? obj) => Equals(obj as Scheme);

    public override int GetHashCode() => picks.Aggregate(0, (hash, pick) => unchecked(hash * 131 + pick));

    private ReadOnlySpan<int> Picks => picks;
}
