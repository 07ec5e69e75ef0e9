using PTLang.Design.Floors.TakeDown;
using PTLang.Reports.Views;

namespace PTLang.Reports.Tables;

/// <summary>The reactions that a frame or a floor carries, and what a floor hands on.</summary>
internal static class LoadPathTables
{
    public static Table Carried(FrameView view) => Carried([.. LinkedLoad.CarriedBy(view)], view.Units);

    public static Table Carried(FloorView floor) => Carried([.. LinkedLoad.CarriedBy(floor)], floor.Units);

    public static Table AtFoot(FloorView floor)
    {
        List<(string Name, Reaction Load, SupportReaction? Support)> rows =
        [
            .. from support in floor.Landings.Count > 0 ? floor.TakeDown?.Supports ?? [] : []
               select (support.Name, support.AtFoot, support),
        ];
        if (rows.Count > 0)
            rows.Add(("Total", rows.Aggregate(new Reaction(), (sum, row) => sum + row.Load), null));
        return Table.Of("Loads at the foot of the storey", rows)
            .Text("Support", row => row.Name)
            .Each(LinkedLoad.KindsOf(rows.Select(row => row.Load)), (table, kind) =>
                table.Number(kind.Head, Measure.Force, row => kind.Of(row.Load), 1)
            )
            .Count("Floors", row => row.Support?.Area.Floors)
            .Number("Loaded area", Measure.FloorArea, row => row.Support?.Area.Area, 0)
            .Number("Live factor", Measure.Number, row => row.Support?.LiveFactor, 3, optional: true)
            .Number("Reduced live", Measure.Force, row => row.Support?.LiveFactor * row.Load.Live, 1, optional: true)
            .Build(
                "Unfactored, from this floor and all that it carries, with the weight of each column and wall. "
                    + "Live max and min add up to live load everywhere, and are not reduced."
            );
    }

    private static Table Carried(List<LinkedLoad> loads, UnitSystem units) =>
        Table.Of("Reactions that it carries", loads)
            .Text("Load", load => load.Name, optional: true)
            .Text("From", load => load.Link.Source)
            .Text("On", load => load.On)
            .Number("At or from", Measure.Distance, load => load.Along?.From, optional: true)
            .Number("To", Measure.Distance, load => load.Link.PerLength ? load.Along?.To : null, optional: true)
            .Each(LinkedLoad.KindsOf(loads.Select(load => load.Link.Reaction)), (table, kind) =>
                table.Quantity(kind.Head, load => load.Measure.Of(kind.Of(load.Link.Reaction)))
            )
            .Text("Remark", load => load.Remark(units))
            .Build("Unfactored, and before any reduction. A secondary reaction has the factor of the secondary effects.");
}
