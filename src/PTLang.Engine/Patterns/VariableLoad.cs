using PTLang.Engine.Analysis;
using PTLang.Engine.Model;
using PTLang.Engine.Numerics;
using PTLang.Engine.Sections;

namespace PTLang.Engine.Patterns;

/// <summary>A load that may be on or off, member by member, with its exact envelope at any place.</summary>
public sealed class VariableLoad
{
    private readonly Structure structure;
    private readonly Scenario[] scenarios;
    private readonly ScenarioEffects<MemberEffect>[]?[] members;
    private readonly Envelope?[] supports;

    internal VariableLoad(Structure structure, IReadOnlyList<MemberGeometry> geometry, IReadOnlyList<Load> loads, bool skipped)
    {
        this.structure = structure;
        scenarios = loads.Count == 0 ? [] : [.. Scenario.Of(structure, geometry, loads, skipped)];
        members = new ScenarioEffects<MemberEffect>[]?[geometry.Count];
        supports = new Envelope?[structure.Frame.Supports.Count];
    }

    public bool Exists => scenarios.Length > 0;

    // Thousands of sections are looked at for each keystroke, so this makes no closure.
    public Envelope At(int member, Place place)
    {
        if (!Exists)
            return Envelope.None;
        var along = members[member] ??= ReachesIn(member);
        var reaches = new ScenarioEffects<Effect>[along.Length];
        for (var i = 0; i < reaches.Length; i++)
        {
            var (scenario, groups, stops) = along[i];
            var effects = new Effect[groups.Length];
            for (var group = 0; group < effects.Length; group++)
                effects[group] = groups[group].At(place);
            reaches[i] = new(scenario, effects, stops.Length == 0 ? [] : StopsAt(stops, place));
        }

        return new Envelope.InMember(reaches, member, place);
    }

    public Envelope At(int support) => Exists ? supports[support] ??= EnvelopeAt(support) : Envelope.None;

    /// <summary>The whole frame under one arrangement.</summary>
    public Response Under(LoadPattern pattern)
    {
        FreeBending Parked(WheelPlace wheel)
        {
            var member = structure.Members[wheel.Member]!;
            return member.Under(Loading.Point(member.Geometry, wheel.X, wheel.Force));
        }

        return structure.Solve([.. pattern.Units.SelectMany(unit => unit.Solution.States), .. pattern.Wheels.Select(Parked)]).Response();
    }

    private static (WheelPlace, Effect)[][] StopsAt((WheelPlace Place, MemberEffect Effect)[][] wheels, Place place) =>
        Array.ConvertAll(wheels, stops => Array.ConvertAll(stops, stop => (stop.Place, stop.Effect.At(place))));

    private ScenarioEffects<MemberEffect>[] ReachesIn(int member) =>
        Array.ConvertAll(scenarios, scenario => Gather(scenario, member, member, solutions => Sum(member, solutions)));

    private Envelope EnvelopeAt(int support)
    {
        int[] beside = [.. structure.Frame.EndsAt(support).Select(end => end.Member)];
        Effect Total(IEnumerable<Solution> solutions) =>
            solutions.Aggregate(default(Effect), (sum, solution) => sum + solution.At(support));
        var reaches = Array.ConvertAll(scenarios, scenario => Gather(scenario, beside[0], beside[^1], Total));
        return new Envelope.AtSupport(reaches, support, beside);
    }

    // Loads wholly to one side act through the rotation of one joint, so those of one sign are always on together.
    private ScenarioEffects<T> Gather<T>(Scenario scenario, int first, int last, Func<IEnumerable<Solution>, T> sum)
    {
        var (left, right) = (structure.Frame.LeftSupportOf(first), structure.Frame.LeftSupportOf(last) + 1);
        int SideOf(LoadUnit unit) =>
            unit.LastMember < first ? -1
            : unit.FirstMember > last ? 1
            : 0;
        double Turn(LoadUnit unit) => unit.Solution.Rotations[SideOf(unit) < 0 ? left : right];

        var groups = scenario
            .Units.Select((unit, i) => (Key: SideOf(unit) == 0 ? (0, i) : (SideOf(unit), Math.Sign(Turn(unit))), unit.Solution))
            .GroupBy(unit => unit.Key, unit => unit.Solution);
        var stops = scenario.Wheels.Select(wheel =>
            wheel
                .Stops.GroupBy(stop => SideOf(stop.Unit))
                .Where(side => side.Key != 0)
                .SelectMany(side => new[] { side.MinBy(stop => Turn(stop.Unit)), side.MaxBy(stop => Turn(stop.Unit)) })
                .Select(stop => (stop.Place, sum([stop.Unit.Solution])))
                .ToArray()
        );
        return new(scenario, [.. groups.Select(sum)], [.. stops]);
    }

    private MemberEffect Sum(int member, IEnumerable<Solution> solutions)
    {
        var (first, second) = (0.0, 0.0);
        var own = new List<MemberEffect>();
        foreach (var solution in solutions)
        {
            var shapes = solution.ShapesOf(member);
            (first, second) = (first + shapes.First, second + shapes.Second);
            foreach (var state in solution.States)
            {
                if (state.Member == member)
                    own.Add(state.Effect);
            }
        }

        return own.Aggregate(structure.Members[member]!.Shaped(first, second), (sum, effect) => sum + effect);
    }
}

/// <summary>What one scenario can do to one member or place: the effect of each group of units, and of each wheel's far stops.</summary>
internal readonly record struct ScenarioEffects<T>(Scenario Scenario, T[] Groups, (WheelPlace Place, T Effect)[][] Stops);
