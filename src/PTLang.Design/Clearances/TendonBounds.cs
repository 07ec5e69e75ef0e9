using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Context;
using PTLang.Design.Workings;

namespace PTLang.Design.Clearances;

/// <summary>Bounds on the precompression and on the balanced load.</summary>
public static class TendonBounds
{
    /// <summary>Where less than this share of the tendons' force reaches a section, more strands are a poor remedy.</summary>
    private const double Reaching = 0.7;

    /// <summary>Null where no tendon passes.</summary>
    public static Check? AtLeast(CheckContext frame, MemberSearch search, Func<Sheet, Term> least)
    {
        var holds = NeedsPrecompression(frame, search);
        Rating? Clause(Sheet s, Station station) => holds(station) ? s.Require(least(s), Precompression(s, station), Measure.Stress) : null;
        if (frame.WorstStation(search, Clause) is not { } worst)
            return null;
        var check = frame.RateAt(worst, CheckKind.Precompression, Clause);
        return worst.Compression >= Reaching * worst.Force ? check : check with
        {
            Remedy = "Walls, columns or the slab beside it take much of the force: give the walls 'slip = true', or add strands.",
        };
    }

    /// <summary>Those that the file states.</summary>
    public static IEnumerable<Check> Stated(CheckContext frame, MemberSearch search)
    {
        if (frame.Criteria.Limits.Precompression is not { } bounds)
            return Balanced(frame, search.Member);
        if (AtLeast(frame, search, s => s.Given(Sym.fMin, bounds.Least)) is not { } least)
            return [];
        var most = frame.Worst(search, CheckKind.Precompression, (s, station) =>
            s.Rate(Precompression(s, station), s.Given(Sym.fMax, bounds.Most), Measure.Stress)
        )!;
        return
        [
            CheckContext.Stated(least),
            CheckContext.Stated(most) with
            {
                Remedy = "Use fewer strands.",
            },
            .. Balanced(frame, search.Member),
        ];
    }

    /// <summary>
    /// Wherever a tendon passes. But a band is anchored strand by strand along a slanted edge, and counts only to the first.
    /// </summary>
    internal static Func<Station, bool> NeedsPrecompression(CheckContext frame, MemberSearch search)
    {
        static double StrandsAt(Station station) => station.Tendons.Sum(at => at.Tendon.Strands);
        var kind = frame.Frame.Members[search.Member].Kind;
        if (!frame.OnPlate || kind is MemberKind.Span || frame.Criteria.Strips?.Layout is not TendonSpread.Banded)
            return station => station.Force > 0;
        var whole = StrandsAt(search.EndAt(kind is MemberKind.LeftCantilever ? Side.Right : Side.Left));
        return station => station.Force > 0 && StrandsAt(station) > whole - 1e-6;
    }

    private static Term Precompression(Sheet s, Station station)
    {
        var force = s.Given(Sym.P, station.Compression, station.Secondary.Axial == 0 ? "effective" : "what reaches this section");
        return s.Let(Sym.fpc, force / s.Given(Sym.A, station.Section.Gross.Area, "the whole tributary"));
    }

    private static IEnumerable<Check> Balanced(CheckContext frame, int member)
    {
        if (frame.Criteria.Limits.Balanced is not { } bounds || frame.Analysis.BalancedShare(member) is not { } share)
            return [];
        if (!frame.HasTendons(member))
            return [];
        Term Actual(Sheet s) => s.Given(Sym.balanced, share, "the tendons' lift over the dead load");
        Check Rate(Func<Sheet, Rating> clause) => CheckContext.Stated(frame.Rate(CheckKind.BalancedLoad, Site.Member(member), clause));
        return
        [
            Rate(s => s.Require(s.Given(Sym.least, bounds.Least), Actual(s), Measure.Percent)),
            Rate(s => s.Rate(Actual(s), s.Given(Sym.most, bounds.Most), Measure.Percent)),
        ];
    }
}
