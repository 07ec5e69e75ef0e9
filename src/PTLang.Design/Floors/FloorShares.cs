using PTLang.Design.Assumptions;
using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Floors.Geometry;
using PTLang.Design.Results;

namespace PTLang.Design.Floors;

/// <summary>The frames of each direction must carry all of the floor, and all of its load.</summary>
internal static class FloorShares
{
    /// <summary>By line.</summary>
    public static ILookup<int, Check> Checks(FloorPlan plan, IReadOnlyList<FrameDesign> frames) =>
        (
            from pair in plan.Columns.SelectMany(column => column.BothWays)
            let fault = Fault(frames[pair.Own.Line].Basis.Frame, pair.Own.Support, frames[pair.Other.Line].Basis.Frame, pair.Other.Support)
            where fault is not null
            select (
                pair.Own.Line,
                Check: new Check(CheckKind.FloorShare, "usual practice", Site.Support(pair.Own.Support), Outcome.NotChecked)
                {
                    Note = fault,
                }
            )
        ).ToLookup(entry => entry.Line, entry => entry.Check);

    private static string? Fault(Frame own, int support, Frame other, int across)
    {
        double? Reach(Side side) => other.MemberBeside(across, side) is { } index ? ShareOf(other.Members[index]) : null;
        if (
            Tributaries.IsShort(own, support, Side.Left, Reach(Side.Left))
            || Tributaries.IsShort(own, support, Side.Right, Reach(Side.Right))
        )
            return $"the tributary leaves out floor that '{other.Name}' spans: give it half of each span across, and all of a cantilever";

        // A wall or a post may rightly be in one frame alone, so only the other's area loads must be matched.

        var weight = SlabEdges.SectionsAt(own, support).Min(section => section.SlabThickness) * own.Concrete.Weight;
        var (carried, wanted) = (Intensity(own, support, _ => true), Intensity(other, across, load => load.Form is LoadForm.Area));
        return wanted - carried > Tributaries.Slack * (wanted + weight)
            ? $"'{other.Name}' has more load on this floor, and each direction must carry all of it"
            : null;
    }

    private static double ShareOf(Member member) => member.Length / (member.IsCantilever ? 1 : 2);

    // The mean gravity load on the floor that is nearer to one support than to the next, before any reduction.
    private static double Intensity(Frame frame, int support, Func<Load, bool> counts)
    {
        var (force, area) = (0.0, 0.0);
        foreach (var end in frame.EndsAt(support))
        {
            var member = frame.Members[end.Member];
            var (from, to, width) = (end.X - ShareOf(member), end.X + ShareOf(member), member.Section.Tributary);
            double Of(Load load) =>
                load.Form is LoadForm.Area or LoadForm.Line
                    ? (load.Start + load.End) / 2 * Math.Max(0, Math.Min(to, load.To) - Math.Max(from, load.From))
                : load.Form is LoadForm.Point or LoadForm.Across && load.From >= from && load.From <= to ? load.Start
                : 0;
            force += frame
                .Loads.Where(load => load.Member == end.Member && load.Kind is not (LoadKind.Wind or LoadKind.Seismic) && counts(load))
                .Sum(load => Of(load) * (load.Form is LoadForm.Area or LoadForm.Across ? width : 1));
            area += ShareOf(member) * width;
        }

        return force / area;
    }
}
