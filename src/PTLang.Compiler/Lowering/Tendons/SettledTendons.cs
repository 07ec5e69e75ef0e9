using PTLang.Compiler.Mapping;
using PTLang.Compiler.Output;
using PTLang.Compiler.Schema;
using PTLang.Compiler.Values;
using PTLang.Compiler.Writing;
using PTLang.Design.Tendons;
using PTLang.Engine.Numerics;
using PTLang.Engine.Tendons;

namespace PTLang.Compiler.Lowering.Tendons;

/// <summary>Puts in a frame, and in its source map, what the file leaves open about its tendons.</summary>
public static class SettledTendons
{
    /// <summary>The word 'auto' of a frame's first tendon that has it.</summary>
    public static Location PlaceOfAuto(this CompiledFrame frame) => AutoOf(frame.Map, frame.Plans.First(plan => plan.Auto));

    /// <summary>A sound frame with the tendons that sizing found: those of the file in its order, and then those that were added.</summary>
    public static CompiledFrame Sized(this CompiledFrame frame, ValueList<TendonPlan> found)
    {
        var (model, criteria) = frame.Basis!;
        var sized = model with { Tendons = TendonLayout.Laid(frame.Unsized!.Basis, found).Frame.Tendons };

        // A tail that runs to the centroid takes its jack along when the heights change.
        Measurement Moved(Measurement at)
        {
            var (was, now) = (new TendonPath(model, model.Tendons[at.Tendon]), new TendonPath(sized, sized.Tendons[at.Tendon]));
            var atJoint = !Tolerance.Same(at.Distance, at.End is Side.Left ? was.From : was.To);
            return atJoint ? at : at with { Distance = at.End is Side.Left ? now.From : now.To };
        }

        return frame with
        {
            Basis = new(sized, criteria with { Measurements = [.. criteria.Measurements.Select(Moved)] }),
            Map = frame.Map.WithInserted(frame.Unsized.InputsBefore, map => Note(map, sized, frame.Plans, sized.Tendons)),
            Unsized = null,
            Found = found,
        };
    }

    /// <summary>Its basis with those tendons; or as it is, if it has none to be sized.</summary>
    public static DesignBasis BasisWith(this CompiledFrame frame, ValueList<TendonPlan> found) =>
        (frame.Unsized is null ? frame : frame.Sized(found)).Basis!;

    internal static void Note(SourceMap map, Frame frame, ValueList<TendonPlan> written, ValueList<Tendon> laid)
    {
        foreach (var (plan, tendon) in written.Zip(laid))
        {
            var chosen = written.Any(other => other.Auto && other.Follows == plan.Follows);
            NoteHeights(map, frame, plan, tendon, chosen ? Origin.Auto : Origin.Default);
            if (plan.Auto)
                map.Add(StrandsOf(tendon, AutoOf(map, plan)));
            if (plan.FillsDucts)
                map.Add(Counted(tendon, TendonKeys.Count, tendon.Count ?? 1, AutoOf(map, plan)));
        }

        foreach (var (index, added) in laid.Index().Skip(written.Count))
        {
            var (through, plan) = written.Index().Where(entry => entry.Item.Auto).MaxBy(entry => entry.Item.Last - entry.Item.First);
            var whole = added.Runs.Where(run => !run.IsTail).ToList();
            var members = new WordValue(Literals.Members(frame, whole[0].Member, whole[^1].Member));
            map.Add(map.Last(Keyword.Tendon, Site.Tendon(through))! with { Site = Site.Tendon(index) });
            map.Add(new Input(new(Keyword.Tendon, added.Name), "on", members, Origin.Auto, AutoOf(map, plan)));
            map.Add(StrandsOf(added, AutoOf(map, plan)));
        }
    }

    private static Location AutoOf(SourceMap map, TendonPlan plan) =>
        (
            map.Find(new(Keyword.Tendon, plan.Name), TendonKeys.Force) ?? map.Find(new(Keyword.Tendon, plan.Name), TendonKeys.Strands)
        )!.Place!;

    private static Input StrandsOf(Tendon tendon, Location auto) => Counted(tendon, TendonKeys.Strands, tendon.Strands, auto);

    private static Input Counted(Tendon tendon, PropertySchema key, double number, Location auto) =>
        new(new(Keyword.Tendon, tendon.Name), key.Name, new NumberValue(number, default) { Measure = Measure.Number }, Origin.Auto, auto);

    private static void NoteHeights(SourceMap map, Frame frame, TendonPlan plan, Tendon laid, Origin origin)
    {
        static Value Height(double value) => ProfileKeys.Left.Type.Numbers[0].Of(value);
        foreach (var (member, _, _, profile) in laid.Runs)
        {
            var subject = new Subject(Keyword.Profile, laid.Name, frame.Members[member].Name);
            foreach (var level in profile.Shape.In(frame.Members[member]))
            {
                if (level is Level.SecondLow || plan.Profiles[member].At(level) is not null)
                    continue;
                var pair = level is Level.Low && profile.Shape is ProfileShape.DoubleHarp;
                var value = pair ? new ItemsValue([Height(profile.Low), Height(profile.SecondLow)]) : Height(profile.At(level));
                map.Add(new Input(subject, ProfileKeys.Of(level, profile.Shape).Name, value, origin, null));
            }
        }
    }
}
