using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Floors;
using PTLang.Design.Workings;
using PTLang.Engine.Quantities;
using PTLang.Reports.Tables;

namespace PTLang.Reports.Floors;

public static class FloorTables
{
    public static IReadOnlyList<string> Ids { get; } =
    ["floor-lines", "floor-strips", "floor-joints", "floor-take-down", "floor-quantities"];

    /// <param name="ids">Null for all.</param>
    public static IEnumerable<Table> Of(FloorView floor, IEnumerable<string>? ids = null) =>
        new[] { Lines(floor), Strips(floor), Joints(floor), TakeDown(floor), Quantities(floor) }.Where(table =>
            table.Rows.Count > 0 && (ids ?? Ids).Contains(table.Id)
        );

    internal static Table Lines(FloorView floor)
    {
        Cell[] Row((GridLine Line, FrameView View) entry)
        {
            var (line, view) = entry;
            double Ratio(CheckKind kind) =>
                view.Design.Governing.Where(check => check.Kind == kind).Max(check => check.Rating?.Ratio) ?? double.NaN;
            return
            [
                line.Label,
                Name(line.Axis),
                view.Design.Basis.Criteria.Strips?.Layout.ToString().ToLowerInvariant(),
                view.Frame.Members[0].Section.Tributary,
                PlanGeometry.StrandsOf(view),
                view.Results.Members.Min(member => member.At(member.Length / 2).Precompression),
                Ratio(CheckKind.ServiceTension),
                Ratio(CheckKind.Punching),
                Ratio(CheckKind.TotalDeflection),
                view.Design.Verdict,
            ];
        }

        return Table.Of(
            "floor-lines",
            "Frames of the floor",
            floor.Lines,
            [
                new("Line"),
                new("Along"),
                new("Layout") { Optional = true },
                new("Tributary", Measure.Distance),
                new("Strands"),
                new("Least P/A", Measure.Stress),
                TableColumn.Ratio("Tension"),
                TableColumn.Ratio("Punching"),
                TableColumn.Ratio("Deflection"),
                new("Verdict"),
            ],
            Row,
            entry => entry.View.Design.Passes ? RowMark.None : RowMark.Fails
        ) with
        {
            Note = "Each ratio is the worst in that frame. The verdict covers all of its checks.",
        };
    }

    internal static Table Strips(FloorView floor) =>
        Table.Of(
            "floor-strips",
            "Steel by strip, at midspan",
            floor.Lines.SelectMany(
                entry => StripSteel.Of(entry.View.Design),
                (entry, strip) => (entry.Line, entry.View.Frame, Strip: strip)
            ),
            [
                new("Line"),
                new("Member"),
                new("Strip"),
                new("Width", Measure.Distance),
                new("Strands", Measure.Number) { Decimals = 1 },
                new("Tendon spacing", Measure.Size) { Decimals = 0 },
                TableColumn.Count("Bottom bars"),
                new("Bar spacing", Measure.Size) { Decimals = 0, Optional = true },
            ],
            row =>
                [
                    row.Line.Label,
                    row.Frame.Members[row.Strip.Member].Name,
                    row.Strip.IsColumnStrip ? "column" : "middle",
                    row.Strip.Width,
                    row.Strip.Strands,
                    row.Strip.TendonSpacing,
                    row.Strip.BottomBars,
                    row.Strip.BarSpacing,
                ]
        ) with
        {
            Keys = 2,
            Note =
                "A middle strip is this frame's two halves together. "
                + "Top bars lie in a band over each column, whose width each frame's bar schedule gives.",
        };

    internal static Table Joints(FloorView floor) =>
        Table.Of(
            "floor-joints",
            "Slab at the columns",
            floor.Design.Columns,
            [
                new("Column"),
                new("On top"),
                new("Mean d", Measure.Size),
                TableColumn.Ratio("Punching"),
                new("Section"),
                new("Studs") { Optional = true },
            ],
            column =>
                [
                    column.Name,
                    column.OnTop is { } line ? $"line {line.Label}" : null,
                    column.AlongX.Punching is [var inner, ..] ? inner.Perimeter.Depth : (double?)null,
                    column.Punching?.Rating!.Value.Ratio,
                    column.Punching?.Note?.Split(';')[0] ?? "not checked",
                    column.Studs is { } studs ? SteelTables.CallOut(floor.Frames[column.Column.X.Line], studs) : null,
                ],
            column =>
                column.Punching switch
                {
                    null => RowMark.NotChecked,
                    { Fails: true } => RowMark.Fails,
                    _ => RowMark.None,
                }
        ) with
        {
            Note =
                "Punching is the worse of the two frames' checks, each with the moments about both axes. Both frames are checked with the one set of studs.",
        };

    internal static Table TakeDown(FloorView floor)
    {
        var columns = floor.Design.Columns;
        Cell[] Loads(string name, IReadOnlyList<ColumnResults> some) =>
            [
                name,
                some.Sum(column => column.Dead),
                some.Sum(column => column.Live),
                some.Sum(column => column.RoofLive),
                some.Sum(column => column.Snow),
                some.Sum(column => column.Secondary),
            ];
        Cell[] Moments(ColumnResults column) =>
            [
                .. new[] { column.MomentsFrom(column.Column.X), column.MomentsFrom(column.Column.Y) }
                    .SelectMany(moments => new Cell[] { moments.Dead, moments.Live, moments.Secondary }),
            ];
        static TableColumn Load(string head) => new(head, Measure.Force) { Decimals = 1 };
        TableColumn[] About(string axis) =>
            [
                new($"Dead along {axis}", Measure.Moment),
                new($"Live along {axis}", Measure.Moment),
                new($"Secondary along {axis}", Measure.Moment),
            ];
        return Table.Of(
            "floor-take-down",
            "Column take-down",
            columns
                .Select(column => (Cell[])[.. Loads(column.Name, [column]), .. Moments(column)])
                .Append([.. Loads("Total", columns), .. new Cell[6]]),
            [
                new("Column"),
                Load("Dead"),
                Load("Live"),
                Load("Roof live") with
                {
                    Optional = true,
                },
                Load("Snow") with
                {
                    Optional = true,
                },
                Load("Secondary"),
                .. About("x"),
                .. About("y"),
            ],
            cells => cells
        ) with
        {
            Note =
                "Unfactored, from this floor alone and without the columns' own weight. "
                + "Each load is counted once, as the mean of the two frames' reactions with live load on every panel. "
                + "Moments are what the columns above and below take together; the live one is the greatest of any pattern.",
        };
    }

    internal static Table Quantities(FloorView floor) =>
        SteelTables.Quantities(floor.Design.Quantities) with
        {
            Id = "floor-quantities",
            Title = "Quantities of the floor",
            Note = "The concrete and the studs are counted once.",
        };

    internal static string Name(Axis axis) => axis is Axis.X ? "x" : "y";
}
