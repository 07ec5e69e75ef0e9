using PTLang.Engine.Actions;
using PTLang.Engine.Model;
using PTLang.Engine.Plates.Model;

namespace PTLang.Engine.Plates;

/// <summary>A plate's results under each kind of load in service.</summary>
/// <param name="AddedDead">All dead load but the self-weight.</param>
public sealed record ServiceCases(
    CaseResults SelfWeight, CaseResults AddedDead, CaseResults Prestress, CaseResults Live, CaseResults RoofLive, CaseResults Snow
) : IVariableKinds
{
    public static ServiceCases Of(IReadOnlyList<CaseResults> all) => new(all[0], all[1], all[2], all[3], all[4], all[5]);

    /// <summary>The cases to solve, in the order of the results.</summary>
    /// <param name="patterned">Whether live load is on or off panel by panel.</param>
    public static PlateCase[] For(IReadOnlyList<PlanLoad> loads, bool selfWeight, bool patterned, IReadOnlyList<PlateTendon> tendons)
    {
        PlateCase Of(LoadKind kind, bool byPanel) => new([.. loads.Where(load => load.Kind == kind)]) { ByPanel = byPanel };
        return
        [
            new([]) { SelfWeight = selfWeight },
            Of(LoadKind.Dead, false),
            Of(LoadKind.Secondary, false) with { Tendons = tendons },
            Of(LoadKind.Live, patterned),
            Of(LoadKind.RoofLive, patterned),
            Of(LoadKind.Snow, false),
        ];
    }

    /// <summary>The tendons, with the secondary reactions that the plate carries.</summary>
    public static PlateCase PrestressAmong(PlateCase[] cases) => cases[2];

    public bool Has(LoadKind kind) =>
        kind switch { LoadKind.Live => Live, LoadKind.RoofLive => RoofLive, LoadKind.Snow => Snow, _ => null } is { Panels.Count: > 0 };

    /// <summary>A result under the dead load, self-weight included.</summary>
    public double Dead(Func<CaseResults, double> result) => result(SelfWeight) + result(AddedDead);
}
