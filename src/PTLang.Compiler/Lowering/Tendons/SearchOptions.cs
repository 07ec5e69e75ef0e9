using PTLang.Compiler.Diagnostics;
using PTLang.Compiler.Lowering.Reading;
using PTLang.Compiler.Mapping;
using PTLang.Compiler.Schema;
using PTLang.Compiler.Values;

namespace PTLang.Compiler.Lowering.Tendons;

/// <summary>The 'optimize' statement. It decides no result, so it stays out of the basis and is read back from the source map.</summary>
public static class SearchOptions
{
    private const int MostDepths = 25;

    private static readonly Key<double>[] Factors = [OptimizeKeys.ConcreteCarbon, OptimizeKeys.StrandCarbon, OptimizeKeys.RebarCarbon];

    public static (int Left, int Right)? EndSpans(SourceMap map) =>
        Pair(map, OptimizeKeys.EndSpans) is var (left, right) ? ((int)left, (int)right) : null;

    /// <summary>From the least up, with both ends; none if the frame gives no range.</summary>
    public static double[] Depths(SourceMap map) =>
        Pair(map, OptimizeKeys.Depth) is var (least, most)
        && Find(map, OptimizeKeys.DepthStep) is NumberValue step
            ? [.. Enumerable.Range(0, (int)Math.Ceiling((most - least) / step.Amount - 1e-6)).Select(i => least + i * step.Amount), most]
            : [];

    public static bool KeepsToPractice(SourceMap map) => Find(map, OptimizeKeys.Practice) is not WordValue { Word: "false" };

    public static bool ByCarbon(SourceMap map) => Find(map, OptimizeKeys.By) is WordValue { Word: "carbon" };

    /// <summary>The kg CO₂e of each thing that has a price; null unless the file states the factors.</summary>
    public static Prices? Carbon(SourceMap map)
    {
        // In kg of steel: the casting and wedges of a single strand's anchor, and a stud with its share of the rail.
        const double Anchor = 0.6, Stud = 0.3;
        return Array.ConvertAll(Factors, key => Find(map, key)) is [NumberValue concrete, NumberValue strand, NumberValue bars]
            ? new(
                strand.Amount / Units.Kilogram,
                bars.Amount / Units.Kilogram,
                Anchor * bars.Amount,
                Stud * bars.Amount,
                concrete.Amount / Math.Pow(Units.Metre, 3)
            )
            : null;
    }

    internal static void Read(PropertyReader top, Frame frame)
    {
        if (top.Context.Single(OptimizeKeys.Schema) is not { } read)
            return;
        EndSpans(read, OptimizeKeys.EndSpans, frame);
        read.Flag(OptimizeKeys.Practice);
        foreach (var factor in read.Word(OptimizeKeys.By) is "carbon" || Array.Exists(Factors, read.Has) ? Factors : [])
        {
            if (read.Has(factor))
                read.Value(factor);
            else
                read.Lacks(StatementErrors.NeedsProperty(factor));
        }

        if (read.Items(OptimizeKeys.Depth) is not [NumberValue least, NumberValue most])
        {
            read.ObjectTo(PropertyErrors.WithoutDepth, OptimizeKeys.DepthStep);
            return;
        }

        var name = top.Declaration(FrameKeys.Section)?.Name;
        if (frame.Members.FirstOrDefault(member => member.Section.Name == name)?.Section is not { Shape: not SectionShape.Layers } section)
        {
            read.Say(OptimizeKeys.Depth, PropertyErrors.NoDepthToTry);
            return;
        }

        var (us, si) = section.IsBeam(frame.System) ? (2.0, 50) : (0.5, 10);
        var step = read.Number(OptimizeKeys.DepthStep, least.OwnSystem is UnitSystem.Si ? si * Units.Millimetre : us);
        if (most.Amount < least.Amount)
            read.Say(OptimizeKeys.Depth, ValueErrors.BoundsReversed(OptimizeKeys.Depth));
        else if ((most.Amount - least.Amount) / step > MostDepths - 1 + 1e-6)
            read.Say(OptimizeKeys.Depth, ValueErrors.TooManyDepths(MostDepths));
    }

    /// <summary>How many spans at each end may get added tendons.</summary>
    internal static (int, int)? EndSpans(PropertyReader read, Key<int[]> key, Frame frame)
    {
        if (read.Numbers(key) is not [var left, var right])
            return null;
        if (frame.Stages.Count > 0 && left + right > 0)
            read.Say(key, TendonErrors.AddedInNoStage);
        return (left, right);
    }

    private static Value? Find(SourceMap map, PropertySchema key) => map.Find(new(Keyword.Optimize), key)?.Value;

    private static (double, double)? Pair(SourceMap map, PropertySchema key) =>
        Find(map, key) is ItemsValue { Items: [NumberValue a, NumberValue b] } ? (a.Amount, b.Amount) : null;
}
