using PTLang.Ide.Results;

namespace PTLang.Ide.Hovers;

internal static class TendonCards
{
    public static string Of(IReadOnlyList<FramePart> tendons) =>
        tendons is [var only]
            ? Of(only)
            : CheckCards.Overview(tendons, ["Strands", "Effective force"], part =>
                [
                    Figures.Short(part.Tendon.Tendon.Strands, 2),
                    part.View.Format(part.Tendon.MeanForce, Measure.Force),
                ]
            );

    private static string Of(FramePart part)
    {
        var (stressed, view) = (part.Tendon, part.View);
        var tendon = stressed.Tendon;
        string[] Stage(string name, double stress) =>
            [name, view.Format(stress * tendon.Area, Measure.Force), view.Format(stress, Measure.SteelStress)];
        var members =
            from run in tendon.Runs
            where !run.IsTail
            let member = view.Results.Members[run.Member]
            select new[] { member.Name, view.Format(member.Precompression(), Measure.Stress), member.Lifted(view) ?? "" };
        return Markdown.Paragraphs(
            Prose.Dotted(
                Markdown.Bold($"Tendon {tendon.Name}"),
                $"{Figures.Short(tendon.Strands, 2)} strands",
                $"{view.Format(view.Frame.LengthOf(tendon), Measure.Distance)} long"
            ),
            Markdown.Table(
                ["Mean", "Force", "Stress"],
                [Stage("At transfer", stressed.MeanInitial), Stage("Effective", stressed.MeanEffective)]
            ),
            Markdown.Table(["All tendons in", "Precompression", "Dead load balanced"], members.Take(16)),
            stressed.Pulls.Count > 0
                ? $"Elongation: {view.Format(stressed.JackedElongation, Measure.Deflection)} jacked, "
                    + $"{view.Format(stressed.SeatedElongation, Measure.Deflection)} after seating."
                : "For the elongation, set `losses = calculated` in the frame.",
            CheckCards.Of(part.Checks, view)
        );
    }
}
