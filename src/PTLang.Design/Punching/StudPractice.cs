using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Context;
using PTLang.Design.Steel;
using PTLang.Design.Workings;
using PTLang.Engine.Quantities;

namespace PTLang.Design.Punching;

/// <summary>One rule on how studs lie, with the few words that tell it from the others.</summary>
internal sealed record StudRule(string Note, Func<Sheet, Rating> Rate)
{
    /// <summary>Null for the usual one.</summary>
    public string? Remedy { get; init; }
}

/// <summary>What holds for stud rails under every code: they must fit, and beyond some length a cap serves better.</summary>
internal static class StudPractice
{
    private const int MostRings = 24;

    /// <summary>In slab depths.</summary>
    private const double LongRail = 4;

    /// <summary>A head has ten times the area of its shank (ASTM A1044).</summary>
    private const double Head = 3.16;

    public static IEnumerable<StudRule> Fit(ColumnJoint joint, RailPlan plan)
    {
        var studs = plan.Studs;
        Rating Heads(Sheet s, string name, double provided) =>
            s.Rate(
                s.Let("d_head", Head * s.Given(Sym.db, studs.Diameter, "the shank"), Measure.Size),
                s.Given(name, provided, Measure.Size, "between centres"),
                Measure.Size
            );
        if (studs.Count > 1)
            yield return new("room for the heads along a rail", s => Heads(s, "s", studs.Spacing)) { Remedy = "Space the studs wider." };
        if (plan.LeastGap is { } gap)
            yield return new("room for the heads between rails", s => Heads(s, "g", gap)) { Remedy = "Use fewer rails." };
        if (RoomFor(joint) is var room && double.IsFinite(room))
        {
            Rating Length(Sheet s) =>
                s.Rate(
                    s.Given("ℓ_rail", studs.Reach, Measure.Size, "from the face to the last stud"),
                    s.Given("ℓ_max", room, Measure.Size, "to the middle of the panel"),
                    Measure.Size
                );
            yield return new("rails end before the middle of the panel", Length) { Remedy = "Shorten the rails, and add a cap or a drop." };
        }
    }

    public static Check CheckOf(CheckContext frame, ColumnJoint joint, StudRule rule) =>
        frame.Rate(CheckKind.StudLayout, Site.Support(joint.Index), rule.Rate) with
        {
            Note = rule.Note,
            Stage = joint.Stage,
            Remedy = rule.Remedy ?? CheckKind.StudLayout.Remedy,
        };

    /// <summary>Studs that no strength rests on need only fit.</summary>
    public static IEnumerable<Check> Idle(CheckContext frame, ColumnJoint joint, RailPlan plan, string reason) =>
        Fit(joint, plan)
            .Select(rule => CheckOf(frame, joint, rule))
            .Where(check => check.Fails)
            .DefaultIfEmpty(frame.DoesNotApply(CheckKind.StudLayout, Site.Support(joint.Index), reason));

    /// <summary>The shortest rail that is long enough; where none is, the one that comes nearest, which shows the true shortfall.</summary>
    /// <param name="ratio">That of the section beyond the studs.</param>
    public static StudRails Shortest(ColumnJoint joint, StudRails rails, double leastReach, Func<StudRails, double> ratio)
    {
        var fewest = Math.Max(2, 1 + (int)Math.Ceiling((leastReach - rails.First) / rails.Spacing - 1e-9));
        var most = Math.Min(MostRings, 1 + (RoomFor(joint) - rails.First) / rails.Spacing);
        var (best, least) = (rails with { Count = fewest }, double.PositiveInfinity);
        for (var trial = best; trial.Count <= most && least > 1 + 1e-6; trial = trial with { Count = trial.Count + 1 })
        {
            if (ratio(trial) is var next && next < least)
                (best, least) = (trial, next);
        }

        return best;
    }

    /// <summary>The first that is strong enough; where none is, the first of the strongest. Null without any.</summary>
    public static StudRails? Lightest(IEnumerable<StudRails> trials, Func<StudRails, double> ratio)
    {
        var (best, least) = ((StudRails?)null, double.PositiveInfinity);
        foreach (var trial in trials.TakeWhile(_ => least > 1 + 1e-6))
        {
            if (ratio(trial) is var next && next < least - 1e-9)
                (best, least) = (trial, next);
        }

        return best;
    }

    /// <summary>The check around the column, with what would fix it. Chosen studs are already the most that help.</summary>
    /// <param name="saveable">Whether the stress is within the most that any studs allow.</param>
    public static Check Within(Check check, StudRails studs, bool saveable) =>
        check with
        {
            Note = "around the column, with studs",
            Lever = saveable && !studs.Chosen ? Lever.Studs : check.Lever,
            Remedy = saveable && !studs.Chosen ? "Add rails, or use larger studs." : $"More studs will not help. {check.Remedy}",
        };

    public static Check Beyond(Check check, ColumnJoint joint, StudRails studs) =>
        studs.Chosen || studs.Reach >= LongRail * joint.SlabDepth
            ? check with { Note = "beyond the studs", Remedy = $"Longer rails gain little. {check.Remedy}" }
            : check with { Note = "beyond the studs", Lever = Lever.Studs, Remedy = "Add studs to each rail." };

    public static IEnumerable<Advice> AdviceOn(ColumnJoint joint, StudRails studs) =>
        studs.Reach - studs.Spacing > LongRail * joint.SlabDepth
            ?
            [
                new("stud-rails", Site.Support(joint.Index), units =>
                    $"The stud rails reach {Measure.Size.Of(studs.Reach).Format(units)}. Past about four slab depths, add a cap or a drop."
                ),
            ]
            : [];

    // Toward a free edge a rail just stops.
    private static double RoomFor(ColumnJoint joint) =>
        Enumerable
            .Range(0, 4)
            .Where(side => !double.IsFinite(joint.Slab.Reaches[side]))
            .Select(side => joint.Concrete.Panel.Reaches[side] - joint.Column.Reaches[side])
            .DefaultIfEmpty(double.PositiveInfinity)
            .Min();
}
