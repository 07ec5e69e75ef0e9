using PTLang.Compiler.Diagnostics;
using PTLang.Compiler.Writing;
using PTLang.Design.Checks;
using PTLang.Design.Results;
using PTLang.Design.Tendons;
using PTLang.Design.Tendons.Optimising;
using PTLang.Engine.Quantities;
using PTLang.Pipeline.Checking;

namespace PTLang.Pipeline.Designing;

/// <summary>What the engineer is told of a design. The first line of each frame starts with its name, and the rest are indented.</summary>
internal static class DesignNotes
{
    private const double Binding = 0.97;

    public static IEnumerable<string> Found(CheckedFrame frame, TendonTarget target) =>
        [
            $"{frame.Name}: {Tendons(frame.Source, target.Plans, frame.Design)}. {frame.Design.VerdictOn("It")}.",
            .. target.Converged ? [] : new[] { $"  {FrameErrors.NotConverged}, so less strand may do. Optimising searches further." },
            .. Failures(frame.Source, frame.Design),
            .. Advice(frame),
        ];

    public static IEnumerable<string> Unmet(CompiledFrame frame, FrameDesign nearest, string reason) =>
        [$"{frame.Name}: {reason}. {nearest.VerdictOn("The nearest")}:", .. Failures(frame, nearest, exhausted: true)];

    /// <param name="depth">Null unless a range was tried.</param>
    public static IEnumerable<string> Optimised(CompiledFrame was, CheckedFrame frame, Optimum optimum, double? depth)
    {
        double Cost(FrameDesign design) =>
            design.Quantities.Cost - (depth is null ? design.Quantities.ConcreteVolume * design.Basis.Criteria.Prices.Concrete : 0);
        var (cost, before, units) = (Cost(frame.Design), Cost(optimum.Start), frame.Source.Units);
        var start =
            (was.Plans.Any(plan => plan.Auto) ? "the automatic design" : "the design as it was")
            + (optimum.Start.Passes ? "" : $", which {optimum.Start.Verdict}");
        var change =
            Math.Abs(cost - before) <= 1e-9 * before
                ? "the same as"
                : $"{Measure.Percent.Of(Math.Abs(1 - cost / Math.Max(before, 1e-12))).Format(units)} {(cost < before ? "less" : "more")} than {Figures.Short(before, 2)} for";
        yield return $"{frame.Name}: {(depth is { } chosen ? $"{Measure.Size.Of(chosen).Format(units)} deep, " : "")}{Tendons(frame.Source, frame.Source.Plans, frame.Design)}. {frame.Design.VerdictOn("It")}.";
        yield return $"  {(depth is null ? "Strand, anchors, bars and studs" : "Steel and concrete")} cost {Figures.Short(cost, 2)}: {change} {start}.";
        yield return optimum.Exhaustive
            ? "  Every other choice was checked or ruled out, so none is cheaper."
            : $"  It is the cheapest of {optimum.Checked} designs that were checked in full.";

        // Steel that PTLang chooses is always near its limit, and says nothing about the tendons.
        var binding = frame
            .Design.Governing.Where(check =>
                check is { Rating.Ratio: >= Binding, Lever: Lever.Tendon or Lever.Profile or Lever.Depth or Lever.Support }
                && (
                    check.Kind != CheckKind.Punching
                    || frame.Design.Steel.Studs.All(rails => !rails.Chosen || rails.Support != check.Site.Index)
                )
            )
            .GroupBy(check => check.Kind)
            .Select(Check.Worst)
            .Select(check =>
                $"{check.Kind.Title.ToLowerInvariant()} {check.Site.PhraseIn(frame.Design.Basis.Frame)} ({CheckMessages.Ratio(check.Rating!.Value)})"
            )
            .ToList();
        yield return binding.Count > 0
            ? $"  Binding: {string.Join("; ", binding)}."
            : "  No limit binds: less strand would cost more in bars, or the next step down fails.";
        foreach (var line in Advice(frame))
            yield return line;
    }

    public static IEnumerable<string> Transformed(CompiledFrame was, CheckedFrame frame)
    {
        var (model, units) = (frame.Design.Basis.Frame, frame.Source.Units);
        var moved = Enumerable
            .Range(0, model.Supports.Count)
            .Select(i =>
                (
                    model.Supports[i].Name,
                    From: LinearTransformation.HeightAt(was.Basis!.Frame, i),
                    To: LinearTransformation.HeightAt(model, i)
                )
            )
            .Where(support => Math.Abs(support.From - support.To) > TendonTarget.Close)
            .Select(support =>
                $"at {support.Name} from {Measure.Deflection.Of(support.From).Format(units)} to {Measure.Deflection.Of(support.To).Format(units)}"
            )
            .ToList();
        var what =
            moved.Count == 0
                ? "the tendons are there already"
                : $"the tendons move {Spelling.List(moved, "and")}, and the pressure line stays where it was";
        return [$"{frame.Name}: {what}. {frame.Design.VerdictOn("It")}.", .. Failures(frame.Source, frame.Design)];
    }

    private static string Tendons(CompiledFrame frame, IEnumerable<TendonPlan> plans, FrameDesign design)
    {
        string Amount(double strands, double tributary, bool bySpacing) =>
            bySpacing
                ? $"at {Literals.Size(tributary / strands, TendonTarget.UnitsOf(frame))}"
                : $"with {Figures.Short(strands)} strand{(strands == 1 ? "" : "s")}";
        var members = design.Basis.Frame.Members;
        return Spelling.List(
            plans.Select(plan => $"{plan.Name} {Amount(plan.Tendon.Strands, members[plan.First].Section.Tributary, plan.BySpacing)}"),
            "and"
        );
    }

    /// <param name="exhausted">Whether the tendons have been tried, so that only a change to something else would help.</param>
    private static IEnumerable<string> Failures(CompiledFrame frame, FrameDesign design, bool exhausted = false) =>
        design
            .Failures.GroupBy(check => check.Kind)
            .Select(same =>
            {
                var worst = Check.Worst(same);
                var remedy =
                    exhausted && worst.Lever is Lever.Tendon or Lever.Profile
                        ? $"{worst.Remedy} If the tendons cannot, free what is pinned or written, ease a stated limit, or try a range of depths with 'optimize'."
                        : worst.Remedy;
                return $"  {CheckMessages.Sentence(worst, design.Basis.Frame, frame.Units)}{(same.Count() > 1 ? $" It fails in {same.Count()} places." : "")} {remedy}";
            });

    // The cheapest design may well lie outside usual practice, and must not do so without a word.
    private static IEnumerable<string> Advice(CheckedFrame frame) =>
        frame
            .Design.Advice.Where(advice => advice.Kind is "balanced-load" or "precompression" or "transfer-cracking")
            .DistinctBy(advice => advice.Kind)
            .Select(advice => $"  Advice {advice.Site.PhraseIn(frame.Design.Basis.Frame)}: {advice.Text(frame.Source.Units)}");
}
