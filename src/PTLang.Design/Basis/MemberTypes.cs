using PTLang.Engine.Model;
using PTLang.Engine.Numerics;
using PTLang.Engine.Stiffness;

namespace PTLang.Design.Basis;

public static class MemberTypes
{
    /// <summary>Whether a section is detailed as a beam, with stirrups, or as a slab.</summary>
    public static bool IsBeam(this Section section, StructuralSystem system) =>
        section.Shape is not SectionShape.Slab && (section.Shape is not SectionShape.Rectangle || system is StructuralSystem.Beam);

    public static bool IsBeam(this Frame frame, int member) => frame.Members[member].Section.IsBeam(frame.System);

    public static bool IsSlabOnColumn(this Frame frame, int support) =>
        frame.Supports[support].Column is not null && SlabEdges.SectionsAt(frame, support).All(section => !section.IsBeam(frame.System));

    /// <summary>Anywhere in a member, drops included.</summary>
    public static double GreatestDepth(this Frame frame, int member)
    {
        var drops = new[] { Side.Left, Side.Right }
            .Select(end => frame.SupportAt(member, end))
            .OfType<int>()
            .Select(at => frame.Supports[at].Drop?.Depth ?? 0);
        return frame.Members[member].Stretches().Select(part => Math.Max(part.Start.Depth, part.End.Depth)).Concat(drops).Max();
    }
}
