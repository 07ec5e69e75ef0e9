using PTLang.Compiler.Binding;
using PTLang.Compiler.Schema;
using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Engine.Model;

namespace PTLang.Compiler.Lowering;

/// <summary>Supports, with their columns, drops, caps, crossbeams and openings.</summary>
internal sealed class Supports(FrameContext context)
{
    private readonly Dictionary<string, Reader?[]> readers = [];

    /// <summary>For each support, all the statements with a keyword as one, the later winning property by property.</summary>
    public Reader?[] Merged(string keyword)
    {
        if (readers.TryGetValue(keyword, out var known))
            return known;
        var merged = new Reader?[context.Grid.Supports.Count];
        foreach (var block in context.Sound(keyword))
        {
            var selected = context.Grid.SupportsOf(context, block, block.Labels);
            foreach (var index in selected)
            {
                context.Applies(block, Site.Support(index));
                merged[index] = context.Read(
                    block.Over(merged[index]?.Block),
                    new(keyword, context.Grid.Supports[index]),
                    shared: selected.Length > 1
                );
            }
        }

        Overruled.Warn(context, context.Frame.All(keyword), merged.Select(read => read?.Block));
        return readers[keyword] = merged;
    }

    public ValueList<Support> Of(Frame frame)
    {
        var openings = context
            .Sound("opening")
            .SelectMany(block => context.Grid.SupportsOf(context, block, block.On), (block, index) => (block, index))
            .ToLookup(pair => pair.index, pair => pair.block);
        return
        [
            .. context.Grid.Supports.Select(
                (name, i) =>
                {
                    var support = Plain(
                        Merged("support")[i] ?? context.Read(context.Unwritten(Language.Frame.Statement("support")!), new("support", name)),
                        name,
                        frame,
                        i
                    );
                    support = support with
                    {
                        Drop = Thickening(Merged("drop")[i], frame, i, support),
                        Cap = Thickening(Merged("cap")[i], frame, i, support),
                        Crossbeam = Merged("crossbeam")[i] is { } beam ? new(beam.Number("width"), beam.Number("depth")) : null,
                    };
                    return support with { Openings = [.. openings[i].Select(block => Opening(block, support, i))] };
                }
            ),
        ];
    }

    private static Support Plain(Reader read, string name, Frame frame, int index)
    {
        var support = new Support(name)
        {
            Below = Materials.ColumnOf(read, "below", frame.Concrete),
            Above = Materials.ColumnOf(read, "above", frame.Concrete),
            Fixed = read.Flag("fixed") is true,
        };
        var (twoWay, alone) = (frame.System is StructuralSystem.TwoWay, !read.Shared);
        if (!twoWay || (support.Column is null && alone && !read.Context.Faulty))
            read.NoEffect(
                twoWay ? "at a support without a column" : "outside a two-way frame",
                "l2-left",
                "l2-right",
                "overhang"
            );
        if (support.Column is null && alone && !read.Context.Faulty)
            read.NoEffect("at a support without a column", "cross-moment");
        if (support.Column is null)
            return Bearing(read, support, frame.EndsAt(index).Count() == 2);
        if (alone)
            read.NoEffect("at a column, which is cast with the member", "monolithic");
        if (read.Has("width") && read.Optional("width") > 0)
            read.NoEffect("at a column, whose faces are its own", "width");
        support = support with { CrossMoment = read.Optional("cross-moment") };
        if (!twoWay)
            return support;

        var atEnd =
            (index == 0 && !frame.Members[0].IsCantilever) || (index == frame.Supports.Count - 1 && !frame.Members[^1].IsCantilever);
        if (!atEnd && (alone || (frame.Members[0].IsCantilever && frame.Members[^1].IsCantilever)))
            read.NoEffect("where the frame goes on past the column", "overhang");
        return support with
        {
            L2Left = read.Optional("l2-left"),
            L2Right = read.Optional("l2-right"),
            Overhang = atEnd ? read.Number("overhang") : 0,
        };
    }

    // Over an end support there is no moment to take at the centreline, and the bars are anchored from the real face.
    private static Support Bearing(Reader read, Support support, bool continuous)
    {
        support = support with { Bearing = read.Number("width") };
        if (support.Bearing == 0 && !read.Shared)
            read.NoEffect("without a 'width'", "monolithic");
        var monolithic = support.Bearing > 0 && (continuous || support.Fixed) ? read.Flag("monolithic") : null;
        return support with { Monolithic = monolithic, FaceShare = monolithic is false ? read.Context.Code.BearingShare : 1 };
    }

    // At the frame's end only one side needs a reach, and the other then runs to the slab's edge.
    private static Thickening? Thickening(Reader? read, Frame frame, int index, Support support)
    {
        if (read is null)
            return null;
        var half = read.Has("length") || !(read.Has("left") || read.Has("right")) ? read.Number("length") / 2 : (double?)null;
        double Reach(string name, Engine.Numerics.Side side) =>
            read.Has(name)
                ? read.Number(name)
                : half ?? (frame.MemberBeside(index, side) is null ? support.Width / 2 + support.Overhang : read.Number(name));
        return new(
            read.Number("depth"),
            read.Number("width"),
            Reach("left", Engine.Numerics.Side.Left),
            Reach("right", Engine.Numerics.Side.Right)
        );
    }

    private Opening Opening(Block block, Support support, int index)
    {
        context.Applies(block, Site.Support(index));
        var read = context.Read(block, context.Another(new("opening", "", support.Name)));
        (double From, double To) Range(string name)
        {
            var ends = read.Numbers(name);
            if (ends is [var a, var b] && Math.Abs(a - b) < 0.1)
                read.Say(FrameErrors.Geometry, name, "The opening has no size this way. Give its two edges: [from, to].");
            return ends.Length == 2 ? (ends.Min(), ends.Max()) : (double.NaN, double.NaN);
        }

        var (x, y) = (Range("x"), Range("y"));
        var (along, across) = ((support.Column?.C1 ?? 0) / 2 - 1e-3, (support.Column?.C2 ?? 0) / 2 - 1e-3);
        if (support.Column is not null && x.From < along && x.To > -along && y.From < across && y.To > -across)
            context.Say(
                FrameErrors.Geometry,
                block.Head,
                $"This opening cuts into the column at {support.Name}. 'x' and 'y' are measured from the column's centre."
            );
        return new(x.From, x.To, y.From, y.To);
    }
}
