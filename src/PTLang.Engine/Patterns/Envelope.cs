using PTLang.Engine.Analysis;
using PTLang.Engine.Numerics;

namespace PTLang.Engine.Patterns;

/// <summary>Every arrangement of a variable load, seen from one place. The effects that it returns act at the same time.</summary>
public abstract class Envelope
{
    private readonly ScenarioEffects<Effect>[] reaches;
    private Dictionary<(Wheel, Aim), (WheelPlace Place, Effect Effect)[]>? wheels;

    private Envelope(ScenarioEffects<Effect>[] reaches) => this.reaches = reaches;

    public static Envelope None { get; } = new InMember([], 0, default);

    public bool Exists => reaches.Length > 0;

    /// <summary>The arrangement that serves the aim best. Unless it is to be <paramref name="everywhere"/>, that may be no load at all.</summary>
    public Effect Worst(Aim aim, bool everywhere = false) =>
        reaches switch
        {
            [] => default,
            [var only] => Sum(only, aim, everywhere),
            _ => Best(aim, everywhere).Effect,
        };

    public LoadPattern PatternOf(Aim aim, bool everywhere = false)
    {
        if (!Exists)
            return new([], []);
        var reach = Best(aim, everywhere).Reach;

        return new(
            [.. reach.Scenario.Units.Where(unit => everywhere || aim.Of(EffectOf(unit.Solution)) > 0)],
            [.. reach.Stops.Select((_, i) => WheelOf(reach, i, aim)).Where(wheel => aim.Of(wheel.Effect) > 0).Select(wheel => wheel.Place)]
        );
    }

    private protected abstract Effect EffectOf(Solution solution);

    /// <summary>The worst places of a wheel on the members that touch this place.</summary>
    private protected abstract (WheelPlace, Effect)[] NearWheel(Wheel wheel, Aim aim);

    private (ScenarioEffects<Effect> Reach, Effect Effect) Best(Aim aim, bool everywhere)
    {
        (ScenarioEffects<Effect> Reach, Effect Effect) best = (reaches[0], Sum(reaches[0], aim, everywhere));
        for (var i = 1; i < reaches.Length; i++)
        {
            if (Sum(reaches[i], aim, everywhere) is var effect && aim.Of(effect) > aim.Of(best.Effect))
                best = (reaches[i], effect);
        }

        return best;
    }

    private Effect Sum(ScenarioEffects<Effect> reach, Aim aim, bool everywhere)
    {
        Effect sum = default;
        foreach (var effect in reach.Groups)
        {
            if (everywhere || aim.Of(effect) > 0)
                sum += effect;
        }

        for (var i = 0; i < reach.Stops.Length; i++)
        {
            if (WheelOf(reach, i, aim).Effect is var effect && aim.Of(effect) > 0)
                sum += effect;
        }

        return sum;
    }

    private (WheelPlace Place, Effect Effect) WheelOf(ScenarioEffects<Effect> reach, int index, Aim aim)
    {
        var wheel = reach.Scenario.Wheels[index];
        var cache = LazyInitializer.EnsureInitialized(ref wheels);
        lock (cache)
        {
            if (!cache.TryGetValue((wheel, aim), out var near))
                cache[(wheel, aim)] = near = NearWheel(wheel, aim);
            return reach.Stops[index].Concat(near).MaxBy(stop => aim.Of(stop.Effect));
        }
    }

    internal sealed class InMember(ScenarioEffects<Effect>[] reaches, int member, Place place) : Envelope(reaches)
    {
        private protected override Effect EffectOf(Solution solution) => solution.On(member).At(place);

        private protected override (WheelPlace, Effect)[] NearWheel(Wheel wheel, Aim aim) =>
            wheel.TrackOn(member) is { } track ? [track.WorstInMember(place, aim)] : [];
    }

    internal sealed class AtSupport(ScenarioEffects<Effect>[] reaches, int support, int[] beside) : Envelope(reaches)
    {
        private protected override Effect EffectOf(Solution solution) => solution.At(support);

        private protected override (WheelPlace, Effect)[] NearWheel(Wheel wheel, Aim aim) =>
            [.. beside.Select(wheel.TrackOn).OfType<WheelTrack>().Select(track => track.WorstAtSupport(support, aim))];
    }
}
