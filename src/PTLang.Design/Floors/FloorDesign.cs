using PTLang.Design.Basis;
using PTLang.Design.Floors.Geometry;
using PTLang.Design.Punching;
using PTLang.Design.Results;
using PTLang.Design.Steel;

namespace PTLang.Design.Floors;

/// <summary>The frames of one floor, each checked with what crosses it.</summary>
/// <param name="Frames">One for each line of the plan.</param>
public sealed record FloorDesign(FloorPlan Plan, IReadOnlyList<FrameDesign> Frames)
{
    /// <summary>The bars hardly depend on those that cross them, so one round nearly always settles them.</summary>
    private const int MostRounds = 3;

    public IReadOnlyList<ColumnResults> Columns => field ??= [.. Plan.Columns.Select(column => new ColumnResults(this, column))];

    public TakeOff Quantities => field ??= FloorTakeOff.Of(this);

    public bool Passes => Frames.All(frame => frame.Passes);

    public VerdictTally Standing => VerdictTally.Of(Frames);

    public string Verdict => Standing.FloorVerdict;

    /// <param name="bases">One for each line, with its tendons settled.</param>
    /// <param name="crossingsOf">What a frame brings to each of its supports.</param>
    /// <param name="design">Designs one frame. Both functions are called from several threads.</param>
    public static FloorDesign Of(
        FloorPlan plan,
        IReadOnlyList<DesignBasis> bases,
        Func<DesignBasis, IReadOnlyList<Crossing>> crossingsOf,
        Func<DesignBasis, FrameDesign> design
    )
    {
        var brought = bases.AsParallel().AsOrdered().Select(crossingsOf).ToList();
        var pairs = plan.Columns.SelectMany(column => column.BothWays);
        var crossings = pairs.OrderBy(pair => pair.Own.Support).ToLookup(pair => pair.Own.Line);
        DesignBasis Crossed(int line, List<FrameDesign>? designed)
        {
            Crossing From(LineSupport other) =>
                designed?[other.Line].Punching[other.Support] is [{ Layer: { } layer }, ..]
                    ? brought[other.Line][other.Support].With(layer)
                    : brought[other.Line][other.Support];
            var turned = plan.Lines[line].Axis is Axis.Y;
            var criteria = bases[line].Criteria with
            {
                Crossings = [.. crossings[line].Select(pair => From(pair.Other) with { Support = pair.Own.Support, Turned = turned })],
            };
            return bases[line] with { Criteria = criteria };
        }

        // Punching counts the bars of both directions, which are known only once both are designed.
        var lines = Enumerable.Range(0, bases.Count).ToList();
        var frames = lines.AsParallel().AsOrdered().Select(line => design(Crossed(line, null))).ToList();
        for (var round = 0; round < MostRounds; round++)
        {
            var next = lines.ConvertAll(line => Crossed(line, frames));
            bool IsSettled(int line) => next[line].Criteria.Crossings.Equals(frames[line].Basis.Criteria.Crossings);
            if (lines.TrueForAll(IsSettled))
                break;
            frames = [.. lines.AsParallel().AsOrdered().Select(line => IsSettled(line) ? frames[line] : design(next[line]))];
        }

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
        var shares = FloorShares.Checks(plan, frames);
        return new(plan, [.. frames.Select((frame, line) => frame.With([.. layers[line], .. panels[line], .. shares[line]]))]);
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
