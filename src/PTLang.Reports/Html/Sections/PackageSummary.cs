using PTLang.Design.Results;
using PTLang.Engine.Quantities;
using PTLang.Reports.Floors;
using PTLang.Reports.Tables;

namespace PTLang.Reports.Html.Sections;

/// <summary>The first page of a report with several frames.</summary>
internal static class PackageSummary
{
    public static Chapter Of(IReadOnlyList<FrameReport> frames, IReadOnlyList<FloorView> floors)
    {
        var standing = VerdictTally.Of(frames.Select(frame => frame.View.Design));
        var lines = frames.Select(frame =>
        {
            var worst = CheckTables.Chief(frame.View.Design.Governing);
            return RatioLine.Of(
                frame.Id,
                worst?.Rating,
                new(frame.Frame.Name, ""),
                new(frame.View.Title ?? "", ""),
                new(frame.View.Design.Verdict, ""),
                new(worst is null ? "" : $"{worst.Kind.Title} {worst.Site.PhraseIn(frame.View.Frame)}", "")
            );
        });
        string[] skipped =
        [
            .. frames
                .SelectMany(frame => frame.View.Design.NotChecked.Select(check => (check.Kind.Title, check.Note, frame.Frame.Name)))
                .GroupBy(check => (check.Title, check.Note), check => check.Name)
                .Select(group => $"{group.Key.Title} ({string.Join(", ", group.Distinct())}): {group.Key.Note}."),
        ];
        Block[] blocks =
        [
            new RatioBlock("Frames", [new("Frame", ""), new("Title", ""), new("Verdict", ""), new("Governs", "")], [.. lines]),
            .. skipped.Length == 0 ? Array.Empty<Block>() : [new ListBlock("Not checked", skipped, "open")],
            TableBlock.Of(Quantities(frames, floors), frames[0].View.Units),
        ];
        return new("All frames", [new("summary", "Summary", blocks)]) { Verdict = Verdict.Of(standing.FramesVerdict, standing) };
    }

    private static Table Quantities(IReadOnlyList<FrameReport> frames, IReadOnlyList<FloorView> floors)
    {
        var rows = floors
            .Select(floor => (Name: $"Floor {floor.Name}", All: floor.Design.Quantities))
            .Concat(
                frames
                    .Where(frame => !floors.Any(floor => floor.Has(frame.View.Design)))
                    .Select(frame => (frame.Frame.Name, All: frame.View.Design.Quantities))
            );
        var table = Table.Of(
            "quantities",
            "Quantities",
            rows,
            [
                new("Of"),
                new("Floor area", Measure.FloorArea),
                new("Concrete", Measure.Volume),
                new("Strand", Measure.Weight),
                new("Bars", Measure.Weight),
                TableColumn.Count("Cost"),
            ],
            row => [row.Name, row.All.FloorArea, row.All.ConcreteVolume, row.All.StrandWeight, row.All.RebarWeight, row.All.Cost]
        );
        return table with
        {
            Note = "A floor counts its concrete once. A lone frame counts its own tributary, and may stand for many, so there is no sum.",
        };
    }
}
