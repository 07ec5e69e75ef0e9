using PTLang.Compiler.Lowering.Tendons;
using PTLang.Design.Basis;
using PTLang.Design.Floors.Plates;
using PTLang.Design.Tendons;
using PTLang.Design.Tendons.Automatic;
using PTLang.Design.Tendons.Optimising;
using PTLang.Engine.Model;
using PTLang.Engine.Numerics;
using PTLang.Pipeline.Checking;

namespace PTLang.Pipeline.Designing;

/// <summary>The tendons to write for one plate: sized on its strips as frames, corrected with the plate, and judged by the plate.</summary>
internal sealed class PlateTendons(Designer designer, CompiledPlate plate)
{
    /// <summary>A strip's frame only suggests a design, and gets this share of a whole search.</summary>
    private const double Effort = 0.3;

    private readonly CompiledFrame[] strips = [.. plate.Frames];

    private PlateResults Results =>
        field ??= designer.Cache.ResultsOf(plate, [.. strips.Select(strip => strip.Basis!)], designer.Cancellation);

    /// <summary>The automatic tendons, as they can be placed.</summary>
    public IEnumerable<(string Strip, TendonTarget Target)> Designed() =>
        TargetsOf(Automatic()).Where((_, i) => strips[i].Plans.Any(plan => plan.Auto));

    /// <param name="progress">Given the share of the work that is done.</param>
    public (PlateTrial Best, int Checked) Optimised(Action<double> progress)
    {
        var usual = designer.Usual.Plates.First(other => other.Name == plate.Name).Frames;
        ValueList<TendonPlan>[] start = [.. usual.Select(strip => InStrands(strip.Found ?? strip.Plans))];
        var (aim, known) = (
            Objective.Of(strips[0]),
            new RecentResults<(DesignBasis, ValueList<TendonPlan>, Optimiser), ValueList<TendonPlan>>()
        );
        ValueList<TendonPlan> Suggested(int i)
        {
            if (strips[i].Plans.Count == 0 || IsSevered(i))
                return start[i];
            var optimiser = Objective.OptimiserFor(strips[i]) with { Effort = Effort };
            var (basis, plans) = (
                aim.Priced(strips[i].Basis! with { Frame = strips[i].Basis!.Frame with { Name = "" } }),
                InStrands(strips[i].Plans)
            );
            return known.Of((basis, plans, optimiser), "", () => optimiser.Run(basis, plans, null, designer.Cancellation).Plans);
        }

        var practice = strips.All(strip => SearchOptions.KeepsToPractice(strip.Map));
        var search = new PlateSearch(Results, aim.Prices, practice, share => progress(0.2 + 0.8 * share), designer.Cancellation);
        var best = search.Run([.. start.Select((own, i) => Freed(i, own))], () =>
            Threads.Each(strips.Length, i => Freed(i, Suggested(i)), designer.Cancellation)
        );
        return (best, search.Checked);
    }

    public IEnumerable<(string Strip, TendonTarget Target)> TargetsOf(IEnumerable<ValueList<TendonPlan>> plans) =>
        strips.Zip(plans, (strip, own) => (strip.Name, new TendonTarget(strip.Basis!, own)));

    // A spacing is taken over the strip's whole width, which its frame does not have.
    private static ValueList<TendonPlan> InStrands(IEnumerable<TendonPlan> plans) =>
        [.. plans.Select(plan => plan with { BySpacing = false })];

    private bool IsSevered(int strip) =>
        plate.Strips.Count(other => other.Shape.Path.Choices == plate.Strips[strip].Shape.Path.Choices) > 1;

    /// <summary>Marks as automatic those whose strands the search may change: not pinned, nor written beside an 'auto'.</summary>
    private ValueList<TendonPlan> Freed(int strip, ValueList<TendonPlan> plans)
    {
        var finished = !strips[strip].Plans.Any(plan => plan.Auto);
        bool IsFree(TendonPlan? given) => given is null || given.Auto || (finished && !given.StrandsPinned);
        return [.. plans.Select(plan => plan with { Auto = IsFree(strips[strip].Plans.FirstOrDefault(given => given.Name == plan.Name)) })];
    }

    private IReadOnlyList<ValueList<TendonPlan>> Automatic()
    {
        if (strips.All(strip => strip.IsUsual || strip.Found is null))
            return [.. strips.Select(strip => InStrands(strip.Found ?? strip.Plans))];

        // The parts of a severed line share its text, so they keep the heights that it gives, and gain no tendon.
        ValueList<TendonPlan> Placeable(int i)
        {
            var (given, sized) = (strips[i].Plans, strips[i].Basis!.Frame.Tendons);
            var added = sized.Skip(given.Count).Max(tendon => (double?)tendon.Strands) ?? 0;
            TendonPlan WithAmount(TendonPlan plan, Tendon tendon) =>
                plan.Auto ? plan with { Tendon = plan.Tendon with { Strands = tendon.Strands + added } } : plan;
            return InStrands(IsSevered(i) ? given.Zip(sized, WithAmount) : TendonTarget.Of(strips[i], designer.Cancellation).Plans);
        }

        var plans = Threads.Each(strips.Length, Placeable, designer.Cancellation);
        return PlateCorrection.InWholeStrands(Results, plans, designer.Cancellation).Plans;
    }
}
