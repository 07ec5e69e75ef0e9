using PTLang.Design.Checks;
using PTLang.Design.Codes;
using PTLang.Design.Workings;
using PTLang.Engine.Conditions;
using PTLang.Engine.Quantities;

namespace PTLang.Design.Room;

/// <summary>Bounds on the precompression and on the balanced load.</summary>
internal static class TendonBounds
{
    public static Check AtLeast(DesignFrame frame, Scan scan, Func<Sheet, Term> least) =>
        frame.Worst(scan, CheckKind.Precompression, (s, station) => s.Require(least(s), Precompression(s, station), Measure.Stress))!;

    /// <summary>Those that the file states.</summary>
    public static IEnumerable<Check> Stated(DesignFrame frame, Scan scan)
    {
        if (frame.Criteria.Limits.Precompression is not { } bounds)
            return Balanced(frame, scan.Member);
        var most = frame.Worst(scan, CheckKind.Precompression, (s, station) =>
            s.Rate(Precompression(s, station), s.Given("f_max", bounds.Most, Measure.Stress), Measure.Stress)
        )!;
        return
        [
            DesignFrame.Stated(AtLeast(frame, scan, s => s.Given("f_min", bounds.Least, Measure.Stress))),
            DesignFrame.Stated(most) with
            {
                Remedy = "Use fewer strands.",
            },
            .. Balanced(frame, scan.Member),
        ];
    }

    private static Term Precompression(Sheet s, Station station) =>
        s.Let(
            "f_pc",
            s.Given("P", station.Force, Measure.Force, "effective")
                / s.Given("A", station.Section.Gross.Area, Measure.Area, "the whole tributary"),
            Measure.Stress
        );

    private static IEnumerable<Check> Balanced(DesignFrame frame, int member)
    {
        if (frame.Criteria.Limits.Balanced is not { } bounds || frame.Analysis.BalancedShare(member) is not { } share)
            return [];
        Term Actual(Sheet s) => s.Given("balanced", share, Measure.Percent, "the tendons' lift over the dead load");
        Check Rate(Func<Sheet, Rating> clause) => DesignFrame.Stated(frame.Rate(CheckKind.BalancedLoad, Site.Member(member), clause));
        return
        [
            Rate(s => s.Require(s.Given("least", bounds.Least, Measure.Percent), Actual(s), Measure.Percent)),
            Rate(s => s.Rate(Actual(s), s.Given("most", bounds.Most, Measure.Percent), Measure.Percent)),
        ];
    }
}
