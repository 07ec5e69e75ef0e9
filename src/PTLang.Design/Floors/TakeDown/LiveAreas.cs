using PTLang.Design.Basis;
using PTLang.Design.Procedure;
using PTLang.Engine.Plates.Model;

namespace PTLang.Design.Floors.TakeDown;

/// <summary>The floor behind the live load on each support of one structure.</summary>
/// <remarks>The area is the reaction over the heaviest live load that may have caused it, so it is never more than the true one.</remarks>
internal sealed class LiveAreas
{
    private readonly LiveArea whole;

    /// <param name="own">The greatest of the structure's own area loads; null if it has no live load of its own.</param>
    private LiveAreas(IBuildingCode code, CodeSettings settings, double? own, bool spread, IEnumerable<LoadLink?> links)
    {
        List<LiveArea> all = [.. links.OfType<LoadLink>().Select(link => link.Area)];
        var most = (own is null ? 0 : 1) + all.Select(area => area.MostFloors).DefaultIfEmpty().Max();
        if (own is { } intensity)
        {
            var rules = ((IDesignCode)code).LoadPath;
            var use = spread ? rules.UseOf(settings, intensity) : LiveUse.Concentrated;
            all.Add(new(0, intensity, 1, 1, use) { Sustained = rules.SustainedShare(settings) });
        }

        whole = all.Count == 0
            ? new()
            : new(0, all.Max(area => area.Intensity), all.Min(area => area.Floors), most, all.Max(area => area.Use))
            {
                Sustained = all.Max(area => area.Sustained),
            };
    }

    public static LiveAreas Of(params IReadOnlyList<DesignBasis> frames)
    {
        static double Greatest(Load load) => load.Form is LoadForm.Area ? Math.Max(load.Start, load.End) : 0;
        static double On(IEnumerable<Load> loads) => Math.Max(loads.Sum(Greatest), loads.Max(load => Greatest(load) / (load.Covered ?? 1)));
        var live = frames
            .SelectMany((basis, i) => basis.Frame.Loads.Where(load => load.Kind is LoadKind.Live).Select(load => (i, load)))
            .ToList();
        var own = live.FindAll(each => each.load.Link is null);
        return new(
            frames[0].Criteria.Code,
            frames[0].Criteria.Settings,
            own.GroupBy(each => (each.i, each.load.Member), each => each.load).Max(loads => (double?)On(loads)),
            own.TrueForAll(each => each.load.Form is LoadForm.Area),
            live.Select(each => each.load.Link)
        );
    }

    public static LiveAreas Of(IBuildingCode code, CodeSettings settings, IEnumerable<PlanLoad> loads)
    {
        var live = loads.Where(load => load.Kind is LoadKind.Live).ToList();
        var own = live.FindAll(load => load.Link is null);
        var areas = own.FindAll(load => load.Form is PlanForm.Area);
        static bool Overlap(PlanLoad a, PlanLoad b) =>
            b.Points.Count == 0 || (a.Points.Count > 0 && PlanArea.Of(a.Points).Within(PlanArea.Of(b.Points)).Area > 1);
        var greatest = areas
            .Select(load => areas.Where(other => Overlap(load, other)).Sum(other => Math.Max(0, other.Size)))
            .DefaultIfEmpty()
            .Max();
        return new(code, settings, own.Count == 0 ? null : greatest, areas.Count == own.Count, live.Select(load => load.Link));
    }

    /// <summary>Those of two storeys, of which the second stands on the first.</summary>
    public static LiveArea Stacked(LiveArea below, IReadOnlyList<LiveArea> above) =>
        above.Count == 0
            ? below
            : new(
                below.Area + above.Sum(area => area.Area),
                Math.Max(below.Intensity, above.Max(area => area.Intensity)),
                below.Floors + above.Max(area => area.Floors),
                below.MostFloors + above.Max(area => area.MostFloors),
                above.Append(below).Max(area => area.Use),
                below.Carrier
            )
            {
                Sustained = above.Append(below).Max(area => area.Sustained),
            };

    public LiveArea Under(Reaction load) =>
        load.Live <= 0 ? new() : whole with { Area = whole.Intensity > 0 ? Math.Max(0, load.Live + load.LeastLive) / whole.Intensity : 0 };
}
