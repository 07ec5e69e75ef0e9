using PTLang.Compiler.Diagnostics;
using PTLang.Compiler.Lowering.Tendons;
using PTLang.Compiler.Writing;
using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Floors;
using PTLang.Design.Floors.Plates;
using PTLang.Design.Results;
using PTLang.Design.Tendons;
using PTLang.Design.Tendons.Optimising;
using PTLang.Design.Tendons.Usual;
using PTLang.Engine.Numerics;
using PTLang.Engine.Quantities;
using PTLang.Pipeline.Checking;

namespace PTLang.Pipeline.Designing;

/// <summary>What the engineer is told of a design. The first line of each frame starts with its name, and the rest are indented.</summary>
internal static class DesignNotes
{
    private const double NearLimit = 0.97;

    /// <param name="met">Whether it keeps to the limits that 'force = auto' sizes for.</param>
    public static IEnumerable<string> Sized(CheckedFrame frame, TendonTarget target, bool met)
    {
        var reason = target.Converged
            ? "no force keeps to the limits on this profile"
            : "the search for a force that keeps to the limits did not converge";
        if (!met)
            return Unmet(frame.Source, frame.Design, reason);
        string[] doubt = target.Converged
            ? []
            : [$"  {FrameErrors.NotConverged}, so less strand may be enough. Optimising searches further."];
        string[] better =
            !target.Plans.Any(plan => plan.IsUsual) && Advice(frame).Any()
                ? ["  'force = auto' finds the minimum strand. For a design in the usual ranges, write 'strands = auto'."]
                : [];
        return
        [
            Headline(frame, Tendons(frame, target.Plans)),
            .. doubt,
            .. Failures(frame.Source, frame.Design),
            .. Advice(frame),
            .. better,
        ];
    }

    public static string Headline(CheckedFrame frame, string what) => $"{frame.Name}: {what}. {frame.Design.VerdictOn("It")}.";

    public static IEnumerable<string> Unmet(CompiledFrame frame, FrameDesign nearest, string reason) =>
        [$"{frame.Name}: {reason}. {nearest.VerdictOn("The nearest")}:", .. Failures(frame, nearest, exhausted: true)];

    public static string NonePasses(int tried) =>
        tried == 1 ? "other tendons would not fix what the usual ones fail" : $"none of the {tried} designs that were checked passes";

    /// <summary>Of a frame that stands alone.</summary>
    /// <param name="depth">Null unless a range was tried.</param>
    public static IEnumerable<string> Optimised(CompiledFrame was, CheckedFrame frame, Optimum optimum, double? depth) =>
        [
            Headline(
                frame,
                (depth is { } chosen ? $"{Measure.Size.Of(chosen).Format(frame.Source.Units)} deep, " : "")
                    + Tendons(frame, frame.Source.Plans)
            ),
            .. Advice(frame),
            Against(
                was.Plans.Any(plan => plan.Auto),
                optimum.Start.Passes ? null : optimum.Start.Verdict,
                optimum.Checked,
                optimum.Exhaustive
            ),
            .. SavingTable.Of(was, optimum.Start.Quantities, frame.Design.Quantities),
            Binding([frame]),
        ];

    public static IEnumerable<string> OfStrip(CheckedFrame strip) =>
        [Headline(strip, Tendons(strip, strip.Source.Plans)), .. Failures(strip.Source, strip.Design), .. Advice(strip)];

    /// <param name="strips">Of the text that was written.</param>
    public static IEnumerable<string> OfFloor(
        string name,
        TiedFrames before,
        TiedFrames after,
        CheckedFrame[] strips,
        int tried,
        bool automatic
    ) =>
        [
            $"{after.Standing.After(after is PlateDesign ? $"{name}, as a plate," : name, after.Verdict)}.",
            Against(automatic, before.Passes ? null : before.Verdict, tried, exhaustive: false),
            .. SavingTable.Of(strips[0].Source, before.Quantities, after.Quantities),
            Binding(strips),
        ];

    public static string VerdictOf(CheckedPlate plate) =>
        $"{plate.Design.Standing.After($"{plate.Name}, as a plate,", plate.Design.Verdict)}.";

    public static string Amount(CheckedFrame frame, TendonPlan plan)
    {
        var (width, strands) = (frame.Design.Basis.Frame.Members[plan.First].Section.Tributary, plan.Tendon.Strands);
        return plan.BySpacing && frame.Design.Analysis.Plate is null
            ? $"at {Literals.Size(width / strands, frame.Source.Steps.Drawn)}"
            : $"with {Figures.Short(strands)} strand{(strands == 1 ? "" : "s")}";
    }

