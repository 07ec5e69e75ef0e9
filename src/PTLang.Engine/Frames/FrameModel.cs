using PTLang.Engine.Actions;
using PTLang.Engine.Frames.Bending;
using PTLang.Engine.Frames.Columns;
using PTLang.Engine.Frames.Patterns;
using PTLang.Engine.Loads;
using PTLang.Engine.Model;
using PTLang.Engine.Numerics;
using PTLang.Engine.Sections;
using PTLang.Engine.Tendons;

namespace PTLang.Engine.Frames;

/// <summary>A frame's stiffness, and the means to put any of its loads and tendons on it.</summary>
internal sealed class FrameModel
{
    private readonly MemberModel[] models;

    public FrameModel(Frame frame)
    {
        Frame = frame;
        Members = [.. frame.Members.Select((_, i) => new MemberGeometry(frame, i))];
        Joints = [.. frame.Supports.Select((_, i) => JointStiffness.Of(frame, Members, i))];
        models = [.. Members.Select(member => new MemberModel(member, member.Member.Kind))];
        Whole = Extent.Whole(frame);
        Overhangs = Overhang.Of(frame, Members);
        Finished = new(frame, models, [.. Joints.Select(joint => joint.Equivalent)]);
        Permanent = frame.Options.UpperColumnsLiveOnly ? Standing(Whole) : Finished;
        SelfWeights = frame.Options.SelfWeight ? [.. Members.Select(member => Loading.SelfWeight(member, frame.Concrete))] : [];
        SelfWeight = Permanent.Carry(WithOverhangs(SelfWeights)).Response();
    }

    public Frame Frame { get; }

    public IReadOnlyList<MemberGeometry> Members { get; }

    public IReadOnlyList<JointStiffness> Joints { get; }

    public IReadOnlyList<Overhang> Overhangs { get; }

    public Extent Whole { get; }

    /// <summary>With every column: what carries the variable loads.</summary>
    public Structure Finished { get; }

    /// <summary>What carries dead load and prestress.</summary>
    public Structure Permanent { get; }

    public IReadOnlyList<Loading> SelfWeights { get; }

    public Response SelfWeight { get; }

    /// <summary>The structure of the permanent loads while only part of the frame is cast.</summary>
    public Structure Standing(Extent extent) =>
        new(
            Frame,
            [
                .. Members.Select(member =>
                    Pours.RoleOf(Frame, member.Index, extent) switch
                    {
                        null => null,
                        var role when role == member.Member.Kind => models[member.Index],
                        { } role => new MemberModel(member, role),
                    }
                ),
            ],
            [.. Joints.Select(joint => (Frame.Options.UpperColumnsLiveOnly ? joint with { Above = default } : joint).Equivalent)]
        );

    public IReadOnlyList<Loading> DeadLoads =>
        field ??= [.. SelfWeights, .. Loading.Of(Members, Frame.Loads.Where(load => load.Kind is LoadKind.Dead))];

    /// <summary>Under self-weight and the dead ones of some loads.</summary>
    public Response Dead(IEnumerable<Load> loads) =>
        Permanent
            .Carry(WithOverhangs(SelfWeights).Concat(Loading.Of(Members, WithOverhangs(loads.Where(load => load.Kind is LoadKind.Dead)))))
            .Response();

    public Load[][] LoadsByMember =>
        field ??= Frame.Loads.ToLookup(load => load.Member) is var loads
            ? [.. Members.Select(member => loads[member.Index].ToArray())]
            : [];

    public double[] DeadTotals =>
        field ??= DeadLoads.ToLookup(loading => loading.Member, loading => loading.Total) is var totals
            ? [.. Members.Select(member => totals[member.Index].Sum())]
            : [];

    /// <summary>Under all of the frame's own dead loads.</summary>
    public Response AllDead => field ??= Dead(Frame.Loads);

    public VariableLoads AllVariable => field ??= Variable(Frame.Loads, Frame.EndMoments);

    public VariableLoads NoVariable => field ??= Variable([], []);

    public IEnumerable<Loading> WithOverhangs(IEnumerable<Loading> loadings) =>
        Overhangs.Count == 0
            ? loadings
            : loadings.SelectMany(loading => Overhangs.SelectMany(overhang => overhang.Under(loading)).Prepend(loading));

    public Prestress PrestressOf(IEnumerable<(TendonPath, Piecewise)> tendons) => Prestress.Of(Permanent, Members, tendons, Whole);

    /// <summary>With the secondary reactions among some loads, which other members put on this one.</summary>
    public Prestress WithCarried(Prestress own, IEnumerable<Load> loads) =>
        Carried(loads) is { } carried ? own with { Secondary = own.Secondary + carried } : own;

    /// <summary>What those do by themselves; null if there are none.</summary>
    public Response? Carried(IEnumerable<Load> loads) =>
        loads.Where(load => load.Kind is LoadKind.Secondary).ToList() is { Count: > 0 } carried
            ? Permanent.Carry(Loading.Of(Members, WithOverhangs(carried))).Response()
            : null;

    public VariableLoad Variable(IEnumerable<Load> loads, LoadKind kind) =>
        new(
            Finished,
            Members,
            [.. WithOverhangs(loads.Where(load => load.Kind == kind))],
            Frame.Options.SkipLiveLoad && kind is not LoadKind.Snow
        );

    public VariableLoads Variable(IReadOnlyList<Load> loads, IReadOnlyList<EndMoments> moments)
    {
        Response? Lateral(LoadKind kind)
        {
            var (forces, ends) = (loads.Where(load => load.Kind == kind).ToList(), moments.Where(pair => pair.Kind == kind).ToList());
            return forces.Count + ends.Count == 0
                ? null
                : Finished.Carry(Loading.Of(Members, WithOverhangs(forces))).Response() + Response.Of(Frame, ends);
        }

        return new(
            Variable(loads, LoadKind.Live),
            Variable(loads, LoadKind.RoofLive),
            Variable(loads, LoadKind.Snow),
            Lateral(LoadKind.Wind),
            Lateral(LoadKind.Seismic)
        );
    }

    private IEnumerable<Load> WithOverhangs(IEnumerable<Load> loads) =>
        Overhangs.Count == 0 ? loads : loads.SelectMany(load => Overhangs.SelectMany(overhang => overhang.Under(load)).Prepend(load));
}
