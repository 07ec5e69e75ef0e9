using PTLang.Design.Basis;
using PTLang.Design.Punching;
using PTLang.Engine.Quantities;

namespace PTLang.Codes.Aci318.Checks.Punching;

/// <summary>Stud rails that a supplier stocks: the fewest rails, the usual studs at their widest spacing, and the shortest rail that is enough.</summary>
internal static class StudChooser
{
    /// <summary>ASTM A1044.</summary>
    private const double Yield = 51 * Units.Ksi;

    private static readonly double[] UsSizes = [0.375, 0.5, 0.625, 0.75];
    private static readonly double[] SiSizes = [10 * Units.Millimetre, 12 * Units.Millimetre, 16 * Units.Millimetre, 20 * Units.Millimetre];

    /// <summary>Where no studs are enough, those that come nearest. Null where none keep the rules of their layout.</summary>
    /// <param name="cases">Those whose rules the studs must keep.</param>
    /// <param name="drift">Null unless the drift asks for studs.</param>
    public static StudRails? For(AciContext frame, IReadOnlyList<ColumnPunching> cases, JointDrift? drift)
    {
        var (column, depth, quiet) = (cases[0], cases.Min(one => one.Depth), frame.Quiet);
        var (rules, weak) = (cases.Select(one => new StudRules(frame, one)).ToList(), cases.Where(one => one.NeedsStuds).ToList());
        var (sizes, step) = frame.Criteria.Rebar.Top.Metric ? (SiSizes, 5 * Units.Millimetre) : (UsSizes, 0.25);
        double Down(double length) => Math.Max(1, Math.Floor(length / step + 1e-9)) * step;

        // The two smallest sizes cost about the same, so between them the wider spacing decides.
        var trials =
            from perFace in Enumerable.Range(0, 5)
            from diameter in sizes
            from share in new[] { rules.Min(rule => rule.SpacingShare), 0.5 }.Distinct()
            orderby perFace, Math.Max(diameter, sizes[1]), share descending, diameter
            let count = Math.Max(2, rules.Max(rule => rule.LeastRails(diameter))) + perFace * column.Inner!.Perimeter.Sides
            select new StudRails(column.Joint.Index, diameter, count, 2, Down(depth / 2), Down(share * depth), Yield) { Chosen = true };
        bool KeepsRules(StudRails trial) =>
            cases.Zip(rules).All(pair => pair.Second.For(pair.First.PlanOf(trial)).All(rule => rule.Rate(quiet).Passes));
        double Within(StudRails trial) =>
            weak.Select(one => one.WithStuds(quiet, one.PlanOf(trial)).Ratio)
                .Append(drift?.Steel(quiet, column.PlanOf(trial)).Ratio ?? 0)
                .Max();
        if (StudPractice.Lightest(trials.Where(KeepsRules), Within) is not { } rails)
            return null;

        double Beyond(ColumnPunching one, StudRails trial) =>
            one.Sections.CrossesBeam(trial.Reach) ? 0
            : one.Beyond(trial) is { } outer ? outer.Stress.Against(quiet, outer.Strength.BeyondStuds).Ratio
            : double.PositiveInfinity;

        // Rails that end within 2d of the column do not cross the crack that they are there for.
        return StudPractice.Shortest(column.Joint, rails, Math.Max(2 * depth, drift?.LeastReach ?? 0), trial =>
            weak.Select(one => Beyond(one, trial)).DefaultIfEmpty().Max()
        );
    }
}
