using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Context;
using PTLang.Design.Flexure;
using PTLang.Design.Steel;
using PTLang.Design.Workings;

namespace PTLang.Design.Reinforced;

/// <summary>One face of a column strip or a middle strip, for its share of the frame's moment.</summary>
internal sealed class StripStrength(CheckContext frame, StrengthCase loads, ReinforcedPart part, Face face)
{
    private MemberSearch Search => part.Search;

    /// <summary>Each station needs its bars developed, and each step to the next needs those of its worse end to run on.</summary>
    public IEnumerable<BarNeed> Needs()
    {
        var run = frame.Curtailment.Run(part.Member, face, frame.Criteria.Rebar.At(face));
        double Area(Station station) => part.Required(station, face) ?? 0;
        foreach (var stretch in Search.Where(station => loads.MomentAt(station, face) - FlexureChecks.Slight))
        {
            var peaks = part.Peaks.Where(peak => peak.Face == face).Select(peak => peak.Station.X);
            foreach (var (first, second) in (Search.Part(stretch.From, stretch.To, peaks)?.Stations ?? []).Pairs())
            {
                var home = frame.Detailing.HomeOf(part.Member, face, stretch, (first.X + second.X) / 2);
                var (from, to) = (frame.Detailing.DistanceOf(first), frame.Detailing.DistanceOf(second));
                var step = new BarNeed(home, face, from - run, to + run, Math.Max(Area(first), Area(second))) { Strip = part.Strip };
                if (step.Area <= 0)
                    continue;
                yield return step;
                yield return step with { From = from, To = from, Area = Area(first), Developed = true };
                yield return step with { From = to, To = to, Area = Area(second), Developed = true };
            }
        }
    }

    /// <summary>At its worst place; null where the strip takes no such moment.</summary>
    public Check? Check(BarLayout layout, List<BarNeed> repairs)
    {
        Rating? Clause(Sheet s, Station at)
        {
            if (part.MomentAt(at, face) <= FlexureChecks.Slight)
                return null;
            var share = s.Given(Sym.k, part.ShareAt(at, face), "the strip's share of the moment");
            var moment = s.Let(Sym.Mreq, share * Term.Abs(loads.LoadsAt(at, face).Show(s, Sym.Mu)));
            return s.Rate(moment, frame.Strength.Of(s, part.SectionAt(at, face, layout)).DesignTerm, Measure.Moment);
        }

        if (frame.WorstStation(Search.Part(Search.From, Search.To, layout.BreaksIn(part.Member)), Clause) is not { } worst)
            return null;
        var name = part.Strip!.Value.Name();
        var check = frame.RateAt(worst, CheckKind.Flexure, Clause, loads.LoadsAt(worst, face), face) with
        {
            Note = $"{name} strip",
            Remedy = $"Add or lengthen bars with 'strip = {name}', or deepen the slab.",
        };
        if (!check.Fails)
            return check;
        if (part.Required(worst, face) is not { } area)
            return check with { Remedy = FlexureChecks.Hopeless, Lever = Lever.Depth };

        var (at, present) = (frame.Detailing.DistanceOf(worst), layout.InStrip(worst, face, part.Strip).Developed);
        var stretch = Search
            .Where(station => loads.MomentAt(station, face))
            .FirstOrDefault(each => each.From <= worst.X && worst.X <= each.To, (From: worst.X, To: worst.X));
        var more = Math.Max(area, present * Math.Clamp(1.01 * check.Rating!.Value.Ratio, 1.02, 1.5));
        repairs.Add(
            new(frame.Detailing.HomeOf(part.Member, face, stretch, worst.X), face, at, at, more) { Developed = true, Strip = part.Strip }
        );
        return check;
    }
}
