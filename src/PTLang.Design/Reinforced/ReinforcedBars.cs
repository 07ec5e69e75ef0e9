using PTLang.Design.Bars;
using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Context;
using PTLang.Design.Flexure;
using PTLang.Design.Sections;
using PTLang.Design.Steel;
using PTLang.Design.Workings;

namespace PTLang.Design.Reinforced;

/// <summary>The bars of reinforced concrete: their minimum, spacing and lengths, ductility, and the strength of each strip.</summary>
public sealed class ReinforcedBars(CheckContext frame, FlexureChecks flexure, ReinforcedRules rules) : IBarClause
{
    private readonly ReinforcedPart[] parts =
    [
        .. from member in frame.Members
        from search in frame.Reinforced.In(member)
        from strip in frame.Frame.HasStrips(member) ? [SlabStrip.Column, SlabStrip.Middle] : new SlabStrip?[] { null }
        select new ReinforcedPart(frame, flexure, rules, search, strip),
    ];

    public IEnumerable<BarNeed> Needs(IReadOnlyList<BarNeed> earlier) =>
        parts.SelectMany(part =>
            Faces.Both.SelectMany(face => InTension(part, face).Concat(StripOf(part, face)?.Needs() ?? [])).Concat(rules.Lengths(part))
        );

    public IEnumerable<Check> Checks(BarLayout layout, List<BarNeed> repairs)
    {
        foreach (var part in parts)
        {
            foreach (var check in Faces.Both.Select(face => StripOf(part, face)?.Check(layout, repairs)).OfType<Check>())
                yield return check with { Clause = frame.Cited(rules.StripClause) };
            foreach (var peak in part.Peaks.Where(peak => part.ShareAt(peak.Station, peak.Face) > 0))
            {
                yield return Ductility(part, peak, 0, layout, repairs);
                if (part.Strip is not null && flexure.Main.IsHinge(peak))
                    yield return Ductility(part, peak, flexure.Main.Share, layout, repairs);
            }
        }
    }

    private StripStrength? StripOf(ReinforcedPart part, Face face) => part.Strip is null ? null : new(frame, flexure.Main, part, face);

    // Wherever a factored moment stretches the face.
    private IEnumerable<BarNeed> InTension(ReinforcedPart part, Face face)
    {
        var least = new BarRule(CheckKind.MinimumSteel, part.Site, part.Noted("at the tension face"), _ => 0)
        {
            Clause = frame.Cited(rules.MinimumClause(part.Member)),
        };
        IEnumerable<BarNeed> Under(StrengthCase loads, MemberSearch search)
        {
            double Moment(Station at) => face.Sagging() * loads.DesignMomentAt(at, face.Sagging()) - FlexureChecks.Slight;
            Term Area(Sheet s, Station at) => part.Least(s, at, face, part.IsBeam ? flexure.Required(loads, at, face)?.Tension : null);
            return BarSteps.Over(frame, search, face, Moment, Area, least).Select(step => step with { Strip = part.Strip });
        }

        // A stage, or the twisting of a plate, may stretch a face that the loads in service do not.
        var others =
            from loads in flexure.Cases.Where(loads => loads != flexure.Main && !loads.BarsAlone)
            from search in loads.Searches.Where(search => search.Member == part.Member)
            let within = search.Part(part.Search.From, part.Search.To, [])
            where within is not null
            from step in Under(loads, within)
            select step;
        List<BarNeed> steps = [.. Under(flexure.Main, part.Search), .. others];
        var atPeaks =
            from peak in part.Peaks
            where peak.Face == face
            let at = frame.Detailing.DistanceOf(peak.Station)
            from step in steps.Where(step => step.From <= at && at <= step.To).Take(1)
            select step with { From = at, To = at };
        IEnumerable<BarNeed> Spaced(IEnumerable<BarNeed> places, bool atPeak) =>
            from rule in Spacings(part, face, atPeak)
            let number = rule.Spacing!.NumberOn(frame.Quiet)
            from place in places
            select place with { Area = 0, LeastNumber = number, Rule = rule };

        // Bars for a short stretch of tension are still anchored beyond it.
        var anchored = steps.Select(step => step with { From = step.Origin, To = step.Origin, Area = 1e-6, Developed = true, Rule = null });
        return [.. steps, .. anchored, .. Spaced(steps, atPeak: false), .. Spaced(atPeaks, atPeak: true)];
    }

    private IEnumerable<BarRule> Spacings(ReinforcedPart part, Face face, bool atPeak)
    {
        BarRule Rule(CheckKind kind, string note, SpacingLimit limit) =>
            new(kind, part.Site, part.Noted(note), _ => 0) { Spacing = limit, Clause = frame.Cited(frame.ReinforcedClauses![kind]) };
        if (!part.IsBeam)
        {
            var limit = new SpacingLimit(s => rules.SlabSpacing(s, part.Section.Depth, atPeak), part.Width);
            yield return Rule(CheckKind.BarSpacing, atPeak ? "at a peak of moment" : "wherever it is in tension", limit);
        }

        if (atPeak || rules.CrackSpacing(part.Member) is not { } crack)
            yield break;
        var cover = frame.Criteria.Covers[part.Member].ToBar(face);
        var width = part.IsBeam ? BetweenOuterBars(part, face) : part.Width;
        yield return Rule(CheckKind.CrackControl, "the spacing of the bars", new(s => crack(s, cover), width, AtEdges: part.IsBeam));
    }

    // In a flange they are spread over no more than a tenth of the span (ACI 318-19, 24.3.4).
    private double BetweenOuterBars(ReinforcedPart part, Face face)
    {
        var outline = SectionOutline.Bending(part.Section);
        var atFace = face is Face.Top ? outline.Bands[0].TopWidth : outline.Bands[^1].BottomWidth;
        var span = frame.Frame.ClearLengthOf(part.Member) * (frame.Frame.Members[part.Member].IsCantilever ? 2 : 1);
        var inside = part.Section.ShearWidth - 2 * frame.Criteria.Covers[part.Member].BarBottom - frame.Criteria.Rebar.At(face).Diameter;
        return Math.Max(Math.Max(Tolerance.Length, inside), atFace > part.Section.Web + Tolerance.Length ? Math.Min(atFace, span / 10) : 0);
    }

    private Check Ductility(ReinforcedPart part, PeakMoment peak, double share, BarLayout layout, List<BarNeed> repairs)
    {
        var (section, loads) = (part.SectionAt(peak.Station, peak.Face, layout), flexure.Main.LoadsAt(peak.Station, peak.Face));
        var check = frame.RateAt(
            peak.Station,
            ReinforcedRules.KindOf(share),
            (s, _) => rules.Ductility(s, section, share),
            loads,
            peak.Face
        );
        if (!check.Fails || !part.IsBeam)
            return part.Strip is { } strip ? check with { Note = $"{strip.Name()} strip" } : check;
        if (RequiredSteel.ToRaiseAxis(frame.Strength, section, frame.Strength.DeepestAxis(section)) is { } compression)
            repairs.AddRange(BarDesign.At(frame, peak.Station, peak.Face, new(0, 1.05 * compression)));
        return check;
    }
}
