using PTLang.Engine.Loads;

namespace PTLang.Design.Practice;

internal static class Vibration
{
    private const double LiveShare = 0.1;
    private const double DynamicModulus = 1.2;

    /// <summary>
    /// 0.18√(g/Δ), with Δ under the real weight and no prestress. Neighbouring members are loaded in opposite directions,
    /// as they move in the first mode. A two-way slab is taken to be as soft across the frame as along it.
    /// </summary>
    public static double? FirstFrequency(FrameAnalysis analysis)
    {
        var live = analysis.Frame.Loads.Where(load => load.Kind is LoadKind.Live).Select(load => load with { Factor = LiveShare });
        var response = analysis.Carry(analysis.DeadLoads.Concat(Loading.Of(analysis.Members, live)).Select(Alternated));
        var greatest = analysis
            .Members.Select(member => response.On(member.Index).Deflection.Extremes())
            .Max(peaks => Math.Max(peaks.Greatest.Value, -peaks.Least.Value));
        var deflection = greatest / DynamicModulus * (analysis.Frame.System is StructuralSystem.TwoWay ? 2 : 1);
        return deflection > 1e-9 ? 0.18 * Math.Sqrt(Units.Gravity / deflection) : null;
    }

    // A couple has no mass.
    private static Loading Alternated(Loading loading)
    {
        var sign = loading.Member % 2 == 0 ? 1 : -1;
        return new(
            loading.Member,
            loading.Distributed * sign,
            [.. loading.Points.Select(point => new PointLoad(point.X, sign * point.Force, 0))]
        );
    }
}
