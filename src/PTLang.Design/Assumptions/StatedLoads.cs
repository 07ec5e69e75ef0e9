using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Context;
using PTLang.Design.Workings;
using PTLang.Engine.Loads;

namespace PTLang.Design.Assumptions;

/// <summary>
/// Whether the file leaves out load that the code asks for: by a reduction, by its patterns, or the concrete's own weight.
/// </summary>
internal static class StatedLoads
{
    public static bool IsReduced(Load load) => load is { Kind: LoadKind.Live, Factor: < 1 };

    public static bool HasWeight(CheckContext frame, int member) =>
        frame.Frame.Options.SelfWeight
        || frame.Analysis.DeadLoads.Where(loading => loading.Member == member).Sum(loading => loading.Distributed.Area())
            >= 0.98 * Loading.SelfWeight(frame.Analysis.Members[member], frame.Frame.Concrete).Total;

    public static bool LacksPatterns(CheckContext frame) => Unpatterned(frame) is not null;

    public static IEnumerable<Check> Checks(CheckContext frame)
    {
        if (Unpatterned(frame) is { } cause)
        {
            yield return frame.NotChecked(
                CheckKind.LoadPattern,
                Site.Frame,
                $"the code requires live load on alternate and adjacent spans, and {cause} leaves that out"
            );
        }

        foreach (var loads in frame.Frame.Loads.Where(load => IsReduced(load) && load.Link is null).GroupBy(load => load.Member))
            yield return Check.Worst(loads.Select(load => Reduction(frame, load)));
    }

    // Point loads may really come together, as the wheels of one vehicle do. A spread load never has to.
    private static string? Unpatterned(CheckContext frame)
    {
        var skips = frame.Frame.Options.SkipLiveLoad;
        var live = frame.Frame.Loads.Where(load => load.Kind is LoadKind.Live or LoadKind.RoofLive && load.Form is not LoadForm.Wheel);
        var tied = skips ? live.Where(load => load.Together && !load.IsConcentrated).GroupBy(load => load.Group) : live.GroupBy(_ => "");
        if (!tied.Any(loads => loads.DistinctBy(load => load.Member).Count() > 1))
            return null;

        // ACI 318-19, 6.4.3.2
        var light = Loading
            .Of(frame.Analysis.Members, live.Where(load => !load.Least))
            .All(loading => loading.Total <= 0.75 * frame.Analysis.DeadLoadOn(loading.Member) * (1 + 1e-9));
        return frame.Rules.AllowsFullLoad && light ? null
            : skips ? "'pattern = together'"
            : "'live-pattern = full'";
    }

    // Only an area load tells how much floor it comes from. An edge frame has half of its panel.
    private static Check Reduction(CheckContext frame, Load load)
    {
        var (member, section) = (frame.Frame.Members[load.Member], frame.Frame.Members[load.Member].Section);
        var width =
            frame.Frame.IsBeam(load.Member) ? section.Tributary
            : frame.TwoWay ? 2 * Math.Max(section.Left.Tributary, section.Right.Tributary)
            : 1.5 * member.Length;
        var area = load.Form is LoadForm.Area || !frame.Frame.IsBeam(load.Member) ? member.Length * width : (double?)null;
        var check = frame.Rate(CheckKind.LiveReduction, Site.Member(load.Member), s =>
            s.Rate(s.Given(Sym.R, 1 - load.Factor, "stated"), s.Let(Sym.Rmax, frame.Rules.MostReduction(s, load, area)), Measure.Percent)
        );
        return Explained(area is null ? check with { Note = "against the maximum for any area, since its own is not known" } : check);
    }

    /// <summary>A check of a reduction, with the way out where none at all is allowed.</summary>
    public static Check Explained(Check reduction) =>
        reduction.Rating is { Capacity: <= 0 }
            ? reduction with
            {
                Remedy = "None is allowed for parking, heavy or concentrated loads, or on a small area. Remove 'reduction'.",
            }
            : reduction;
}
