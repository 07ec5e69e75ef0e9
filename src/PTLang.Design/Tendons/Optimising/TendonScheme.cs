namespace PTLang.Design.Tendons.Optimising;

/// <summary>One design in a search space: for each of its choices, the index of the value taken. It compares by content.</summary>
internal sealed class TendonScheme(int[] picks) : IEquatable<TendonScheme>
{
    public int this[int choice] => picks[choice];

    public TendonScheme With(int choice, int pick)
    {
        var copy = (int[])picks.Clone();
        copy[choice] = pick;
        return new(copy);
    }

    public bool Equals(TendonScheme? other) => other is not null && other.Picks.SequenceEqual(picks);

    public override bool Equals(object? obj) => Equals(obj as TendonScheme);

    public override int GetHashCode() => picks.Aggregate(0, (hash, pick) => unchecked(hash * 131 + pick));

    private ReadOnlySpan<int> Picks => picks;
}
