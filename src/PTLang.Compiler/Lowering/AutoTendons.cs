using System.Collections.Concurrent;
using PTLang.Compiler.Designing;
using PTLang.Compiler.Edits;
using PTLang.Compiler.Mapping;
using PTLang.Compiler.Values;
using PTLang.Design.Basis;
using PTLang.Design.Tendons;
using PTLang.Design.Tendons.Automatic;
using PTLang.Engine.Model;
using PTLang.Engine.Quantities;

namespace PTLang.Compiler.Lowering;

/// <summary>Settles 'force = auto' as a frame is lowered, so that every later step sees plain tendons.</summary>
internal static class AutoTendons
{
    private const int MostKnown = 2000;

    /// <summary>The answer depends on these values alone, so a frame that an edit leaves as it was is not designed again.</summary>
    private static readonly ConcurrentDictionary<(DesignBasis Basis, ValueList<TendonPlan> Plans), AutoResult> Known = [];

    /// <summary>Null if a mistake touches the frame.</summary>
    public static ValueList<TendonPlan>? Find(Reader tendon, DesignBasis basis, ValueList<TendonPlan> plans)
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
            if (DesignNotes.Shortfall(found) is { } shortfall)
                tendon.Say(CompilerErrors.NoLeastForce, "force", frame + shortfall);
            return found.Plans;
        }
        catch (Exception fault)
            when (fault is not (OperationCanceledException or OutOfMemoryException)
                && Environment.GetEnvironmentVariable("PTLANG_TRACE") is null)
        {
            tendon.Say(
                FrameErrors.Fault,
                "force",
                $"PTLang failed to design this tendon ({fault.GetType().Name} in {fault.TargetSite?.DeclaringType?.Name}). Please report this with the file."
            );
            return null;
        }
    }

    /// <summary>Puts what was found in the source map, at the word 'auto'.</summary>
    public static void Note(Reader asked, Frame frame, Tendon found, bool added)
    {
        void Add(string property, Value value) =>
            asked.Context.Map.Add(new Input(new("tendon", found.Name), property, value, Origin.Auto, asked.PlaceOf("force")));
        if (added)
        {
            var whole = found.Runs.Where(run => !run.IsTail).ToList();
            Add("on", new WordValue(Literals.Members(frame, whole[0].Member, whole[^1].Member)));
        }

        Add("strands", new NumberValue(found.Strands, default) { Measure = Measure.Number });
    }
}
