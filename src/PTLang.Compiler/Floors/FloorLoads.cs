using PTLang.Compiler.Binding;
using PTLang.Compiler.Diagnostics;
using PTLang.Compiler.Lowering;
using PTLang.Compiler.Lowering.Loads;
using PTLang.Compiler.Lowering.Reading;
using PTLang.Compiler.Schema;
using PTLang.Compiler.Values;
using PTLang.Design.Basis;
using PTLang.Engine.Model;
using PTLang.Engine.Numerics;
using PTLang.Syntax.Units;

namespace PTLang.Compiler.Floors;

/// <summary>One frame's part of a floor's load. The frames of each direction carry all of it between them.</summary>
internal sealed class FloorLoads(FrameContext context, Frame frame, FloorLine line, BoundStatement block)
{
    private readonly PropertyReader read = context.Read(
        block,
        context.Another(new("load", block.Name, string.Join(", ", block.On.Select(label => label.Text)))),
        shared: true
    );

    private bool OnEdge => block.On is [var only] && only.Is("edge") && !line.Along.Names(only) && !line.Across.Names(only);

    public List<Load> Share()
    {
        if (!block.Has(FloorLoadKeys.Live))
            read.ObjectTo(PropertyErrors.WithoutLive, LoadKeys.Reduction);
        if (
            !OnEdge
            && block.On.FirstOrDefault(label => !label.Is("all") && !line.Along.Names(label) && !line.Across.Names(label))
                is { } unknown
        )
        {
            context.Say(
                block.At(unknown.Span),
                GeometryErrors.Place.Says("A floor's load stands on 'all', on 'edge', or on bays named by their grid lines: 'A-B, 2..4'. A cantilever is 'left..A'.")
            );
            return [];
        }

        List<Load> loads =
        [
            .. LoadLowering
                .Kinds.Where(kind => block.Has(kind.Key))
                .SelectMany(kind =>
                    read.Value(kind.Key) is NumberValue { Amount: not 0 } size
                        ? Placed(kind.Key, size)
                            .Select(load =>
                                load with
                                {
                                    Kind = kind.Kind,
                                    Group = block.Name,
                                    Factor = kind.Kind is LoadKind.Live ? 1 - read.Number(LoadKeys.Reduction) : 1,
                                }
                            )
                        : []
                ),
        ];
        foreach (var member in loads.Select(load => load.Member).Distinct())
            context.Applies(block, Design.Basis.Site.Member(member));
        return loads;
    }

    private IEnumerable<Load> Placed(PropertySchema key, NumberValue size)
    {
        LoadLowering.WarnOfStressUnit(read, key, size);
        var wanted =
            block.Has(FloorLoadKeys.At) ? Dimension.OfForce
            : OnEdge ? Dimension.LineLoad
            : Dimension.Stress;
        if (size.Dimension == wanted && !(OnEdge && block.Has(FloorLoadKeys.At)))
            return block.Has(FloorLoadKeys.At) ? Point(size.Amount)
                : OnEdge ? Edge(size.Amount)
                : Area(size.Amount);
        read.Say(key, LoadErrors.FloorLoadForm);
        return [];
    }

    private int[] Bays(Direction direction) =>
        block.On.Where(direction.Names).ToList() is { Count: > 0 } labels && !block.On.Any(label => label.Is("all"))
            ? direction.Grid.MembersOf(context, block, labels)
            : [.. Enumerable.Range(0, direction.Lengths.Count)];

    // The slab beyond an outer line of columns goes with the bay inside it.
    private IEnumerable<Load> Area(double intensity)
    {
        var (across, (left, right)) = (Bays(line.Across), line.Tributaries);
        bool Covers(int side) => across.Contains(line.Across.Beside(line.Index, side) ?? line.Across.Beside(line.Index, 1 - side)!.Value);
        var share = ((Covers(0) ? left : 0) + (Covers(1) ? right : 0)) / (left + right);
        return Bays(line.Along)
            .Where(_ => share > 0)
            .Select(member => Spread(member, LoadForm.Area, intensity * share) with { Covered = share });
    }

    private IEnumerable<Load> Edge(double intensity) =>
        [
            At(0, 0, LoadForm.Across, intensity) with { OnOverhang = frame.Supports[0].Overhang > 0 },
            At(frame.Members.Count - 1, frame.Members[^1].Length, LoadForm.Across, intensity) with
            {
                OnOverhang = frame.Supports[^1].Overhang > 0,
            },
            .. frame.Members.Where(_ => line.FreeEdge is not FreeEdge.None).Select((_, member) => Spread(member, LoadForm.Line, intensity)),
        ];

    private IEnumerable<Load> Point(double force)
    {
        if ((Bays(line.Along), Bays(line.Across), read.Numbers(FloorLoadKeys.At)) is not ([var member], [var bay], [var x, var y]))
        {
            read.Say(FloorLoadKeys.At, LoadErrors.PointInSeveralBays);
            return [];
        }

        var (along, across, width) = line.Along.Axis is Axis.X ? (x, y, line.Across.Lengths[bay]) : (y, x, line.Across.Lengths[bay]);
        var far = line.Across.Grid.Members[bay].Kind switch
        {
            MemberKind.Span => across / width,
            MemberKind.LeftCantilever => 1,
            _ => 0,
        };
        var share =
            line.Across.Beside(line.Index, 0) == bay ? far
            : line.Across.Beside(line.Index, 1) == bay ? 1 - far
            : 0;
        var at = read.Within(FloorLoadKeys.At, along, frame.Members[member]);
        return share > Tolerance.Length ? [At(member, at, LoadForm.Point, force * share)] : [];
    }

    private Load Spread(int member, LoadForm form, double intensity) =>
        new(member, default, form, 0, frame.Members[member].Length, intensity, intensity);

    private static Load At(int member, double x, LoadForm form, double size) => new(member, default, form, x, x, size, size);
}
