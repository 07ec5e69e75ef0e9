using System.Text.RegularExpressions;
using PTLang.Design.Checks;
using PTLang.Design.Floors.Geometry;
using PTLang.Reports.Geometry;
using PTLang.Reports.Html.Model;
using PTLang.Reports.Plots;
using PTLang.Reports.Tables;
using PTLang.Reports.Text;
using PTLang.Reports.Views;

namespace PTLang.Reports.Html.Chapters;

/// <summary>The tables of a floor's package, in which each ratio leads to a working.</summary>
internal sealed partial class PackageTables(FloorView floor, FloorChecks checks)
{
    private const string Ratio = "Ratio";
    private const string Key = "W3 is a ratio's own calculation, and \"as W3\" is the same check worked where it is worst.";

    private static readonly (string Head, CheckKind[] Kinds)[] OfStrips =
    [
        ("Tension", [CheckKind.ServiceTension]),
        ("Flexure", [CheckKind.Flexure]),
        ("Shear", [CheckKind.Shear]),
        ("Deflection", [.. CheckKind.Deflections]),
    ];

    private static readonly Dictionary<CheckKind, string> OfPanels = new()
    {
        [CheckKind.PanelDeflection] = "panel",
        [CheckKind.EdgeDeflection] = "free edge",
        [CheckKind.ProbeDeflection] = "probe",
    };

    public ReportBlock? Failures()
    {
        var rows = checks
            .All(frame => frame.Failures)
            .DistinctBy(row => (row.Place, row.Check.Kind, row.Check.Rating))
            .OrderBy(row => row.Check.Kind.Order)
            .ToList();
        var table = Table.Of("Every check that fails", rows)
            .Text("Check", row => row.Check.Kind.Title)
            .Text("Where", row => row.Place)
            .Text("Case", row => Phrase.Join("; ", row.Check.Stage, row.Check.Note?.Split(';')[0]), optional: true)
            .Rated(row => row.Check, GoverningChecks.DemandHead, GoverningChecks.CapacityHead)
            .Build($"A failure at a column counts in both of its strips, and stands here once. {Key}");
        return ReportBlock.Table(table, floor.Units, (row, head) => head is Ratio ? checks.LinkOf(rows[row]) : null);
    }

    /// <summary>The worst deflection of the panels and of the free edge beside each span, and that at each probe.</summary>
    public ReportBlock? Panels()
    {
        var rows = checks
            .All(frame => frame.Governing.Where(check => check.Rating is not null && OfPanels.ContainsKey(check.Kind)))
            .ToList();
        var table = Table.Of("Deflection of panels and free edges", rows)
            .Text("Of", row => OfPanels[row.Check.Kind])
            .Text("Where", row => row.Place)
            .Text("Case", row => row.Check.Note?.Split(" from ")[0].Replace(" deflection", "", StringComparison.Ordinal))
            .Rated(row => row.Check, "Deflection", "Limit")
            .Build($"The worst beside each span of each strip. {Key}");
        return ReportBlock.Table(table, floor.Units, (row, head) => head is Ratio ? checks.LinkOf(rows[row]) : null);
    }

    /// <summary>The strips' own tables of those names, joined under a column of lines. Strips whose rows are equal share them.</summary>
    public IEnumerable<ReportBlock?> OfEachStrip(params string[] ids) =>
        from id in ids
        from line in floor.Lines
        from table in ResultTables.Of(line.View, id)
        group (line.Line.Label, Table: table) by (id, string.Join('|', table.Columns)) into same
        let first = same.First().Table
        let rows = same.GroupBy(each => Printed(each.Table))
            .SelectMany(
                alike => alike.First().Table.Rows,
                (alike, row) => row with { Cells = [string.Join(", ", alike.Select(each => each.Label)), .. row.Cells] }
            )
        select ReportBlock.Table(
            first with
            {
                Columns = [new("Each of lines"), .. first.Columns],
                Rows = [.. rows],
                Keys = 1,
            },
            floor.Units
        );

    public ReportBlock? OtherSteel()
    {
        var rows =
            from line in floor.Lines
            from detail in line.View.Design.Steel.Details
            group (line.Line.Label, Detail: detail) by (detail.Purpose, Size: detail.Size.Name);
        var table = Table.Of("Other steel", rows)
            .Text("Purpose", same => same.Key.Purpose)
            .Text("Lines", same => string.Join(", ", same.Select(each => each.Label).Distinct()))
            .Text("Size", same => same.Key.Size)
            .Number("Count", Measure.Number, same => same.Sum(each => each.Detail.Count), decimals: 1)
            .Number("Longest", Measure.Distance, same => same.Max(each => each.Detail.Length))
            .Number("Weight", Measure.Weight, same => same.Sum(each => each.Detail.Volume) * TakeOff.SteelDensity)
            .Build("Each strip's own report gives the places.");
        return ReportBlock.Table(table, floor.Units);
    }

