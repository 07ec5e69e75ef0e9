using System.Diagnostics.CodeAnalysis;
using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Context;
using PTLang.Design.Flexure;
using PTLang.Design.Loads;
using PTLang.Design.Steel;
using PTLang.Design.Workings;

namespace PTLang.Design.Shear;

/// <summary>One-way shear, with the stirrups that the file gives or that are chosen.</summary>
public sealed class BeamShear
{
    private const int MostRounds = 6;

    private readonly CheckContext frame;
    private readonly ShearRules rules;
    private readonly IStirrupClause? torsion;
    private readonly ILookup<int, ShearSpan> spans;
    private readonly Func<Station, ShearDemand> inService;
    private ILookup<int, StirrupZone> zones;
    private List<Check> checks;

    /// <summary>For shear alone.</summary>
    public BeamShear(CheckContext frame, IReadOnlyList<StrengthCase> cases, BarLayout layout, ShearRules rules)
        : this(frame, cases, layout, rules, torsion: null) { }

    internal BeamShear(CheckContext frame, IReadOnlyList<StrengthCase> cases, BarLayout layout, ShearRules rules, IStirrupClause? torsion)
    {
        (this.frame, this.rules, this.torsion) = (frame, rules, torsion);
        Func<Station, ShearDemand> Under(DesignLoads loads) => station => rules.DemandAt(loads, station);
        inService = Under(cases[0].Loads);
        spans = (
            from one in cases
            where one.Kind == CheckKind.Flexure
            from search in one.Searches
            select new ShearSpan(frame, rules, search, layout.BreaksIn(search.Member), Under(one.Loads))
        ).ToLookup(span => span.Search.Member);
        Use(GivenAndChosen(frame.Criteria.Stirrups));
        CloseUp();
        if (IsRevised && ShortMembers() is { Count: > 0 } members)
        {
            Use(GivenAndChosen([.. Stirrups.Where(zone => !members.Contains(zone.Member))]));
            CloseUp();
        }
        foreach (var span in spans.SelectMany(member => member))
            span.Forget();
    }

    public IReadOnlyList<StirrupZone> Stirrups => [.. zones.OrderBy(member => member.Key).SelectMany(member => member)];

    /// <summary>
    /// The greatest factored shear in service, unsigned, with the concrete's nominal strength and the design strength under that case.
    /// Both strengths are zero where the code has no rule for the section.
    /// </summary>
    public (double Vu, double Vc, double Capacity) At(Station station)
    {
        var demand = inService(station);
        var area = AreaOf(ZonesAt(station.Member, InsideFaces(station)));
        var (concrete, capacity) = frame.Reinforced.Covers(station) ? demand.Strengths(area) : default;
        return (demand.Greatest, concrete, capacity);
    }

    public IEnumerable<Check> Checks => checks;

    private bool IsRevised => frame.Criteria.Steel is SteelSource.Revised;

    private static double AreaOf(StirrupZone[] present) => present.Length == 0 ? 0 : present.Sum(zone => zone.AreaPerLength);

    [MemberNotNull(nameof(zones), nameof(checks))]
    private void Use(IEnumerable<StirrupZone> stirrups)
    {
        zones = stirrups.ToLookup(zone => zone.Member);
        IEnumerable<Check> InTorsion(ShearSpan span) => torsion?.Checks(span, zones[span.Search.Member], at => PresentAt(span, at)) ?? [];
        checks = [.. spans.SelectMany(member => member).SelectMany(span => ChecksIn(span).Concat(InTorsion(span)))];
    }

    // The choice rests on each part's worst place, and the check may find one that is a little worse, as where a pattern changes.
    private void CloseUp()
    {
        for (var round = 0; round < (IsRevised ? 4 : 1) * MostRounds && Stirrups.Any(IsTooOpen); round++)
            Use([.. Stirrups.Select(zone => IsTooOpen(zone) ? StirrupChooser.Closer(frame, zone) with { Chosen = true } : zone)]);
    }

    /// <summary>Those whose issued stirrups no closer spacing makes enough, so that they get new ones.</summary>
    private HashSet<int> ShortMembers() =>
        [.. checks.Where(check => check is { Fails: true, Lever: Lever.Stirrups }).Select(check => check.Site.Index)];

    private bool IsTooOpen(StirrupZone zone) =>
        (zone.Chosen || IsRevised)
        && checks.Exists(check =>
            check is { Fails: true, Lever: Lever.Stirrups }
            && check.Site == Site.Member(zone.Member)
            && check.X >= zone.From
            && check.X <= zone.To
        );

