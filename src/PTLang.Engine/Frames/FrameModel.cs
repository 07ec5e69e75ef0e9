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
        models = [.. Members.Select(member => Hinged(new(member, member.Member.Kind), member.Member.Hinges))];
        Whole = Extent.Whole(frame);
        Overhangs = Overhang.Of(frame, Members);
        Finished = new(frame, models, Joints);
        Permanent = frame.Options.UpperColumnsLiveOnly ? Standing(Whole) : Finished;
        SelfWeights = frame.Options.SelfWeight ? [.. Members.Select(member => Loading.SelfWeight(member, frame.Concrete))] : [];
        var unshored = frame.Members.Any(member => member.Gap is { Shored: false });
        Stressed = unshored ? Opened(gap => !gap.Shored) : Permanent;
        SelfWeight = Stressed.Carry(WithOverhangs(SelfWeights)).Response();
        Open = frame.HasOpenStrip ? new(this) : null;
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

    /// <summary>
    /// What self-weight and prestress leave their mark on: open at each unshored pour strip. Shores keep a bay in the shape in which it
    /// was cast, so that it ends as if it had been cast in one.
    /// </summary>
    public Structure Stressed { get; }

    /// <summary>Null unless a pour strip is open when the tendons are stressed.</summary>
    public OpenFrame? Open { get; }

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
            PermanentJoints
        );

    /// <summary>With some pour strips open. Each hangs between the tips of two cantilevers, as its formwork does.</summary>
    public Structure Opened(Func<Closure, bool> isOpen) =>
        new(
            Frame,
            [.. models.Select(span => Hinged(span, span.Geometry.Member.Gap is { } gap && isOpen(gap) ? [gap.From, gap.To] : []))],
            PermanentJoints
        );

    /// <summary>The same frame without a hinge.</summary>
    public Structure Unhinged() => new(Frame, [.. Members.Select(member => new MemberModel(member, member.Member.Kind))], Joints);

    public IReadOnlyList<Loading> DeadLoads =>
        field ??= [.. SelfWeights, .. Loading.Of(Members, Frame.Loads.Where(load => load.Kind is LoadKind.Dead))];

    /// <summary>Under self-weight and the dead ones of some loads.</summary>
    public Response Dead(IEnumerable<Load> loads, Structure? on = null) =>
        (on ?? Permanent).Carry(WithOverhangs(SelfWeights).Concat(DeadOf(loads))).Response();

    public IEnumerable<Loading> DeadOf(IEnumerable<Load> loads) =>
        Loading.Of(Members, WithOverhangs(loads.Where(load => load.Kind is LoadKind.Dead)));

    /// <summary>Whether a load is there before the pour strips are closed, as what other members bring is taken to be.</summary>
    public bool IsEarly(Load load) =>
        Frame.Stages.Any(stage => stage.Loads.Contains(load.Group))
        || (
            load.Kind is LoadKind.Dead or LoadKind.Secondary
            && (load.Link is not null || Frame.Members.Any(member => member.Gap?.Loads.Contains(load.Group) is true))
        );

    public Load[][] LoadsByMember => field ??= ByMember(Frame.Loads.ToLookup(load => load.Member), loads => loads.ToArray());

    public double[] DeadTotals =>
        field ??= ByMember(DeadLoads.ToLookup(loading => loading.Member, loading => loading.Total), totals => totals.Sum());

    /// <summary>Under all of the frame's own dead loads, each on what stands when it arrives.</summary>
    public Response AllDead =>
        field ??= Stressed == Permanent
            ? Dead(Frame.Loads)
            : Dead(Frame.Loads.Where(IsEarly), Stressed) + Permanent.Carry(DeadOf(Frame.Loads.Where(load => !IsEarly(load)))).Response();

    public VariableLoads AllVariable => field ??= Variable(Frame.Loads, Frame.EndMoments);

    public VariableLoads NoVariable => field ??= Variable([], []);

    public IEnumerable<Loading> WithOverhangs(IEnumerable<Loading> loadings) =>
        Overhangs.Count == 0
            ? loadings
            : loadings.SelectMany(loading => Overhangs.SelectMany(overhang => overhang.Under(loading)).Prepend(loading));

    public Prestress PrestressOf(IEnumerable<(TendonPath, Piecewise)> tendons) => Prestress.Of(Stressed, Members, tendons, Whole);

    /// <summary>With the secondary reactions among some loads, which other members put on this one.</summary>
    public Prestress WithCarried(Prestress own, IEnumerable<Load> loads, Structure? on = null) =>
        Carried(loads, on) is { } carried ? own with { Secondary = own.Secondary + carried } : own;

    /// <summary>With all of them, each on what stands when it arrives.</summary>
    public Prestress WithAllCarried(Prestress own) =>
        Stressed == Permanent
            ? WithCarried(own, Frame.Loads)
            : WithCarried(WithCarried(own, Frame.Loads.Where(IsEarly), Stressed), Frame.Loads.Where(load => !IsEarly(load)));

    /// <summary>What those do by themselves; null if there are none.</summary>
    public Response? Carried(IEnumerable<Load> loads, Structure? on = null) =>
        loads.Where(load => load.Kind is LoadKind.Secondary).ToList() is { Count: > 0 } carried
            ? (on ?? Permanent).Carry(Loading.Of(Members, WithOverhangs(carried))).Response()
            : null;

    public VariableLoad Variable(IEnumerable<Load> loads, LoadKind kind, Structure? on = null) =>
        new(
            on ?? Finished,
            Members,
            [.. WithOverhangs(loads.Where(load => load.Kind == kind))],
            Frame.Options.SkipLiveLoad && kind is not LoadKind.Snow
        );

    public VariableLoads Variable(IReadOnlyList<Load> loads, IReadOnlyList<EndMoments> moments, Structure? on = null)
    {
        Response? Lateral(LoadKind kind)
        {
            var (forces, ends) = (loads.Where(load => load.Kind == kind).ToList(), moments.Where(pair => pair.Kind == kind).ToList());
            return forces.Count + ends.Count == 0
                ? null
                : (on ?? Finished).Carry(Loading.Of(Members, WithOverhangs(forces))).Response() + Response.Of(Frame, ends);
        }

        return new(
            Variable(loads, LoadKind.Live, on),
            Variable(loads, LoadKind.RoofLive, on),
            Variable(loads, LoadKind.Snow, on),
            Lateral(LoadKind.Wind),
            Lateral(LoadKind.Seismic)
        );
    }

    private IReadOnlyList<JointStiffness> PermanentJoints =>
        Frame.Options.UpperColumnsLiveOnly ? [.. Joints.Select(joint => joint with { Above = default })] : Joints;

    private static MemberModel Hinged(MemberModel whole, ValueList<double> hinges) => hinges.Count == 0 ? whole : new(whole, hinges);

    private IEnumerable<Load> WithOverhangs(IEnumerable<Load> loads) =>
        Overhangs.Count == 0 ? loads : loads.SelectMany(load => Overhangs.SelectMany(overhang => overhang.Under(load)).Prepend(load));

    private TResult[] ByMember<T, TResult>(ILookup<int, T> items, Func<IEnumerable<T>, TResult> gather) =>
        [.. Members.Select(member => gather(items[member.Index]))];
}
