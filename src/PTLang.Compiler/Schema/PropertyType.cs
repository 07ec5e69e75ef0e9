using PTLang.Compiler.Values;

namespace PTLang.Compiler.Schema;

/// <summary>One kind of number that a property takes. The bounds, in model units, keep out slips of the unit and overflow.</summary>
public sealed record NumberForm(string Description, Dimension Dimension, Measure Measure, double Least, double Most)
{
    public bool Whole { get; init; }

    internal NumberValue Of(double amount) => new(amount, Dimension) { Measure = Measure };
}

public enum Listing
{
    Single,
    SingleOrPair,
    Pair,
    List,
    Table,
}

/// <summary>Which of a member's own measures a value may use, or whether it may use a floor's grid.</summary>
public enum Along
{
    Nothing,
    Length,
    Height,
    Plan,
}

/// <summary>The values that a property takes.</summary>
public abstract record PropertyType
{
    /// <summary>In a table, one for each column.</summary>
    public IReadOnlyList<NumberForm> Numbers { get; init; } = [];

    public IReadOnlyList<string> Words { get; init; } = [];

    /// <summary>The keyword of the declaration or statement whose name it takes.</summary>
    public Keyword? Refers { get; init; }

    public bool IsText { get; init; }

    public bool IsBar { get; init; }

    public Listing Listing { get; init; }

    public Along Along { get; init; }

    public string Description =>
        Listing switch
        {
            Listing.Pair when Along is Along.Plan => "a point [x, y]",
            Listing.Table when Along is Along.Plan => "a list of points [[x, y], …]",
            Listing.SingleOrPair => $"{Alternatives}, or a pair [a, b] of them",
            Listing.Pair => $"a pair [a, b], each {Alternatives}",
            Listing.List => $"a list [a, b, …], each {Alternatives}",
            Listing.Table => $"a list of rows [[a, b], …] of {Spelling.List(Numbers.Select(form => form.Description), "and")}",
            _ => Alternatives,
        };

    internal string Alternatives =>
        Spelling.List(
            new[]
            {
                IsText ? "text in quotes" : null,
                IsBar ? "a bar size such as #5 or 16 mm" : null,
                Refers is null ? null : $"the name of {("aeiou".Contains($"{Refers}"[0], StringComparison.Ordinal) ? "an" : "a")} {Refers}",
            }
                .OfType<string>()
                .Concat(Numbers.Select(form => form.Description))
                .Concat(Along is Along.Length ? ["a percentage of the member's length"] : [])
                .Concat(Words.Select(word => $"'{word}'"))
        );

    /// <summary>One of its words as the schema spells it.</summary>
    internal string? WordLike(string name)
    {
        for (var i = 0; i < Words.Count; i++)
        {
            if (Words[i].Equals(name, StringComparison.OrdinalIgnoreCase))
                return Words[i];
        }

        return null;
    }
}

/// <typeparam name="T">What a value is read as.</typeparam>
internal sealed record PropertyType<T> : PropertyType
{
    internal PropertyType() { }

    internal PropertyType(PropertyType values)
        : base(values) { }

    internal PropertyType<T> Or(params string[] words) => this with { Words = [.. Words, .. words] };

    internal PropertyType<T> Or(PropertyType<T> other) => this with { Numbers = [.. Numbers, .. other.Numbers] };
}

internal static class ListedTypes
{
    // As a member of PropertyType<T>, this would ask a native build for lists of lists without end.
    public static PropertyType<T[]> As<T>(this PropertyType<T> each, Listing listing) => new(each) { Listing = listing };
}

/// <summary>The type of a property that names a declaration.</summary>
public abstract class DeclaredName;
