using PTLang.Compiler.Binding;
using PTLang.Compiler.Lowering;
using PTLang.Compiler.Lowering.Reading;
using PTLang.Design.Basis;
using PTLang.Design.Floors;
using PTLang.Engine.Model;
using PTLang.Syntax.Tree;

namespace PTLang.Compiler.Floors;

/// <summary>One direction of a floor's grid.</summary>
/// <param name="Along">Its statement.</param>
/// <param name="Lengths">One for each member of <paramref name="Grid"/>.</param>
internal sealed record Direction(Axis Axis, BoundStatement Along, MemberGrid Grid, IReadOnlyList<double> Lengths)
{
    public TendonSpread Layout { get; init; }

    public double LongestSpan =>
        Grid.Members.Zip(Lengths).Where(member => member.First.Kind is MemberKind.Span).Max(member => member.Second);

    /// <summary>Whether a label speaks of this direction's supports.</summary>
    public bool Names(LabelSyntax label) => label.Parts.Any(part => Grid.Supports.Contains(part.Text, StringComparer.OrdinalIgnoreCase));

    /// <summary>The member before (0) or after (1) a support; null at the slab's edge.</summary>
    public int? Beside(int support, int side) =>
        support - 1 + side + (Grid.Members[0].Kind is MemberKind.LeftCantilever ? 1 : 0) is var member
        && member >= 0
        && member < Lengths.Count
            ? member
            : null;

    /// <summary>Half of a span, or all of a cantilever.</summary>
    public double? TributaryBeside(int support, int side) =>
        Beside(support, side) is { } member ? Lengths[member] / (Grid.Members[member].Kind is MemberKind.Span ? 2 : 1) : null;
}
