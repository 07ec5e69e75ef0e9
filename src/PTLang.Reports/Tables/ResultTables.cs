using PTLang.Reports.Views;

namespace PTLang.Reports.Tables;

public static class ResultTables
{
    private static readonly OrderedDictionary<string, Func<FrameView, Table>> OfFrame = new()
    {
        ["members"] = CheckTables.Members,
        ["moments"] = view => new PointTables(view).Moments(),
        ["prestress"] = view => new PointTables(view).Prestress(),
        ["stresses"] = view => new PointTables(view).Stresses(),
        ["stages"] = view => new PointTables(view).Stages(),
        ["deflections"] = view => new PointTables(view).Deflections(),
        ["flexure"] = view => new PointTables(view).Flexure(),
        ["steel"] = view => new PointTables(view).Steel(),
        ["shears"] = view => new PointTables(view).Shears(),
        ["axial"] = view => new PointTables(view).Axial(),
        ["linked-loads"] = LoadPathTables.Carried,
        ["reactions"] = SupportTables.Reactions,
        ["columns"] = SupportTables.ColumnMoments,
        ["shortening"] = ShorteningTables.Movements,
        ["restraint"] = ShorteningTables.Restraint,
        ["punching"] = SupportTables.Punching,
        ["tendons"] = TendonTables.Schedule,
        ["cuts"] = TendonTables.Cuts,
        ["losses"] = TendonTables.Losses,
        ["stressing"] = TendonTables.Stressing,
        ["bars"] = SteelTables.Bars,
        ["stirrups"] = SteelTables.Stirrups,
        ["studs"] = SteelTables.Studs,
        ["details"] = SteelTables.Details,
        ["quantities"] = view => SteelTables.Quantities(view, view.Design.Quantities),
        ["sections"] = InputTables.Sections,
        ["loads"] = InputTables.Loads,
        ["end-moments"] = InputTables.EndMoments,
        ["stiffness"] = SupportTables.Stiffness,
        ["zone"] = view => new PointTables(view).Zone(),
        ["equivalent-loads"] = TendonTables.EquivalentLoads,
        ["chairs"] = TendonTables.ChairSchedule,
        ["checks"] = CheckTables.Checks,
    };

    private static readonly OrderedDictionary<string, Func<FloorView, Table>> OfFloor = new()
    {
        ["floor-lines"] = FloorTables.Lines,
        ["floor-tendons"] = MarkTables.Tendons,
        ["floor-bars"] = MarkTables.Bars,
        ["floor-details"] = MarkTables.Details,
        ["floor-strips"] = FloorTables.Strips,
        ["floor-joints"] = FloorTables.Joints,
        ["floor-rails"] = MarkTables.Rails,
        ["floor-take-down"] = FloorTables.TakeDown,
        ["floor-linked-loads"] = LoadPathTables.Carried,
        ["floor-foot"] = LoadPathTables.AtFoot,
        ["floor-quantities"] = FloorTables.Quantities,
    };

    private static readonly OrderedDictionary<string, Func<PlateView, Table>> OfPlate = new()
    {
        ["plate-probes"] = PlateTables.Probes,
        ["plate-equilibrium"] = PlateTables.Equilibrium,
        ["plate"] = PlateTables.Model,
    };

    private static readonly OrderedDictionary<string, Func<PanelView, Table>> OfPanel = new()
    {
        ["bands"] = PanelTables.Bands,
        ["heights"] = PanelTables.Heights,
        ["zones"] = PanelTables.Zones,
        ["equilibrium"] = PanelTables.Equilibrium,
    };

    public static IReadOnlyList<string> Ids { get; } = [.. OfFrame.Keys, .. OfFloor.Keys, .. OfPlate.Keys, .. OfPanel.Keys];

    /// <summary>What the terminal shows unless it is asked for more.</summary>
    public static IReadOnlyList<string> Usual { get; } =
    [.. Ids.Except(["sections", "loads", "end-moments", "stiffness", "zone", "equivalent-loads", "chairs", "checks", "axial"])];

    /// <summary>Those of the named tables that the view has, and that have rows.</summary>
    public static IEnumerable<Table> Of(DesignView view, params IEnumerable<string> ids)
    {
        IEnumerable<Table> From<T>(OrderedDictionary<string, Func<T, Table>> all, T own) =>
            all.Keys.Intersect(ids).Select(id => all[id](own) with { Id = id });

        var tables = view switch
        {
            PlateView plate => From<FloorView>(OfFloor, plate).Concat(From(OfPlate, plate)),
            FloorView floor => From(OfFloor, floor),
            PanelView panel => From(OfPanel, panel),
            _ => ids.Where(OfFrame.ContainsKey).Select(id => OfFrame[id]((FrameView)view) with { Id = id }),
        };
        return tables.Where(table => table.Rows.Count > 0);
    }
}
