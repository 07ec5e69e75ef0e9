using PTLang.Design.Shear;
using PTLang.Design.Workings;

namespace PTLang.Design.Torsion;

/// <summary>A code's rules for torsion with shear.</summary>
public abstract class TorsionRules
{
    /// <summary>The greatest distance between the longitudinal bars, round the stirrups.</summary>
    public abstract double BarPitch { get; }

    /// <summary>Whether the torque counts right up to a support's face, and not only to the critical section for shear.</summary>
    public abstract bool AtFace { get; }

    public abstract TorsionDemand DemandAt(Station station, TwistedSection section, Torque torque, ShearDemand shear);

    /// <summary>In a beam without prestress, of which only the size and the factored shear are known.</summary>
    public abstract TorsionDemand DemandUnder(TwistedSection section, Torque torque, double shear);

    /// <summary>The least diameter of those bars, by the spacing of the stirrups; null where the code has none.</summary>
    public virtual Term? LeastBar(Sheet s, double spacing) => null;
}

/// <summary>What a code asks of one section in torsion. Steel is in area per length of the beam, but for the bars along it.</summary>
public abstract class TorsionDemand
{
    /// <summary>Above zero where the section needs closed stirrups and bars round them, and greater with the torque.</summary>
    public abstract double BeyondThreshold { get; }

    /// <summary>How far that steel goes on past such a section.</summary>
    public abstract double Reach { get; }

    /// <summary>What the section is designed for, after any reduction.</summary>
    public abstract Term DesignTorque(Sheet s);

    /// <summary>The torque against that below which it may be neglected.</summary>
    public abstract Rating Threshold(Sheet s);

    /// <summary>The torque and the shear together, against the most that the section can carry with any steel.</summary>
    public abstract Rating SectionLimit(Sheet s);

    /// <summary>Of one outer leg, for the torque alone.</summary>
    public abstract Term Leg(Sheet s);

    /// <summary>Of all legs, for the torque and the shear together, and at least the minimum.</summary>
    public abstract Term Stirrups(Sheet s);

    public abstract Term Spacing(Sheet s);

    /// <summary>The area of the longitudinal bars, besides those for flexure.</summary>
    /// <param name="leg">What one outer leg of the stirrups provides there.</param>
    /// <param name="all">What all their legs provide.</param>
    public abstract Term Bars(Sheet s, double leg, double all);
}