    public static string LeftAlone(string plate) => $"{plate} is left as it was, since its strips are designed together.";

    public static IEnumerable<string> Transformed(CompiledFrame was, CheckedFrame frame)
    {
        var (model, units) = (frame.Design.Basis.Frame, frame.Source.Units);
        string Height(double value) => Measure.Deflection.Of(value).Format(units);
        List<string> moved =
        [
            .. from i in model.Supports.Indices()
            let before = LinearTransformation.HeightAt(was.Basis!.Frame, i)
            let after = LinearTransformation.HeightAt(model, i)
            where Math.Abs(before - after) > TendonTarget.Close
            select $"at {model.Supports[i].Name} from {Height(before)} to {Height(after)}",
        ];
        var what =
            moved.Count == 0
                ? "the tendons are there already"
                : $"the tendons move {Spelling.List(moved, "and")}, and the pressure line stays where it was";
        return [Headline(frame, what), .. Failures(frame.Source, frame.Design)];
    }

    /// <param name="failing">The verdict on the start, unless it passes.</param>
    private static string Against(bool automatic, string? failing, int tried, bool exhaustive) =>
        (exhaustive ? "  Every other choice was checked or ruled out." : $"  It is the best of {tried} designs that were checked in full.")
        + $" 'Before' is {(automatic ? "'strands = auto'" : "the design as it was")}{(failing is null ? "" : $", which {failing}")}.";

    private static string Binding(CheckedFrame[] frames)
    {
        // Steel that PTLang chooses is always near its limit, and says nothing about the tendons.
        static bool HasChosenStuds(FrameDesign design, Site site) =>
            design.Steel.Studs.Any(rails => rails.Chosen && rails.Support == site.Index);
        string Where(CheckedFrame frame, Site site) =>
            site.PhraseIn(frame.Design.Basis.Frame) + (frames.Length > 1 ? $" of {frame.Name}" : "");
        List<string> binding =
        [
            .. from frame in frames
            from check in frame.Design.Governing
            where check is { Rating.Ratio: >= NearLimit, Lever: Lever.Tendon or Lever.Profile or Lever.Depth or Lever.Support }
            where check.Kind != CheckKind.Cover && (check.Kind != CheckKind.Punching || !HasChosenStuds(frame.Design, check.Site))
            group (frame, check) by check.Kind into same
            let worst = same.MaxBy(each => Math.Round(each.check.Rating!.Value.Severity, 6))
            let ratio = CheckMessages.Ratio(worst.check.Rating!.Value)
            select $"{same.Key.Title.ToLowerInvariant()} {Where(worst.frame, worst.check.Site)} ({ratio})",
        ];
        var practice = SearchOptions.KeepsToPractice(frames[0].Source.Map) ? "leave the usual ranges, " : "";
        return binding.Count > 0
            ? $"  Governing: {string.Join("; ", binding)}."
            : $"  No check governs: less strand would {practice}cost more in bars, or fail.";
    }

    private static string Tendons(CheckedFrame frame, IEnumerable<TendonPlan> plans) =>
        Spelling.List(plans.Select(plan => $"{plan.Name} {Amount(frame, plan)}"), "and");

    /// <param name="exhausted">Whether the tendons have been tried, so that only a change to something else would help.</param>
    private static IEnumerable<string> Failures(CompiledFrame frame, FrameDesign design, bool exhausted = false) =>
        from same in design.Failures.GroupBy(check => check.Kind)
        let worst = Check.Worst(same)
        let places = same.Count() > 1 ? $" It fails in {same.Count()} places." : ""
        let more = exhausted && worst.Lever is Lever.Tendon or Lever.Profile
            ? " If the tendons cannot, free what is pinned or written, relax a stated limit, or try a range of depths with 'optimize'."
            : ""
        select $"  {CheckMessages.Sentence(worst, design.Basis.Frame, frame.Units)}{places} {worst.Remedy}{more}";

    // The cheapest design may well lie outside usual practice, and must not do so without a word.
    private static IEnumerable<string> Advice(CheckedFrame frame) =>
        TendonFindings.AdviceOn(frame.Design)
            .DistinctBy(advice => advice.Kind)
            .Select(advice => $"  Advice {advice.Site.PhraseIn(frame.Design.Basis.Frame)}: {advice.Text(frame.Source.Units)}");
}
