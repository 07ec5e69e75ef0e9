using PTLang.Design.Checks;
using PTLang.Design.Punching;
using PTLang.Design.Results;
using PTLang.Design.Workings;
using PTLang.Engine.Quantities;

namespace PTLang.Reports.Tables;

/// <summary>The tables of results at the supports.</summary>
internal static class SupportTables
{
    public static Table Reactions(FrameView view) =>
        Of("reactions", "Reactions", view.Results.Supports, "reaction") with
        {
            Note =
                "From this frame alone; upward is positive. Dead load includes self-weight, and the factored values include the secondary reaction.",
        };

    public static Table Stiffness(FrameView view) =>
        Of("stiffness", "Joint stiffness", view.Results.Supports.Where(support => support.Support.Column is not null), "stiffness") with
        {
            Note = view.Results.Supports.Any(support => support.Stiffness.Torsion is not null)
                ? "Kt is that of the torsional members on both sides, and 1/Kec = 1/ΣKc + 1/Kt."
                : "The moment that turns the joint through one radian.",
        };

    public static Table ColumnMoments(FrameView view)
    {
        var rows = view
            .Results.Supports.SelectMany(support =>
                new[]
                {
                    (Support: support, Part: "below", Fields: support.Below is null ? [] : Group("columnBelow")),
                    (Support: support, Part: "above", Fields: support.Above is null ? [] : Group("columnAbove")),
                    (Support: support, Part: "fixed", Fields: support.Support is { Fixed: true, Column: null } ? Group("moment") : []),
                }
            )
            .Where(row => row.Fields.Length > 0);
        var table = Table.Of("columns", "Column moments", rows, [new("Support"), new("Column"), .. Group("moment").Select(ColumnOf)], row =>
            [row.Support.Name, row.Part, .. row.Fields.Select(field => (Cell)field.Value(row.Support))]
        );
        return table with { Keys = 1, Note = "At the centre of the joint; clockwise on the column is positive." };
    }

    public static Table Punching(FrameView view)
    {
        var table = Table.Of(
            "punching",
            "Punching shear",
            view.Results.Supports.SelectMany(support => PunchingRows(view, support)),
            [
                new("Support"),
                new("Section"),
                .. ResultFields.OfPunching.Select(field => new TableColumn(field.Head, field.Measure) { Optional = field.Optional }),
                TableColumn.Ratio(),
            ],
            row => [row.Support, row.Section, .. ResultFields.OfPunching.Select(field => (Cell)row.Value(field)), row.Rating.Ratio],
            row => row.Rating.Passes ? RowMark.None : RowMark.Fails
        );
        var note = view.InCodeSymbols(
            "Each critical section in its governing case in service. Vu and Msc act together; Msc is about the section's centroid. "
                + "The stress includes any moment from the other direction."
        );
        return table with { Keys = 1, Note = note };
    }

    // A stage, or a limit where there is no critical section, as at the column's face, gets a row where it governs.
    private static List<PunchingRow> PunchingRows(FrameView view, SupportResults support)
    {
        var rows = support
            .Punching.Select(section => new PunchingRow(
                support.Name,
                section.Name is "studs" ? "beyond studs" : section.Name,
                field => field.Value(section),
                new(section.Stress, section.WithStuds ?? section.Allowable, Measure.Stress)
            ))
            .ToList();
        var check = view.Design.PunchingAt(support.Index);
        if (check?.Rating is { } rating && rows.TrueForAll(row => rating.Ratio > row.Rating.Ratio + 1e-6))
            rows.Add(new(support.Name, NameOf(check), field => field.Name is "stress" ? rating.Demand : null, rating));

        return rows;
    }

    private static string NameOf(Check check) => string.Join(", ", new[] { check.Stage, check.Note?.Split(';')[0] }.OfType<string>());

    private static ResultField<SupportResults>[] Group(string name) => [.. ResultFields.OfSupport.Where(field => field.Group == name)];

    private static TableColumn ColumnOf(ResultField<SupportResults> field) =>
        new(field.Head, field.Measure) { Optional = field.Name is not ("dead" or "secondary" or "factoredMax" or "factoredMin") };

    private static Table Of(string id, string title, IEnumerable<SupportResults> supports, string group) =>
        Table.Of(id, title, supports, [new("Support"), .. Group(group).Select(ColumnOf)], support =>
            [support.Name, .. Group(group).Select(field => (Cell)field.Value(support))]
        );

    private sealed record PunchingRow(string Support, string? Section, Func<ResultField<PunchingResult>, double?> Value, Rating Rating);
}
