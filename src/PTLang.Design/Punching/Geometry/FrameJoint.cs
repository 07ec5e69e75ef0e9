using PTLang.Design.Basis;
using PTLang.Design.Sections;

namespace PTLang.Design.Punching.Geometry;

/// <summary>The concrete around a column of a frame, as its sections and its supports give it.</summary>
internal sealed class FrameJoint : JointGeometry
{
    private readonly Frame frame;

    /// <param name="whileOpen">Whether the slab ends at each pour strip.</param>
    public FrameJoint(DesignBasis basis, int index, bool whileOpen = false)
    {
        (frame, Index, Support) = (basis.Frame, index, basis.Frame.Supports[index]);
        Crossing = basis.Criteria.Crossings.FirstOrDefault(crossing => crossing.Support == index);
        Column = new(Support.Column!.C1 / 2, Support.Column.C1 / 2, Support.Column.C2 / 2, Support.Column.C2 / 2);
        var ends = SlabEdges.SectionsAt(frame, index);
        double Tributary(Side side) => Math.Min(ends[0].WingOn(side).Tributary, ends[^1].WingOn(side).Tributary);
        Panel = new(HalfSpan(Side.Left), HalfSpan(Side.Right), Tributary(Side.Left), Tributary(Side.Right));
        double Ends(Side side) => Math.Min(End(frame, index, side), whileOpen ? ToPourStrip(frame, index, side) : Far);
        Edges = new(Ends(Side.Left), Ends(Side.Right), Edge(Side.Left, ends), Edge(Side.Right, ends));

        var (back, ahead) = (Stretches(Side.Left), Stretches(Side.Right));
        (double From, Section Section)[] all = [.. back, .. ahead];
        Thinnest = all.Min(part => part.Section.SlabThickness);
        IsBeam =
            double.IsFinite(Edges.Left + Edges.Right)
            && (frame.System is not StructuralSystem.TwoWay || all[0].Section.Shape is not SectionShape.Slab);
        Ribs = all.Max(part => part.Section.Depth) > Thinnest + Tolerance.Length ? RibsAlong(back, ahead) : [];
        if (PunchingScope.WideCrossbeam(frame, index) is { } beam)
            Ribs = [.. Ribs, new(new(beam.Width / 2, beam.Width / 2, Far, Far), beam.Depth)];

        SlabDepth = DepthBeside(Column);
        Thickenings = AreaOf("drop", Support.Drop, SlabDepth);
        Thickenings = [.. AreaOf("cap", Support.Cap, Thickenings is [var drop] ? drop.Depth : SlabDepth), .. Thickenings];
        (Diameter, DropDepth, Turned) = (Support.Column.Diameter, Support.Drop?.Depth ?? 0, Crossing is { Turned: true });
        if (frame.Supports.Any(at => at.Openings.Count > 0))
            Openings = [.. NetSections.OpeningsFrom(frame, frame.CentreOf(index)).Select(Hole.Of)];
    }

    private Support Support { get; }

    public override double EdgeDistance =>
        Math.Min(Math.Min(Edges.Back, Edges.Ahead) - Column.Back, Math.Min(Edges.Left, Edges.Right) - Column.Left);

    /// <summary>From a support's centre to where its frame ends on one side; infinite where a span follows.</summary>
    public static double End(Frame frame, int index, Side side)
    {
        if (frame.MemberBeside(index, side) is not { } member)
            return frame.Supports[index].Width / 2 + frame.Supports[index].Overhang;
        return frame.Members[member].IsCantilever ? frame.Members[member].Length : Far;
    }

    /// <summary>From a support's centre to the face of a pour strip in the member on one side; infinite without one.</summary>
    public static double ToPourStrip(Frame frame, int index, Side side) =>
        frame.MemberBeside(index, side) is not { } member || frame.Members[member].Gap is not { } gap ? Far
        : side is Side.Right ? gap.From
        : frame.Members[member].Length - gap.To;

    public override Perimeter? Cut(SectionRing ring, IReadOnlyList<Hole> openings) =>
        Perimeter.Around(
            ring.Box, ring.Chamfer, EdgesFor(ring.Box), openings, ring.Depth, ring.Facets,
            Ribs is [] ? null : Array.ConvertAll(Ribs, rib => rib with { Depth = ring.Effective(rib.Depth) })
        );

    public override bool Surrounds(Footprint box) => Edges.Holds(box);

    public override (double Depth, double Room)[] RibsAround(Footprint area) =>
        Ribs is [] ? [] : Array.ConvertAll(Ribs, rib => (rib.Depth, RoomIn(rib.Footprint, area)));

    public override double WidthLessOpenings((double From, double To) band, double reach, Side side)
    {
        var near = Support.Openings.Where(hole => hole.X1 < reach && hole.X2 > -reach);
        return Math.Max(1e-3, band.To - band.From - NetSections.Lost(near, band.From, band.To));
    }

    internal override bool Holds(PlanPoint point, double margin) => Edges.Grown(-margin).Holds(point);

