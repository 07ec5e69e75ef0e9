using PTLang.Engine.Quantities;
using PTLang.Pipeline.Checking;
using PTLang.Reports.Floors;
using PTLang.Reports.Panels;
using PTLang.Reports.Tables;

namespace PTLang.Reports;

/// <summary>A table, and the frame, floor or panel that it is of.</summary>
/// <param name="Kind">"Frame", "Floor" or "Panel".</param>
public sealed record OwnedTable(string Kind, string Name, UnitSystem Units, Table Table);

/// <summary>All that some files have to show.</summary>
public sealed record Views(IReadOnlyList<FrameView> Frames, IReadOnlyList<FloorView> Floors, IReadOnlyList<PanelView> Panels)
{
    /// <summary>The name of every table.</summary>
    public static IReadOnlyList<string> TableIds { get; } = [.. ResultTables.Ids, .. FloorTables.Ids, .. PanelTables.Ids];

    /// <param name="units">Null for each one's own.</param>
    /// <param name="panel">The name of the only panel to show; null for all.</param>
    public static Views Of(IReadOnlyList<CheckedFile> files, UnitSystem? units = null, string? panel = null) =>
        new(FrameView.AllOf(files, units), FloorView.AllOf(files, units), PanelView.AllOf(files, units, panel));

    /// <summary>Those of the named tables that have rows.</summary>
    public IEnumerable<OwnedTable> Tables(IReadOnlyList<string> ids, TableOptions options) =>
        [
            .. Frames.SelectMany(
                view => ResultTables.Of(view, ids, options),
                (view, table) => new OwnedTable("Frame", view.Frame.Name, view.Units, table)
            ),
            .. Floors.SelectMany(view => FloorTables.Of(view, ids), (view, table) => new OwnedTable("Floor", view.Name, view.Units, table)),
            .. Panels.SelectMany(
                view => PanelTables.Of(view).Where(table => ids.Contains(table.Id)),
                (view, table) => new OwnedTable("Panel", view.Source.Name, view.Units, table)
            ),
        ];
}
