using PTLang.Engine.Sections;
using PTLang.Reports.Views;

namespace PTLang.Reports.Tables;

/// <summary>What a whole floor orders: its tendons and bars by mark, and its stud rails by type.</summary>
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

    public static Table Rails(FloorView floor) =>
        Table.Of("Stud rails of the floor, by type", RailType.Of(floor))
            .Text("Type", type => type.Mark)
            .Count("Studs per rail", type => type.One.Count)
            .Number("Diameter", Measure.Size, type => type.One.Diameter, decimals: floor.Units is UnitSystem.Us ? 3 : 1)
            .Number("First", Measure.Size, type => type.One.First)
            .Number("Spacing", Measure.Size, type => type.One.Spacing)
            .Count("Rails", type => type.Places.Sum(place => place.Studs.Rails))
            .Text("Columns", type => string.Join(", ", type.Places.Select(place => place.Name)))
            .Build("A rail that meets an edge or an opening is cut short there.");

    public static Table Tendons(FloorView floor)
    {
        var rows = floor.Lines.SelectMany(each => MarkedLength.Of(each.View), (each, length) => (each.Line, Marked: length));
        return Table.Of("Tendons of the floor, by mark", rows)
            .Text("Line", row => row.Line.Label)
            .Text("Tendon", row => row.Marked.Mark)
            .Number("Strands", Measure.Number, row => row.Marked.Tendon.Strands, decimals: 2)
            .Number("Diameter", Measure.Size, row => row.Marked.Tendon.Strand.Diameter)
            .Number("Length", Measure.Distance, row => row.Marked.Length.InPlan)
            .Number("Effective force", Measure.Force, row => row.Marked.Stressed.MeanForce)
            .Number(
                "Elongation",
                Measure.Size,
                row => row.Marked.Stressed.Pulls.Count > 0 ? row.Marked.Stressed.SeatedElongation : null,
                optional: true
            )
            .Build(
                "Lengths are in plan, from anchor to anchor, without stressing tails. "
                    + "Elongation is after seating, summed over the jacks, and needs losses = calculated.",
                keys: 2
            );
    }
}
