using PTLang.Design.Checks;
using PTLang.Design.Codes;

namespace PTLang.Design.Punching;

public enum SeismicCategory
{
    A,
    B,
    C,
    D,
    E,
    F,
}

/// <summary>What the file says of the building's sway in an earthquake.</summary>
/// <param name="Ratio">The design storey drift over the storey's height.</param>
/// <param name="Sds">SDS, which sets the vertical part of the earthquake.</param>
public sealed record StoreyDrift(SeismicCategory? Category = null, double? Ratio = null, double Sds = 0);

/// <summary>Where a joint is checked at the design drift, and a record of each place where it is not.</summary>
internal static class DriftScope
{
    /// <summary>Null where nothing in the file speaks of earthquakes, and where the joint is to be checked.</summary>
    /// <param name="noRule">Why the code cannot check it; null if it can.</param>
    public static Check? Record(DesignFrame frame, int support, string? noRule)
    {
        var (drift, site) = (frame.Criteria.Drift, Site.Support(support));
        if (!HasEarthquake(frame) || frame.Frame.Supports[support].Column is null)
            return null;
        if (drift.Category <= SeismicCategory.C)
            return frame.DoesNotApply(CheckKind.SeismicDrift, site, $"the seismic design category is {drift.Category}");
        var exemption = PunchingScope.Exemption(frame.Frame, support);
        if (exemption is { MayPunch: false })
            return frame.DoesNotApply(CheckKind.SeismicDrift, site, "the joint cannot punch");
        var reason =
            noRule
            ?? exemption?.Reason
            ?? (drift.Ratio is null ? "the storey's design drift is not known; give drift-ratio" : null);
        return reason is null ? null : frame.NotChecked(CheckKind.SeismicDrift, site, reason);
    }

    public static bool HasEarthquake(DesignFrame frame) =>
        frame.Criteria.Drift is { Category: not null } or { Ratio: not null } || frame.Analysis.Service.Variable.Seismic is not null;

    public static bool IsAsked(StoreyDrift drift) => drift is { Ratio: not null, Category: not <= SeismicCategory.C };
}
