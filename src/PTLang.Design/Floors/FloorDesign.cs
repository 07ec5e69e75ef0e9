using PTLang.Design.Basis;
using PTLang.Design.Results;
using PTLang.Design.Steel;

namespace PTLang.Design.Floors;

/// <summary>The frames of one floor, each checked with what crosses it.</summary>
/// <param name="Frames">One for each line of the plan.</param>
public sealed record FloorDesign(FloorPlan Plan, IReadOnlyList<FrameDesign> Frames)
{
    public IReadOnlyList<ColumnResults> Columns => field ??= [.. Plan.Columns.Select(column => new ColumnResults(this, column))];

    public TakeOff Quantities => field ??= FloorTakeOff.Of(this);

    public bool Passes => Frames.All(frame => frame.Passes);

    public Standing Standing => Standing.Of(Frames);

    public string Verdict => Standing.FloorVerdict;

    /// <param name="bases">One for each line, with its tendons settled.</param>
    /// <param name="crossingsOf">What a frame brings to each of its supports.</param>
    /// <param name="design">Designs one frame. Both functions are called from several threads.</param>
    public static FloorDesign Of(
        FloorPlan plan,
        IReadOnlyList<DesignBasis> bases,
        Func<DesignBasis, IReadOnlyList<Punching.Crossing>> crossingsOf,
        Func<DesignBasis, FrameDesign> design
    )
    {
        var brought = bases.AsParallel().AsOrdered().Select(crossingsOf).ToList();
        var crossings = plan
            .Columns.SelectMany(column => column.BothWays)
            .ToLookup(pair => pair.Own.Line, pair => brought[pair.Other.Line][pair.Other.Support] with { Support = pair.Own.Support });
        var frames = bases
            .Select(
                (basis, line) =>
                    basis with
                    {
                        Criteria = basis.Criteria with { Crossings = [.. crossings[line].OrderBy(crossing => crossing.Support)] },
                    }
            )
            .AsParallel()
            .AsOrdered()
            .Select(design)
            .ToList();

        // A column has one set of studs, so where its two frames chose differently, both are checked again with what serves the two.
        var studs = plan
            .Columns.SelectMany(column =>
                Common(frames, column) is { } rails
                    ? column.BothWays.Select(pair => (pair.Own.Line, Rails: rails with { Support = pair.Own.Support }))
                    : []
            )
            .ToLookup(entry => entry.Line, entry => entry.Rails);
        frames =
        [
            .. frames
                .AsParallel()
                .AsOrdered()
                .Select(
                    (frame, line) =>
                        studs[line].All(frame.Steel.Studs.Contains)
                            ? frame
                            : design(
                                frame.Basis with
                                {
                                    Criteria = frame.Basis.Criteria with
                                    {
                                        Studs = [.. frame.Basis.Criteria.Studs.UnionBy(studs[line], rails => rails.Support)],
                                    },
                                }
                            )
                ),
        ];

        var (layers, panels) = (new CrossingLayers(plan, frames).Checks(), new PanelDeflections(plan, frames).Checks());
        return new(plan, [.. frames.Select((frame, line) => frame.With(layers[line].Concat(panels[line])))]);
    }

    internal static StudRails? StudsOf(FrameDesign frame, int support) =>
        frame.Steel.Studs.FirstOrDefault(rails => rails.Support == support);

    private static StudRails? Common(List<FrameDesign> frames, SharedColumn column)
    {
        var (x, y) = (StudsOf(frames[column.X.Line], column.X.Support), StudsOf(frames[column.Y.Line], column.Y.Support));
        if (x is not { Chosen: true } || y is not { Chosen: true })
            return x is { Chosen: false } ? x : y ?? x;
        var (first, spacing) = (Math.Min(x.First, y.First), Math.Min(x.Spacing, y.Spacing));
        return x with
        {
            Diameter = Math.Max(x.Diameter, y.Diameter),
            Rails = Math.Max(x.Rails, y.Rails),
            First = first,
            Spacing = spacing,
            Count = 1 + (int)Math.Ceiling((Math.Max(x.Reach, y.Reach) - first) / spacing - 1e-9),
        };
    }
}
