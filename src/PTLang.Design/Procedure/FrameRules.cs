using PTLang.Design.Anchorages;
using PTLang.Design.Bars;
using PTLang.Design.Checks;
using PTLang.Design.Context;
using PTLang.Design.Flexure;
using PTLang.Design.Loads;
using PTLang.Design.Punching;
using PTLang.Design.Service;
using PTLang.Design.Shear;
using PTLang.Design.Steel;
using PTLang.Design.Stressing;
using PTLang.Design.Torsion;
using PTLang.Design.Workings;

namespace PTLang.Design.Procedure;

/// <summary>What a code gives each step of the design of one frame, in the order of those steps.</summary>
public abstract class FrameRules
{
    public abstract CheckContext Context { get; }

    /// <summary>What tendons are sized by, without the cost of a whole design.</summary>
    public abstract ServiceRules Sizing { get; }

    /// <summary>The stresses in the uncracked concrete, and whatever else needs no bars.</summary>
    public abstract Findings Stresses { get; }

    /// <summary>The bars that are wanted whatever the strength.</summary>
    public abstract IReadOnlyList<BarNeed> MinimumBars { get; }

    /// <summary>The shares to try where the file leaves redistribution to PTLang.</summary>
    public abstract IEnumerable<double> RedistributionTrials { get; }

    /// <summary>The most tension in service in the slab beyond an end column.</summary>
    public abstract double OverhangTension { get; }

    public abstract TendonRules Tendons { get; }

    public abstract double ElongationTolerance { get; }

    public abstract AnchorageRules Anchorages { get; }

    /// <summary>Factored loads beyond those in service and at each stage.</summary>
    public virtual IEnumerable<StrengthCase> MoreCases(StrengthCases cases, double redistribution) => [];

    /// <summary>Those beside flexural strength itself.</summary>
    public abstract IEnumerable<IBarClause> BarClauses(FlexureChecks flexure);

    public abstract ShearRules Shear(BarLayout layout);

    /// <summary>Null where the code's rules for it are not covered.</summary>
    public abstract TorsionRules? Torsion(BarLayout layout);

    public abstract PunchingRules Punching { get; }

    public abstract DeflectionRules Deflection(BarLayout layout);

    /// <summary>Every other clause, once the bars and the stirrups are known.</summary>
    public abstract IEnumerable<Findings> Detailing(FlexureChecks flexure, BarDesign bars, BeamShear shear);

    /// <summary>The code's name for how far a member cracks; null where it has none.</summary>
    public abstract string? ClassOf(int member);

    public abstract StressLimits LimitsIn(StripActions condition);

    /// <summary>The loads under which <see cref="LimitsIn"/> holds.</summary>
    public virtual Combinations StressLoadsIn(StripActions condition) => Context.ServiceLoads;

    /// <summary>How one tendon's long-term loss was found; null where it was stated.</summary>
    public abstract Working? LossWorking(int tendon);
}
