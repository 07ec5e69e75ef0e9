using PTLang.Design.Basis;
using PTLang.Design.Context;
using PTLang.Design.Loads;

namespace PTLang.Design.Assumptions;

/// <summary>Ways that load takes out of the frame's plane, or up through the concrete, which a plane frame does not see.</summary>
internal static class LoadPaths
{
    public const string SlabHangs = "the slab hangs from the bottom of an upturned beam";

    public static bool HangsFrom(Member beam) => beam.Stretches().Any(part =>
            part.Start.Shape is SectionShape.Upturned
            || (part.Start is { Shape: SectionShape.Layers, Layers: [var top, .., var bottom] } && bottom.Width > 2 * top.Width)
        );

    /// <summary>Whether a beam with no floor to hold its top is more slender than its code allows.</summary>
    public static bool MayBuckle(Frame frame, int index, CommonRules rules) =>
        frame.Members[index].Section is { Shape: SectionShape.Rectangle } section
        && section.Tributary <= section.Web + Tolerance.Length
        && section.Depth > section.Web
        && frame.ClearLengthOf(index) * (frame.Members[index].IsCantilever ? 2 : 1)
            > rules.UnbracedLength(section.Depth / section.Web) * section.Web + Tolerance.Length;

    /// <summary>From a column above it; or, a beam, from a crossbeam whose mid-depth is above its soffit (ACI 318-19, R9.7.6.2).</summary>
    public static bool Hangs(Frame frame, int index) =>
        frame.Supports[index] switch
        {
            { FramesIn: true } => false,
            { Below: null, Above: not null } => true,
            { Column: null, Crossbeam: { } girder } => SlabEdges
                .SectionsAt(frame, index)
                .Any(section => section.IsBeam(frame.System) && section.Depth > girder.Depth / 2),
            _ => false,
        };

    /// <summary>A column at least half as wide as the strip stands for a wall.</summary>
    public static bool IsSlabOnPoint(Frame frame, int index) =>
        frame.System is not StructuralSystem.TwoWay
        && frame.Supports[index].Column is { } column
        && (frame.IsSlabOnColumn(index) || SlabEdges.SectionsAt(frame, index).All(IsPlate))
        && !frame.HasCrossbeam(index)
        && column.C2 < SlabEdges.SectionsAt(frame, index).Min(section => section.Tributary) / 2;

    /// <summary>
    /// Whether the point loads on a one-way slab, each on the width 2.4a(1 − a/ℓ) of AS 3600, 9.7, bend it a twentieth more than the
    /// frame finds. A cantilever spreads a load at 45°. A line load counts too, unless it runs the whole length, like the strip's own.
    /// </summary>
    public static bool OverspreadsLoad(CheckContext frame, int index)
    {
        var (member, loads) = (frame.Frame.Members[index], frame.Analysis.LoadsOn(index));
        static bool IsNarrow(Load load) => load.Form is LoadForm.Point or LoadForm.Line;
        if (frame.TwoWay || !loads.Any(IsNarrow))
            return false;

        var (length, width) = (member.Length, member.Section.Tributary);
        double Missed(Load load)
        {
            if (load.Form is LoadForm.Line)
                return load.To - load.From < length - Tolerance.Length
                    ? Missed(load.Gathered()) * (member.IsCantilever ? 1 : 1 - (load.To - load.From) / length / 2)
                    : 0;
            var x = load.From;
            var arm =
                !member.IsCantilever ? x * (1 - x / length)
                : member.Kind is MemberKind.RightCantilever ? x
                : length - x;
            var bent = (member.IsCantilever ? 2 : 2.4) * arm + 2 * member.Section.Depth;
            return Math.Abs(load.Start * load.Factor) * arm * Math.Max(0, width / bent - 1);
        }

        var moment = frame.Service[index].Stations.Max(at => Math.Abs(at.Dead.Moment) + LiveRange(at));
        return loads.Where(IsNarrow).Sum(Missed) > moment / 20;
    }

    // No band is this wide.
    private static bool IsPlate(Section section) => section.Shape is SectionShape.Rectangle && section.ShearWidth > 12 * section.Depth;

    private static double LiveRange(Station at) => Math.Max(at.Live.Most(Aim.AtMoment(1)), at.Live.Most(Aim.AtMoment(-1)));
}
