using PTLang.Design.Basis;
using PTLang.Design.Steel;

namespace PTLang.Design.Punching;

/// <summary>The checks take bars that are counted at a support to lie in a band over its column, so the schedule must say so.</summary>
internal static class BarBands
{
    /// <summary>Each such group, with the narrowest band that relies on it.</summary>
    public static IReadOnlyList<BarGroup> Marked(BarLayout layout, IEnumerable<BarNeed> needs)
    {
        var bands = needs.Where(need => need.Band is not null).ToLookup(need => (need.Home, need.Face), need => need.Band);
        BarGroup Mark(BarGroup bars) => bars with { Within = bands[(bars.Home, bars.Face)].Min() };
        return [.. layout.Groups.Select(bars => bars.IsBanded ? Mark(bars) : bars)];
    }
}
