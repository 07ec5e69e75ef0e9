using PTLang.Design.Basis;
using PTLang.Design.Loads;
using PTLang.Engine.Actions;
using PTLang.Engine.Frames;
using PTLang.Engine.Model;
using PTLang.Engine.Numerics;

namespace PTLang.Design.Punching;

internal static class Crossings
{
    /// <summary>What a frame brings to each of its own supports, for a frame whose right tributary lies toward its right end.</summary>
    public static IReadOnlyList<Crossing> Of(DesignBasis basis, FrameAnalysis analysis, Combinations strength) =>
        [
            .. Enumerable
                .Range(0, basis.Frame.Supports.Count)
                .Select(support =>
                {
                    var (slab, actions) = (new SlabAtSupport(basis, analysis.Service, support), analysis.Service.AtSupport(support));

                    // Wind blows one way at a time, and each frame checks its own with the other's gravity moments.
                    var gravity = new Combinations([.. strength.All.Where(combination => combination.IsGravity)]);
                    ValueList<Crossing.FactoredMoment> moments =
                    [
                        .. from sign in (int[])[-1, 1]
                        from loads in gravity.Each(actions, Aim.AtMoment(sign))
                        select new Crossing.FactoredMoment(loads.Combination.Dead, loads.Effect.Moment),
                    ];
                    var (least, greatest) = (moments.Min(one => one.Moment), moments.Max(one => one.Moment));
                    return new Crossing(support, slab.Precompressions.Average(), slab.Layer.Inset, least, greatest)
                    {
                        Moments = moments,
                        LeftEnd = JointConcrete.End(basis.Frame, support, Side.Left),
                        RightEnd = JointConcrete.End(basis.Frame, support, Side.Right),
                    };
                }),
        ];
}
