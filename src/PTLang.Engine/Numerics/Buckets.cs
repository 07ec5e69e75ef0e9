namespace PTLang.Engine.Numerics;

/// <summary>A lookup by small whole numbers, held in one array.</summary>
internal sealed class Buckets<T>
{
    private readonly int[] starts;
    private readonly T[] items;

    /// <param name="entries">Gives each item with its key. It is called twice, since a list of them all would be as large again.</param>
    public Buckets(int count, Action<Action<int, T>> entries)
    {
        var next = starts = new int[count + 2];
        entries((key, _) => next[key + 2]++);
        for (var key = 2; key < next.Length; key++)
            next[key] += next[key - 1];
        var all = items = new T[next[^1]];
        entries((key, item) => all[next[key + 1]++] = item);
    }

    public int Count => starts.Length - 2;

    public ReadOnlySpan<T> this[int key] => items.AsSpan(starts[key], starts[key + 1] - starts[key]);
}
