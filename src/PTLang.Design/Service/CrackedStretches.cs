using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Context;
using PTLang.Design.Steel;
using PTLang.Design.Workings;

namespace PTLang.Design.Service;

/// <summary>Checks the steel in each cracked stretch of one member, and asks for more bars where it fails.</summary>
public sealed class CrackedStretches(CheckContext frame, MemberSearch search, BarLayout layout, List<BarNeed> repairs)
{
    /// <summary>The strip of a reinforced slab that is checked, and that gets the bars.</summary>
    public SlabStrip? Strip { get; init; }

    public IEnumerable<Check> Checks(
        IEnumerable<(double From, double To)> stretches,
        CheckKind kind,
        FibreStress tension,
        Func<Sheet, Station, Rating?> clause
    )
    {
        foreach (var stretch in stretches)
        {
            var part = search.Part(stretch.From, stretch.To, layout.BreaksIn(search.Member));
            if (frame.WorstStation(part, clause) is not { } worst)
                continue;
            var check = frame.RateAt(worst, kind, clause, tension.LoadsAt) with { Face = tension.Face };
            if (check.Fails)
                repairs.Add(MoreBars(worst, part!.Stations.MaxBy(tension.At)!, stretch, tension.Face, check.Rating!.Value.Ratio));
            yield return check;
        }
    }

    // First the bars that the peak of tension has, over all of the stretch; and then more than that.
    private BarNeed MoreBars(Station worst, Station peak, (double From, double To) stretch, Face face, double ratio)
    {
        var (start, section) = (frame.Detailing.Starts[worst.Member], frame.Frame.Members[worst.Member].Section);
        var (from, to) = (start + stretch.From, start + stretch.To);
        var present = layout.InStrip(worst, face, Strip).Developed;
        var most = Math.Max(present, layout.InStrip(peak, face, Strip).Developed);
        var least = Strip is null ? 0.002 * section.ShearWidth * section.Depth : 0;
        var area = Math.Max(least, present < 0.99 * most ? most : most * Math.Clamp(ratio, 1.1, 1.6));
        return new(frame.Detailing.HomeOf(worst.Member, face, stretch, worst.X), face, from, to, area)
        {
            Developed = true,
            Strip = Strip,
            Origin = frame.Detailing.DistanceOf(worst),
        };
    }
}
