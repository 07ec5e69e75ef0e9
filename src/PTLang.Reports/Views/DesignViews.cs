namespace PTLang.Reports.Views;

/// <summary>All that some files have to show.</summary>
public sealed record DesignViews(IReadOnlyList<FrameView> Frames, IReadOnlyList<FloorView> Floors, IReadOnlyList<PanelView> Panels)
{
    /// <summary>A floor comes after its frames, so that it is what stays on the screen.</summary>
    public IEnumerable<DesignView> All => [.. Frames, .. Floors, .. Panels];

    /// <param name="units">Null for each one's own.</param>
    /// <param name="panel">The name of the only panel to show; null for all.</param>
    public static DesignViews Of(IReadOnlyList<CheckedFile> files, UnitSystem? units = null, string? panel = null) =>
        new(
            [.. files.SelectMany(file => file.Frames).Select(frame => FrameView.Of(frame, units))],
            [.. files.SelectMany(file => file.Floors).Select(floor => FloorView.Of(floor, units))],
            [
                .. files
                    .SelectMany(file => file.Compilation.Panels)
                    .Where(each => panel?.Equals(each.Name, StringComparison.OrdinalIgnoreCase) ?? true)
                    .Select(each => new PanelView(each, units ?? each.Units)),
            ]
        );
}
