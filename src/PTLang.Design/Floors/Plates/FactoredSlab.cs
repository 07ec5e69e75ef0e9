using PTLang.Design.Loads;
using PTLang.Engine.Plates;

namespace PTLang.Design.Floors.Plates;

/// <summary>The slab's own actions, with every panel loaded, in the combination that puts the most load on the floor.</summary>
internal sealed class FactoredSlab
{
    public FactoredSlab(PlateResults plate, Combinations strength)
    {
        var all = plate.Cases;
        var loads = strength
            .All.Select(each =>
                new (CaseResults Results, double Factor)[]
                {
                    (all.SelfWeight, each.Dead),
                    (all.AddedDead, each.Dead),
                    (all.Live, each.Live),
                    (all.RoofLive, each.RoofLive),
                    (all.Snow, each.Snow),
                }
            )
            .MaxBy(cases => cases.Sum(each => each.Factor * each.Results.Load))!;
        (OfLoads, WithPrestress) = (new(plate.Stiffness, loads), new(plate.Stiffness, [.. loads, (all.Prestress, 1)]));
    }

    public BentSlab OfLoads { get; }

    public BentSlab WithPrestress { get; }
}
