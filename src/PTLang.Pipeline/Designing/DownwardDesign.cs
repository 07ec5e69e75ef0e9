using PTLang.Pipeline.Checking;

namespace PTLang.Pipeline.Designing;

/// <summary>New tendons change a frame's secondary reactions, so each tier is designed for the one above as that is written.</summary>
internal static class DownwardDesign
{
    public static Redesign Of(Designer first, List<CompiledFrame> frames, Func<Designer, List<CompiledFrame>, Redesign> work)
    {
        var (designer, steps) = (first, new List<Redesign>());
        var tiers = frames.GroupBy(frame => first.Compilation.LoadPath.TierOf(frame.Syntax)).OrderBy(tier => tier.Key).ToList();
        if (tiers.Count < 2)
            return work(first, frames);

        foreach (var tier in tiers)
        {
            var (names, done) = (tier.Select(frame => frame.Name).ToHashSet(), steps.Count);
            designer = designer.For(steps.Count == 0 ? first.Compilation.Source : steps[^1].After, (name, share) =>
                first.Progress?.Invoke(name, (done + share) / tiers.Count)
            );
            steps.Add(
                work(designer, [.. designer.Compilation.Frames.Where(frame => frame.Basis is not null && names.Contains(frame.Name))])
            );
            if (steps[^1].Outcome is RedesignOutcome.Refused)
                return first.Refusal(steps[^1].Notes);
        }

        return new(steps[0].Before, steps[^1].After, steps.Max(step => step.Outcome), [.. steps.SelectMany(step => step.Notes)]);
    }

    /// <summary>With a note for each frame lower down that passed, and that fails under its new loads.</summary>
    public static Redesign Warned(this Redesign redesign, Designer designer)
    {
        var path = designer.Compilation.LoadPath;
        if (path.Links.Count == 0 || !redesign.Changed)
            return redesign;

        static bool Passed(CheckedFrame frame) => frame.Design.Passes;
        var below = designer.Check(designer.Compilation).Frames.Where(frame => path.TierOf(frame.Source.Syntax) > 0 && Passed(frame));
        var names = below.Select(frame => frame.Name).ToHashSet();
        var failing = designer.Check(designer.Compile(redesign.After)).Frames.Where(frame => names.Contains(frame.Name) && !Passed(frame));
        var notes = failing.Select(frame => $"{frame.Name} passed, and now {frame.Design.Verdict} under the reactions that it carries.");
        return redesign with { Notes = [.. redesign.Notes, .. notes] };
    }
}
