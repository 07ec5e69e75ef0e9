using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Punching;
using PTLang.Design.Results;
using PTLang.Design.Steel;
using PTLang.Engine.Quantities;
using PTLang.Engine.Sections;

namespace PTLang.Reports.Tables;

/// <summary>The schedules of bars, stirrups and studs, and the quantities.</summary>
internal static class SteelTables
{
    /// <summary>The bars from left to right, each with the mark that the schedule and the drawings share.</summary>
    public static IEnumerable<(string Mark, BarGroup Bars)> Marked(FrameView view) =>
        Faces.Both.SelectMany(face =>
            view.Design.Steel.Bars.Where(bars => bars.Face == face)
                .OrderBy(bars => (bars.From, bars.To))
                .Select((bars, i) => ($"{(face is Face.Top ? 'T' : 'B')}{i + 1}", bars))
        );

    /// <summary>"6 #5", "6 #5 within 44 in", or "#4 at 12 in".</summary>
    /// <param name="length">Words for their length, which come before the width that they lie within.</param>
    public static string CallOut(FrameView view, BarGroup bars, string length = "") =>
        bars.Spacing is { } spacing
            ? $"{bars.Size.Name} at {view.Format(spacing, Measure.Size)}{length}"
            : $"{bars.Count}{(bars.Size.Metric ? " × " : " ")}{bars.Size.Name}{length}"
                + (bars.Within is { } band ? $" within {view.Format(band, Measure.Size)}" : "");

    /// <summary>"14 radial rails of 3 studs".</summary>
    public static string Pattern(RailPlan plan) => Pattern(plan.Studs, plan);

    /// <summary>"radial" or "orthogonal"; null where no critical section gives the rails a place.</summary>
    public static string? LayoutOf(FrameView view, StudRails studs) =>
        view.Results.Supports[studs.Support].Rails is { } plan ? plan.IsRadial ? "radial" : "orthogonal" : null;

    public static string CallOut(FrameView view, StudRails studs) =>
        $"{Pattern(studs, view.Results.Supports[studs.Support].Rails)}, "
        + $"{view.Format(studs.Diameter, Measure.Deflection)} at {view.Format(studs.Spacing, Measure.Size)}";

    public static Table Bars(FrameView view)
    {
        var table = Table.Of(
            "bars",
            "Bar schedule",
            Marked(view),
            [
                new("Mark"),
                new("At"),
                new("Face"),
                TableColumn.Count("Count") with
                {
                    Optional = true,
                },
                new("Size"),
                new("Spacing", Measure.Size) { Optional = true },
                new("From", Measure.Distance),
                new("To", Measure.Distance),
                new("Length", Measure.Distance),
                new("Weight", Measure.Weight),
                new("Source"),
                new("Within", Measure.Size) { Optional = true },
            ],
            row =>
            {
                var (bars, (first, second)) = (row.Bars, row.Bars.ExtentIn(view.Frame));
                return
                [
                    row.Mark,
                    bars.Home.NameIn(view.Frame),
                    bars.Face.Name(),
                    bars.Spacing is null ? bars.Count : default(Cell),
                    bars.Size.Name,
                    bars.Spacing,
                    bars.Home.Kind is SiteKind.Support ? -first : first,
                    second,
                    bars.To - bars.From,
                    bars.VolumeIn(view.Frame) * TakeOff.SteelDensity,
                    Source(bars.Chosen),
                    bars.Within,
                ];
            }
        );
        return table with
        {
            Note =
                "From and to are measured from the support's centreline, or from the member's left end. Lengths leave out hooks and laps."
                + (
                    view.Design.Steel.Bars.Any(bars => bars.Within is not null)
                        ? " Bars with a width under Within must lie inside it, centred on the column as far as the slab's edge allows."
                        : ""
                ),
        };
    }

    public static Table Stirrups(FrameView view)
    {
        var table = Table.Of(
            "stirrups",
            "Stirrups",
            view.Design.Steel.Stirrups,
            [
                new("Member"),
                new("From", Measure.Distance),
                new("To", Measure.Distance),
                new("Size"),
                TableColumn.Count("Legs"),
                new("Spacing", Measure.Size),
                TableColumn.Count("Count"),
                new("Source"),
            ],
            zone =>
                [
                    view.Frame.Members[zone.Member].Name,
                    zone.From,
                    zone.To,
                    zone.Size.Name,
                    zone.Legs,
                    zone.Spacing,
                    zone.Count,
                    Source(zone.Chosen),
                ]
        );
        return table with { Keys = 1 };
    }

    public static Table Studs(FrameView view) =>
        Table.Of(
            "studs",
            "Stud rails",
            view.Design.Steel.Studs,
            [
                new("Support"),
                TableColumn.Count("Rails"),
                TableColumn.Count("Studs per rail"),
                new("Diameter", Measure.Size) { Decimals = view.Units is UnitSystem.Us ? 3 : 1 },
                new("First", Measure.Size),
                new("Spacing", Measure.Size),
                new("fy", Measure.SteelStress),
                new("Source"),
                new("Layout") { Optional = true },
            ],
            studs =>
                [
                    view.Frame.Supports[studs.Support].Name,
                    studs.Rails,
                    studs.Count,
                    studs.Diameter,
                    studs.First,
                    studs.Spacing,
                    studs.Fy,
                    Source(studs.Chosen),
                    LayoutOf(view, studs),
                ]
        );

    public static Table Details(FrameView view) =>
        Table.Of(
            "details",
            "Other steel",
            view.Design.Steel.Details,
            [
                new("At"),
                new("x", Measure.Distance) { Optional = true },
                new("Purpose"),
                new("Count", Measure.Number) { Decimals = 1 },
                new("Size"),
                new("Spacing", Measure.Size) { Optional = true },
                new("Length", Measure.Distance),
                new("Weight", Measure.Weight),
            ],
            detail =>
                [
                    detail.Site.NameIn(view.Frame),
                    detail.X,
                    detail.Purpose,
                    detail.Count,
                    detail.Size.Name,
                    detail.Spacing,
                    detail.Length,
                    detail.Volume * TakeOff.SteelDensity,
                ]
        );

    public static Table Quantities(TakeOff quantities)
    {
        var table = Table.Of(
            "quantities",
            "Quantities",
            [quantities],
            [
                new("Floor area", Measure.FloorArea),
                new("Concrete", Measure.Volume),
                new("Strand", Measure.Weight),
                new("Strand per area", Measure.WeightPerArea),
                TableColumn.Count("Anchors"),
                new("Bars", Measure.Weight),
                new("Bars per area", Measure.WeightPerArea),
                TableColumn.Count("Studs") with
                {
                    Optional = true,
                },
                TableColumn.Count("Cost"),
            ],
            all =>
                [
                    all.FloorArea,
                    all.ConcreteVolume,
                    all.StrandWeight,
                    all.StrandWeight / all.FloorArea,
                    all.Anchors,
                    all.RebarWeight,
                    all.RebarWeight / all.FloorArea,
                    all.Studs,
                    all.Cost,
                ]
        );
        return table with
        {
            Note = "For this frame's tributary, without laps, stressing tails or waste. The cost is in the currency of the prices.",
        };
    }

    private static string Pattern(StudRails studs, RailPlan? plan) =>
        $"{studs.Rails} {(plan is { IsRadial: true } ? "radial " : "")}rails of {studs.Count} studs";

    private static string Source(bool chosen) => chosen ? "chosen" : "given";
}
