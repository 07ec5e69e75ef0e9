using PTLang.Engine.Model;
using PTLang.Engine.Plates.Model;

namespace PTLang.Engine.Plates.Solving;

/// <summary>What is solved as one, as a value. It is all that decides the results.</summary>
/// <param name="Panels">Null where it is not split by them.</param>
internal sealed record CaseTerm(ValueList<PlanLoad> Loads, bool SelfWeight, PanelGrid? Panels = null, ValueList<TendonSheet>? Tendon = null)
{
    /// <summary>Tendons are solved one by one for as long as their number times the plate's nodes is within this, about 150 MB.</summary>
    private const int MostApart = 3_000_000;

    /// <summary>Whether the self-weight leaves out that of the open pour strips.</summary>
    public bool WithoutStrips { get; init; }

    /// <summary>A case as a sum of these, each with its factor.</summary>
    public static List<(CaseTerm Term, double Factor)> TermsOf(PlateCase whole, PanelGrid grid, int nodes)
    {
        var loads = new CaseTerm([.. whole.Loads], whole.SelfWeight)
        {
            WithoutStrips = whole.SelfWeight && whole.Staging is Staging.Stressing,
        };
        if (whole.Tendons.Count == 0)
            return [(loads with { Panels = whole.ByPanel ? grid : null }, whole.Factor)];
        var apart = whole.Tendons.Count <= MostApart / nodes ? whole.Tendons : [Together(whole.Tendons)];
        var units = apart.Select(each => (new CaseTerm([], SelfWeight: false, Tendon: each.Shape), each.Force));
        return whole.SelfWeight || whole.Loads.Count > 0 ? [(loads, 1), .. units] : [.. units];
    }

    private static PlateTendon Together(IEnumerable<PlateTendon> tendons) =>
        PlateTendon.Of([
            .. from tendon in tendons
            from sheet in tendon.Shape
            select sheet with { Profile = [.. sheet.Profile.Select(at => at with { Force = at.Force * tendon.Force })] },
        ]);
}
