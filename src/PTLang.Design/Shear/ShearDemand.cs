using PTLang.Design.Loads;
using PTLang.Design.Workings;

namespace PTLang.Design.Shear;

/// <summary>A code's rules for one-way shear.</summary>
/// <param name="Reach">For a member and its section at a support: from the face to the critical section.</param>
/// <param name="LegSpacing">Whether the legs of a stirrup have a greatest spacing across the web.</param>
public sealed record ShearRules(Func<DesignLoads, Station, ShearDemand> DemandAt, Func<int, Section, double> Reach, bool LegSpacing)
{
    /// <summary>Whether the limit on the section holds up to the face, and not only to the critical section.</summary>
    public bool CrushingAtFace { get; init; }

    /// <summary>Whether a member has closed stirrups from face to face, whatever its shear and its torque.</summary>
    public Func<int, bool> IsEnclosed { get; init; } = _ => false;
}

/// <summary>What a code asks of one station in shear.</summary>
public abstract class ShearDemand
{
    // The concrete's strength depends on the moment, so the patterns of greatest moment are tried beside those of greatest shear.
    private static readonly Aim[] Aims = [Aim.AtShear(1), Aim.AtShear(-1), Aim.AtMoment(1), Aim.AtMoment(-1)];

    /// <summary>The greatest factored shear, without its sign.</summary>
    public abstract double Greatest { get; }

    /// <summary>Above zero where the code wants stirrups, and greater with the shear.</summary>
    public abstract double BeyondThreshold { get; }

    public bool WantsStirrups => BeyondThreshold > 0;

    /// <summary>The area of stirrups per length that strength needs.</summary>
    public abstract double Needed { get; }

    public abstract Combined LoadsOf(bool withStirrups);

    public abstract Rating Strength(Sheet s, double areaPerLength);

    /// <summary>Against the most that the section can carry with any stirrups.</summary>
    public abstract Rating SectionLimit(Sheet s);

    /// <summary>The least area of stirrups per length.</summary>
    public abstract Term Minimum(Sheet s);

    /// <summary>The greatest spacing along the span, or of the legs across it.</summary>
    public abstract Term Spacing(Sheet s, bool across);

    /// <summary>For tables and diagrams: the concrete's strength, and the design strength to set against <see cref="Greatest"/>.</summary>
    public abstract (double Concrete, double Capacity) Strengths(double areaPerLength);

    protected static LoadCases Cases(DesignLoads loads, Station station) => loads.Cases(station, Aims);
}