    public ReportBlock? Columns()
    {
        var table = Table.Of("Punching at the columns and walls", checks.Joints)
            .Text("At", joint => joint.Name)
            .Text("Kind", joint => joint.Kind)
            .Text("Governing section", joint =>
                Phrase.Join("; ", joint.Worst?.Check.Note?.Split(';')[0], joint.IsOpen ? "NOT CHECKED" : null)
            )
            .Text("Studs", joint => joint.Studs, optional: true)
            .Quantity("Demand", joint => joint.Worst?.Check.Rating is { } rating ? rating.Measure.Of(rating.Demand) : null)
            .Quantity("Capacity", joint => joint.Worst?.Check.Rating is { } rating ? rating.Measure.Of(rating.Capacity) : null)
            .Ratio(Ratio, joint => joint.Worst?.Check.Rating?.Ratio)
            .Marked(joint => joint.Worst is { Check.Fails: true } ? RowMark.Fails : joint.IsOpen ? RowMark.NotChecked : RowMark.None)
            .Build(Key);
        return ReportBlock.Table(table, floor.Units, (row, head) => head is Ratio ? checks.LinkOf(checks.Joints[row].Worst) : null);
    }

    /// <summary>The table, and then the tendons' profile in each.</summary>
    public IEnumerable<ReportBlock?> Strips()
    {
        var governing = checks.All(frame => frame.Governing).ToList();
        var strips = floor
            .Lines.GroupBy(each => (each.Line.Axis, Likeness(each.View)))
            .Select(same =>
                (Lines: string.Join(", ", same.Select(each => each.Line.Label)), same.Key.Axis, All: same.ToList(), same.First().View)
            )
            .ToList();
        PlacedCheck? Worst(List<(GridLine Line, FrameView View)> lines, CheckKind[] kinds) =>
            FloorChecks.WorstOf(
                governing.Where(each => kinds.Contains(each.Check.Kind) && lines.Exists(line => ReferenceEquals(line.View, each.View)))
            );
        var filled = OfStrips.Where(column => strips.Exists(row => Worst(row.All, column.Kinds) is not null)).ToList();
        var table = Table.Of("Strips, with like ones together", strips)
            .Text("Lines", row => row.Lines)
            .Text("Along", row => Keywords.Of(row.Axis))
            .Number("Tributary", Measure.Distance, row => row.View.Frame.Members.MaxBy(member => member.Length)!.Section.Tributary)
            .Text("Strands", row => PlanGeometry.StrandsOf(row.View))
            .Number("Least P/A", Measure.Stress, row => row.View.Results.Members.Min(member => member.Middle.Precompression))
            .Each(filled, (all, column) => all.Ratio(column.Head, row => Worst(row.All, column.Kinds)?.Check.Rating?.Ratio))
            .Text("Verdict", row => row.View.Design.Verdict)
            .Marked(row => !row.View.Design.Passes ? RowMark.Fails : row.View.Design.NotChecked.Any() ? RowMark.NotChecked : RowMark.None)
            .Build(
                $"Each ratio is the worst in those lines, and the verdict covers all the checks of each. {Key} "
                    + $"--frame {floor.Frames[0].Name} prints one strip in full."
            );
        WorkingLink? Link(int row, string head) =>
            filled.Find(column => column.Head == head).Kinds is { } kinds ? checks.LinkOf(Worst(strips[row].All, kinds)) : null;
        var elevations =
            from strip in strips
            select (ElevationOf(strip.View), (string?)$"{(strip.All.Count > 1 ? "Lines" : "Line")} {strip.Lines}");
        return [ReportBlock.Table(table, floor.Units, Link), .. elevations.Select(one => ReportBlock.Figures("stack", [one], null))];
    }

    private static string ElevationOf(FrameView view) => new FramePlots(view, new(FrameReport.PageWidth, 45)).Elevation().Svg;

    // Like strips are drawn alike, and differ in nothing that the table gives but their ratios.
    private static string Likeness(FrameView view) =>
        string.Join(
            '|',
            [
                view.Design.Verdict,
                PlanGeometry.StrandsOf(view),
                .. view.Results.Members.Select(member =>
                    $"{member.Geometry.Member.Section.Tributary:G5} {member.Middle.Precompression:F0}"
                ),
                ReadOut().Replace(ElevationOf(view), ""),
            ]
        );

    [GeneratedRegex(" data-[a-z-]+=\"[^\"]*\"")]
    private static partial Regex ReadOut();

    private string Printed(Table table) => string.Join('|', PrintedTable.Of(table, floor.Units).Rows.SelectMany(row => row.Cells));
}
