using PTLang.Compiler.Diagnostics;
using PTLang.Compiler.Lowering.Reading;
using PTLang.Compiler.Schema;
using PTLang.Engine.Numerics;
using PTLang.Engine.Sections;

namespace PTLang.Compiler.Lowering.Members;

/// <summary>Whether each support's columns, drops and beams fit the members beside it.</summary>
internal sealed class SupportGeometry(FrameContext context, SupportLowering written, Frame frame)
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

        Support Cut(Support at, int i) => (at.Drop ?? at.Cap) is null ? at : at with { Drop = Trim(at.Drop, i), Cap = Trim(at.Cap, i) };
        return frame with { Supports = [.. frame.Supports.Select(Cut)] };
    }

    public void Check()
    {
        foreach (var (index, support) in frame.Supports.Index())
        {
            var sections = SlabEdges.SectionsAt(frame, index);
            if (support.Column is not null)
                Columns(written.Merged(Keyword.Support)[index]!, index, sections);
            Thickening(written.Merged(Keyword.Drop)[index], support.Drop, index, sections);
            Thickening(written.Merged(Keyword.Cap)[index], support.Cap, index, sections);
            if (support is { Drop: { } drop, Cap: { } cap } && SticksOut(cap, drop, index))
                written.Merged(Keyword.Cap)[index]!.Say(GeometryErrors.CapOutsideDrop(support));
            if (written.Merged(Keyword.Crossbeam)[index] is { } crossbeam)
                Crossbeam(crossbeam, support, sections);
        }

        if (frame.Supports is [{ TakesMoment: false }])
            context.Say(context.Frame.Head, GeometryErrors.TipsOver);
    }

    private bool SticksOut(Thickening cap, Thickening drop, int index)
    {
        bool Past(Side side) => frame.MemberBeside(index, side) is not null && cap.Reach(side) > drop.Reach(side) + Tolerance.Length;
        return cap.Depth <= drop.Depth || cap.Width > drop.Width + Tolerance.Length || Past(Side.Left) || Past(Side.Right);
    }

    private void Crossbeam(PropertyReader read, Support support, Section[] sections)
    {
        if (frame.System is StructuralSystem.Beam && support.Below is not null && !read.Shared)
            read.Say(InputWarnings.IdleCrossbeam);
        var slabs = sections.Where(at => frame.System is StructuralSystem.TwoWay || at.IsFlanged || at.Shape is SectionShape.Slab);
        if (slabs.Any(section => support.Crossbeam?.Depth < section.SlabThickness - Tolerance.Length))
            read.Say(CrossbeamKeys.Depth, GeometryErrors.CrossbeamTooShallow(support));
        if (frame.System is not StructuralSystem.Beam && IsUncountedBand(support, sections))
            read.Say(CrossbeamKeys.Width, InputWarnings.BandAsCrossbeam);
    }

    // As in punching, a band reaches more than d = 0.8h past the column each way. Only a segment or a drop gives the spans its depth.
    private static bool IsUncountedBand(Support support, Section[] sections) =>
        support is { Crossbeam: { } beam, Column: { } column }
        && beam.Width > column.C1 + 2 * 0.8 * beam.Depth + Tolerance.Length
        && sections.Any(section => Math.Max(section.Depth, support.Drop?.Depth ?? 0) < beam.Depth - Tolerance.Length);

    private void Columns(PropertyReader read, int index, Section[] sections)
    {
        var support = frame.Supports[index];
        var depth = Math.Max(support.Drop?.Depth ?? 0, support.Cap?.Depth ?? 0);
        foreach (var (member, x) in frame.EndsAt(index))
        {
            foreach (var part in frame.Members[member].Stretches())
            {
                if (Math.Min(Math.Abs(part.From - x), Math.Abs(part.To - x)) <= support.Width / 2 + Tolerance.Length)
                    depth = Math.Max(depth, Math.Max(part.Start.Depth, part.End.Depth));
            }
        }

        foreach (var (key, column) in new[] { (SupportKeys.Below, support.Below), (SupportKeys.Above, support.Above) })
        {
            if (frame.Options.StiffJoints && column?.Height < depth * (column?.FarEnd is FarEnd.Slab ? 1 : 0.5) + 1)
                read.Say(key, GeometryErrors.ColumnTooShort(column, support));
        }

        bool Fills(Side side) => SlabEdges.TransverseSpan(frame, index, side) <= support.Column!.C2 + Tolerance.Length;
        if (frame.System is StructuralSystem.TwoWay && Fills(Side.Left) && Fills(Side.Right))
        {
            var slab = context.Distance(sections.Min(section => section.Tributary));
            read.Say(support.Below is null ? SupportKeys.Above : SupportKeys.Below, GeometryErrors.ColumnTooWide(support, slab));
        }
    }

    private void Thickening(PropertyReader? read, Thickening? part, int index, Section[] sections)
    {
        if (read is null || part is null)
            return;
        var (support, keyword, widest) = (frame.Supports[index], read.Statement.Keyword, sections.Max(section => section.Tributary));
        if (sections.Any(section => section.Shape is SectionShape.Upturned))
            read.Say(PropertyErrors.UnderUpturnedBeam(keyword, support));
        else if (part.Depth <= sections.Min(section => section.SlabThickness) + Tolerance.Length)
            read.Say(ThickeningKeys.Depth, GeometryErrors.ThickeningTooShallow(keyword, support));
        if (part.Width > widest + Tolerance.Length || part.Width < support.Column?.C2 - Tolerance.Length)
            read.Say(ThickeningKeys.Width, GeometryErrors.ThickeningWidth(keyword, support));

        foreach (var (side, own) in new[] { (Side.Left, ThickeningKeys.Left), (Side.Right, ThickeningKeys.Right) })
        {
            if (frame.MemberBeside(index, side) is not { } member)
                continue;
            var key = read.Has(own) ? own : ThickeningKeys.Length;
            if (part.Reach(side) < support.Width / 2 - Tolerance.Length)
                read.Say(key, GeometryErrors.ThickeningTooShort(keyword, support));
            else if (frame.Members[member] is { IsCantilever: false } span && part.Reach(side) > span.Length + Tolerance.Length)
                read.Say(key, GeometryErrors.ThickeningTooLong(keyword, support, span));
        }
    }
}