    // Once one span of a beam needs stirrups, the cage runs through them all.
    private IEnumerable<StirrupZone> GivenAndChosen(IReadOnlyList<StirrupZone> given)
    {
        var choosers = frame
            .Members.Where(member => frame.Criteria.ChoosesSteel && frame.Frame.IsBeam(member) && given.All(zone => zone.Member != member))
            .Select(member => new StirrupChooser(frame, rules, member, [.. spans[member]], torsion))
            .ToList();
        return given
            .Where(zone => zone.Legs > 0)
            .Concat(choosers.Exists(chooser => chooser.Wanted) ? choosers.SelectMany(chooser => chooser.Choose()) : []);
    }

    private IEnumerable<Check> ChecksIn(ShearSpan span)
    {
        var member = span.Search.Member;
        var search = zones.Contains(member)
            ? span.Search.Part(span.Search.From, span.Search.To, zones[member].SelectMany(zone => new[] { zone.From, zone.To }))
            : span.Search;
        StirrupZone[] Present(Station station) => zones.Count == 0 ? [] : PresentAt(span, station);
        Check? Worst(CheckKind kind, Func<Station, bool> withStirrups, Func<Sheet, ShearDemand, Station, Rating?> clause) =>
            frame.Worst(
                search,
                kind,
                (s, station) => frame.Reinforced.Covers(station) ? clause(s, span.DemandAt(station), station) : null,
                station => span.DemandAt(station).LoadsOf(withStirrups(station))
            );

        // The section's limit needs no tendon, so it holds along the whole member. In reinforced concrete it holds to the faces.
        Check Limit() =>
            frame.Worst(
                rules.CrushingAtFace || frame.Reinforced.IsWhole(member) ? span.BetweenFaces : search,
                CheckKind.ShearSection,
                (s, station) => span.DemandAt(station).SectionLimit(s),
                station => span.DemandAt(station).LoadsOf(withStirrups: true)
            )!;

        var strength = Worst(CheckKind.Shear, at => Present(at).Length > 0, (s, demand, at) => demand.Strength(s, AreaOf(Present(at))));
        if (strength is null)
            return [Limit()];
        if (!frame.Frame.IsBeam(member) && !zones.Contains(member))
        {
            strength = strength with { Lever = Lever.Depth, Remedy = "Deepen the slab, or give it stirrups." };
            return span.Search.Stations.All(frame.Reinforced.Covers) ? [strength] : [strength, Limit()];
        }

        var limit = Limit();
        var minimum = Worst(CheckKind.MinimumStirrups, _ => false, (s, demand, at) => Minimum(s, demand, Present(at)));
        var spacing = Worst(CheckKind.StirrupSpacing, _ => true, (s, demand, at) => Spacing(s, at, demand, Present(at)));
        return new[]
        {
            limit.Fails ? strength with { Lever = limit.Lever, Remedy = limit.Remedy } : strength,
            limit,
            minimum ?? frame.DoesNotApply(CheckKind.MinimumStirrups, Site.Member(member), "the shear is too low to require them"),
            spacing,
        }.OfType<Check>();
    }

    private double InsideFaces(Station station)
    {
        var geometry = frame.Analysis.Members[station.Member];
        var x = frame.Detailing.DistanceOf(station) - frame.Detailing.Starts[station.Member];
        return Math.Clamp(x, geometry.LeftFace, geometry.RightFace);
    }

    private StirrupZone[] ZonesAt(int member, double x) =>
        zones.Contains(member) ? [.. zones[member].Where(zone => zone.From <= x && x <= zone.To)] : [];

    private StirrupZone[] PresentAt(ShearSpan span, Station station)
    {
        var x = InsideFaces(station);
        var (here, nearer) = (ZonesAt(station.Member, x), ZonesAt(station.Member, span.TowardFace(x)));
        return AreaOf(nearer) < AreaOf(here) ? nearer : here;
    }

    private static Rating? Minimum(Sheet s, ShearDemand demand, StirrupZone[] present) =>
        demand.WantsStirrups
            ? s.Require(demand.Minimum(s), s.Given(Sym.AvPerS, AreaOf(present)), Measure.AreaPerLength)
            : null;

    private Rating? Spacing(Sheet s, Station station, ShearDemand demand, StirrupZone[] present)
    {
        if (!demand.WantsStirrups || present.MinBy(zone => zone.Spacing) is not { } closest)
            return null;
        var between = StirrupChooser.LegSpacing(frame, station.Member, station.Section.Section, closest.Size, closest.Legs);
        Rating Along(Sheet on) => on.Rate(on.Given(Sym.spacing, closest.Spacing), demand.Spacing(on, across: false), Measure.Size);
        Rating Across(Sheet on) =>
            on.Rate(on.Given(Sym.sw, between, "between the legs"), demand.Spacing(on, across: true), Measure.Size);
        return rules.LegSpacing && Across(s.Aside).Ratio > Along(s.Aside).Ratio ? Across(s) : Along(s);
    }
}
