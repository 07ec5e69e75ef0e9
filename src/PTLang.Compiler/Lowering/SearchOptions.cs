using PTLang.Compiler.Mapping;
using PTLang.Compiler.Values;
using PTLang.Design.Basis;
using PTLang.Engine.Model;
using PTLang.Engine.Quantities;

namespace PTLang.Compiler.Lowering;

/// <summary>The 'optimize' statement. It decides no result, so it stays out of the basis and is read back from the source map.</summary>
public static class SearchOptions
{
    private const int MostDepths = 25;

    internal static void Read(FrameContext context, Reader top, Frame frame)
    {
        if (context.Single("optimize") is not { } block)
            return;

        var read = context.Read(block, new("optimize"));
        if (read.Numbers("end-spans").Sum() > 0 && frame.Stages.Count > 0)
            read.Say(
                FrameErrors.Sequence,
                "end-spans",
                "An added tendon would be in no stage. Write it as a tendon of its own, and name it in a stage."
            );
        if (read.Numbers("depth") is not [var least, var most])
        {
            read.Meaningless("without 'depth'", "depth-step");
            return;
        }

        var name = top.Declaration("section")?.Name;
        if (frame.Members.FirstOrDefault(member => member.Section.Name == name)?.Section is not { Shape: not SectionShape.Layers } section)
        {
            read.Say(
                CompilerErrors.Unsupported,
                "depth",
                "The depth that is tried is that of the frame's own 'section', which a member must use, and which cannot be of layers."
            );
            return;
        }

        var metric = read.Items("depth")[0] is NumberValue { Unit.Metric: true };
        var (us, si) = section.IsBeam(frame.System) ? (2.0, 50) : (0.5, 10);
        var step = read.Number("depth-step", metric ? si * Units.Millimetre : us);
        if (most < least)
            read.Say(CompilerErrors.OutOfRange, "depth", "'depth' is [min, max], in that order.");
        else if ((most - least) / step > MostDepths - 1 + 1e-6)
            read.Say(
                CompilerErrors.OutOfRange,
                "depth",
                $"That is more than {MostDepths} depths to try. Narrow the range, or give a larger 'depth-step'."
            );
    }

    public static (int Left, int Right)? EndSpans(SourceMap map) =>
        Pair(map, "end-spans") is var (left, right) ? ((int)left, (int)right) : null;

    /// <summary>From the least up, with both ends; none if the frame gives no range.</summary>
    public static double[] Depths(SourceMap map) =>
        Pair(map, "depth") is var (least, most) && map.Find(new("optimize"), "depth-step")?.Value is NumberValue step
            ? [.. Enumerable.Range(0, (int)Math.Ceiling((most - least) / step.Amount - 1e-6)).Select(i => least + i * step.Amount), most]
            : [];

    private static (double, double)? Pair(SourceMap map, string property) =>
        map.Find(new("optimize"), property)?.Value is ListValue { Items: [NumberValue first, NumberValue second] }
            ? (first.Amount, second.Amount)
            : null;
}
