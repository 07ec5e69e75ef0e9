using PTLang.Engine.Actions;
using PTLang.Engine.Frames.Bending;
using PTLang.Engine.Loads;
using PTLang.Engine.Model;
using PTLang.Engine.Sections;

namespace PTLang.Engine.Frames.Patterns;

/// <summary>A load that may be on or off, member by member, with its exact envelope at any place.</summary>
public sealed class VariableLoad
{
    private readonly Structure structure;
    private readonly Scenario[] scenarios;
    private readonly LoadGroups?[] members, supports;

    internal VariableLoad(Structure structure, IReadOnlyList<MemberGeometry> geometry, IReadOnlyList<Load> loads, bool skipped)
    {
        this.structure = structure;
        scenarios = loads.Count == 0 ? [] : [.. Scenario.Of(structure, geometry, loads, skipped)];
        (members, supports) = Exists ? (new LoadGroups?[geometry.Count], new LoadGroups?[structure.Frame.Supports.Count]) : ([], []);
    }

    public bool Exists => scenarios.Length > 0;

    /// <summary>The whole frame under one arrangement.</summary>
    public Response Under(LoadPattern pattern)
    {
        FreeBending Parked(WheelPlace wheel)
        {
            var member = structure.Members[wheel.Member]!;
            return member.Under(Loading.Point(member.Geometry, wheel.X, wheel.Force));
        }

        var units = (pattern as UnitPattern)?.Units ?? [];
        return structure.Solve([.. units.SelectMany(unit => unit.Solution.States), .. pattern.Wheels.Select(Parked)]).Response();
    }

    internal LoadGroups? In(int member) => Exists ? members[member] ??= new FrameLoadGroups.InMember(structure, scenarios, member) : null;

    internal LoadGroups? At(int support) =>
        Exists ? supports[support] ??= new FrameLoadGroups.AtSupport(structure, scenarios, support) : null;
}
