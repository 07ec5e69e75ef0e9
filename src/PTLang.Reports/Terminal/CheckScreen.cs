using PTLang.Design.Checks;
using PTLang.Reports.Views;
using PTLang.Syntax.Text;

namespace PTLang.Reports.Terminal;

/// <summary>A frame on a screen that it shares with others.</summary>
/// <param name="Floor">Null for a lone frame.</param>
internal sealed record ShownFrame(CheckedFrame Checked, FrameView View, FloorView? Floor)
{
    public FrameDesign Design => View.Design;
}

/// <summary>The frames that share one screen: a lone frame, a floor, the floors of a building, or many lone frames.</summary>
/// <param name="Floors">Empty for lone frames.</param>
internal sealed record CheckScreen(IReadOnlyList<ShownFrame> Frames, IReadOnlyList<FloorView> Floors)
{
    private const int MostScreens = 3, MostPlaces = 4, MostFrames = 6;

    public bool IsLoneFrame => Floors.Count == 0 && Frames.Count == 1;

    /// <summary>Of the frames, which share it.</summary>
    public UnitSystem Units => Frames.Count > 0 ? Frames[0].View.Units : Floors[0].Units;

    /// <summary>One table holds only frames of one code and one system of units, with names that tell them apart.</summary>
    public static List<CheckScreen> AllOf(DesignViews views)
    {
        var floorOf = new Dictionary<FrameDesign, FloorView>(ReferenceEqualityComparer.Instance);
        foreach (var (floor, frame) in views.Floors.SelectMany(floor => floor.Design.Frames, ValueTuple.Create))
            floorOf[frame] = floor;
        var frames = views.Checked.Zip(views.Frames, (frame, view) =>
            new ShownFrame(frame, view, floorOf.GetValueOrDefault(frame.Design))
        );
        var byFloor = frames.ToLookup(frame => frame.Floor, (IEqualityComparer<FloorView?>)ReferenceEqualityComparer.Instance);

        var lone = byFloor[null].Select(frame => new CheckScreen([frame], [])).ToList();
        var floors = views.Floors.Select(floor => new CheckScreen([.. byFloor[floor]], [floor])).ToList();
        return [.. lone.Count > MostScreens ? Merged(lone) : lone, .. Merged(floors)];
    }

    /// <summary>Within one floor, its line alone.</summary>
    public string NameOf(ShownFrame frame) =>
        Floors is [var floor] && frame.View.Name.StartsWith($"{floor.Name}.", StringComparison.Ordinal)
            ? frame.View.Name[(floor.Name.Length + 1)..]
            : frame.View.Name;

    /// <summary>"2-3 of roof.B and 4 of roof.C", or of many, "14 places on lines A, B and C".</summary>
    public string Places(IEnumerable<(ShownFrame Frame, Site Site)> places)
    {
        var all = places.DistinctBy(place => (place.Frame.View.Name, place.Site)).ToList();
        string Named(ShownFrame frame, Site site) =>
            IsLoneFrame ? site.Kind is SiteKind.Frame ? "the frame" : site.NameIn(frame.View.Frame)
            : site.Kind is SiteKind.Frame ? frame.View.Name
            : $"{(site.Kind is SiteKind.Tendon ? "tendon " : "")}{site.NameIn(frame.View.Frame)} of {frame.View.Name}";
        if (IsLoneFrame || all.Count <= MostPlaces)
            return Spelling.List(all.Select(place => Named(place.Frame, place.Site)), "and");

        var owners = all.Select(place => Floors.Count > 1 ? place.Frame.Floor!.Name : NameOf(place.Frame)).Distinct().ToList();
        return $"{all.Count} places {(Floors.Count != 1 ? "in" : owners.Count > 1 ? "on lines" : "on line")} {Few(owners)}";
    }

    /// <summary>Every failure of a lone frame. Of others, the worst of each kind, which counts the rest.</summary>
    public IEnumerable<Diagnostic> Failures()
    {
        var failures = Frames.SelectMany(frame => frame.Design.Failures, (frame, check) => (Frame: frame, Check: check)).ToList();
        if (IsLoneFrame)
            return failures.Select(each => CheckMessages.Failure(each.Frame.Checked, each.Check, Units));
        return
            from same in failures.GroupBy(each => each.Check.Kind)
            let worst = Worst(same)
            let message = CheckMessages.Failure(worst.Frame.Checked, worst.Check, Units)
            let rest = same.Where(each => !ReferenceEquals(each.Check, worst.Check) || !ReferenceEquals(each.Frame, worst.Frame)).ToList()
            let places = Places(rest.Select(each => (each.Frame, each.Check.Site)))
            select rest.Count == 0 ? message : message with { Message = $"{message.Message} Also failing: {places}." };
    }

    public static (ShownFrame Frame, Check Check) Worst(IEnumerable<(ShownFrame Frame, Check Check)> checks)
    {
        var worst = Check.Worst(checks.Select(each => each.Check));
        return checks.First(each => ReferenceEquals(each.Check, worst));
    }

    /// <summary>"A, B, C and 4 more".</summary>
    public static string Few(IReadOnlyCollection<string> names) =>
        Spelling.List(names.Count > MostFrames + 3 ? names.Take(MostFrames).Append($"{names.Count - MostFrames} more") : names, "and");

    private static IEnumerable<CheckScreen> Merged(List<CheckScreen> groups)
    {
        static string Name(CheckScreen one) => one.Floors.Count > 0 ? one.Floors[0].Name : one.Frames[0].View.Name;
        var namesakes = groups.CountBy(Name).Where(name => name.Value > 1).Select(name => name.Key).ToHashSet();
        return groups
            .GroupBy(one =>
                (
                    one.Units,
                    one.Frames is [var first, ..]
                        ? (first.View.Code.Title, namesakes.Contains(Name(one)) ? first.Checked.Source.Source.Path : "")
                        : default
                )
            )
            .Select(same => new CheckScreen([.. same.SelectMany(one => one.Frames)], [.. same.SelectMany(one => one.Floors)]));
    }
}
