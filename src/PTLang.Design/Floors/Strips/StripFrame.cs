using PTLang.Design.Floors.Geometry;
using PTLang.Engine.Plates.Model;

namespace PTLang.Design.Floors.Strips;

/// <summary>A plate's strip as a frame. Its tendons are laid and sized on that, and their losses found; its actions are the plate's.</summary>
public sealed class StripFrame
{
    /// <summary>In inches. Less slab than this beyond an end support's face is an overhang, which tendons cross level.</summary>
    internal const double LeastCantilever = 24;

    /// <summary>In slab depths. Over a shorter wall, the greatest drape would bend the strands too sharply, and lift nothing.</summary>
    private const double ShortWall = 20;

    private readonly PlateFloor floor;
    private readonly PlanConcrete concrete;
    private readonly double[] ends, breaks;
    private ValueList<Member>? built;

    /// <param name="concrete">Without the drops and the caps, which a frame has at its supports.</param>
    /// <param name="banded">Null for a strip without tendons.</param>
    public StripFrame(PlateFloor floor, StripPath path, PlanConcrete concrete, bool? banded)
    {
        (this.floor, Path, this.concrete) = (floor, path, concrete);
        var (first, last, bays) = (path.Supports[0], path.Supports[^1], floor.Along(path.Axis).Bays);
        var (before, after) = (first.At.X - first.Width / 2 - path.Bounds.From.X, path.Bounds.To.X - last.At.X - last.Width / 2);

        // The slab beyond a support is a cantilever where the file calls it one, or where it is long and the file has not called it an edge.
        bool Cantilevers(double clear, Bay outer, double line, StripSupport support) =>
            clear
                > (
                    outer.Kind is not MemberKind.Span
                        ? 1
                        : LeastCantilever + (Math.Abs(support.At.X - line) < support.Width ? floor.Edge : 0)
                )
            || (path.Supports.Count == 1 && clear > 1);
        var left = Cantilevers(before, bays[0], 0, first);
        var right = Cantilevers(after, bays[^1], floor.Along(path.Axis).Positions.Last(), last);
        ends =
        [
            .. left ? [path.Bounds.From.X] : Array.Empty<double>(),
            .. path.Supports.Select(at => at.At.X),
            .. right ? [path.Bounds.To.X] : Array.Empty<double>(),
        ];

        breaks = concrete.BreaksIn(path);
        Member MemberAt(int i)
        {
            var kind =
                left && i == 0 ? MemberKind.LeftCantilever
                : right && i == ends.Length - 2 ? MemberKind.RightCantilever
                : MemberKind.Span;
            var support = left ? i - 1 : i;
            var name =
                kind is MemberKind.Span ? $"{path.Supports[support].Name}-{path.Supports[support + 1].Name}"
                : i == 0 && left ? "left"
                : "right";
            var closure = Closures.FirstOrDefault(strip => strip.From > ends[i] && strip.To < ends[i + 1] && kind is MemberKind.Span);
            return Of(name, kind, Tolerance.Between(ends[i], ends[i + 1], breaks), banded) with
            {
                OnShortWall = kind is MemberKind.Span && IsShortWall(path.Supports[support], path.Supports[support + 1]),
                Closure = closure is null ? null : closure with { From = closure.From - ends[i], To = closure.To - ends[i] },
            };
        }

        ValueList<Member> members = [.. Enumerable.Range(0, ends.Length - 1).Select(MemberAt)];
        double Overhang(StripSupport at) => Math.Max(0, Math.Round(at == first && !left ? before : at == last && !right ? after : 0, 6));
        ValueList<Support> supports =
        [
            .. path.Supports.Select(at => SupportOf(at, members.Min(member => member.Section.Tributary)) with { Overhang = Overhang(at) }),
        ];
        var free =
            path.From.At(0) == -StripPath.Far ? FreeEdge.Left
            : path.To.At(0) == StripPath.Far ? FreeEdge.Right
            : FreeEdge.None;
        Frame = new($"{floor.Name}.{path.Label}", StructuralSystem.TwoWay, floor.Plate.Slab.Concrete, members, supports)
        {
            Options = new() { FreeEdge = free },
        };
        Frame = Frame with { Loads = [.. floor.Loads.SelectMany(new StripLoads(path, Frame, Origin, concrete.Slab).Of)] };
    }

    public StripPath Path { get; }

