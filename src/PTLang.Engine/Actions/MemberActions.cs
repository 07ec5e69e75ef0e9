using PTLang.Engine.Numerics;
using PTLang.Engine.Sections;
using PTLang.Engine.Tendons;

namespace PTLang.Engine.Actions;

/// <summary>The actions along one member of a strip, as a table with a row for each place. An analysis says what is in a row.</summary>
public abstract class MemberActions
{
    private protected MemberActions(StripActions condition, MemberGeometry geometry, EffectColumns columns) =>
        (Condition, Geometry, Columns) = (condition, geometry, columns);

    public StripActions Condition { get; }

    public MemberGeometry Geometry { get; }

    internal EffectColumns Columns { get; }

    /// <summary>Fills a table in one sweep.</summary>
    public Station[] Along(ReadOnlySpan<Place> places)
    {
        var (table, stations) = (new Effect[places.Length * Columns.Width], new Station[places.Length]);
        for (var i = 0; i < stations.Length; i++)
            stations[i] = Fill(table, i, places[i]);
        return stations;
    }

    public Station At(Place place) => Fill(new Effect[Columns.Width], 0, place);

    internal abstract TendonAt[] TendonsAt(Place place);

    /// <summary>Writes the effects at a place, and returns the tendons' force and primary moment there.</summary>
    private protected abstract (double Force, double Primary) Fill(Span<Effect> row, Place place);

    private Station Fill(Effect[] table, int row, Place place)
    {
        var (force, primary) = Fill(table.AsSpan(row * Columns.Width, Columns.Width), place);
        return new(this, table, row, place, force, primary);
    }
}
