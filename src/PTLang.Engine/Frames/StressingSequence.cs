using PTLang.Engine.Actions;
using PTLang.Engine.Model;
using PTLang.Engine.Tendons;

namespace PTLang.Engine.Frames;

/// <summary>The conditions that a frame passes through while it is stressed.</summary>
internal static class StressingSequence
{
    /// <summary>All tendons just seated, on the whole frame, with self-weight alone.</summary>
    public static Condition Transfer(FrameModel model, IEnumerable<StressedTendon> tendons) =>
        new(
            "transfer",
            Phase.AfterStressing,
            model.Frame.Concrete.Fci,
            model.Members,
            model.Whole,
            model.SelfWeight,
            model.PrestressOf(tendons.Select(tendon => (tendon.Path, tendon.Initial))),
            model.NoVariable
        );

    /// <summary>Each pour's weight and tendons act on what stands by then, and add to the state that the earlier pours left.</summary>
    public static IEnumerable<Condition> ByPour(FrameModel model, IReadOnlyList<StressedTendon> tendons, double fci)
    {
        Condition? before = null;
        foreach (var (round, pour) in Pours.Of(model.Frame).Index())
        {
            var structure = model.Standing(pour.Standing);
            var weight = structure.Carry(
                model.WithOverhangs(
                    model.SelfWeights.SelectMany(all => pour.Added.In(all.Member).Select(part => all.Within(part.From, part.To)))
                )
            );
            var prestress = Prestress.Of(structure, model.Members, tendons.Select(tendon => (tendon.Path, tendon.Initial)), pour.Added);
            yield return before = new(
                $"transfer, pour {round + 1}",
                Phase.AfterStressing,
                fci,
                model.Members,
                pour.Standing,
                before is null ? weight.Response() : before.Dead + weight.Response(),
                before?.Prestress.With(prestress, model.Members) ?? prestress,
                model.NoVariable
            );
        }
    }

    /// <summary>
    /// Just before a stressing the earlier tendons have their least force, and just after it their greatest.
    /// Until the first tendons are stressed the formwork carries the frame, so nothing comes before them.
    /// </summary>
    public static IEnumerable<Condition> ByStage(FrameModel model, IReadOnlyList<StressedTendon> tendons)
    {
        var (loads, stressed) = (new List<Load>(), new List<StressedTendon>());
        foreach (var stage in model.Frame.Stages)
        {
            loads.AddRange(model.Frame.Loads.Where(load => stage.Loads.Contains(load.Group)));
            var (dead, variable) = (model.Dead([.. loads]), model.Variable([.. loads], []));
            Condition Of(string name, Phase when) =>
                new(
                    name,
                    when,
                    stage.Fci,
                    model.Members,
                    model.Whole,
                    dead,
                    model.WithCarried(
                        model.PrestressOf(
                            stressed.Select(tendon => (tendon.Path, when is Phase.AfterStressing ? tendon.Initial : tendon.Effective))
                        ),
                        loads
                    ),
                    variable
                );

            if (stressed.Count > 0 || stage.Tendons.Count == 0)
                yield return Of(
                    stage.Tendons.Count == 0 ? $"stage {stage.Name}" : $"stage {stage.Name}, before stressing",
                    Phase.BeforeStressing
                );
            stressed.AddRange(tendons.Where(tendon => stage.Tendons.Contains(tendon.Tendon.Name)));
            if (stage.Tendons.Count > 0)
                yield return Of($"stage {stage.Name}, after stressing", Phase.AfterStressing);
        }
    }
}
