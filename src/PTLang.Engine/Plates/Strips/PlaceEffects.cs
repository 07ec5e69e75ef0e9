using PTLang.Engine.Actions;
using PTLang.Engine.Model;
using PTLang.Engine.Plan;

namespace PTLang.Engine.Plates.Strips;

/// <summary>The force at one place of a plate with its moments both ways, under each load and for each panel.</summary>
/// <remarks>The second moment stands in an effect where a deflection would, so that one envelope keeps all three concurrent.</remarks>
public static class PlaceEffects
{
    public static Aim AimAt(double force, PlanPoint moment) => new(moment.X, force, moment.Y);

    public static PlanPoint MomentOf(Effect effect) => new(effect.Moment, effect.Deflection);

    /// <summary>What the slab puts on a column, on some lengths of wall, or on both.</summary>
    /// <param name="bearings">Each by its place among the plate's, with the share of it that counts and its arm.</param>
    /// <param name="turned">From the floor's directions to those that the moments are wanted in.</param>
    public static LoadEffects OnSupports(
        ServiceCases cases, int? column, IReadOnlyList<(int Index, double Share, PlanPoint Arm)> bearings, Func<PlanPoint, PlanPoint> turned
    )
    {
        var layout = cases.Layout();
        var row = new Effect[layout.Width];
        cases.Fill(layout, row, (results, parts) =>
        {
            if (column is { } index)
            {
                var (load, alongX, alongY) = results.Column(index);
                for (var part = 0; part < results.Panels.Count; part++)
                    parts[part] += Of(load[part], turned(new(alongX[part], alongY[part])));
            }

            foreach (var (bearing, share, arm) in bearings)
            {
                var (load, unit) = (results.Bearing(bearing), Of(share, turned(arm) * share));
                for (var part = 0; part < results.Panels.Count; part++)
                    parts[part] += unit * load[part];
            }
        });
        return new(layout, row, 0, default);
    }

    /// <summary>The slab's shear beside some lengths of wall, each on one of its sides.</summary>
    /// <remarks>The secondary reaction has no side. All of it counts where it bears down, and none where it lifts.</remarks>
    public static LoadEffects BesideWall(ServiceCases cases, IReadOnlyList<(int Index, double Share, int Side)> bearings)
    {
        var layout = cases.Layout();
        var row = new Effect[layout.Width];
        cases.Fill(layout, row, (results, parts) =>
        {
            foreach (var (bearing, share, side) in bearings)
            {
                var load = results == cases.Prestress ? results.Bearing(bearing) : results.Beside(bearing, side);
                for (var part = 0; part < results.Panels.Count; part++)
                    parts[part] += Of(share * load[part], default);
            }
        });
        row[1] = Of(Math.Max(0, row[1].Shear), default);
        return new(layout, row, 0, default);
    }

    /// <summary>Forces that stand together on the slab. Each that is not dead load is on or off by itself.</summary>
    public static LoadEffects OfForces(
        IReadOnlyList<(LoadKind Kind, double Force, PlanPoint Arm)> forces, IEnumerable<(LoadKind Kind, PlanPoint Moment)>? couples = null
    )
    {
        var kinds = forces
            .Select(each => (each.Kind, Effect: Of(each.Force, each.Arm * each.Force)))
            .Concat((couples ?? []).Select(each => (each.Kind, Effect: Of(0, each.Moment))))
            .ToLookup(each => each.Kind, each => each.Effect);
        PanelGroups? Groups(LoadKind kind) => PanelGroups.Of([.. kinds[kind].Select((_, i) => i)]);
        var layout = new EffectColumns(
            Groups(LoadKind.Live),
            Groups(LoadKind.RoofLive),
            Groups(LoadKind.Snow),
            wind: false,
            seismic: false
        );
        Effect Sum(LoadKind kind) => kinds[kind].Aggregate(default(Effect), (sum, each) => sum + each);
        var (dead, secondary) = (Sum(LoadKind.Dead), Sum(LoadKind.Secondary));
        return new(layout, [dead, secondary, .. kinds[LoadKind.Live], .. kinds[LoadKind.RoofLive], .. kinds[LoadKind.Snow]], 0, default);
    }

    internal static EffectColumns Layout(this ServiceCases cases) =>
        new(PanelGroups.Of(cases.Live.Panels), PanelGroups.Of(cases.RoofLive.Panels), PanelGroups.Of(cases.Snow.Panels), false, false);

    /// <param name="add">Adds one case to its part of the row.</param>
    internal static void Fill(this ServiceCases cases, EffectColumns layout, Span<Effect> row, Action<CaseResults, Span<Effect>> add)
    {
        add(cases.SelfWeight, row);
        add(cases.AddedDead, row);
        add(cases.Prestress, row[1..]);
        add(cases.Live, row[EffectColumns.LiveStart..]);
        add(cases.RoofLive, row[layout.RoofLiveStart..]);
        add(cases.Snow, row[layout.SnowStart..]);
    }

    private static Effect Of(double force, PlanPoint moment) => new(moment.X, force, moment.Y);
}
