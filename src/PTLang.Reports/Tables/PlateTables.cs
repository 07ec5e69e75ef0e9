using PTLang.Compiler.Output;
using PTLang.Reports.Text;
using PTLang.Reports.Views;

namespace PTLang.Reports.Tables;

internal static class PlateTables
{
    public static Table Model(PlateView view)
    {
        var (plate, (lowest, deflection)) = (view.Results, view.Lowest);
        List<(string Name, string Value)> rows =
        [
            (
                "Slab",
                $"{view.Format(plate.Slab.Area, Measure.FloorArea)}, with {view.Format(view.Design.Quantities.ConcreteVolume, Measure.Volume)} of concrete"
            ),
            ("Supports", $"{Phrase.Counted(plate.Columns.Count, "column")} and {Phrase.Counted(plate.Floor.Plate.Walls.Count, "wall")}"),
            ("Mesh", $"{plate.Mesh.Nodes.Count} nodes and {plate.Mesh.Triangles.Count} triangles"),
            ("Maximum deflection", $"{view.Format(deflection, Measure.Deflection)} at {CompiledPlate.Words(lowest, view.Units)}"),
            (
                "In the long term",
                view.Plate.Design.Deflections.LongTerm?.Index().MaxBy(each => each.Item) is var (node, most)
                    ? $"{view.Format(most, Measure.Deflection)} at {CompiledPlate.Words(plate.Mesh.Nodes[node], view.Units)}"
                    : "not found"
            ),
            (
                "Lowest frequencies",
                string.Join(", ", plate.Modes().Select(mode => $"{Figures.Fixed(mode.Frequency, 2)} Hz").DefaultIfEmpty("none"))
            ),
            (
                "Response to walking",
                view.Walking is { } walking
                    ? $"a factor of {Figures.Fixed(walking.Factor, 1)} at {CompiledPlate.Words(walking.At, view.Units)}, "
                        + $"with {view.Format(plate.Floor.Walking.Damping, Measure.Percent)} damping"
                    : "not found"
            ),
        ];
        return Table.Of("The plate", rows)
            .Text("Quantity", row => row.Name)
            .Text("Value", row => row.Value)
            .Build(
                "The first deflection is elastic, under dead load, prestress and the worst pattern of live load. "
                    + "The long-term one has cracking and creep, and is from the supports."
            );
    }

    public static Table Equilibrium(PlateView view)
    {
        var carried = SupportLoad.Sum(
            view.Results.Columns.Select(column => column.Load).Concat(view.Results.Walls.Select(wall => wall.Load))
        );
        return Table
            .Of("Equilibrium", new (string Name, SupportLoad Sum)[] { ("loads", view.Results.Applied), ("reactions", carried) })
            .Text("Sum of", row => row.Name)
            .Each(ResultFields.OfLoad, (table, field) =>
                table.Number(field.Head, field.Measure, row => field.Value(row.Sum), 1, field.Optional)
            )
            .Build("Prestress has no net reaction. The forces and the moments of every case and every panel were checked against this.");
    }

    public static Table Probes(PlateView view) =>
        Table.Of("Deflections at the probes", view.Probes)
            .Text("Probe", row => row.Probe.Name)
            .Number("x", Measure.Distance, row => row.Probe.At.X)
            .Number("y", Measure.Distance, row => row.Probe.At.Y)
            .Fields(ResultFields.OfProbe, row => row.Elastic)
            .Fields(ResultFields.OfProbeSag, row => row.Sag)
            .Build(
                "Downward is positive, and dead load includes self-weight. The cracked and long-term values are from the supports; "
                    + "the others are elastic, on the gross section."
            );
}
