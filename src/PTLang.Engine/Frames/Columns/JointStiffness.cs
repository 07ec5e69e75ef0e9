using PTLang.Engine.Model;
using PTLang.Engine.Numerics;
using PTLang.Engine.Sections;

namespace PTLang.Engine.Frames.Columns;

/// <param name="Near">The moment at the joint for a unit rotation there.</param>
/// <param name="CarryOver">The far end's moment over the near end's.</param>
public readonly record struct ColumnStiffness(double Near, double CarryOver)
{
    /// <summary>Theory manual 7.1, for a column that is rigid over <paramref name="rigid"/> at the joint.</summary>
    internal static ColumnStiffness Of(Column? column, double rigid)
    {
        if (column is null)
            return default;
        var farRigid = column.FarEnd is FarEnd.Slab ? rigid : 0;
        var length = column.Height - rigid - farRigid;
        var (k, a, b) = (column.Modulus * column.Inertia / length, rigid / length, farRigid / length);
        if (column.FarEnd is FarEnd.Pinned)
            return new(3 * k * (1 + a) * (1 + a), 0);
        var near = 4 + 12 * a + 12 * a * a;
        return new(k * near, (2 + 6 * (a + b) + 12 * a * b) / near);
    }
}

/// <summary>What resists a support's rotation: its columns and, in a two-way frame, the torsional members in series with them.</summary>
public sealed record JointStiffness(ColumnStiffness Below, ColumnStiffness Above, double? Torsion)
{
    /// <summary>The length of column between two split levels.</summary>
    public ColumnStiffness Between { get; init; }

    public double Columns => Below.Near + Above.Near;

    /// <summary>Kec, by the theory manual's equation 7-5.</summary>
    public double Equivalent => Torsion is { } torsion && Columns > 0 ? Columns * torsion / (Columns + torsion) : Columns;

    public static JointStiffness Of(Frame frame, IReadOnlyList<MemberGeometry> members, int index)
    {
        var support = frame.Supports[index];
        var rigid = RigidLength(frame, members, index);
        var torsion =
            frame.System is StructuralSystem.TwoWay && support.Column is not null
                ? TorsionalMembers.Stiffness(frame, members, index)
                : (double?)null;
        var between = support.IsSplit ? support.Below! with { Height = Math.Abs(support.Rise), FarEnd = FarEnd.Slab } : null;
        return new(ColumnStiffness.Of(support.Below, rigid), ColumnStiffness.Of(support.Above, rigid), torsion)
        {
            Between = ColumnStiffness.Of(between, rigid),
        };
    }

    /// <summary>How much of each column lies within the floor: half the greater depth beside it.</summary>
    public static double RigidLength(Frame frame, IReadOnlyList<MemberGeometry> members, int support) =>
        frame.Options.StiffJoints
            ? frame.EndsAt(support).Max(end => members[end.Member].AtFace(end.X == 0 ? Side.Left : Side.Right).Depth) / 2
            : 0;
}
