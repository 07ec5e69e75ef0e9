using PTLang.Design.Checks;
using PTLang.Design.Context;
using PTLang.Design.Loads;

namespace PTLang.Design.Flexure;

/// <summary>
/// Steel that runs along a strip must resist the bending moment with the twisting moment added, in either sense (Wood, 1968; Armer,
/// 1968). Both are summed across the strip, in the same pattern of load.
/// </summary>
internal static class TwistingMoments
{
    /// <summary>Of a member's greatest bending moment. Every flat plate twists this much, and the codes' frames leave it out.</summary>
    private const double Small = 0.1;

    /// <summary>In depths from a column's face. There the twisting is the transfer of moment that punching checks.</summary>
    private const double AtColumn = 2;

    /// <summary>One for each sense, over the members in which it is large; none in a frame.</summary>
    public static IEnumerable<StrengthCase> Of(CheckContext frame, DesignLoads loads)
    {
        if (frame.Analysis.Plate is not { } plate)
            return [];
        var alone = plate.Twisted(bending: 0, twisting: 1);
        var twisted = frame.Service.Where(search => IsLarge(frame, loads, search, alone)).ToList();
        return from sense in twisted.Count == 0 ? [] : new[] { 1, -1 }
               let actions = plate.Twisted(bending: 1, sense)
               let searches = twisted.Select(search => ClearOfColumns(frame, frame.SearchOf(actions, search.Member)!))
                   .OfType<MemberSearch>()
               select new StrengthCase(CheckKind.Twisting, [.. searches], loads, loads)
               {
                   Shift = frame.MomentShift,
                   Clause = "Wood and Armer",
                   Note = "each load's moment includes its twisting moment",
               };
    }

    private static bool IsLarge(CheckContext frame, DesignLoads loads, MemberSearch search, StripActions alone)
    {
        double Size(Station at) => Math.Max(loads.Most(at, Aim.AtMoment(1)), loads.Most(at, Aim.AtMoment(-1)));
        var (from, to) = EndsOf(frame, search);
        Place[] places = [.. search.Stations.Select(at => at.Place).Where(place => place.X >= from && place.X <= to)];
        return to - from > 1
            && places.Length > 0
            && alone.In(search.Member).Along(places).Max(Size) > Math.Max(FlexureChecks.Slight, Small * search.Stations.Max(Size));
    }

    private static MemberSearch? ClearOfColumns(CheckContext frame, MemberSearch search)
    {
        var (from, to) = EndsOf(frame, search);
        return frame.Reinforced.ClearOfTip(search).Part(from, to, []);
    }

    private static (double From, double To) EndsOf(CheckContext frame, MemberSearch search)
    {
        double Kept(Side end) =>
            frame.Frame.SupportAt(search.Member, end) is { } at && frame.Frame.Supports[at].Column is not null
                ? AtColumn * search.EndAt(end).Section.Section.SlabThickness
                : 0;
        return (search.From + Kept(Side.Left), search.To - Kept(Side.Right));
    }
}
