using System.Collections.Concurrent;
using PTLang.Compiler;
using PTLang.Compiler.Diagnostics;
using PTLang.Compiler.Lowering.Tendons;
using PTLang.Design.Basis;
using PTLang.Design.Tendons;
using PTLang.Design.Tendons.Automatic;
using PTLang.Design.Tendons.Placing;
using PTLang.Design.Tendons.Usual;
using PTLang.Engine.Model;

namespace PTLang.Pipeline.Checking;

/// <summary>Settles each automatic tendon, so that every later step sees plain tendons.</summary>
internal static class TendonSizing
{
    /// <summary>
    /// The same file with every sound frame under the reactions that it carries and with its tendons sized, and with what there is to say.
    /// </summary>
    public static Compilation Sized(this Compilation compilation, DesignCache cache, CancellationToken cancellation = default)
    {
        var asks = compilation.Frames.Any(IsUnsized);
        Compilation Some(Compilation file, Func<CompiledFrame, bool> which) =>
            Sized(file, [.. file.Frames.Where(frame => IsUnsized(frame) && which(frame))], cache, cancellation);
        var sized = compilation is { LoadPath.Links.Count: > 0, TakeDowns: null }
            ? new LoadFollowing(cache, cancellation).Down(compilation, Some)
            : Some(compilation, _ => true);
        if (asks)
            cache.Sizes.Forget(sized);
        return sized;
    }

    private static bool IsUnsized(CompiledFrame frame) => frame is { Basis: not null, Unsized: not null };

    private static Compilation Sized(Compilation compilation, List<CompiledFrame> asked, DesignCache cache, CancellationToken cancellation)
    {
        if (asked.Count == 0)
            return compilation;

        var answers = new ConcurrentDictionary<string, (CompiledFrame Frame, Message? Message)>();
        var sizes = new ConcurrentDictionary<string, AutoResult>();
        void Take(CompiledFrame frame, AutoResult found)
        {
            sizes[frame.Name] = found;
            answers[frame.Name] = (frame.Sized(found.Plans), FrameErrors.Shortfall(found, frame.Floor is null ? null : frame.Name));
        }

        void Size(IGrouping<(DesignBasis Basis, ValueList<TendonPlan> Plans, PlacingSteps Steps), CompiledFrame> alike)
        {
            var (basis, plans, steps) = alike.Key;
            AutoResult Found() =>
                alike.First().IsUsual ? new UsualDesign(basis, plans, steps, cancellation).First() : cache.Size(basis, plans, cancellation);
            foreach (var frame in alike)
            {
                void Answer() => Take(frame, cache.Sizes.Of(alike.Key, frame.Name, Found));
                if (FrameWork.FaultIn(Answer, cancellation) is { } fault)
                    answers[frame.Name] = (frame with { Basis = null }, FrameErrors.TendonFault(fault));
            }
        }

        // Meshing takes one core, and the strips' frames meanwhile take the others.
        var usual = new UsualSizing(compilation, cache, cancellation);
        Action[] jobs =
        [
            .. compilation
                .Plates.Where(plate => plate.Frames.Any(asked.Contains))
                .Take(1)
                .Select(Action (plate) => () => FrameWork.FaultIn(() => cache.Prepare(plate, cancellation), cancellation)),
            .. asked
                .GroupBy(frame => (Unnamed(frame.Unsized!.Basis), usual.OpenIn(frame), frame.Steps))
                .Select(Action (alike) => () => Size(alike)),
        ];
        FrameWork.ForEach(jobs, job => job(), cancellation);

        // A strip's frame only starts the search. What is said of the limits is the plate's.
        foreach (var plate in compilation.Plates)
        {
            var (frames, own) = (plate.Frames.ToList(), plate.Frames.Where(frame => frame.Unsized is not null).ToList());
            void Correct()
            {
                var corrected = cache.Corrected(
                    plate,
                    [.. frames.Select(frame => sizes.GetValueOrDefault(frame.Name)?.Plans ?? frame.Plans)],
                    cancellation
                );
                if (corrected is null)
                    own.ForEach(frame => sizes.TryRemove(frame.Name, out _));
                foreach (var (i, frame) in frames.Index().Where(each => corrected is not null && each.Item.Unsized is not null))
                {
                    Take(frame, new(corrected!.Plans[i], MeetsLimits: true, Converged: true));
                    if (!corrected.MeetsLimits[i])
                        answers[frame.Name] = answers[frame.Name] with { Message = FrameErrors.PlateShortfall(frame.Name) };
                }
            }

            if (
                own.Count > 0
                && own.TrueForAll(frame => sizes.ContainsKey(frame.Name))
                && FrameWork.FaultIn(Correct, cancellation) is { } fault
            )
                answers[own[0].Name] = (own[0] with { Basis = null }, FrameErrors.TendonFault(fault));
            cache.Release(compilation, plate);
        }

        void Settle(FrameGroup group)
        {
            void Answer()
            {
                foreach (var (frame, plans) in usual.Settled(group, frame => sizes.GetValueOrDefault(frame.Name)?.Plans ?? frame.Plans))
                    answers[frame.Name] = (frame.Sized(plans), plans.Equals(sizes[frame.Name].Plans) ? answers[frame.Name].Message : null);
            }

            if (FrameWork.FaultIn(Answer, cancellation) is { } fault && Array.Find(group.Frames, asked.Contains) is { } frame)
                answers[frame.Name] = (frame with { Basis = null }, FrameErrors.TendonFault(fault));
        }

        FrameWork.ForEach(usual.GroupsOf(frame => sizes.ContainsKey(frame.Name)).ToList(), Settle, cancellation);

        // Frames that share the word 'auto' have one message between them.
        var said = asked.Select(frame => answers[frame.Name].Message?.At(frame.PlaceOfAuto())).OfType<Diagnostic>();
        return compilation.With(
            frame => frame.Basis is not null && answers.TryGetValue(frame.Name, out var answer) ? answer.Frame : frame,
            said.DistinctBy(diagnostic => (diagnostic.Kind, diagnostic.Location))
        );
    }

    // Frames that differ only in name get the same tendons. So do a floor's two edge strips, where one is the other seen from behind.
    private static DesignBasis Unnamed(DesignBasis basis)
    {
        var frame = basis.Frame with { Name = "" };
        var plain =
            frame.Members.All(member => member.Segments.Count == 0)
            && frame.Supports.All(support => support is { L2Left: null, L2Right: null, Openings.Count: 0 });
        if (!plain || frame.Options.FreeEdge is not FreeEdge.Right)
            return basis with { Frame = frame };

        static Member Mirrored(Member member) =>
            member with { Section = member.Section with { Left = member.Section.Right, Right = member.Section.Left } };
        var options = frame.Options with { FreeEdge = FreeEdge.Left };
        return basis with { Frame = frame with { Members = [.. frame.Members.Select(Mirrored)], Options = options } };
    }
}
