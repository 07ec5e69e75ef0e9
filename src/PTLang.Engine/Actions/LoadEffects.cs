using System.Collections.Concurrent;
using PTLang.Engine.Numerics;

namespace PTLang.Engine.Actions;

/// <summary>Which effect stands where in a row: dead load, secondary effects, then each variable load that there is.</summary>
internal sealed class EffectColumns(LoadGroups? live, LoadGroups? roofLive, LoadGroups? snow, bool wind, bool seismic)
{
    public const int LiveStart = 2;

    public LoadGroups? Live => live;

    public LoadGroups? RoofLive => roofLive;

    public LoadGroups? Snow => snow;

    public bool HasWind => wind;

    public bool HasSeismic => seismic;

    public int RoofLiveStart => LiveStart + (live?.Width ?? 0);

    public int SnowStart => RoofLiveStart + (roofLive?.Width ?? 0);

    public int WindStart => SnowStart + (snow?.Width ?? 0);

    public int Width { get; } = LiveStart + (live?.Width ?? 0) + (roofLive?.Width ?? 0) + (snow?.Width ?? 0) + (wind || seismic ? 2 : 0);

    public bool OnlyLive { get; } = roofLive is null && snow is null && !wind && !seismic;
}

/// <summary>Each unfactored action at one place: one row of a table. Only a design code combines them.</summary>
public class LoadEffects
{
    private readonly EffectColumns columns;
    private readonly Effect[] table;
    private readonly int row;
    private ConcurrentDictionary<(LoadGroups, int, int, Aim), Effect>? wheels;

    internal LoadEffects(EffectColumns columns, Effect[] table, int row, Place place) =>
        (this.columns, this.table, this.row, Place) = (columns, table, row * columns.Width, place);

    public Place Place { get; }

    public Effect Dead => table[row];

    public Effect Secondary => table[row + 1];

    public Envelope Live => new(this, columns.Live, EffectColumns.LiveStart);

    public Envelope RoofLive => new(this, columns.RoofLive, columns.RoofLiveStart);

    public Envelope Snow => new(this, columns.Snow, columns.SnowStart);

    /// <summary>It acts either way, as does the next; null if there is none.</summary>
    public Effect? Wind => columns.HasWind ? table[row + columns.WindStart] : null;

    public Effect? Seismic => columns.HasSeismic ? table[row + columns.WindStart + 1] : null;

    /// <summary>Whether live load is the only variable load that there may be.</summary>
    public bool OnlyLive => columns.OnlyLive;

    internal ReadOnlySpan<Effect> Row => new(table, row, columns.Width);

    /// <summary>With a factor on the dead load and the secondary effects.</summary>
    public LoadEffects WithPermanent(double factor) => new(columns, [Dead * factor, Secondary * factor, .. Row[2..]], 0, Place);

    // A wheel's worst place takes a search, and many checks ask for it.
    internal Effect NearWheel(LoadGroups groups, int scenario, int wheel, Aim aim) =>
        LazyInitializer
            .EnsureInitialized(ref wheels, () => new(concurrencyLevel: 1, capacity: 4))
            .GetOrAdd(
                (groups, scenario, wheel, aim),
                static (key, place) => key.Item1.NearWheel(key.Item2, key.Item3, place, key.Item4),
                Place
            );
}