    internal override bool RunsToEdge(Footprint thickening, int side) => thickening[side] >= Edges[side] - Tolerance.Length;

    // The free edges that a section may run out to. It does not cross a beam only because that is shorter.
    private Footprint EdgesFor(Footprint section)
    {
        double Kept(double edge, double reach, double opposite) =>
            IsBeam && reach < edge - Tolerance.Length && edge >= opposite - Tolerance.Length ? Far : edge;
        return Edges with { Left = Kept(Edges.Left, section.Left, Edges.Right), Right = Kept(Edges.Right, section.Right, Edges.Left) };
    }

    // Each goes on to either side for as long as the member is that deep over that width.
    private Rib[] RibsAlong(List<(double From, Section Section)> back, List<(double From, Section Section)> ahead)
    {
        Rib Of(double width, double depth)
        {
            bool Has(Section section) =>
                section.SlabThickness >= depth - Tolerance.Length
                || (section.Depth >= depth - Tolerance.Length && section.ShearWidth >= width - Tolerance.Length);
            double Reach(List<(double From, Section Section)> side) =>
                side.Where(part => !Has(part.Section)).Select(part => part.From).DefaultIfEmpty(Far).Min();
            return new(new(Reach(back), Reach(ahead), width / 2, width / 2), depth);
        }

        var sections = back.Concat(ahead).Select(part => part.Section).ToList();
        var slabs = sections.Select(section => (Width: Far, Depth: section.SlabThickness));
        var webs = sections.Where(section => section.IsFlanged).Select(section => (Width: section.ShearWidth, section.Depth));
        var deeper = slabs.Concat(webs).Distinct().Where(rib => rib.Depth > Thinnest + Tolerance.Length);
        return [.. deeper.Select(rib => Of(rib.Width, rib.Depth))];
    }

    // Both ends of each stretch beyond the column's face, with the distance at which that stretch starts.
    private List<(double From, Section Section)> Stretches(Side side)
    {
        if (frame.MemberBeside(Index, side) is not { } beside)
            return [];
        var (member, face, ends) = (frame.Members[beside], Column.Back, new List<(double, Section)>(2));
        double Turned(double x) => side is Side.Right ? x : member.Length - x;
        var limit = Math.Max(HalfSpan(side), face);
        foreach (var stretch in member.Stretches())
        {
            var (near, far) = (Math.Min(Turned(stretch.From), Turned(stretch.To)), Math.Max(Turned(stretch.From), Turned(stretch.To)));
            if (near > limit || (far <= face && far < member.Length - Tolerance.Length))
                continue;
            ends.Add((Math.Max(near, face), stretch.At(Turned(Math.Clamp(face, near, far)))));
            ends.Add((Math.Max(near, face), stretch.At(Turned(Math.Min(limit, far)))));
        }

        return ends;
    }

    private double HalfSpan(Side side) =>
        frame.MemberBeside(Index, side) is { } member && !frame.Members[member].IsCantilever
            ? frame.Members[member].Length / 2
            : End(frame, Index, side);

    private double Edge(Side side, Section[] ends)
    {
        // A rectangle has no concrete beyond its width, whatever it carries, and nor has the bare side of an L.
        bool IsBare(Section section) =>
            section.Shape is SectionShape.Rectangle
                ? frame.System is StructuralSystem.Beam || section.Web < section.Tributary - Tolerance.Length
                : section.IsFlanged && section.WingOn(side).Tributary <= section.Web / 2 + Tolerance.Length;
        var web = Math.Min(IsBare(ends[0]) ? ends[0].Web / 2 : Far, IsBare(ends[^1]) ? ends[^1].Web / 2 : Far);
        var free = SlabEdges.IsFree(frame, Index, side) || (side is Side.Left ? Support.L2Left : Support.L2Right) == 0;
        var (tributary, crossingEnd) = side is Side.Left ? (Panel.Left, Crossing?.LeftEnd) : (Panel.Right, Crossing?.RightEnd);
        return Math.Max(Column.Left, web < Far ? web : free ? tributary : crossingEnd ?? Far);
    }

    // Where its width was trimmed at a side edge, it starts from that edge. It counts for no more projection than it has reach.
    private LoadedArea[] AreaOf(string name, Thickening? thickening, double around)
    {
        if (thickening is null)
            return [];
        double Along(Side side, double slab) => Math.Clamp(thickening.Reach(side), Math.Min(Column.Back, slab), slab);
        double Trimmed(Side side, double slab) => SlabEdges.IsFree(frame, Index, side) ? slab : Far;
        double Across(double slab, double opposite) =>
            Math.Clamp(Math.Max(thickening.Width / 2, thickening.Width - opposite), Column.Left, slab);
        var plan = new Footprint(
            Along(Side.Left, Edges.Back),
            Along(Side.Right, Edges.Ahead),
            Across(Edges.Left, Trimmed(Side.Right, Edges.Right)),
            Across(Edges.Right, Trimmed(Side.Left, Edges.Left))
        );
        return [new(name, plan, Math.Min(thickening.Depth, around + RoomIn(plan, Column)))];
    }
}
