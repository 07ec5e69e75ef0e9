using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Workings;

namespace PTLang.Design.Steel;

/// <summary>An area of bars that some clause wants over a length, measured from the frame's left end.</summary>
/// <param name="Home">Where bars that are chosen for it belong.</param>
public sealed record BarNeed(Site Home, Face Face, double From, double To, double Area)
{
    /// <summary>Whether the bars must reach fy there, and not merely be present.</summary>
    public bool Developed { get; init; }

    /// <summary>Not a whole number where it stands for a greatest spacing.</summary>
    public double LeastNumber { get; init; }

    /// <summary>The width over a column within which they must lie.</summary>
    public double? Band { get; init; }

    /// <summary>The strip of a two-way slab within which they must lie.</summary>
    public SlabStrip? Strip { get; init; }

    /// <summary>Where only unbroken bars count: how many development lengths they run past each end, to lap with the next.</summary>
    public double? Lap { get; init; }

    /// <summary>The place that the need arises from, which decides whether the file's own bars answer for it.</summary>
    public double Origin { get; init; } = (From + To) / 2;

    /// <summary>Whether it is for tension in the soffit of a drop or a cap, which the slab's bottom bars pass above.</summary>
    public bool InDrop { get; init; }

    /// <summary>What to report it as; null where a check of strength covers it.</summary>
    public BarRule? Rule { get; init; }
}

/// <param name="Area">The working of the area.</param>
public sealed record BarRule(CheckKind Kind, Site Site, string Note, Func<Sheet, Term> Area)
{
    public string? Stage { get; init; }

    /// <summary>The rule that asks for it, where that is not the code's own.</summary>
    public string? Clause { get; init; }

    /// <summary>Where the need's least number stands for a greatest spacing, which its check then shows.</summary>
    public SpacingLimit? Spacing { get; init; }
}

/// <param name="Width">What the bars are spread over.</param>
/// <param name="AtEdges">Whether a bar lies at each edge of that width, so that there is one gap fewer than there are bars.</param>
public sealed record SpacingLimit(Func<Sheet, Term> Most, double Width, bool AtEdges = false)
{
    public double NumberOn(Sheet quiet) => Width / Math.Max(1, quiet.InModel(Most(quiet), Measure.Size)) + (AtEdges ? 1 : 0);
}
