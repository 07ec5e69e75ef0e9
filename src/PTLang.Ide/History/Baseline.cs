using PTLang.Compiler;
using PTLang.Ide.Results;
using PTLang.Reports.Diff;
using PTLang.Reports.Diff.Formats;
using PTLang.Reports.Diff.Matching;
using PTLang.Reports.Tables;

namespace PTLang.Ide.History;

/// <summary>What has happened to the frame since a revision.</summary>
public sealed record Changes(string Revision, string Summary, IReadOnlyList<Change> Items, string? Subject = null);

public sealed record Change(string What, string How, FrameState? State);

/// <summary>A file as some revision has it, to compare the open text with.</summary>
/// <param name="earlier">Null if the revision does not have the file.</param>
/// <param name="subject">The first line of its commit's message.</param>
public sealed class Baseline(string name, Compilation? earlier, string? subject = null)
{
    private const int ChiefRows = 4;

    private readonly Revision revision = new(name, earlier is null ? [] : [CheckedFile.Of(earlier)]);

    private IReadOnlyList<DocumentFloor> Floors => field ??= [.. revision.Files.SelectMany(DocumentFloor.In)];

    /// <summary>Over each frame and each floor that is not as it was.</summary>
    public IEnumerable<Lens> Lenses(CheckedDocument document)
    {
        var comparison = With(document);
        return from frames in document.Frames.GroupBy(status => status.Range.Span, status => status.Name)
               let floor = document.Floor(frames.First())
               let syntax = document.Frame(frames.First())?.Source.Syntax ?? floor?.Syntax
               let changed = frames
                   .Select(document.Frame)
                   .OfType<CheckedFrame>()
                   .Select(comparison.Of)
                   .Where(diff => diff?.Status is DiffStatus.Changed or DiffStatus.Added)
                   .ToList()
               let whole = floor?.Syntax == syntax ? FloorIn(comparison, floor) : null
               let summary = whole?.Summary ?? changed.FirstOrDefault()?.Summary
               where summary is not null && earlier is not null
               select new Lens(syntax!.Head, $"since {name}: {summary}", changed.FirstOrDefault()?.Name ?? frames.First());
    }

    internal DocumentFloor? FloorNamed(string floor) =>
        Floors.FirstOrDefault(each => each.Name.Equals(floor, StringComparison.OrdinalIgnoreCase));

    /// <summary>What changed in a floor and then in one of its frames, or in a frame alone; and that frame's design then.</summary>
    /// <param name="frame">Null for the parts of a plate outside its strips.</param>
    internal (Changes Changes, CheckedFrame? Then) Of(CheckedDocument document, DocumentFloor? floor, CheckedFrame? frame)
    {
        var comparison = With(document);
        var (whole, diff) = (FloorIn(comparison, floor), frame is null ? null : comparison.Of(frame));
        if (frame is null ? comparison.IsBroken : diff is null)
            return (new(name, "this could not be compared", [], subject), null);

        IEnumerable<Change> Items(IReadOnlyList<DiffPart> parts, string place) =>
            parts.SelectMany(part => part.Chief(ChiefRows)).Select(row => new Change(place + row.What, row.Change, StateOf(row.Tone)));
        Change[] items =
        [
            .. whole is null ? [] : Items(DiffListing.Of(whole), ""),
            .. diff is null
                ? []
                : Items(DiffListing.Of(diff, comparison.Threshold, comparison.FloorOf(diff)), whole is null ? "" : $"{diff.Name}: "),
        ];
        var summary = whole?.Summary ?? (diff is null or { Status: DiffStatus.Same } ? "nothing has changed" : diff.Summary);
        return (new(name, summary, items, subject), diff?.Status is DiffStatus.Changed ? diff.Old : null);
    }

    private static FloorDiff? FloorIn(Comparison comparison, DocumentFloor? floor) =>
        comparison.Floors.FirstOrDefault(each => each.New is { } now && now.Name == floor?.Name);

    private static FrameState? StateOf(RowMark? tone) =>
        tone is RowMark.Fails ? FrameState.Fails
        : tone is RowMark.NotChecked ? FrameState.NotChecked
        : tone is RowMark.Passes ? FrameState.Passes
        : null;

    private Comparison With(CheckedDocument document) => Comparison.Of(revision, new("now", [document.File]));
}
