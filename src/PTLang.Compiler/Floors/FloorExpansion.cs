using PTLang.Compiler.Binding;
using PTLang.Compiler.Diagnostics;
using PTLang.Compiler.Lowering;
using PTLang.Compiler.Lowering.Members;
using PTLang.Compiler.Lowering.Reading;
using PTLang.Compiler.Schema;
using PTLang.Compiler.Values;
using PTLang.Design.Basis;
using PTLang.Design.Floors;
using PTLang.Syntax.Lexing;
using PTLang.Syntax.Text;
using PTLang.Syntax.Tree;

namespace PTLang.Compiler.Floors;

/// <summary>Turns a floor into the statements of a frame on each grid line, which are then lowered like any other.</summary>
internal sealed class FloorExpansion(FrameContext context)
{
    private static readonly string[] AtColumns = ["support", "drop", "cap", "opening", "studs"];

    private readonly Dictionary<BoundStatement, (HashSet<string> Lines, HashSet<string>? On)> selections = [];

    private BoundStatement Floor => context.Frame;

    /// <summary>None where the grid itself has a mistake.</summary>
    public List<(BoundStatement Frame, FloorLine Line)> Lines()
    {
        if (Floor.All("along").FirstOrDefault(along => along.Name.ToLowerInvariant() is not ("x" or "y")) is { } other)
            context.Say(other.Head, StatementErrors.DirectionLabel);
        if (
            context.Faulty
            || (DirectionOf(Axis.X), DirectionOf(Axis.Y)) is not ({ } x, { } y)
            || !context.IsSound(Floor with { Broken = false })
        )
            return [];
        if (x.Grid.Supports.Intersect(y.Grid.Supports, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } twice)
        {
            context.Say(
                y.Along.Head,
                FrameErrors.Floor.Says($"Both directions have a grid line {twice}. Use letters one way and numbers the other.")
            );
            return [];
        }

        (x, y) = WithLayouts(x, y);
        foreach (var block in Floor.Statements.Where(block => block.Keyword is "line" || AtColumns.Contains(block.Keyword)))
        {
            selections[block] = (Select(block, block.Labels, x, y), block.On.Count == 0 ? null : Select(block, block.On, x, y));
            RefuseParallels(block, x, y);
        }

        var read = context.Read(Floor);
        var usual = x.Layout is TendonSpread.Banded || (y.Layout is not TendonSpread.Banded && x.LongestSpan >= y.LongestSpan - 1e-6) ? Axis.X : Axis.Y;
        var (top, edge) = (read.Choice(FloorKeys.TopLayer) ?? usual, read.Number(FloorKeys.Edge));
        return context.Faulty
            ? []
            :
            [
                .. new[] { (x, y), (y, x) }.SelectMany(pair =>
                    pair.Item2.Grid.Supports.Select((_, i) => Line(pair.Item1, pair.Item2, i, edge, top))
                ),
            ];
    }

    private Direction? DirectionOf(Axis axis)
    {
        var blocks = Floor.All("along").Where(along => along.Name.Equals(axis.ToString(), StringComparison.OrdinalIgnoreCase)).ToList();
        if (blocks.Count == 0)
            context.Lacks(Floor, StatementErrors.NeedsDirection(axis.ToString().ToLowerInvariant()));
        else if (blocks.Count > 1)
            context.Say(blocks[1].Head, NameErrors.DirectionTwice);
        if (blocks is not [var along])
            return null;

        var inner = context.Within(along with { Lets = Floor.Lets });
        if (new GridLowering(inner).Build() is not { } grid)
            return null;
        inner.Grid = grid;
        double[] lengths = [.. MemberLowering.Lengths(inner).Select(member => member.Length)];
        return lengths.Any(double.IsNaN) || !context.IsSound(along with { Broken = false }) ? null : new(axis, along, grid, lengths);
    }

    // Left to itself, a floor is banded along its longest span and distributed across it.
    private (Direction X, Direction Y) WithLayouts(Direction x, Direction y)
    {
        var (first, second) = (
            context.Read(x.Along).Choice(FrameKeys.Layout),
            context.Read(y.Along).Choice(FrameKeys.Layout)
        );
        static TendonSpread Beside(TendonSpread other) =>
            other switch
            {
                TendonSpread.Banded => TendonSpread.Distributed,
                TendonSpread.Distributed => TendonSpread.Banded,
                _ => TendonSpread.Strips,
            };
        first ??=
            second is { } known ? Beside(known)
            : x.LongestSpan >= y.LongestSpan - 1e-6 ? TendonSpread.Banded
            : TendonSpread.Distributed;
        return (x with { Layout = first.Value }, y with { Layout = second ?? Beside(first.Value) });
    }

