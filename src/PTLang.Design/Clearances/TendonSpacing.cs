using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Context;
using PTLang.Design.Workings;

namespace PTLang.Design.Clearances;

/// <summary>How far apart the tendons of a two-way slab lie, by the layout that the file or its floor gives them.</summary>
public static class TendonSpacing
{
    // The limit holds in at least one direction, so a frame that misses it may still be saved by the frames that cross it.
    public static IEnumerable<Check> Checks(CheckContext frame, MemberSearch search, Func<Sheet, Station, Term> widest)
    {
        if (frame.Worst(search, CheckKind.TendonSpacing, (s, at) => Spread(s, frame, at, widest)) is not { } check)
            return [];

        Check[] Open(string reason) => [frame.NotChecked(check.Kind, check.Site, reason)];
        return frame.Criteria.Strips?.Layout switch
        {
            TendonSpread.Banded when frame.Criteria.Crossings is { Count: > 0 } across && !across.Any(one => one.HasTendons) =>
                Open("these tendons are banded, and none cross them; distribute them"),
            TendonSpread.Banded when frame.InFloor =>
                [frame.DoesNotApply(check.Kind, check.Site, "the tendons are banded, and those that cross them are distributed")],
            TendonSpread.Banded => Open("these tendons are banded, so those that cross them must be distributed"),
            _ when frame.Analysis.RunsIn(search.Member).Any(run => run.Tendon is { Strand.Bonded: true, Count: null }) =>
                Open("the spacing of ducts depends on their number; give the tendon a count"),
            not null => [check],
            _ when check.Fails => Open("these tendons are too few to spread at the code's spacing, so those that cross them must be"),
            _ => [check with { Note = "if this direction is the distributed one" }],
        };
    }

    private static Rating? Spread(Sheet s, CheckContext frame, Station station, Func<Sheet, Station, Term> widest)
    {
        if (station.Force <= 0)
            return null;
        var (section, strips) = (station.Section.Section, frame.Criteria.Strips);
        var count = 0.0;
        foreach (var at in station.Tendons)
            count += strips?.CountOf(at.Tendon) ?? at.Tendon.Count ?? at.Tendon.Strands;
        var even = s.Given(Sym.tributary, section.Tributary) / s.Given(Sym.n, count, "tendons");
        const string Uneven = "the sparser strip's share of the width over its share of the tendons";
        if (strips is { Layout: TendonSpread.Strips })
            even = s.Given(Sym.k, strips.Unevenness(frame.Frame), Uneven) * even;
        return s.Rate(s.Let(Sym.spacing, even), s.Let(Sym.sMax, widest(s, station)), Measure.Size);
    }
}
