using PTLang.Reports.Views;

namespace PTLang.Reports.Tables;

/// <param name="AllPoints">Every design point; otherwise the faces and the peaks.</param>
/// <param name="ChairSpacing">The greatest spacing of chairs; null for 4 ft or 1 m.</param>
public sealed record TableOptions(bool AllPoints = true, double? ChairSpacing = null);

/// <summary>Every table of a frame, a floor or a panel, by name.</summary>
public static class ResultTables
{
    private static readonly OrderedDictionary<string, Func<FrameView, TableOptions, Table>> OfFrame = new()
    {
        ["members"] = (view, _) => CheckTables.Members(view),
        ["moments"] = (view, options) => new PointTables(view, options.AllPoints).Moments(),
        ["prestress"] = (view, options) => new PointTables(view, options.AllPoints).Prestress(),
        ["stresses"] = (view, options) => new PointTables(view, options.AllPoints).Stresses(),
        ["stages"] = (view, options) => new PointTables(view, options.AllPoints).Stages(),
        ["deflections"] = (view, options) => new PointTables(view, options.AllPoints).Deflections(),
        ["flexure"] = (view, options) => new PointTables(view, options.AllPoints).Flexure(),
        ["steel"] = (view, options) => new PointTables(view, options.AllPoints).Steel(),
        ["shears"] = (view, options) => new PointTables(view, options.AllPoints).Shears(),
        ["reactions"] = (view, _) => SupportTables.Reactions(view),
        ["columns"] = (view, _) => SupportTables.ColumnMoments(view),
        ["shortening"] = (view, _) => ShorteningTables.Movements(view),
        ["restraint"] = (view, _) => ShorteningTables.Restraint(view),
        ["punching"] = (view, _) => SupportTables.Punching(view),
        ["tendons"] = (view, _) => TendonTables.Schedule(view),
        ["losses"] = (view, _) => TendonTables.Losses(view),
        ["stressing"] = (view, _) => TendonTables.Stressing(view),
        ["bars"] = (view, _) => SteelTables.Bars(view),
        ["stirrups"] = (view, _) => SteelTables.Stirrups(view),
        ["studs"] = (view, _) => SteelTables.Studs(view),
        ["details"] = (view, _) => SteelTables.Details(view),
        ["quantities"] = (view, _) => SteelTables.Quantities(view.Design.Quantities),
        ["sections"] = (view, _) => InputTables.Sections(view),
        ["loads"] = (view, _) => InputTables.Loads(view),
        ["end-moments"] = (view, _) => InputTables.EndMoments(view),
        ["stiffness"] = (view, _) => SupportTables.Stiffness(view),
        ["zone"] = (view, options) => new PointTables(view, options.AllPoints).Zone(),
        ["equivalent-loads"] = (view, _) => TendonTables.EquivalentLoads(view),
        ["chairs"] = (view, options) => TendonTables.ChairSchedule(view, options.ChairSpacing),
        ["checks"] = (view, _) => CheckTables.Checks(view),
    };

    private static readonly OrderedDictionary<string, Func<FloorView, Table>> OfFloor = new()
    {
        ["floor-lines"] = FloorTables.Lines,
        ["floor-strips"] = FloorTables.Strips,
        ["floor-joints"] = FloorTables.Joints,
        ["floor-take-down"] = FloorTables.TakeDown,
        ["floor-quantities"] = FloorTables.Quantities,
    };

    private static readonly OrderedDictionary<string, Func<PanelView, Table>> OfPanel = new()
    {
        ["bands"] = PanelTables.Bands,
        ["heights"] = PanelTables.Heights,
        ["zones"] = PanelTables.Zones,
        ["equilibrium"] = PanelTables.Equilibrium,
    };

    public static IReadOnlyList<string> Ids { get; } = [.. OfFrame.Keys, .. OfFloor.Keys, .. OfPanel.Keys];

    /// <summary>What the terminal shows unless it is asked for more.</summary>
    public static IReadOnlyList<string> Usual { get; } =
    [.. Ids.Except(["sections", "loads", "end-moments", "stiffness", "zone", "equivalent-loads", "chairs", "checks"])];

    /// <summary>Those of the named tables that the view has, and that have rows.</summary>
    public static IEnumerable<Table> Of(DesignView view, IEnumerable<string> ids, TableOptions options)
    {
        var tables = view switch
        {
            FloorView floor => OfFloor.Keys.Intersect(ids).Select(id => OfFloor[id](floor)),
            PanelView panel => OfPanel.Keys.Intersect(ids).Select(id => OfPanel[id](panel)),
            _ => ids.Where(OfFrame.ContainsKey).Select(id => Of((FrameView)view, id, options)),
        };
        return tables.Where(table => table.Rows.Count > 0);
    }

    internal static Table Of(FrameView view, string id, TableOptions options) => OfFrame[id](view, options);
}
