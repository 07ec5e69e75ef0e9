using PTLang.Design.Basis;
using PTLang.Engine.Model;
using PTLang.Engine.Numerics;
using PTLang.Engine.Sections;

namespace PTLang.Design.Punching;

/// <summary>Concrete deeper than the slab that runs through a joint: a web, a wide crossbeam or a thicker segment.</summary>
internal sealed record Rib(Footprint Footprint, double Depth);

/// <summary>The members around one column in plan, as far as the middle of each span: where they end, and how deep they are.</summary>
internal sealed class JointConcrete
{
    private const double Far = double.PositiveInfinity;

    private readonly Frame frame;
    private readonly int index;
    private readonly Column column;

    /// <param name="crossing">Null unless the frame in the other direction is known.</param>
    public JointConcrete(Frame frame, int index, Crossing? crossing)
    {
        (this.frame, this.index, column) = (frame, index, frame.Supports[index].Column!);
        Section[] sections = [.. Stretches(Side.Left).Concat(Stretches(Side.Right)).Select(part => part.Section)];
        Thinnest = sections.Min(section => section.SlabThickness);
        Edges = new(End(Side.Left), End(Side.Right), Edge(Side.Left, crossing?.LeftEnd), Edge(Side.Right, crossing?.RightEnd));
        IsBeam =
            double.IsFinite(Edges.Left + Edges.Right)
            && (frame.System is not StructuralSystem.TwoWay || sections[0].Shape is not SectionShape.Slab);

        var slabs = sections.Select(section => (Width: Far, Depth: section.SlabThickness));
        var webs = sections.Where(section => section.IsFlanged).Select(section => (Width: section.ShearWidth, section.Depth));
        var along = slabs.Concat(webs).Distinct().Where(rib => rib.Depth > Thinnest + Tolerance.Length);
        Ribs = [.. along.Select(rib => Along(rib.Width, rib.Depth))];
        if (PunchingScope.WideCrossbeam(frame, index) is { } beam)
            Ribs = [.. Ribs, new(new(beam.Width / 2, beam.Width / 2, Far, Far), beam.Depth)];
    }

    /// <summary>The free edges.</summary>
    public Footprint Edges { get; }

    /// <summary>The depth wherever no rib lies.</summary>
    public double Thinnest { get; }

    /// <summary>Each with its total depth.</summary>
    public IReadOnlyList<Rib> Ribs { get; }

    /// <summary>The ribs as far as the slab goes.</summary>
    public IEnumerable<Footprint> Outlines =>
        Ribs.Select(rib => rib.Footprint.Reaches.Zip(Edges.Reaches, Math.Min).ToArray())
            .Select(reach => new Footprint(Back: reach[0], Left: reach[1], Ahead: reach[2], Right: reach[3]));

    /// <summary>Whether it stands free on both sides and spans one way, so that a section right across it is its one-way shear.</summary>
    public bool IsBeam { get; }

    /// <summary>The slab that is this column's own: to the middle of each span, and to the end of each tributary.</summary>
    public Footprint Panel => new(HalfSpan(Side.Left), HalfSpan(Side.Right), Tributary(Side.Left), Tributary(Side.Right));

    /// <summary>From a support's centre to where its frame ends on one side; infinite where a span follows.</summary>
    public static double End(Frame frame, int index, Side side)
    {
        if (frame.MemberBeside(index, side) is not { } member)
            return frame.Supports[index].Width / 2 + frame.Supports[index].Overhang;
        return frame.Members[member].IsCantilever ? frame.Members[member].Length : Far;
    }

    /// <summary>The free edges that a section may run out to. It does not cross a beam only because that is shorter.</summary>
    public Footprint EdgesFor(Footprint section)
    {
        double Kept(double edge, double reach, double opposite) =>
            IsBeam && reach < edge - Tolerance.Length && edge >= opposite - Tolerance.Length ? Far : edge;
        return Edges with { Left = Kept(Edges.Left, section.Left, Edges.Right), Right = Kept(Edges.Right, section.Right, Edges.Left) };
    }

    /// <summary>Whether a section reaches both sides of a beam.</summary>
    public bool IsCrossedBy(Footprint section) =>
        IsBeam && section.Left >= Edges.Left - Tolerance.Length && section.Right >= Edges.Right - Tolerance.Length;

    // It goes on to each side for as long as the member is that deep over that width.
    private Rib Along(double width, double depth)
    {
        bool Has(Section section) =>
            section.SlabThickness >= depth - Tolerance.Length
            || (section.Depth >= depth - Tolerance.Length && section.ShearWidth >= width - Tolerance.Length);
        double Reach(Side side) => Stretches(side).Where(part => !Has(part.Section)).Select(part => part.From).DefaultIfEmpty(Far).Min();
        return new(new(Reach(Side.Left), Reach(Side.Right), width / 2, width / 2), depth);
    }

    // Both ends of each stretch beyond the column's face, with the distance at which that stretch starts.
    private IEnumerable<(double From, Section Section)> Stretches(Side side)
    {
        if (frame.MemberBeside(index, side) is not { } beside)
            yield break;
        var (member, face) = (frame.Members[beside], column.C1 / 2);
        double Turned(double x) => side is Side.Right ? x : member.Length - x;
        var limit = Math.Max(HalfSpan(side), face);
        foreach (var stretch in member.Stretches())
        {
            var (near, far) = (Math.Min(Turned(stretch.From), Turned(stretch.To)), Math.Max(Turned(stretch.From), Turned(stretch.To)));
            if (near > limit || (far <= face && far < member.Length - Tolerance.Length))
                continue;
            yield return (Math.Max(near, face), stretch.At(Turned(Math.Clamp(face, near, far))));
            yield return (Math.Max(near, face), stretch.At(Turned(Math.Min(limit, far))));
        }
    }

    private double HalfSpan(Side side) =>
        frame.MemberBeside(index, side) is { } member && !frame.Members[member].IsCantilever ? frame.Members[member].Length / 2 : End(side);

    private double Tributary(Side side) => SlabEdges.SectionsAt(frame, index).Min(section => section.WingOn(side).Tributary);

    private double End(Side side) => End(frame, index, side);

    /// <param name="crossingEnd">Where the frame in the other direction ends.</param>
    private double Edge(Side side, double? crossingEnd)
    {
        // A rectangle has no concrete beyond its width, whatever it carries, and nor has the bare side of an L.
        bool IsBare(Section section) =>
            section.Shape is SectionShape.Rectangle
                ? frame.System is StructuralSystem.Beam || section.Web < section.Tributary - Tolerance.Length
                : section.IsFlanged && section.WingOn(side).Tributary <= section.Web / 2 + Tolerance.Length;
        var web = SlabEdges.SectionsAt(frame, index).Where(IsBare).Min(section => (double?)section.Web / 2);
        var free = SlabEdges.IsFree(frame, index, side) || SlabEdges.TransverseSpan(frame, index, side) == 0;
        return Math.Max(column.C2 / 2, web ?? (free ? Tributary(side) : crossingEnd ?? Far));
    }
}
