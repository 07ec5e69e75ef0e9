using PTLang.Design.Basis;
using PTLang.Design.Checks;

namespace PTLang.Design.Shortening;

/// <summary>Where the columns' hold on a shortening slab is likely to crack it. No code sets these bounds.</summary>
internal static class RestraintAdvice
{
    private const double GreatestLoss = 0.25;
    private const double LongestPour = 250 * Units.Foot;
    private const string Remedy = "Consider a pour strip, slip joints at the stiff supports, or more bonded bars.";

    public static IEnumerable<Advice> Of(FrameAnalysis analysis, SlabShortening? shortening)
    {
        if (shortening is null)
            yield break;
        var spans = analysis.Members.Where(member => !member.Member.IsCantilever).ToList();
        if ((LostPrecompression(analysis, shortening, spans) ?? Cracking(analysis, shortening, spans)) is { } advice)
            yield return advice;
        var gaps = Array.FindAll(analysis.Frame.Gaps(), gap => gap.To > gap.From);
        var length = gaps.Select(gap => gap.From).Append(analysis.Frame.Starts()[^1])
            .Zip(gaps.Select(gap => gap.To).Prepend(0), (end, start) => end - start)
            .Max();
        if (length > LongestPour && gaps.Length > 0)
        {
            yield return new("shortening", Site.Frame, units =>
                $"One pour is {Measure.Distance.Of(length).Format(units)} long. "
                + $"Past {Measure.Distance.Of(LongestPour).Format(units)} it is usual to leave another pour strip."
            );
        }
        else if (length > LongestPour)
        {
            yield return new("shortening", Site.Frame, units =>
                $"The slab is {Measure.Distance.Of(length).Format(units)} long, and shortens by "
                + $"{Measure.Size.Of(shortening.Overall.Total).Format(units)}. "
                + $"Past {Measure.Distance.Of(LongestPour).Format(units)} it is usual to leave a pour strip."
            );
        }
    }

    private static Advice? LostPrecompression(FrameAnalysis analysis, SlabShortening shortening, List<MemberGeometry> spans)
    {
        var (member, share) = spans
            .Select(span => (span.Index, Force: analysis.MidspanForce(span.Index)))
            .Where(span => span.Force > 0)
            .Select(span => (span.Index, Share: shortening.Members[span.Index].Tension / span.Force))
            .DefaultIfEmpty()
            .MaxBy(span => Math.Round(span.Share, 6));
        return share <= GreatestLoss
            ? null
            : new("restraint", Site.Member(member), units =>
                $"The columns restrain the slab's shortening with {Measure.Percent.Of(share).Format(units)} of its prestress force, "
                + $"which the checks do not deduct. The slab is likely to crack. {Remedy}"
            );
    }

    private static Advice? Cracking(FrameAnalysis analysis, SlabShortening shortening, List<MemberGeometry> spans)
    {
        var rupture = 7.5 * analysis.Frame.Concrete.Lambda * Math.Sqrt(analysis.Frame.Concrete.Fc);
        var stresses =
            from span in spans
            where analysis.RunsIn(span.Index).Count > 0
            let forces = shortening.Members[span.Index]
            from place in new Place[] { new(span.LeftFace, Side.Right), new(span.Length / 2, Side.Right), new(span.RightFace, Side.Left) }
            let station = analysis.Service.At(span.Index, place)
            from face in Faces.Both
            where station.StressAt(face) <= rupture
            let added = station.Section.StressAt(face, -forces.Tension, double.Lerp(forces.Left, forces.Right, place.X / span.Length))
            select (span.Index, Face: face, Stress: station.StressAt(face) + added);
        var worst = stresses.DefaultIfEmpty().MaxBy(found => Math.Round(found.Stress, 3));
        return worst.Stress <= rupture
            ? null
            : new("restraint", Site.Member(worst.Index), units =>
                $"Restraint to shortening raises the {worst.Face.Name()} tension under dead load "
                    + $"to {Measure.Stress.Of(worst.Stress).Format(units)}, "
                    + $"and the concrete cracks at about {Measure.Stress.Of(rupture).Format(units)}. {Remedy}"
            );
    }
}
