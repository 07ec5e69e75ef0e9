using System.Collections.Concurrent;
using PTLang.Compiler.Diagnostics;
using PTLang.Compiler.Lowering.Reading;
using PTLang.Compiler.Mapping;
using PTLang.Compiler.Schema;
using PTLang.Compiler.Values;
using PTLang.Compiler.Writing;
using PTLang.Design.Basis;
using PTLang.Design.Tendons;
using PTLang.Design.Tendons.Automatic;
using PTLang.Engine.Model;
using PTLang.Engine.Quantities;

namespace PTLang.Compiler.Lowering.Tendons;

/// <summary>Settles 'force = auto' as a frame is lowered, so that every later step sees plain tendons.</summary>
public static class AutoTendons
{
    public const string NotConverged = "The search for the least force did not converge";
    private const int MostKnown = 2000;

    /// <summary>The answer depends on these values alone, so a frame that an edit leaves as it was is not designed again.</summary>
    private static readonly ConcurrentDictionary<(DesignBasis Basis, ValueList<TendonPlan> Plans), AutoResult> Known = [];

    /// <summary>Null if a mistake touches the frame.</summary>
    internal static ValueList<TendonPlan>? Find(PropertyReader tendon, DesignBasis basis, ValueList<TendonPlan> plans)
    {
        if (tendon.Context.Faulty || tendon.Context.Frame.Broken || basis.Criteria.Code.Refusals(TendonLayout.Laid(basis, plans)).Any())
            return null;
        if (Known.Count > MostKnown)
            Known.Clear();
        try
        {
            var found = Known.GetOrAdd((basis, plans), key => new AutoDesign(key.Basis, key.Plans, tendon.Context.Cancellation).Exact());

            // The frames of a floor share the word 'auto'.
            var frame = tendon.Context.Line is null ? "" : $"{tendon.Context.Frame.Name}: ";
            if (Shortfall(found) is { } shortfall)
                tendon.Say(TendonKeys.Force, FrameErrors.NoLeastForce.Says(frame + shortfall));
            return found.Plans;
        }
        catch (Exception fault)
            when (fault is not (OperationCanceledException or OutOfMemoryException)
                && Environment.GetEnvironmentVariable("PTLANG_TRACE") is null)
        {
            tendon.Say(TendonKeys.Force, FrameErrors.TendonFault(fault));
            return null;
        }
    }

    /// <summary>Why 'force = auto' is not the least force that keeps to the limits; null if it is.</summary>
    private static string? Shortfall(AutoResult found) =>
        found switch
        {
            { Converged: false, MeetsLimits: true } =>
                $"{NotConverged}. The force that is used keeps to the limits, but less may do: try 'ptlang design --optimize'.",
            { Converged: false } =>
                $"{NotConverged}, and the last force that it tried misses the limits. "
                    + "Give the tendon an amount, or try 'ptlang design --optimize'.",
            { MeetsLimits: false } =>
                "No force on this profile keeps to the limits on service tension and precompression, so the nearest is used. "
                    + "Deepen the section, free a written height, or ease a stated limit.",
            _ => null,
        };

    /// <summary>Puts what was found in the source map, at the word 'auto'.</summary>
    internal static void Note(PropertyReader asked, Frame frame, Tendon found, bool added)
    {
        void Add(string property, Value value) =>
            asked.Context.Map.Add(new Input(new("tendon", found.Name), property, value, Origin.Auto, asked.PlaceOf(TendonKeys.Force)));
        if (added)
        {
            var whole = found.Runs.Where(run => !run.IsTail).ToList();
            Add("on", new WordValue(Literals.Members(frame, whole[0].Member, whole[^1].Member)));
        }

        Add(TendonKeys.Strands.Name, new NumberValue(found.Strands, default) { Measure = Measure.Number });
    }
}
