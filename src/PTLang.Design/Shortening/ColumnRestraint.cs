using PTLang.Engine.Frames.Columns;

namespace PTLang.Design.Shortening;

/// <summary>What a movement of the slab does to one support's columns. Moments are clockwise on the column when positive.</summary>
/// <param name="Shear">The force on the top of the lower column, to the right when positive.</param>
public readonly record struct ColumnForces(double Top, double Foot, double Above, double Shear)
{
    public ColumnForces Plus(ColumnForces other, double factor) =>
        new(Top + factor * other.Top, Foot + factor * other.Foot, Above + factor * other.Above, Shear + factor * other.Shear);
}

/// <summary>
/// How one support resists the slab's sliding and turning. The lower column's foot stays put. The upper column's far end moves
/// with the slab, so it resists turning alone. In a two-way frame the torsional members lie between the slab and the columns.
/// </summary>
internal sealed class ColumnRestraint
{
    private readonly double height,
        near,
        carried,
        far,
        upper,
        twist;

    public ColumnRestraint(FrameAnalysis analysis, int support)
    {
        var (frame, joint) = (analysis.Frame, analysis.Joints[support]);
        var column = frame.Supports[support].Below;
        (height, near, carried) = (column?.Height ?? 1, joint.Below.Near, joint.Below.Near * joint.Below.CarryOver);
        far = column?.FarEnd switch
        {
            FarEnd.Slab => near,
            FarEnd.Fixed => 4 * column.Modulus * column.Inertia / (height - JointStiffness.RigidLength(frame, analysis.Members, support)),
            _ => 0,
        };
        upper = frame.Options.UpperColumnsLiveOnly ? 0 : joint.Above.Near;
        twist = joint.Torsion is { } torsion && near + upper > 0 ? 1 / (near + upper + torsion) : 0;
    }

    /// <summary>The force for a unit movement.</summary>
    public double Sliding => (near + 2 * carried + far) / (height * height) - Sway * Sway * twist;

    /// <summary>The moment for a unit movement, and the force for a unit turn of the slab.</summary>
    public double Coupling => -Sway * Following;

    /// <summary>The moment for a unit turn of the slab.</summary>
    public double Turning => (near + upper) * Following;

    private double Sway => (near + carried) / height;

    // The share of the slab's turn that the torsional members pass on to the columns.
    private double Following => 1 - (near + upper) * twist;

    public ColumnForces Under(double movement, double slabTurn)
    {
        var (turn, lean) = (Following * slabTurn + Sway * movement * twist, movement / height);
        var (top, foot) = (near * turn - (near + carried) * lean, carried * turn - (far + carried) * lean);
        return new(top, foot, upper * turn, -(top + foot) / height);
    }
}
