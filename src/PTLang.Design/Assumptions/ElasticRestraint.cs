using PTLang.Design.Checks;
using PTLang.Design.Codes;
using PTLang.Design.Workings;
using PTLang.Engine.Quantities;

namespace PTLang.Design.Assumptions;

/// <summary>The analysis gives the slab all of the prestress, though the columns take a part as they are bent inward.</summary>
internal static class ElasticRestraint
{
    /// <summary>The share that ordinary columns take, and that the codes' limits have always been used with.</summary>
    private const double Usual = 0.15;

    public static bool Holds(DesignFrame frame) => Spans(frame).Any();

    /// <param name="made">Their least precompression is checked again where the columns take more than is usual.</param>
    public static IEnumerable<Check> Checks(DesignFrame frame, IReadOnlyList<Check> made)
    {
        foreach (var (member, force) in Spans(frame))
        {
            var (site, taken) = (Site.Member(member), Math.Max(0, frame.Shortening!.ElasticTensions[member]));
            Term Taken(Sheet s) => s.Given("T", taken, Measure.Force, "taken by the columns as the tendons are stressed");
            var check = frame.Rate(CheckKind.Restraint, site, s =>
                s.Rate(
                    s.Let("T/P", Taken(s) / s.Given("P", force, Measure.Force), Measure.Percent),
                    s.Given("(T/P)_max", Usual, Measure.Percent, "beyond this it cannot be left out"),
                    Measure.Percent
                )
            );
            yield return frame.OrNotChecked(
                check,
                $"the columns take {frame.Format(taken / force, Measure.Percent)} of the prestress as it is applied, "
                    + "and only the least precompression is checked without it"
            );

            var least = made.FirstOrDefault(one =>
                one.Kind == CheckKind.Precompression && one.Site == site && one.Rating is { IsMinimum: true }
            );
            if (!check.Fails || least is null)
                continue;
            var station = frame.Service[member].At(least.X!.Value);
            yield return frame.RateAt(station, CheckKind.Precompression, (s, at) =>
                s.Require(
                    s.Given("f_min", least.Rating!.Value.Demand, Measure.Stress),
                    s.Let(
                        "f_pc",
                        (s.Given("P", at.Force, Measure.Force) - Taken(s)) / s.Given("A", at.Section.Gross.Area, Measure.Area),
                        Measure.Stress
                    ),
                    Measure.Stress
                )
            ) with
            {
                Clause = least.Clause,
                Note = "less what the columns take",
                Remedy = "Add strands, or release the stiff supports while the tendons are stressed.",
            };
        }
    }

    private static IEnumerable<(int Member, double Force)> Spans(DesignFrame frame) =>
        from member in frame.Analysis.Members
        where frame.Shortening is not null && !member.Member.IsCantilever && frame.Frame.Supports.Count(at => at.Below is not null) > 1
        let force = frame.Analysis.Service.Prestress.Members[member.Index].Force.At(member.Length / 2)
        where force > 0
        select (member.Index, force);
}
