using PTLang.Compiler;
using PTLang.Compiler.Schema;
using PTLang.Engine.Plan;
using PTLang.Pipeline.Edits;
using PTLang.Syntax.Tree;

namespace PTLang.Pipeline.Designing;

/// <summary>
/// Keeps a floor's text short: the commonest design of a direction stands in its 'along', and lines that differ from it alike share a
/// block.
/// </summary>
internal static class FloorEdits
{
    /// <summary>For each direction whose frames all change, the commonest of them, to be written in 'along'.</summary>
    public static IEnumerable<FrameEdits> Directions(
        Compilation compilation,
        List<CompiledFrame> changing,
        IReadOnlyDictionary<string, TendonTarget> targets
    ) =>
        from floor in FloorsOf(compilation)
        from axis in new[] { Axis.X, Axis.Y }
        let frames = floor.Lines.Where(line => line.Axis == axis).Select(line => line.Frame).ToList()
        let along = floor
            .Syntax.Items.OfType<StatementSyntax>()
            .FirstOrDefault(statement =>
                Keyword.Along.Starts(statement)
                && statement.Labels[0].Text.Equals($"{axis}", StringComparison.OrdinalIgnoreCase)
            )
        where along is not null && frames.TrueForAll(changing.Contains)
        let plain = frames.FindAll(frame =>
            frame.Map.Parts.All(part => !part.Keyword.Is(Keyword.Tendon, Keyword.Profile) || along.Span.Touches(part.Syntax.Span.Start))
        )
        where plain.Count > 0
        let commonest = plain
            .GroupBy(frame => floor.IsPlate ? (object)targets[frame.Name].Tendons[0].Strands : targets[frame.Name].Tendons)
            .MaxBy(same => same.Count())!
        select new FrameEdits(commonest.First(), along) { AmountsOnly = floor.IsPlate };

    /// <summary>The blocks for frames that have none.</summary>
    public static IEnumerable<TextEdit> LineBlocks(Compilation compilation, IEnumerable<FrameEdits> texts) =>
        from floor in texts.GroupBy(text => text.Frame.Syntax.Span)
        let blocks = SourceEdits.LineBlocks(floor.Select(text => (text.Frame, text.Lines.AsEnumerable())))
        select SourceEdits.Append(compilation.Source, floor.First().Frame.Syntax, blocks);

    private static IEnumerable<(StatementSyntax Syntax, IEnumerable<(CompiledFrame Frame, Axis Axis)> Lines, bool IsPlate)> FloorsOf(
        Compilation compilation
    ) =>
        compilation
            .Floors.Select(floor => (floor.Syntax, floor.Frames.Zip(floor.Plan.Lines, (frame, line) => (frame, line.Axis)), false))
            .Concat(
                compilation.Plates.Select(plate => (plate.Syntax, plate.Strips.Select(strip => (strip.Frame, strip.Shape.Path.Axis)), true))
            );
}