    private HashSet<string> Select(BoundStatement block, IReadOnlyList<LabelSyntax> labels, Direction x, Direction y) =>
        new(
            labels.SelectMany(label =>
            {
                if (label.Is("all"))
                    return x.Grid.Supports.Concat(y.Grid.Supports);
                if (
                    (
                        x.Names(label) ? x.Grid
                        : y.Names(label) ? y.Grid
                        : null
                    ) is
                    { } grid
                )
                    return grid.SupportsOf(context, block, [label]).Select(index => grid.Supports[index]);
                context.Say(
                    block.At(label.Span),
                    GeometryErrors.Place.Says($"There is no grid line {Spelling.Quote(label.Text)}. This floor has {x.Grid.Supports[0]} to {x.Grid.Supports[^1]}, and {y.Grid.Supports[0]} to {y.Grid.Supports[^1]}.")
                );
                return [];
            })
        );

    // Lines that run the same way meet at no column, so the statement would be lost there.
    private void RefuseParallels(BoundStatement block, Direction x, Direction y)
    {
        if (selections[block] is not ({ Count: > 0 } lines, { Count: > 0 } on))
            return;
        foreach (var (label, others) in block.Labels.Select(label => (label, on)).Concat(block.On.Select(label => (label, lines))))
        {
            var crossing = (x.Names(label) ? y : x).Grid.Supports;
            if (label.Is("all") || others.Overlaps(crossing))
                continue;
            context.Say(
                block.At(label.Span),
                GeometryErrors.Place.Says($"{Spelling.Quote(label.Text)} crosses no line on the other side of 'on', so it selects no column. "
                    + $"The lines that cross it are {crossing[0]} to {crossing[^1]}.")
            );
            return;
        }
    }

    private (BoundStatement, FloorLine) Line(Direction along, Direction across, int index, double edge, Axis top)
    {
        var (label, inheritance) = (across.Grid.Supports[index], context.Inheritance);
        var adjustments = Floor.All("line").Where(block => selections[block].Lines.Contains(label)).ToList();
        var line = new FloorLine(
            along,
            across,
            index,
            edge,
            along.Axis == top,
            adjustments.FindLast(block => selections[block].Lines.Count == 1 && block.Generation == 0)?.Syntax
        );

        var shared = Floor with
        {
            Settings = Floor.Without(FloorKeys.Edge).Without(FloorKeys.TopLayer).Settings,
            Statements =
            [
                .. Floor.Statements.SelectMany(block =>
                    block.Keyword is "along" or "line" or "load" ? []
                    : selections.ContainsKey(block) ? AtSupports(block, label, along)
                    : [block]
                ),
            ],
        };
        var whole = adjustments
            .Prepend(along.Along)
            .Aggregate(shared, (so, block) => inheritance.Adjust(so, block with { Schema = Language.Frame }));
        var settings = whole.Settings.ToDictionary();
        settings[FrameKeys.System.Name] = new(Floor.Module, Floor.Syntax.Head, new LiteralSyntax(Floor.Syntax.Keyword), inFrame: true)
        {
            Known = new WordValue("two-way"),
        };
        return (
            whole with
            {
                Syntax = Floor.Syntax,
                Labels = [Label($"{Floor.Name}.{label}", Floor.Syntax.Head)],
                On = [],
                Settings = settings,
                Statements = [.. whole.Statements, .. Floor.All("load")],
            },
            line
        );
    }

    // The same statement as a frame would write it, for the columns that it selects on one line.
    private IEnumerable<BoundStatement> AtSupports(BoundStatement block, string line, Direction along)
    {
        var (lines, on) = selections[block];
        LabelSyntax[] labels =
        [
            .. along
                .Grid.Supports.Where(support =>
                    (lines.Contains(line) && (on?.Contains(support) ?? true)) || (lines.Contains(support) && (on?.Contains(line) ?? true))
                )
                .Select(support => Label(support, block.Syntax.Head)),
        ];
        var own = block with { Schema = Language.Frame.Statement(block.Keyword)! };
        return labels.Length == 0
            ? []
            : [block.Keyword is "opening" ? own with { Labels = [], On = labels } : own with { Labels = labels, On = [] }];
    }

    private static LabelSyntax Label(string text, TextSpan span) => new([new(TokenKind.String, span, text)], []);
}
