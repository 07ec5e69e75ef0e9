using PTLang.Compiler.Diagnostics;
using PTLang.Compiler.Lowering;
using PTLang.Compiler.Lowering.Reading;
using PTLang.Compiler.Output;
using PTLang.Compiler.Schema;
using PTLang.Compiler.Values;
using PTLang.Design.Basis;
using PTLang.Design.Floors;
using PTLang.Engine.Model;
using PTLang.Engine.Sections;
using PTLang.Syntax.Text;

namespace PTLang.Compiler.Floors;

/// <summary>Ties frames together at their columns, once they agree about them.</summary>
internal sealed class FloorLinks(FrameContext context)
{
    private const double Agreement = 0.05;

    private readonly PropertyReader read = context.Read(context.Frame);

    /// <summary>The frames that a <c>link</c> names, each with its line.</summary>
    public List<(CompiledFrame Frame, string Label, Axis Axis)> Named(IReadOnlyList<CompiledFrame> frames) =>
        !context.IsSound(context.Frame)
            ? []
            :
            [
                .. from axis in new[] { Axis.X, Axis.Y }
                from block in read.Declarations(axis is Axis.X ? LinkKeys.X : LinkKeys.Y)
                let frame = frames.FirstOrDefault(frame => frame.Syntax == block.Syntax)
                where frame is not null
                select (frame, (frame.Map.Find(new("frame"), FrameKeys.Line)?.Value as WordValue)?.Word ?? "", axis),
            ];

    /// <summary>Null where a mistake touches it or any of its frames.</summary>
    public CompiledFloor? Tie(IReadOnlyList<(CompiledFrame Frame, string Label, Axis Axis)> lines)
    {
        if (context.Faulty || lines.Any(line => line.Frame.Basis is null) || !Fit(lines))
            return null;
        Frame[] frames = [.. lines.Select(line => line.Frame.Basis!.Frame)];
        var plan = FloorPlan.Of([.. lines.Select((line, i) => (line.Label, line.Axis, frames[i]))]);
        var apart = plan.Columns.Count == 0 ? 0 : plan.Lines.Select(line => line.Start).ToList().FindIndex(double.IsNaN);
        var fault =
            apart >= 0
                ? $"Frame '{frames[apart].Name}' shares no column with the others. Two frames cross where each has a support with the label of the other's 'line'."
                : plan
                    .Columns.Select(column =>
                        Disagreement(plan, lines, column) is { } what
                            ? $"Frames '{frames[column.X.Line].Name}' and '{frames[column.Y.Line].Name}' {what} at {column.Name}."
                            : null
                    )
                    .FirstOrDefault(message => message is not null);
        return fault is null || Refuse(fault)
            ? new(
                context.Frame.Name,
                read.Text(LinkKeys.Title),
                plan,
                [.. lines.Select(line => line.Frame)],
                context.Frame.Source,
                context.Frame.Syntax
            )
            : null;
    }

    private bool Fit(IReadOnlyList<(CompiledFrame Frame, string Label, Axis Axis)> lines)
    {
        if (lines.Select(line => line.Axis).Distinct().Count() < 2)
            return Refuse("A link needs at least one frame in 'x' and one in 'y'.");
        if (
            lines.Select(line => line.Frame).FirstOrDefault(frame => frame.Basis!.Frame.System is not StructuralSystem.TwoWay) is { } oneWay
        )
            return Refuse($"Frame '{oneWay.Name}' is not two-way, so it has no punching to share.");
        if (lines.FirstOrDefault(line => line.Label == "").Frame is { } unplaced)
            return Refuse($"Frame '{unplaced.Name}' needs the label of the grid line that it lies on, such as 'line = B'.");
        return lines.GroupBy(line => line.Label, StringComparer.OrdinalIgnoreCase).FirstOrDefault(same => same.Count() > 1) is not { } twice
            || Refuse($"Line {Spelling.Quote(twice.Key)} stands twice in this link. Each line has one frame.");
    }

    private static string? Disagreement(
        FloorPlan plan,
        IReadOnlyList<(CompiledFrame Frame, string Label, Axis Axis)> lines,
        SharedColumn column
    )
    {
        var (x, y) = (lines[column.X.Line].Frame.Basis!, lines[column.Y.Line].Frame.Basis!);
        var (a, b) = (x.Frame.Supports[column.X.Support], y.Frame.Supports[column.Y.Support]);
        var (p, q) = (
            plan.Lines[column.X.Line].At(x.Frame.CentreOf(column.X.Support)),
            plan.Lines[column.Y.Line].At(y.Frame.CentreOf(column.Y.Support))
        );
        static bool Differ(double? one, double? other) => one is null != other is null || Math.Abs(one - other ?? 0) > Agreement;
        static double Depth(Frame frame, int support) => SlabEdges.SectionsAt(frame, support).Min(section => section.SlabThickness);
        (bool Fault, string Words)[] tests =
        [
            (
                x.Criteria.Code != y.Criteria.Code || Math.Abs(x.Frame.Concrete.Fc - y.Frame.Concrete.Fc) > 1,
                "have different codes or concretes"
            ),
            (a.Column is null || b.Column is null, "do not both have a column"),
            (
                Differ(a.Column?.C1, b.Column?.C2) || Differ(a.Column?.C2, b.Column?.C1),
                "disagree about the column, whose c1 in one frame is its c2 in the other,"
            ),
            (
                Differ(Depth(x.Frame, column.X.Support), Depth(y.Frame, column.Y.Support))
                    || Differ(a.Drop?.Depth, b.Drop?.Depth)
                    || Differ(a.Cap?.Depth, b.Cap?.Depth),
                "disagree about the depth of the slab, drop or cap"
            ),
            (Math.Abs(p.X - q.X) + Math.Abs(p.Y - q.Y) > 1, "do not meet, by the spans of the other frames,"),
            (a.CrossMoment is not null || b.CrossMoment is not null, "give each other their moments, so take out 'cross-moment'"),
            (
                x.Criteria.Strips?.Layout is TendonSpread.Banded && y.Criteria.Strips?.Layout is TendonSpread.Banded,
                "are both banded, though the code wants one direction spread,"
            ),
            (
                x.Criteria.Studs.FirstOrDefault(rails => rails.Support == column.X.Support) is { } own
                    && y.Criteria.Studs.FirstOrDefault(rails => rails.Support == column.Y.Support) is { } other
                    && own != other with { Support = own.Support },
                "give different studs"
            ),
        ];
        return tests.FirstOrDefault(test => test.Fault).Words;
    }

    private bool Refuse(string message)
    {
        context.Say(context.Frame.Head, FrameErrors.Floor.Says(message));
        return false;
    }
}
