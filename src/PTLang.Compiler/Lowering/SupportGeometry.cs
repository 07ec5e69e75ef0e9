using PTLang.Engine.Model;
using PTLang.Engine.Numerics;
using PTLang.Engine.Stiffness;

namespace PTLang.Compiler.Lowering;

/// <summary>Whether each support's columns, drops and beams fit the members beside it.</summary>
internal sealed class SupportGeometry(FrameContext context, Supports written, Frame frame)
{
    /// <summary>A cap or a drop is centred on its column, and keeps only the width under the slab. A floor trims its own.</summary>
    public static Frame Trimmed(Frame frame)
    {
        Thickening? Trim(Thickening? part, int index)
        {
            if (part is null || frame.Supports[index].Column is not { } column)
                return part;
            double Edge(Side side) => Math.Max(column.C2 / 2, SlabEdges.SectionsAt(frame, index).Min(at => at.WingOn(side).Tributary));
            double Half(Side side) => SlabEdges.IsFree(frame, index, side) ? Math.Min(part.Width / 2, Edge(side)) : part.Width / 2;
            return part with { Width = Half(Side.Left) + Half(Side.Right) };
        }

        return frame with { Supports = [.. frame.Supports.Select((at, i) => at with { Drop = Trim(at.Drop, i), Cap = Trim(at.Cap, i) })] };
    }

    public void Check()
    {
        foreach (var (index, support) in frame.Supports.Index())
        {
            Section[] sections = [.. SlabEdges.SectionsAt(frame, index)];
            Columns(index, support, sections);
            Thickening(written.Merged("drop")[index], support.Drop, index, sections);
            Thickening(written.Merged("cap")[index], support.Cap, index, sections);
            if (
                support is { Drop: { } drop, Cap: { } cap }
                && (
                    cap.Depth <= drop.Depth
                    || cap.Width > drop.Width + Tolerance.Length
                    || new[] { Side.Left, Side.Right }.Any(side =>
                        frame.MemberBeside(index, side) is not null && cap.Reach(side) > drop.Reach(side) + Tolerance.Length
                    )
                )
            )
                context.Say(
                    FrameErrors.Geometry,
                    written.Merged("cap")[index]!.Block.Head,
                    $"The cap at {support.Name} must lie inside the drop, and be deeper. Each 'depth' is the total."
                );
            if (
                frame.System is StructuralSystem.Beam
                && support is { Crossbeam: not null, Below: not null }
                && written.Merged("crossbeam")[index] is { Shared: false } idle
            )
                context.Say(
                    CompilerErrors.NoEffect,
                    idle.Block.Head,
                    "A crossbeam has no effect at the column of a beam frame. Give its reaction as a 'load'."
                );
            var slabs = sections.Where(section =>
                frame.System is StructuralSystem.TwoWay || section.IsFlanged || section.Shape is SectionShape.Slab
            );
            if (slabs.Any(section => support.Crossbeam?.Depth < section.SlabThickness - Tolerance.Length))
                written.Merged("crossbeam")[index]!.Say(
                    FrameErrors.Geometry,
                    "depth",
                    $"The crossbeam at {support.Name} is shallower than the slab. Its 'depth' is the total."
                );
        }

        if (frame.Supports is [{ Column: null, Fixed: false }])
            context.Say(
                FrameErrors.Geometry,
                context.Frame.Head,
                "A frame on one support would tip over. Give the support a column, or 'fixed = true'."
            );
    }

    private void Columns(int index, Support support, Section[] sections)
    {
        var depth = support
            .Thickenings.Select(part => part.Depth)
            .Concat(
                frame
                    .EndsAt(index)
                    .SelectMany(end =>
                        frame
                            .Members[end.Member]
                            .Stretches()
                            .Where(part =>
                                Math.Min(Math.Abs(part.From - end.X), Math.Abs(part.To - end.X)) <= support.Width / 2 + Tolerance.Length
                            )
                    )
                    .Select(part => Math.Max(part.Start.Depth, part.End.Depth))
            )
            .Max();
        foreach (var (name, column) in new[] { ("below", support.Below), ("above", support.Above) })
        {
            if (frame.Options.StiffJoints && column?.Height < depth * (column?.FarEnd is FarEnd.Slab ? 1 : 0.5) + 1)
                written.Merged("support")[index]!.Say(
                    FrameErrors.Geometry,
                    name,
                    $"Column '{column.Name}' is too short to reach out of the floor at {support.Name}. Its height runs from mid-depth to the far end."
                );
        }

        if (
            frame.System is StructuralSystem.TwoWay
            && support.Column is { } joint
            && new[] { Side.Left, Side.Right }.All(side => SlabEdges.TransverseSpan(frame, index, side) <= joint.C2 + Tolerance.Length)
        )
        {
            written.Merged("support")[index]!.Say(
                FrameErrors.Geometry,
                support.Below is null ? "above" : "below",
                $"The column at {support.Name} is as wide as the {context.Distance(sections.Min(section => section.Tributary))} of slab, so no torsional member is left. Model a wall as a bearing, with 'width'."
            );
        }
    }

    private void Thickening(Reader? read, Thickening? part, int index, Section[] sections)
    {
        if (read is null || part is null)
            return;
        var (support, what) = (frame.Supports[index], $"The {read.Block.Keyword} at {frame.Supports[index].Name}");
        if (sections.Any(section => section.Shape is SectionShape.Upturned))
            context.Say(
                CompilerErrors.Unsupported,
                read.Block.Head,
                $"{what} lies under an upturned beam, which is not supported. Use a 'segment'."
            );
        else if (part.Depth <= sections.Min(section => section.SlabThickness) + Tolerance.Length)
            read.Say(FrameErrors.Geometry, "depth", $"{what} is no deeper than the slab. Its 'depth' is the total, slab included.");
        if (
            part.Width > sections.Max(section => section.Tributary) + Tolerance.Length
            || part.Width < support.Column?.C2 - Tolerance.Length
        )
            read.Say(FrameErrors.Geometry, "width", $"{what} must be at least as wide as the column, and no wider than the tributary.");

        foreach (var (side, name) in new[] { (Side.Left, "left"), (Side.Right, "right") })
        {
            if (frame.MemberBeside(index, side) is not { } member)
                continue;
            if (part.Reach(side) < support.Width / 2 - Tolerance.Length)
                read.Say(
                    FrameErrors.Geometry,
                    read.Has(name) ? name : "length",
                    $"{what} ends inside the support. Its reach is measured from the centreline."
                );
            else if (frame.Members[member] is { IsCantilever: false } span && part.Reach(side) > span.Length + Tolerance.Length)
                read.Say(FrameErrors.Geometry, read.Has(name) ? name : "length", $"{what} reaches past the far end of span {span.Name}.");
        }
    }
}
