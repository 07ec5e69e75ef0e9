namespace PTLang.Design.Steel;

/// <summary>The slab across one stretch of a member, as lengths measured from the frame's line toward its right tributary.</summary>
/// <param name="From">From the frame's left end.</param>
internal sealed record SlabAcross(int Member, double From, double To, (double From, double To)[] Concrete)
{
    /// <summary>Before any new opening was cut.</summary>
    public (double From, double To)[] AsCast { get; init; } = Concrete;

    /// <summary>With the openings that get trim bars in reinforced concrete.</summary>
    public (double From, double To)[] Trimmed { get; init; } = Concrete;

    /// <summary>In order along a frame. None where it has no opening.</summary>
    public static SlabAcross[] Of(Frame frame)
    {
        var holes = (
            from support in frame.Supports.Index()
            from hole in support.Item.Openings
            let centre = frame.CentreOf(support.Index)
            orderby hole.Y1
            select hole with { X1 = hole.X1 + centre, X2 = hole.X2 + centre }
        ).ToList();
        SlabAcross At(int member, double from, double to)
        {
            var (section, parts) = (frame.Members[member].Section, new List<(double, double)>());
            var start = -section.Left.Tributary;
            foreach (var hole in holes.Where(hole => hole.X1 < (from + to) / 2 && (from + to) / 2 < hole.X2))
            {
                parts.Add((start, Math.Clamp(hole.Y1, start, Math.Max(start, section.Right.Tributary))));
                start = Math.Max(start, hole.Y2);
            }

            return new(member, from, to, [.. parts, (start, Math.Max(start, section.Right.Tributary))]);
        }

        return holes.Count == 0 ? [] : Along(frame, [.. holes.SelectMany(hole => new[] { hole.X1, hole.X2 })], At);
    }

    /// <summary>One for each stretch of each member between some places.</summary>
    public static SlabAcross[] Along(Frame frame, double[] breaks, Func<int, double, double, SlabAcross> at)
    {
        var starts = frame.Starts();
        return
        [
            .. from member in frame.Members.Indices()
            from stretch in Tolerance.Between(starts[member], starts[member + 1], breaks).Pairs()
            select at(member, stretch.First, stretch.Second),
        ];
    }
}
