namespace PTLang.Design.Shortening;

/// <summary>What restraint puts into one member: a tension, and sagging moments at its centrelines.</summary>
public readonly record struct SlabForces(double Tension, double Left, double Right)
{
    public SlabForces Plus(SlabForces other, double factor) =>
        new(Tension + factor * other.Tension, Left + factor * other.Left, Right + factor * other.Right);
}

/// <param name="Movements">To the right: of each member's left end, and lastly of the frame's right end.</param>
internal sealed record RestrainedState(double[] Movements, ColumnForces[] Columns, SlabForces[] Members)
{
    /// <summary>Moved a share of the way to another.</summary>
    public RestrainedState Toward(RestrainedState other, double share) =>
        new(
            [.. Movements.Zip(other.Movements, (a, b) => double.Lerp(a, b, share))],
            [.. Columns.Zip(other.Columns, (a, b) => a.Plus(b.Plus(a, -1), share))],
            [.. Members.Zip(other.Members, (a, b) => a.Plus(b.Plus(a, -1), share))]
        );
}

/// <summary>The frame with two freedoms that gravity analysis lacks: the slab stretches, and each support slides.</summary>
internal sealed class RestrainedFrame
{
    /// <summary>The share of its stiffness that an open span keeps, so that a side without a column below does not drift.</summary>
    private const double Trace = 1e-10;

    private readonly FrameAnalysis analysis;
    private readonly ColumnRestraint[] columns;
    /// <summary>Each with the first freedom of its left support.</summary>
    private readonly (int Member, int Left, double Axial, (double NearLeft, double Far, double NearRight) Bending)[] spans;
    private readonly BandedSystem stiffness;

    /// <param name="open">Whether the pour strips are.</param>
    public RestrainedFrame(FrameAnalysis analysis, bool open = false)
    {
        this.analysis = analysis;
        columns = [.. analysis.Joints.Select((_, i) => new ColumnRestraint(analysis, i))];
        spans =
        [
            .. from span in analysis.Members
            where !span.Member.IsCantilever
            let parted = open && span.Member.Gap is not null
            let axial = analysis.Frame.Concrete.Modulus / span.Stretching.Area() * (parted ? Trace : 1)
            select (
                span.Index,
                2 * analysis.Frame.LeftSupportOf(span.Index),
                axial,
                parted ? default : analysis.BendingStiffness(span.Index)
            ),
        ];
        stiffness = new(2 * columns.Length, reach: 2);
        void Add(int i, int j, double first, double between, double second)
        {
            stiffness[i, i] += first;
            stiffness[j, j] += second;
            stiffness[i, j] = IsHeld(i) || IsHeld(j) ? 0 : between;
        }

        foreach (var (i, column) in columns.Index())
            Add(2 * i, 2 * i + 1, column.Sliding, column.Coupling, column.Turning + analysis.Frame.Supports[i].RotationalSpring);
        foreach (var (_, left, axial, bending) in spans)
        {
            Add(left, left + 2, axial, -axial, axial);
            Add(left + 1, left + 3, bending.NearLeft, bending.Far, bending.NearRight);
        }

        // A support that is pinned to all of its members keeps an equation of its own.
        for (var turn = 1; turn < 2 * columns.Length; turn += 2)
            stiffness[turn, turn] = stiffness[turn, turn] == 0 ? 1 : stiffness[turn, turn];
        stiffness.Factor();
    }

    /// <param name="free">How much each member would shorten if nothing held it.</param>
    public RestrainedState Under(double[] free)
    {
        var pulls = new double[2 * columns.Length];
        foreach (var (member, left, axial, _) in spans)
        {
            pulls[left] += axial * free[member];
            pulls[left + 2] -= axial * free[member];
        }

        var d = stiffness.Solve(pulls);
        var members = new SlabForces[free.Length];
        foreach (var (member, left, axial, bending) in spans)
        {
            members[member] = new(
                axial * (free[member] + d[left + 2] - d[left]),
                bending.NearLeft * d[left + 1] + bending.Far * d[left + 3],
                -(bending.Far * d[left + 1] + bending.NearRight * d[left + 3])
            );
        }

        var movements = columns.Select((_, i) => d[2 * i]).ToList();
        if (analysis.Frame.SupportAt(0, Side.Left) is null)
            movements.Insert(0, movements[0] + free[0]);
        if (analysis.Frame.SupportAt(free.Length - 1, Side.Right) is null)
            movements.Add(movements[^1] - free[^1]);
        return new([.. movements], [.. columns.Select((column, i) => column.Under(d[2 * i], d[2 * i + 1]))], members);
    }

    private bool IsHeld(int freedom) => freedom % 2 == 1 && analysis.Frame.Supports[freedom / 2].Fixed;
}