    public Frame Frame { get; }

    /// <summary>The same, without tendons, and with the concrete that each cut really meets.</summary>
    public Frame Built => field ??= AsBuilt(Frame);

    /// <summary>Of the frame's left end, along the axis.</summary>
    public double Origin => ends[0];

    /// <summary>The mean width that its tendons would fill if they were distributed, openings and all.</summary>
    public double Width =>
        (
            from part in Path.Turns.Pairs()
            let edges = Path.EdgesAt((part.First + part.Second) / 2)
            select (edges.To - edges.From) * (part.Second - part.First)
        ).Sum() / (Path.Bounds.To.X - Path.Bounds.From.X);

    /// <summary>The pour strips that part it, with their faces along the axis.</summary>
    public IEnumerable<Closure> Closures =>
        from closure in floor.Plate.Closures
        where closure.Axis == Path.Axis && closure.Strip.To > Path.Bounds.From.X && closure.Strip.From < Path.Bounds.To.X
        select closure.Strip;

    /// <summary>Those that run along it, and are open when it is stressed.</summary>
    internal IEnumerable<Closure> GapsAlong => floor.Plate.Gaps.Where(gap => gap.Axis != Path.Axis).Select(gap => gap.Strip);

    /// <summary>A place at which no one level lies in the concrete right across its tendons; null if there is none.</summary>
    public PlanPoint? Step { get; private set; }

    /// <summary>Whether any region of the floor has an exposure of its own.</summary>
    public bool HasExposures => floor.Plate.Regions.Any(region => region.Part.Exposure is not null);

    /// <summary>The slabs that lie in one member.</summary>
    public IEnumerable<SlabPart> SlabsIn(int member)
    {
        var places = Tolerance.Between(ends[member], ends[member + 1], breaks);
        var middles = places.Zip(places.Skip(1), (from, to) => (from + to) / 2).ToList();
        return concrete
            .Parts.Where(part => middles.Exists(x => Path.WidthOf(part.Area, x) > PlanArea.Snap))
            .Select(part => part.Slab)
            .OfType<SlabPart>();
    }

    /// <summary>Whether tendons at a depth below the floor's top stay in the concrete between two places along the axis.</summary>
    internal bool HasConcrete(double from, double to, double depth, bool banded) =>
        Tolerance
            .Between(from, to, breaks)
            .Pairs()
            .Select(part => concrete.CoreAt(Path, (part.First + part.Second) / 2, banded))
            .All(core => !(depth < core?.Top || depth > core?.Bottom));

    /// <summary>The same frame with the concrete that each cut really meets, and the weakest of that.</summary>
    public Frame AsBuilt(Frame frame)
    {
        built ??=
        [
            .. Frame.Members.Select(
                (member, i) => new BuiltSections(Path, concrete).Of(member, Tolerance.Between(ends[i], ends[i + 1], breaks))
            ),
        ];
        var mixes = Frame.Members.SelectMany((_, i) => SlabsIn(i)).Select(part => part.Concrete).DefaultIfEmpty(frame.Concrete).ToList();
        var weakest = mixes.MinBy(mix => mix.Fc)! with { Fci = mixes.Min(mix => mix.Fci), Lambda = mixes.Min(mix => mix.Lambda) };
        return frame with { Members = built, Concrete = weakest };
    }

    private bool IsShortWall(StripSupport first, StripSupport next) =>
        first.IsLengthwise
        && next.IsLengthwise
        && next.At.X - first.At.X < ShortWall * floor.Plate.Slab.Depth
        && floor.Plate.Walls.SelectMany(wall => PlanLine.Through(wall.Points)).Any(line =>
            line.DistanceTo(first.At.Along(Path.Axis)) + line.DistanceTo(next.At.Along(Path.Axis)) <= PlanArea.Snap
        );

