using PTLang.Engine.Actions;
using PTLang.Engine.Numerics;

namespace PTLang.Engine.Plates.Strips;

/// <summary>The panels of a plate that carry a variable load in one arrangement.</summary>
public sealed record PlatePattern(IReadOnlyList<int> Panels) : LoadPattern([], []);

/// <summary>A variable load at a support of a plate. Each panel is a group, so the envelope is exact over all patterns.</summary>
internal sealed class PanelGroups : LoadGroups
{
    private readonly IReadOnlyList<int> panels;

    private PanelGroups(IReadOnlyList<int> panels)
        : base(scenarios: 1) => (this.panels, Width, Scenarios[0]) = (panels, panels.Count, new(0, panels.Count, []));

    /// <summary>Null where there is no such load.</summary>
    public static PanelGroups? Of(IReadOnlyList<int> panels) => panels.Count > 0 ? new(panels) : null;

    /// <summary>A plate has no wheels, so its scenario lists none to ask for.</summary>
    public override Effect NearWheel(int scenario, int wheel, Place place, Aim aim) => default;

    public override LoadPattern PatternOf(int scenario, ReadOnlySpan<Effect> row, Place place, Aim aim, bool everywhere) =>
        new PlatePattern([
            .. panels.Zip(row.ToArray()).Where(each => everywhere || aim.Of(each.Second) > 0).Select(each => each.First).Order(),
        ]);
}
