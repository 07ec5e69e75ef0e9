using PTLang.Compiler.Mapping;
using PTLang.Compiler.Values;
using PTLang.Compiler.Writing;
using PTLang.Design.Tendons;
using PTLang.Engine.Model;
using PTLang.Engine.Numerics;
using PTLang.Engine.Quantities;
using PTLang.Engine.Sections;
using PTLang.Engine.Tendons;
using PTLang.Syntax.Units;

namespace PTLang.Compiler.Lowering;

/// <summary>One tendon in the concrete: what is wrong with where it lies, and the heights that it was given.</summary>
internal sealed class TendonPlacement(FrameContext context, Frame frame, Reader tendon, Profiles profiles)
{
    public void Check(LaidTendon laid)
    {
        if (laid.Stranded is { } end)
        {
            var name = end is Side.Left ? "tail-left" : "tail-right";
            tendon.Say(
                FrameErrors.Tendon,
                tendon.Has(name) ? name : "tail",
                "Running straight on from the inflection, this tail does not meet the centroid within the next member. Give it a length."
            );
        }

        profiles.CheckSteps(laid.Tendon);
        foreach (var run in laid.Tendon.Runs)
            CheckInside(profiles.ReaderOf(run.Member, laid.Tendon.Name), run);
    }

    /// <summary>Puts the heights that the file leaves out in the source map.</summary>
    /// <param name="auto">Whether the automatic design chose them.</param>
    public void NoteHeights(Tendon laid, TendonPlan plan, bool auto)
    {
        static NumberValue Height(double value) => new(value, Dimension.OfLength) { Measure = Measure.Size };
        foreach (var (member, _, _, profile) in laid.Runs)
        {
            foreach (
                var level in profile
                    .Shape.In(frame.Members[member])
                    .Where(level => level is not Level.SecondLow && plan.Profiles[member].At(level) is null)
            )
            {
                Value value =
                    level is Level.Low && profile.Shape is ProfileShape.DoubleHarp
                        ? new ListValue([Height(profile.Low), Height(profile.SecondLow)])
                        : Height(profile.At(level));
                context.Map.Add(
                    new Input(
                        new("profile", laid.Name, frame.Members[member].Name),
                        Literals.PropertyOf(level, profile.Shape),
                        value,
                        auto ? Origin.Auto : Origin.Default,
                        null
                    )
                );
            }
        }
    }

    private void CheckInside(Reader profile, TendonRun run)
    {
        var member = frame.Members[run.Member];
        var height = ProfileCurve.Of(run, member);
        if (member.Segments.Count == 0 && height.Extremes() is { Least.Value: >= 0 } range && range.Greatest.Value <= member.Section.Depth)
            return;

        var geometry = new MemberGeometry(frame, run.Member);
        foreach (var face in Faces.Both)
        {
            var surface = geometry.Along(section => face is Face.Top ? section.Top : section.Bottom).Over(run.From, run.To);
            if (((surface - height) * face.Sagging()).Extremes().Greatest is not { Value: > Tolerance.Length } outside)
                continue;
            string[] likely =
                outside.X < member.Length / 8 ? ["left", "mid", "low"]
                : outside.X > 7 * member.Length / 8 ? ["right", "mid", "low"]
                : ["low", "mid", "left", "right"];
            context.Say(
                FrameErrors.OutsideConcrete,
                likely.FirstOrDefault(profile.Has) is { } name ? profile.PlaceOf(name) : tendon.Block.Head,
                $"Tendon {tendon.Block.Name} leaves the concrete in {Positions.Phrase(member)}: at {context.Distance(outside.X)} it lies {context.Size(outside.Value)} "
                    + $"{(face is Face.Top ? "above the top" : "below the soffit")}. Heights are measured up from the soffit."
            );
        }
    }
}