    // Its width is the mean of what is there. Its depth is what lies right across the tendons, so that their heights suit them all.
    private Member Of(string name, MemberKind kind, double[] places, bool? banded)
    {
        var (slab, length) = (floor.Plate.Slab, places[^1] - places[0]);
        var stretches = places.Zip(places.Skip(1), (from, to) => (From: from, To: to, Middle: (from + to) / 2)).ToList();
        Wing WingOf(Func<double, (double, double)> side) =>
            new(
                Math.Max(
                    0.5,
                    Math.Round(
                        stretches.Sum(each => (each.To - each.From) * Path.WidthOf(concrete.Slab, each.Middle, side(each.Middle))) / length,
                        6
                    )
                ),
                slab.Depth,
                0
            );
        var section = new Section(
            slab.Name,
            SectionShape.Slab,
            slab.Depth,
            0,
            WingOf(x => (Path.From.At(x), Path.Line.At(x))),
            WingOf(x => (Path.Line.At(x), Path.To.At(x)))
        );

        var segments = new List<Segment>();
        var cores = stretches.ConvertAll(each => banded is { } band ? concrete.CoreAt(Path, each.Middle, band) : null);

        // Concrete beyond the floor's own depth helps the tendons only where it runs the member's whole length.
        var highest = Math.Min(0, cores.Max(core => core?.Top) ?? 0);
        var lowest = Math.Max(slab.Depth, cores.Min(core => core?.Bottom) ?? 0);
        foreach (var ((from, to, middle), found) in stretches.Zip(cores))
        {
            var (top, bottom) = found is { } known ? (Math.Max(highest, known.Top), Math.Min(lowest, known.Bottom)) : (0, slab.Depth);
            if ((top, bottom) == (0, slab.Depth))
                continue;
            Step ??= bottom - top < 2 ? Path.InFloor(middle, Path.Line.At(middle)) : null;
            var depth = Math.Max(2, bottom - top);
            var core = section with
            {
                Depth = depth,
                Offset = top,
                Left = section.Left with { Slab = depth },
                Right = section.Right with { Slab = depth },
            };

            // A beam or a band weighs and bends as a tee, and not as a whole strip of its depth.
            var web = Math.Round(concrete.Parts.Where(part => part.Bottom >= bottom).Sum(part => Path.WidthOf(part.Area, middle)), 3);
            if (top == 0 && bottom > slab.Depth && web < section.Tributary - 1)
            {
                Wing Flange(Wing wing) => wing with { Overhang = (section.Tributary - web) * wing.Tributary / section.Tributary };
                core = core with
                {
                    Shape = SectionShape.Tee,
                    Web = web,
                    WebBottom = web,
                    Left = Flange(section.Left),
                    Right = Flange(section.Right),
                };
            }

            if (segments is [.., var last] && last.Start == core && Tolerance.Same(last.To, from - places[0]))
                segments[^1] = last with { To = to - places[0] };
            else
                segments.Add(new(from - places[0], to - places[0], core, core));
        }

        return new(name, kind, length, section) { Segments = [.. segments] };
    }

    private Support SupportOf(StripSupport at, double tributary)
    {
        if (at.Column is not { } index)
            return new(at.Name) { Bearing = at.Width, Monolithic = true, Fixed = Path.Supports.Count == 1 };

        var (column, seat) = (floor.Plate.Columns[index], floor.Seats[index]);
        Column? Seen(Column? each) =>
            each is null
                ? null
                : StripSupports.Seen(each with { Stiffness = each.Stiffness * Math.Max(0.01, column.Stiffness) }, column.Angle, Path.Axis);
        Thickening? Turned(Thickening? part)
        {
            if (part is null)
                return null;

            // One that is askew counts as the upright rectangle inside it, and none counts where there is no slab.
            var (cos, sin) = (Math.Abs(Math.Cos(column.Angle)), Math.Abs(Math.Sin(column.Angle)));
            var (length, width) = (2 * part.Left, part.Width);
            var skew = Math.Round(
                Math.Min(
                    length / (length * Math.Max(cos, sin) + width * Math.Min(cos, sin)),
                    width / (width * Math.Max(cos, sin) + length * Math.Min(cos, sin))
                ),
                9
            );
            var (reach, across) = (cos >= sin == (Path.Axis is Axis.X) ? new PlanPoint(length, width) : new(width, length)) * (skew / 2);
            var there = new[] { -0.99, -0.5, 0, 0.5, 0.99 }
                .Select(share => Path.WidthOf(concrete.Slab, at.At.X + share * reach, (at.At.Y - across, at.At.Y + across)))
                .Where(each => each > 0);
            return new(part.Depth, Math.Min(tributary, Math.Round(there.DefaultIfEmpty(1).Min(), 6)), reach, reach);
        }

        return new(at.Name) { Below = Seen(column.Below), Above = Seen(column.Above), Drop = Turned(seat.Drop), Cap = Turned(seat.Cap) };
    }
}
