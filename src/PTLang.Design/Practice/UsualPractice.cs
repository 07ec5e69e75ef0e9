using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Engine.Tendons;

namespace PTLang.Design.Practice;

/// <summary>Where a design leaves the ranges that experience recommends. No code asks for these.</summary>
internal static class UsualPractice
{
    public static IEnumerable<Advice> Of(DesignBasis basis, FrameAnalysis analysis, double? frequency) =>
        [
            .. analysis.Members.SelectMany(member =>
                Prestress(basis, analysis, member.Index)
                    .Concat(analysis.MidspanForce(member.Index) > 0 ? Slenderness(basis.Frame, member.Index) : [])
            ),
            .. analysis.Tendons.SelectMany(StressingLength),
            .. WholeFrame(frequency),
        ];

    private static IEnumerable<Advice> WholeFrame(double? frequency)
    {
        if (frequency is < 4 and { } low)
        {
            yield return new("vibration", Site.Frame, units =>
                $"The first natural frequency is about {Measure.Frequency.Of(low).Format(units)}. Below 4 Hz, study the floor's vibration."
            );
        }
    }

    private static IEnumerable<Advice> StressingLength(StressedTendon tendon, int index)
    {
        var pull = tendon.Pulls.Where(one => one.To - one.From > TendonRanges.LongestPull * one.Ends.Count).MaxBy(one => one.To - one.From);
        if (pull is null)
            yield break;

        var length = Measure.Distance.Of(pull.To - pull.From);
        var lost = Measure.Percent.Of(1 - pull.Jacked.Extremes().Least.Value / tendon.Tendon.Strand.JackingStress);
        var remedy =
            pull.Ends.Count == 1 ? "Stress it from both ends, or at a construction joint." : "Stress it at a construction joint too.";
        yield return new("stressing-length", Site.Tendon(index), units =>
            $"It is {length.Format(units)} long between anchors, and friction takes {lost.Format(units)} of the jack's force. {remedy}"
        );
    }

    private static IEnumerable<Advice> Prestress(DesignBasis basis, FrameAnalysis analysis, int member)
    {
        var (geometry, site) = (analysis.Members[member], Site.Member(member));
        var stress = analysis.MidspanForce(member) / geometry.At(geometry.Length / 2).Gross.Area;
        if (stress <= 0)
            yield break;

        var ((least, most), balanced) = TendonRanges.Tolerated(basis, member);
        if (basis.Criteria.Limits.Precompression is null && (stress < least * (1 - 1e-6) || stress > most))
        {
            yield return new("precompression", site, units =>
                $"The precompression is {Measure.Stress.Of(stress).Format(units)}; "
                + $"the usual range is {Measure.Stress.Of(least).Format(units)} to {Measure.Stress.Of(most).Format(units)}."
            );
        }

        if (
            basis.Criteria.Limits.Balanced is null
            && analysis.BalancedShare(member) is { } share
            && (share < balanced.Least || share > balanced.Most)
        )
        {
            yield return new("balanced-load", site, units =>
                $"The tendons balance {Measure.Percent.Of(share).Format(units)} of the dead load; the usual range is 50% to 125%."
            );
        }
    }

    // T. Y. Lin's approximate limits (Design of Prestressed Concrete Structures, table 8-3), from those of a simple floor span.
    // Beams take the limit of single tees, and the ribs of a one-way floor that of tees side by side.
    private static IEnumerable<Advice> Slenderness(Frame frame, int index)
    {
        var member = frame.Members[index];
        var simpleFloor = (frame.IsBeam(index), frame.System) switch
        {
            (true, StructuralSystem.OneWay) => 32,
            (true, _) => 28,
            (false, StructuralSystem.TwoWay) => 40,
            _ => 44,
        };
        var roof =
            frame.Loads.All(load => load.Kind is not LoadKind.Live)
            && frame.Loads.Any(load => load.Kind is LoadKind.RoofLive or LoadKind.Snow);
        var most = simpleFloor + (frame.Supports.Count > 2 ? 4 : 0) + (roof ? 4 : 0);
        var ratio = member.Length / member.Section.Depth;
        if (!member.IsCantilever && ratio > most + 1e-6)
            yield return new("span-depth", Site.Member(index), _ =>
                $"The span is {Figures.Short(ratio, 1)} depths long; the usual limit is {most}."
            );
    }
}
