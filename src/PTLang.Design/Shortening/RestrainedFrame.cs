namespace PTLang.Design.Shortening;

/// <summary>What restraint puts into one member: a tension, and sagging moments at its centrelines.</summary>
public readonly record struct SlabForces(double Tension, double Left, double Right)
{
    public SlabForces Plus(SlabForces other, double factor) =>
        new(Tension + factor * other.Tension, Left + factor * other.Left, Right + factor * other.Right);
}

/// <param name="Movements">To the right: of each member's left end, and lastly of the frame's right end.</param>
internal sealed record RestrainedState(double[] Movements, ColumnForces[] Columns, SlabForces[] Members);

/// <summary>The frame with the two freedoms that gravity analysis leaves out: the slab stretches, and each support moves along it as well as turning.</summary>
internal sealed class RestrainedFrame
{
    private readonly FrameAnalysis analysis;
    private readonly ColumnRestraint[] columns;
    private readonly SpanStiffness?[] spans;
    private readonly BandedSystem stiffness;

    public RestrainedFrame(FrameAnalysis analysis)
    {
        this.analysis = analysis;
        columns = [.. analysis.Joints.Select((_, i) => new ColumnRestraint(analysis, i))];
        spans = [.. analysis.Members.Select(member => member.Member.IsCantilever ? null : SpanStiffness.Of(analysis, member))];
        stiffness = new(2 * columns.Length, reach: 2);
        void Add(int i, int j, double first, double between, double second)
        {
            stiffness[i, i] += first;
            stiffness[j, j] += second;
            stiffness[i, j] = IsHeld(i) || IsHeld(j) ? 0 : between;
        }

        foreach (var (i, column) in columns.Index())
            Add(2 * i, 2 * i + 1, column.Sliding, column.Coupling, column.Turning);
        foreach (var (left, span, _) in Spans())
        {
            Add(left, left + 2, span.Axial, -span.Axial, span.Axial);
            Add(left + 1, left + 3, span.NearLeft, span.Far, span.NearRight);
        }

        stiffness.Factor();
    }

    /// <param name="free">How much each member would shorten if nothing held it.</param>
    public RestrainedState Under(double[] free)
    {
        var pulls = new double[2 * columns.Length];
        foreach (var (left, span, member) in Spans())
        {
            pulls[left] += span.Axial * free[member];
            pulls[left + 2] -= span.Axial * free[member];
        }

        var d = stiffness.Solve(pulls);
        var members = new SlabForces[spans.Length];
        foreach (var (left, span, member) in Spans())
        {
            members[member] = new(
                span.Axial * (free[member] + d[left + 2] - d[left]),
                span.NearLeft * d[left + 1] + span.Far * d[left + 3],
                -(span.Far * d[left + 1] + span.NearRight * d[left + 3])
            );
        }

        var movements = columns.Select((_, i) => d[2 * i]).ToList();
        if (analysis.Frame.SupportAt(0, Side.Left) is null)
            movements.Insert(0, movements[0] + free[0]);
        if (analysis.Frame.SupportAt(spans.Length - 1, Side.Right) is null)
            movements.Add(movements[^1] - free[^1]);
        return new([.. movements], [.. columns.Select((column, i) => column.Under(d[2 * i], d[2 * i + 1]))], members);
    }

    private bool IsHeld(int freedom) => freedom % 2 == 1 && analysis.Frame.Supports[freedom / 2].Fixed;

    // Each span with the first freedom of its left support.
    private IEnumerable<(int Left, SpanStiffness Span, int Member)> Spans() =>
        spans
            .Index()
            .Where(span => span.Item is not null)
            .Select(span => (2 * analysis.Frame.LeftSupportOf(span.Index), span.Item!, span.Index));

    private sealed record SpanStiffness(double Axial, double NearLeft, double Far, double NearRight)
    {
        public static SpanStiffness Of(FrameAnalysis analysis, MemberGeometry span)
        {
            var (nearLeft, far, nearRight) = analysis.BendingStiffness(span.Index);
            return new(analysis.Frame.Concrete.Modulus / span.Stretching.Area(), nearLeft, far, nearRight);
        }
    }
}
