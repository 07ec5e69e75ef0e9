using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Punching.Geometry;

namespace PTLang.Design.Punching;

/// <summary>While a pour strip is open its face is a free edge, which makes an edge column of one that stands near it.</summary>
internal static class OpenStripPunching
{
    private const string Where = "with the pour strip as a free edge", Remedy = "Move the pour strip further from the column.";

    public static bool IsOpen(StripActions time) => time.Phase is not Phase.Service || time.Name is Closure.Casting;

    /// <summary>The sections that the edge makes worse, at the worst time for each.</summary>
    /// <param name="cases">The column at each time that the strip is open: with the slab all round it, and with that edge.</param>
    public static IEnumerable<Check> Checks(IEnumerable<(ColumnRules Closed, ColumnRules Open)> cases, StudRails? studs) =>
        from each in cases
        from area in each.Open.Areas
        let check = Around(area, each.Closed, each.Open, studs)
        where check is not null
        group check by check.Note into same
        select same.First().Rating is null ? same.First() : Check.Worst(same);

    private static Check? Around(LoadedArea area, ColumnRules closed, ColumnRules open, StudRails? studs)
    {
        var (frame, before) = (open.Frame, closed.Areas.FirstOrDefault(each => each.Name == area.Name));
        Check Unknown(string reason) => frame.NotChecked(CheckKind.Punching, open.Joint.Site, $"{Where}, {reason}");
        Check Rated(CriticalSection section, string name) =>
            open.Rate(section.Rate, section.Load, $"{name}, {Where}") with { Lever = Lever.Closure, Remedy = Remedy };
        bool IsWorse(CriticalSection section, CriticalSection? other) =>
            other is null || section.Rate(frame.Quiet).Ratio > other.Rate(frame.Quiet).Ratio + 1e-6;

        if (before is null || open.CrossesBeam(area) || closed.Around(before) is not { } whole)
            return null;
        if (open.Around(area) is not { } cut)
            return Unknown($"no {open.Code.SectionName} is left around the {area.Name}");
        if (cut.Perimeter.Free is [true, _, true, _] or [_, true, _, true] && IsWorse(cut, whole))
            return Unknown("the slab that is left is so narrow that it acts as a beam; move the strip further away");
        if (area.Name is not LoadedArea.Column || studs is null || cut.Rate(frame.Quiet).Passes)
            return IsWorse(cut, whole) ? Rated(cut, $"around the {area.Name}") : null;

        // The rails were laid out for the whole slab, so they count only while the edge leaves their section as it is.
        if (IsWorse(cut, whole) && (whole.Rate(frame.Quiet).Passes || cut.Perimeter.Length < whole.Perimeter.Length - Tolerance.Length))
            return Unknown("the concrete alone is not enough, and the studs are not laid out for that edge; move the strip further away");
        return open.Studs?.Beyond(studs) is { } outer && IsWorse(outer, closed.Studs?.Beyond(studs))
            ? Rated(outer, "beyond the studs")
            : null;
    }
}
