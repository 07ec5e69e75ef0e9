using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Steel;

namespace PTLang.Design.Punching;

/// <summary>The checks take bars that are counted at a support to lie in a band over its column, so the schedule must say so.</summary>
internal static class BarBands
{
    /// <summary>Each such group, with the narrowest band that relies on it.</summary>
    public static IReadOnlyList<BarGroup> Marked(BarLayout layout, IEnumerable<BarNeed> needs)
    {
        var bands = needs.Where(need => need.Band is not null).ToLookup(need => (need.Home, need.Face));
        var sets = layout.Groups.Where(bars => bars.IsBanded).ToLookup(bars => (bars.Home, bars.Face));

        // Integrity needs only a few of them in the column. Where there is no room for all, the rest lie as close beside it as they can.
        double Width(BarNeed need, BarGroup bars)
        {
            var step = bars.Size.Metric ? 50 * Units.Millimetre : 2;
            var taken = BarClearance.WidthOf(sets[(bars.Home, bars.Face)]);
            return need.Rule?.Kind == CheckKind.Integrity && taken > need.Band ? step * Math.Ceiling(taken / step) : need.Band!.Value;
        }

        BarGroup Mark(BarGroup bars) => bars with { Within = bands[(bars.Home, bars.Face)].Min(need => (double?)Width(need, bars)) };
        return [.. layout.Groups.Select(bars => bars.IsBanded ? Mark(bars) : bars)];
    }
}
