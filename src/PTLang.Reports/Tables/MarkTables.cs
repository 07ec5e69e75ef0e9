using PTLang.Design.Basis;
using PTLang.Design.Results;
using PTLang.Engine.Sections;
using PTLang.Reports.Views;

namespace PTLang.Reports.Tables;

/// <summary>What a whole floor orders: its bars by mark, and its stud rails by type.</summary>
internal static class MarkTables
{
    public static Table Bars(FloorView floor)
    {
        var marks =
            from frame in floor.Design.Frames
            from bars in frame.Steel.Bars
            from piece in bars.Pieces
            where piece.Number > 0
            orderby piece.Size.Diameter, BarMarks.ShapeOf(piece) is not "straight", piece.Length, piece.CutLength
            group (bars.Face, Piece: piece) by BarMarks.Of(piece) into alike
            select (Mark: alike.Key, One: alike.First().Piece, All: alike.ToList());
        return Table.Of("Bars of the floor, by mark", marks)
            .Text("Mark", row => row.Mark)
            .Text("Size", row => row.One.Size.Name)
            .Text("Shape", row => BarMarks.ShapeOf(row.One))
            .Text("Face", row => string.Join(" and ", row.All.Select(each => each.Face).Distinct().Order().Select(face => face.Name())))
            .Number("Length", Measure.Distance, row => row.One.Length)
            .Number("Cut length", Measure.Distance, row => row.One.CutLength)
            .Count("Count", row => Math.Ceiling(row.All.Sum(each => each.Piece.Number) - 1e-6))
            .Number("Weight", Measure.Weight, row => row.All.Sum(each => each.Piece.Volume) * TakeOff.SteelDensity)
            .Build($"{BarMarks.Key} The cut length has the hooks. Stirrups and other steel are in each frame's own tables.");
    }

    public static Table Rails(FloorView floor)
    {
        static double Near(double length) => Math.Round(length, 2);
        var types =
            from place in PlacesOf(floor)
            let studs = place.Studs
            orderby studs.Diameter, studs.Count, studs.Spacing, studs.First
            group place by (
                Near(studs.Diameter),
                studs.Count,
                Near(studs.First),
                Near(studs.Spacing),
                Near(studs.Fy / Units.Ksi)
            ) into alike
            select (One: alike.First().Studs, Places: alike.ToList());
        return Table.Of("Stud rails of the floor, by type", types.Index())
            .Text("Type", row => $"R{row.Index + 1}")
            .Count("Studs per rail", row => row.Item.One.Count)
            .Number("Diameter", Measure.Size, row => row.Item.One.Diameter, decimals: floor.Units is UnitSystem.Us ? 3 : 1)
            .Number("First", Measure.Size, row => row.Item.One.First)
            .Number("Spacing", Measure.Size, row => row.Item.One.Spacing)
            .Count("Rails", row => row.Item.Places.Sum(place => place.Studs.Rails))
            .Text("Columns", row => string.Join(", ", row.Item.Places.Select(place => place.Name)))
            .Build("A rail that meets an edge or an opening is cut short there.");
    }

    // A column of two frames has the same studs in both.
    private static IEnumerable<(string Name, StudRails Studs)> PlacesOf(FloorView floor) =>
        floor is PlateView plate
            ? plate.Plate.Design.Punching.Where(place => place.Studs is not null).Select(place => (place.Name, place.Studs!))
            : floor.Design.Columns.Where(column => column.Studs is not null).Select(column => (column.Name, column.Studs!));
}
