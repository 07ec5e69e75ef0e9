namespace PTLang.Reports.Views;

/// <summary>The stud rails of a floor that are made alike, with the mark that its schedule and its plans share.</summary>
internal sealed record RailType(string Mark, IReadOnlyList<(string Name, StudRails Studs)> Places)
{
    public StudRails One => Places[0].Studs;

    public static List<RailType> Of(FloorView floor) =>
        [
            .. PlacesOf(floor)
                .OrderBy(place => (place.Studs.Diameter, place.Studs.Count, place.Studs.Spacing, place.Studs.First))
                .GroupBy(place => MakeOf(place.Studs))
                .Select((alike, i) => new RailType($"R{i + 1}", [.. alike])),
        ];

    public bool Has(StudRails studs) => MakeOf(studs) == MakeOf(One);

    private static (double, int, double, double, double) MakeOf(StudRails studs)
    {
        static double Near(double length) => Math.Round(length, 2);
        return (Near(studs.Diameter), studs.Count, Near(studs.First), Near(studs.Spacing), Near(studs.Fy / Units.Ksi));
    }

    // A column of two frames has the same studs in both.
    private static IEnumerable<(string Name, StudRails Studs)> PlacesOf(FloorView floor) =>
        floor is PlateView plate
            ? plate.Plate.Design.Punching.Where(place => place.Studs is not null).Select(place => (place.Name, place.Studs!))
            : floor.Design.Columns.Where(column => column.Studs is not null).Select(column => (column.Name, column.Studs!));
}
