using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Results;

namespace PTLang.Design.Floors;

/// <summary>Only the frames that cross a pour strip are checked under its construction load, yet both directions carry it.</summary>
internal static class ConstructionLoads
{
    /// <summary>The least factor on dead load over that on live load: 1.2/1.6.</summary>
    private const double DeadAsLive = 0.75;

    private const string Heavier =
        "the construction load at the pour strip is more than the loads that come later, and only the frames that cross the strip are "
        + "checked for it; write 'analysis = plate'";

    /// <summary>By line.</summary>
    public static ILookup<int, Check> Checks(IReadOnlyList<FrameDesign> frames)
    {
        var gaps = frames.SelectMany(frame => frame.Basis.Frame.Members).Select(member => member.Gap).OfType<Closure>().ToList();
        var most = gaps.Select(gap => gap.ConstructionLoad).DefaultIfEmpty().Max();
        var early = gaps.SelectMany(gap => gap.Loads).ToHashSet(StringComparer.OrdinalIgnoreCase);
        return (
            from line in frames.Index()
            let frame = line.Item.Basis.Frame
            where most > 0 && !frame.HasOpenStrip
            from member in frame.Members.Indices()
            where most > Later(frame, member, early) * (1 + 1e-6)
            select (line.Index, Check: new Check(CheckKind.FloorShare, "usual practice", Site.Member(member), Outcome.NotChecked))
        ).ToLookup(each => each.Index, each => each.Check with { Note = Heavier });
    }

    // The spread loads that come once the strip is closed, as one live load.
    private static double Later(Frame frame, int member, HashSet<string> early)
    {
        var loads = frame.Loads.Where(load => load.Member == member && load.Form is LoadForm.Area).ToList();
        double Mean(Load load) => load.Factor * (load.Start + load.End) / 2 * (load.To - load.From) / frame.Members[member].Length;
        double Of(LoadKind kind) =>
            loads.Where(load => load.Kind == kind && !(kind is LoadKind.Dead && early.Contains(load.Group))).Sum(Mean);
        return DeadAsLive * Of(LoadKind.Dead) + Math.Max(Of(LoadKind.Live), Math.Max(Of(LoadKind.RoofLive), Of(LoadKind.Snow)));
    }
}
