namespace PTLang.Design.Floors.Geometry;

/// <summary>The part of a floor that goes with one grid line, as a frame without steel.</summary>
public sealed class FloorStrip
{
    private readonly FloorGeometry floor;
    private readonly double left,
        right;

    public FloorStrip(FloorGeometry floor, Axis axis, int line)
    {
        (this.floor, Line, Axis, Columns) = (floor, line, axis, floor.ColumnsOn(axis, line));
        (left, right) = (floor.TributaryOf(axis, line, Side.Left), floor.TributaryOf(axis, line, Side.Right));
        var slab = floor.Slab;
        Wing WingOf(double tributary) => new(tributary, slab.Depth, 0);
        var section = new Section(slab.Name, SectionShape.Slab, slab.Depth, slab.Offset, WingOf(left), WingOf(right));
        ValueList<Member> members = [.. Along.Bays.Select(bay => new Member(bay.Name, bay.Kind, bay.Length, section))];
        Shares = [.. floor.Loads.Select(load => (IReadOnlyList<Load>)[.. ShareOf(load)])];
        var holes = floor.Openings.ToLookup(hole => hole.Column);
        ValueList<Support> supports = [.. Columns.Select((column, i) => SupportAt(i, floor.Columns[column], holes[column]))];
        Frame = new($"{floor.Name}.{Label}", StructuralSystem.TwoWay, slab.Concrete, members, supports)
        {
            Loads = [.. Shares.SelectMany(share => share)],
            Options = new() { FreeEdge = FreeEdge },
        };
    }

    public Axis Axis { get; }

    /// <summary>Its place among the grid lines that run along its axis.</summary>
    public int Line { get; }

    public string Label => Across.Lines[Line];

    public Frame Frame { get; }

    /// <summary>For each of its supports, the index of the floor's column.</summary>
    public IReadOnlyList<int> Columns { get; }

    /// <summary>For each of the floor's loads, what this strip carries of it.</summary>
    public IReadOnlyList<IReadOnlyList<Load>> Shares { get; }

    private GridAxis Along => floor.Along(Axis);

    private GridAxis Across => floor.Across(Axis);

    private FreeEdge FreeEdge =>
        Line == 0 ? FreeEdge.Left
        : Line == Across.Lines.Count - 1 ? FreeEdge.Right
        : FreeEdge.None;

    /// <summary>Those along x, and then those along y.</summary>
    public static IEnumerable<FloorStrip> AllOf(FloorGeometry floor) =>
        new[] { Axis.X, Axis.Y }.SelectMany(axis => floor.Across(axis).Lines.Select((_, line) => new FloorStrip(floor, axis, line)));

    // From the floor's x and y to this strip's along and across, and back.
    private PlanPoint Turned(PlanPoint point) => Axis is Axis.X ? point : new(point.Y, point.X);

    private Column? Turned(Column? column) => Axis is Axis.X || column is null ? column : column with { C1 = column.C2, C2 = column.C1 };

    private Support SupportAt(int support, FloorColumn column, IEnumerable<FloorOpening> holes) =>
        new(Along.Lines[support])
        {
            Below = Turned(column.Below),
            Above = Turned(column.Above),
            Drop = UnderSlab(column.Drop),
            Cap = UnderSlab(column.Cap),
            Overhang = OverhangAt(support),
            Openings = [.. holes.Select(hole => Near(column.Centre, hole.Region))],
        };

    private double OverhangAt(int support) =>
        Along.BayBeside(support, Side.Left) is null || Along.BayBeside(support, Side.Right) is null ? floor.Edge : 0;

    private Opening Near(PlanPoint centre, PlanRectangle hole)
    {
        var (origin, from, to) = (Turned(centre), Turned(hole.From), Turned(hole.To));
        return new(from.X - origin.X, to.X - origin.X, from.Y - origin.Y, to.Y - origin.Y);
    }

    // A drop or a cap is centred on its column, and is cut at the slab's edge.
    private Thickening? UnderSlab(Thickening? given)
    {
        if (given is null)
            return null;
        var part = Axis is Axis.X ? given : new(given.Depth, given.Left + given.Right, given.Width / 2, given.Width / 2);
        double Half(FreeEdge side, double tributary) => side == FreeEdge ? Math.Min(part.Width / 2, tributary) : part.Width / 2;
        return part with { Width = Half(FreeEdge.Left, left) + Half(FreeEdge.Right, right) };
    }

    private IEnumerable<Load> ShareOf(FloorLoad load) =>
        load switch
        {
            FloorAreaLoad area => OfArea(area),
            FloorPointLoad point => OfPoint(point),
            _ => OfEdge(load),
        };

    private IEnumerable<Load> OfArea(FloorAreaLoad load)
    {
        var position = Across.PositionOf(Line);
        foreach (var (member, bay) in Along.Bays.Index())
        {
            var middle = Along.Starts[member] + bay.Length / 2;
            bool Covers(double offset) => load.Region.Any(box => box.Holds(Turned(new PlanPoint(middle, position + offset))));
            var share = ((Covers(-left / 2) ? left : 0) + (Covers(right / 2) ? right : 0)) / (left + right);
            if (share > 0)
                yield return Placed(load, member, LoadForm.Area, 0, bay.Length, share) with { Covered = share };
        }
    }

    // It crosses every strip at both ends, and runs along the two outer ones.
    private IEnumerable<Load> OfEdge(FloorLoad load)
    {
        Load AtEnd(int member, double x, int support) =>
            Placed(load, member, LoadForm.Across, x, x, 1) with
            {
                OnOverhang = OverhangAt(support) > 0,
            };
        return
        [
            AtEnd(0, 0, 0),
            AtEnd(Along.Bays.Count - 1, Along.Bays[^1].Length, Along.Lines.Count - 1),
            .. FreeEdge is FreeEdge.None ? [] : Along.Bays.Select((bay, member) => Placed(load, member, LoadForm.Line, 0, bay.Length, 1)),
        ];
    }

    // The lines on each side of a span share it by the lever rule. A cantilever gives it all to its own line.
    private IEnumerable<Load> OfPoint(FloorPointLoad load)
    {
        var (member, bay) = Axis is Axis.X ? load.Panel : (load.Panel.Y, load.Panel.X);
        var (at, length) = (Turned(load.At), Along.Bays[member].Length);
        var far = Across.Bays[bay].Kind switch
        {
            MemberKind.Span => (at.Y - Across.Starts[bay]) / Across.Bays[bay].Length,
            MemberKind.LeftCantilever => 1,
            _ => 0,
        };
        var share =
            Across.BayBeside(Line, Side.Left) == bay ? far
            : Across.BayBeside(Line, Side.Right) == bay ? 1 - far
            : 0;
        var x = at.X - Along.Starts[member];
        x = Tolerance.Same(x, length) ? length : x;
        return share > Tolerance.Length ? [Placed(load, member, LoadForm.Point, x, x, share)] : [];
    }

    private static Load Placed(FloorLoad load, int member, LoadForm form, double from, double to, double share) =>
        new(member, load.Kind, form, from, to, load.Size * share, load.Size * share)
        {
            Group = load.Group,
            Factor = load.Factor,
            Link = load.Link,
            Least = load.Least,
        };
}
