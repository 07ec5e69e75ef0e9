using PTLang.Design.Checks;
using PTLang.Design.Steel;

namespace PTLang.Design.Bars;

/// <summary>A clause that depends on the longitudinal bars alone, and so takes part in choosing them.</summary>
public interface IBarClause
{
    /// <summary>What it wants, for one layer of the usual bar.</summary>
    /// <param name="earlier">The needs of the clauses before it.</param>
    IEnumerable<BarNeed> Needs(IReadOnlyList<BarNeed> earlier) => [];

    /// <param name="repairs">It adds what would fix each failure.</param>
    IEnumerable<Check> Checks(BarLayout layout, List<BarNeed> repairs) => [];
}
