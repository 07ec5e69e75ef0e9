using PTLang.Design.Checks;
using PTLang.Design.Sections;
using PTLang.Design.Steel;
using PTLang.Design.Workings;

namespace PTLang.Design.Reinforced;

/// <summary>What a code says of the bars in reinforced concrete, beyond the strength of the whole section.</summary>
public abstract class ReinforcedRules
{
    /// <summary>The clause of the minimum at a tension face of a member.</summary>
    public abstract string MinimumClause(int member);

    /// <summary>The least bars at the tension face of a beam.</summary>
    /// <param name="required">For strength.</param>
    public abstract Term LeastInBeam(Sheet s, Station station, Face face, double required);

    /// <summary>The same for a slab, or one strip of it.</summary>
    /// <param name="area">Of its concrete.</param>
    /// <param name="depthRatio">d/h.</param>
    public abstract Term LeastInSlab(Sheet s, double area, double depthRatio);

    /// <param name="atPeak">Whether it is for the sections of greatest moment.</param>
    public abstract Term SlabSpacing(Sheet s, double thickness, bool atPeak);

    /// <summary>The spacing that controls cracks, by the clear cover; null where the code works their width out.</summary>
    public virtual Func<Sheet, double, Term>? CrackSpacing(int member) => null;

    /// <param name="share">What redistribution takes off the moment there.</param>
    public abstract Rating Ductility(Sheet s, FlexuralSection section, double share);

    /// <summary>The share of a moment that the column strip of a slab on columns takes.</summary>
    public abstract double ColumnShare(StripMoment moment);

    /// <summary>The least lengths of bars, and those that tie the member to the next.</summary>
    public abstract IEnumerable<BarNeed> Lengths(ReinforcedPart part);

    /// <summary>The clause of the strength of a strip.</summary>
    public abstract string StripClause { get; }

    internal static CheckKind KindOf(double share) => share > 0 ? CheckKind.Redistribution : CheckKind.Ductility;
}
