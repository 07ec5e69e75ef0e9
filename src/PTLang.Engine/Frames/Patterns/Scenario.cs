using PTLang.Engine.Actions;
using PTLang.Engine.Frames.Bending;
using PTLang.Engine.Loads;
using PTLang.Engine.Model;
using PTLang.Engine.Sections;

namespace PTLang.Engine.Frames.Patterns;

/// <summary>Loads that are on or off as one: those of one member, or of one statement.</summary>
internal sealed record LoadUnit(Solution Solution, int FirstMember, int LastMember)
{
    /// <summary>An overhang is loaded or not by itself, as a cantilever is.</summary>
    public bool OnOverhang { get; init; }

    public static LoadUnit Of(Solution solution) =>
        new(solution, solution.States[0].Member, solution.States[^1].Member);
}

/// <summary>A pattern with the loads that make it, so that the frame can be solved under it.</summary>
internal sealed record UnitPattern(LoadUnit[] Units, IReadOnlyList<WheelPlace> Wheels)
    : LoadPattern(
        [
            .. Units
                .Where(unit => !unit.OnOverhang)
                .SelectMany(unit => unit.Solution.States)
                .Select(state => state.Member)
                .Distinct()
                .Order(),
        ],
        Wheels
    );

/// <summary>The loads that can act at once: one from each set of alternatives, and all the rest.</summary>
internal sealed record Scenario(LoadUnit[] Units, Wheel[] Wheels)
{
    public Scenario WithWholeWheels() => Wheels.Length == 0 ? this : this with { Wheels = Array.ConvertAll(Wheels, wheel => wheel.Whole) };

    public static IEnumerable<Scenario> Of(
        Structure structure,
        IReadOnlyList<MemberGeometry> members,
        IReadOnlyList<Load> loads,
        bool skipped
    )
    {
        IEnumerable<IEnumerable<Load>> choices = [loads];
        foreach (var set in Alternatives.Of(loads))
            choices =
            [
                .. choices.SelectMany(kept => set.Select(chosen => kept.Where(load => load.Group == chosen || !set.Contains(load.Group)))),
            ];

        return choices.Select(chosen => new Scenario(
            [
                .. chosen
                    .Where(load => load.Form is not LoadForm.Wheel)
                    .GroupBy(load =>
                        !skipped ? (null, -1, null, load.Least)
                        : load.Together ? (load.Group, -1, null, load.Least)
                        : ((string?)null, load.Member, load.OnOverhang ? load.From : (double?)null, load.Least)
                    )
                    .Select(unit =>
                        LoadUnit.Of(structure.Carry(Loading.Of(members, unit))) with
                        {
                            OnOverhang = unit.Key.Item3 is not null,
                        }
                    ),
            ],
            [
                .. chosen
                    .Where(load => load.Form is LoadForm.Wheel)
                    .GroupBy(load => load.Group)
                    .Select(wheel => new Wheel(structure, [.. wheel])),
            ]
        ));
    }
}

public static class Alternatives
{
    /// <summary>The sets of load names that <c>instead-of</c> ties together. Only one of each set acts at a time.</summary>
    public static IReadOnlyList<IReadOnlyList<string>> Of(IEnumerable<Load> loads)
    {
        var sets = new List<List<string>>();
        foreach (
            var (one, other) in loads.Where(load => load.InsteadOf is not null).Select(load => (load.Group, load.InsteadOf!)).Distinct()
        )
        {
            var joined = sets.FindAll(set => set.Contains(one) || set.Contains(other));
            sets.RemoveAll(joined.Contains);
            sets.Add([.. joined.SelectMany(set => set).Union([other, one])]);
        }

        return sets;
    }
}
