using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Procedure;
using PTLang.Design.Results;
using PTLang.Design.Service;
using PTLang.Design.Tendons.Placing;
using PTLang.Design.Tendons.Usual;

namespace PTLang.Design.Tendons.Optimising;

/// <summary>A member's long-term deflections at its probe, without the prestress, and how large they may be there.</summary>
internal readonly record struct TrialDeflection(double Down, double Up, double Allowed);

/// <summary>Stresses are linear in each force and in force × height. With their terms, a design is estimated without an analysis.</summary>
internal sealed class LinearModel
{
    private readonly FrameAnalysis widest;
    private readonly FrameAnalysis structure;
    private readonly Dictionary<(int Tendon, int Member, double From, double To), TendonInfluence> influences = [];

    /// <param name="design">The whole design of <paramref name="start"/>.</param>
    public LinearModel(SearchSpace space, TendonScheme start, FrameDesign design, UsualBounds? practice = null)
    {
        (var basis, var frame, Practice) = (space.Basis, space.Frame, practice);
        (Space, Start, Rules) = (space, start, DesignProcedure.RulesFor(design.Basis, design.Analysis).Sizing);
        var plans = AddedTendons.WithStrands(space.PlansOf(start), [.. space.StrandsOf(start).Select(strands => Math.Max(strands, 1e-5))]);
        foreach (var tail in space.Choices.OfType<TailChoice>())
            plans[tail.Tendon] = SearchSpace.WithTail(plans[tail.Tendon], tail.End, tail.Values[^1]);
        (Laid, widest) = (TendonLayout.Of(basis, plans), TendonLayout.Laid(basis, plans).Analyse());
        ValueList<Support> lower = [.. frame.Supports.Select(support => support.Below is null ? support : support with { Above = null })];
        structure = frame.Options.UpperColumnsLiveOnly ? (basis with { Frame = widest.Frame with { Supports = lower } }).Analyse() : widest;

        var members = frame.Members.Indices().ToList();
        Samples = [.. members.Select(member => Sample.Along(design, Rules, widest, member, AnchorsIn(member)))];
        Limits = [.. members.Select(member => MemberLimits.Of(design, Rules, member))];
        Covers = [.. members.Select(member => (space.CoverAt(member, Face.Top), space.CoverAt(member, Face.Bottom)))];
        DeadLoads = [.. members.Select(widest.DeadLoadOn)];
        TransferTension = design.LimitsIn(design.Analysis.Transfer).Tension;
        TransferRatio =
            widest.Tendons.Sum(tendon => tendon.Tendon.Area * tendon.MeanInitial)
            / widest.Tendons.Sum(tendon => tendon.MeanForce);
        Precompression = new(
            Rules.LeastPrecompressionWith(basis.Criteria.Limits),
            basis.Criteria.Limits.Precompression?.Most ?? double.PositiveInfinity
        );
        SteelCost = Optimum.SteelCostOf(design);
        IsExact =
            !frame.Options.CalculatedLosses
            && plans.All(plan => plan is { TailLeft: not null, TailRight: not null })
            && (!frame.Options.UpperColumnsLiveOnly || frame.Supports.All(support => support.Below is not null || support.Above is null));
    }

    public SearchSpace Space { get; }

    public TendonScheme Start { get; }

    public UsualBounds? Practice { get; }

    public ServiceRules Rules { get; }

    /// <summary>Every tendon of the space as it is at the start, with its longest tails.</summary>
    public IReadOnlyList<LaidTendon> Laid { get; }

    public IReadOnlyList<Sample[]> Samples { get; }

    public IReadOnlyList<MemberLimits> Limits { get; }

    public IReadOnlyList<(double Top, double Bottom)> Covers { get; }

    public IReadOnlyList<double> DeadLoads { get; }

    /// <summary>Above this, the tension at transfer is taken to need bars.</summary>
    public double TransferTension { get; }

    public double TransferRatio { get; }

    /// <summary>Whether all is stressed at once. Stages and pours are left to the whole check.</summary>
    public bool HasOneTransfer => Space.Frame is { Stages.Count: 0, Joints.Count: 0 };

    public Bounds Precompression { get; }

    /// <summary>Of the start, as a scale.</summary>
    public double SteelCost { get; }

    /// <summary>Whether its stresses are the analysis's own, and not only near them.</summary>
    public bool IsExact { get; }

    public TendonInfluence Of(int tendon, TendonRun run) =>
        influences.TryGetValue((tendon, run.Member, run.From, run.To), out var known)
            ? known
            : influences[(tendon, run.Member, run.From, run.To)] = new(structure, widest.Tendons[tendon], run, Samples[run.Member]);

    /// <summary>Cracking is not linear, so deflections are taken from a checked design, and only their change from the model.</summary>
    public static TrialDeflection[] SagsOf(FrameDesign design) => [.. design.Analysis.Members.Select(member => SagOf(design, member))];

    private static TrialDeflection SagOf(FrameDesign design, MemberGeometry member)
    {
        var station = design.Analysis.Service.At(member.Index, new(TendonInfluence.ProbeOf(member), Side.Right));
        var (down, up) = (design.DeflectionAt(station, 1).LongTerm, design.DeflectionAt(station, -1).LongTerm);
        var check = design.Governing.FirstOrDefault(one => one.Kind == CheckKind.TotalDeflection && one.Site == Site.Member(member.Index));
        var spare = check?.Rating is { } known && known.Measure == Measure.Deflection
            ? known.Capacity - known.Demand
            : double.PositiveInfinity;
        var lifted = design.Basis.Criteria.Code.LongTermFactorOf(design.Basis.Criteria.Settings) * station.Secondary.Deflection;
        return new(down - lifted, up - lifted, spare + Math.Max(Math.Abs(down), Math.Abs(up)));
    }

    private IEnumerable<double> AnchorsIn(int member) =>
        Space
            .Choices.OfType<TailChoice>()
            .Where(tail => member == (tail.End is Side.Left ? Space.Plans[tail.Tendon].First - 1 : Space.Plans[tail.Tendon].Last + 1))
            .SelectMany(tail => tail.Values.Select(length => tail.End is Side.Left ? Space.Frame.Members[member].Length - length : length));
}
