using PTLang.Codes.Aci318.Editions;
using PTLang.Codes.Aci318.TwoWayShear;
using PTLang.Design.Basis;
using PTLang.Design.Flexure;
using PTLang.Design.Punching;
using PTLang.Design.Steel;
using PTLang.Design.Workings;
using PTLang.Engine.Numerics;
using PTLang.Engine.Quantities;

namespace PTLang.Codes.Aci318.Checks.Punching;

/// <summary>One critical section, with its worst stress and its strength.</summary>
/// <param name="Name">What it lies around.</param>
internal sealed record CriticalSection(string Name, PunchingStress Stress, PunchingStrength Strength)
{
    public Perimeter Perimeter => Stress.Perimeter;
}

/// <summary>The critical sections of one column under one set of loads, in service or at a stage.</summary>
internal sealed class ColumnPunching
{
    private readonly AciContext frame;
    private readonly StrengthCase loads;
    private readonly double addedShear;

    public ColumnPunching(AciContext frame, StrengthCase loads, int support, BarLayout layout, bool hasTopBars)
    {
        (this.frame, this.loads) = (frame, loads);
        Joint = new(frame.Basis, frame.Analysis, support, loads.Searches[0].Condition, layout);
        (Sections, addedShear, Unmet) = (new(frame.Edition, Joint), Joint.AddedShear(loads.Loads), UnmetCondition(hasTopBars));
        Inner = Loaded("column", Sections.Around(Joint.Column), Joint.Column);
    }

    public ColumnJoint Joint { get; }

    public CriticalSections Sections { get; }

    /// <summary>Why the prestressed strength may not be used; null if it may.</summary>
    public string? Unmet { get; }

    /// <summary>At d/2 from the column; null where edges and openings leave nothing of it.</summary>
    public CriticalSection? Inner { get; }

    /// <summary>d beside the column, which the studs are spaced by.</summary>
    public double Depth => Sections.DepthAround(Joint.Column);

    /// <summary>8.6.2.1, each way.</summary>
    public bool HasLeastPrecompression =>
        Math.Min(Joint.Precompressions.Min(), Joint.CrossPrecompression) >= frame.Quiet.Printed(125, 0.9, Measure.Stress) * (1 - 1e-6);

    public bool NeedsStuds => !Inner!.Stress.Against(frame.Quiet, Inner.Strength.Concrete).Passes;

    public RailPlan PlanOf(StudRails studs) => RailPlan.Orthogonal(Joint, Inner!.Perimeter, studs);

    public Rating WithStuds(Sheet s, RailPlan plan) =>
        Inner!.Stress.Against(s, on => Inner.Strength.WithStuds(on, plan.Studs, plan.RingArea(Inner.Perimeter)));

    public Term Steel(Sheet s, RailPlan plan) => Inner!.Strength.Steel(s, plan.Studs, plan.RingArea(Inner.Perimeter));

    public CriticalSection? Beyond(LoadedArea thickening) =>
        Loaded(thickening.Name, Sections.Around(thickening.Footprint), thickening.Footprint);

    public CriticalSection? Beyond(StudRails studs) => Loaded("studs", Sections.BeyondStuds(studs.Reach), Joint.Column);

    // 22.6.5.4
    private string? UnmetCondition(bool hasTopBars)
    {
        if (!HasLeastPrecompression)
            return "the precompression is below the minimum";
        if (Joint.EdgeDistance < 4 * Joint.SlabDepth - Tolerance.Length)
            return "the column is within 4h of an edge";
        return hasTopBars ? null : "the minimum top bars are missing";
    }

    private CriticalSection? Loaded(string name, Perimeter? perimeter, Footprint area)
    {
        if (perimeter is null)
            return null;
        (double, double)? precompression = Unmet is null ? (Joint.Precompressions.Average(), Joint.CrossPrecompression) : null;
        var shares = new ShearShares(perimeter, frame.Criteria.Aci421Shares);
        return new(
            name,
            PunchingStress.Worst(perimeter, shares, loads.Loads.Elastic, Joint.Actions, addedShear, Joint.CrossMoments(perimeter)),
            new(frame.Edition, Joint.Condition.Fc, frame.Lambda, perimeter, area.Aspect, precompression)
        );
    }
}
