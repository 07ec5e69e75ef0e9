using static PTLang.Compiler.Schema.StatementSchema;
using static PTLang.Compiler.Schema.Types;
using static PTLang.Engine.Quantities.Units;

namespace PTLang.Compiler.Schema;

internal static class DetailingKeys
{
    private static readonly PropertyType<double> Increment = Length(Measure.Distance, 0.3, 10 * Foot);

    public static readonly Key<BarSize[]> Sizes = new(
        "sizes",
        Bar.As(Listing.List),
        "The sizes of the top and bottom bars that are chosen."
    )
    {
        Derived = "any, from the rebar's up",
    };

    public static readonly Key<double[]> Lengths =
        new("lengths", Length(Measure.Distance, Foot, 200 * Foot).As(Listing.List), "The lengths to use. A longer bar goes by the steps.");

    public static readonly Key<double>
        Step = new("step", Increment, "What a bar's length is a multiple of, without its hooks.") { Derived = "1 ft, or 250 mm" },
        LongStep = new("long-step", Increment, "The same for a bar of more than twelve steps.") { Derived = "twice the step" },
        Shortest = new("shortest", Length(Measure.Distance, 0, 20 * Foot), "The shortest bar to place.") { Derived = "6 ft, or 2 m" },
        Longest = new("longest", Length(Measure.Distance, 19 * Foot, 200 * Foot), "The stock length. A longer bar is lapped.")
        { Derived = "60 ft, or 12 m" };

    public static readonly Key<bool> Symmetric = new("symmetric", Flag, "Whether bars over a support reach as far to each side.", "true");

    public static readonly Key<double> MatSpacing =
        new("mat-spacing", Length(Measure.Size, 2, 60), "The spacing of a bottom mat both ways in every slab, which the checks count.");

    public static readonly Key<BarSize> MatSize = new("mat-size", Bar, "The size of the mat's bars.")
    {
        Derived = "the rebar's bottom size",
    };

    public static readonly Key<double[]> StudDiameters =
        new("stud-diameters", Length(Measure.Size, 0.2, 2).As(Listing.List), "The studs to use.") { Derived = "all the usual ones" };

    public static readonly Key<int[]> StudCounts =
        new("studs-per-rail", Count(2, 24).As(Listing.List), "The numbers of studs that a rail may have.") { Derived = "any" };

    public static readonly Key<double> StudStep =
        new("stud-step", Length(Measure.Size, 0.03, 4), "What the first stud's distance and the spacing are multiples of.")
        { Derived = "1 in, or 25 mm" };

    internal static readonly StatementSchema Schema = Declaration(
        Keyword.Detailing, "house", "An office's rules for the bars and stud rails that PTLang chooses, and its bottom mat.",
        Sizes, Lengths, Step, LongStep, Shortest, Longest, Symmetric, MatSpacing, MatSize, StudDiameters, StudCounts, StudStep
    );
}
