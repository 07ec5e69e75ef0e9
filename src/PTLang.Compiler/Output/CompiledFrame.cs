using PTLang.Compiler.Mapping;
using PTLang.Compiler.Schema;
using PTLang.Compiler.Values;
using PTLang.Design.Tendons;
using PTLang.Design.Tendons.Placing;

namespace PTLang.Compiler.Output;

/// <summary>One frame of a file.</summary>
/// <param name="Units">Those of its output.</param>
/// <param name="Basis">Null if a mistake touches it.</param>
public sealed record CompiledFrame(string Name, string? Title, UnitSystem Units, DesignBasis? Basis, SourceMap Map)
{
    public required SourceText Source { get; init; }

    /// <summary>Its own statement, or that of the floor that yields it.</summary>
    public required StatementSyntax Syntax { get; init; }

    /// <summary>Null unless a floor yields it.</summary>
    public FloorPlace? Floor { get; init; }

    /// <summary>Its tendons as the file gives them, with the heights that it leaves out still open.</summary>
    public ValueList<TendonPlan> Plans { get; init; } = [];

    /// <summary>Null unless an automatic amount is still to be sized. Until it is, the basis has stand-ins for those tendons.</summary>
    public UnsizedTendons? Unsized { get; init; }

    /// <summary>Null until they are sized: its tendons with their amounts and heights, and then those that were added.</summary>
    public ValueList<TendonPlan>? Found { get; init; }

    /// <summary>Whether a tendon has 'strands = auto'. That then settles how all its automatic tendons are found.</summary>
    public bool IsUsual => Plans.Any(plan => plan.IsUsual);

    /// <summary>In the units that its depth is written in, whatever its output's are.</summary>
    public PlacingSteps Steps =>
        new(
            Map.Inputs.FirstOrDefault(input => input.Subject.Keyword == Keyword.Section && input.Is(SectionKeys.Depth))?.Value
                is NumberValue { Unit.Metric: { } metric }
                ? metric ? UnitSystem.Si : UnitSystem.Us
                : Units
        );

    /// <summary>Its keyword and name.</summary>
    public Location Location => new(Source, (Floor?.Own ?? Syntax).Head);

    /// <summary>The block whose statements are this frame's alone; null for a floor's frame that has none yet.</summary>
    public StatementSyntax? OwnBlock => Floor is null ? Syntax : Floor.Own;

    /// <summary>As if each automatic tendon had 'strands = auto'.</summary>
    public CompiledFrame AsUsual() => this with { Plans = [.. Plans.Select(plan => plan with { IsUsual = plan.Auto })] };
}

/// <param name="Basis">What the tendons are sized for: the frame without them, and without the steel that the file gives.</param>
/// <param name="InputsBefore">Where in the source map their sizes belong.</param>
public sealed record UnsizedTendons(DesignBasis Basis, int InputsBefore);

/// <summary>The title block of a report.</summary>
public sealed record Project(string? Name, string? Number, string? Engineer, string? Checker);
