using PTLang.Codes.Aci318.Editions;
using PTLang.Codes.Aci318.TwoWayShear;
using PTLang.Design.Bars;
using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Flexure;
using PTLang.Design.Punching;
using PTLang.Design.Workings;
using PTLang.Engine.Quantities;

namespace PTLang.Codes.Aci318.Checks.Punching;

/// <summary>Punching at each column, in service and at each stage, with studs where the file gives them or the joint needs them.</summary>
internal sealed class PunchingChecks
{
    private readonly AciContext frame;
    private readonly PunchingScope scope;

    public PunchingChecks(AciContext frame, IReadOnlyList<StrengthCase> cases, BarDesign bars)
    {
        (this.frame, scope) = (frame, new(frame, Checks));
        var supports = Enumerable.Range(0, frame.Frame.Supports.Count).ToList();
        ColumnPunching[] CasesAt(int support) =>
            [
                .. scope
                    .CasesAt(cases, support)
                    .Select(loads => new ColumnPunching(frame, loads, support, bars.Layout, HasTopBars(bars, support))),
            ];
        Results = [.. supports.Select(support => scope.Applies(support) ? At(CasesAt(support)) : [])];

        var noRule = frame.Edition.Has(CheckKind.SeismicDrift) ? null : $"{frame.Edition.Title} has no rule for it";
        Checks.AddRange(supports.Select(support => DriftScope.Record(frame, support, noRule)).OfType<Check>());
        Term UnderLoad(Sheet s, Perimeter section) =>
            new PunchingStrength(frame.Edition, frame.Frame.Concrete.Fc, frame.Lambda, section, Aspect: 1, null).Concrete(s);
        Checks.AddRange(new PointLoads(frame, reach: 0.5, rounded: false, UnderLoad).Checks(cases[0].Loads.Elastic));
    }

    public List<Check> Checks { get; } = [];

    public List<StudRails> Studs { get; } = [];

    public List<Advice> Advice { get; } = [];

    /// <summary>In service.</summary>
    public IReadOnlyList<IReadOnlyList<PunchingResult>> Results { get; }

    // The older editions ask for no bars with bonded tendons, and then there is no check of them.
    private bool HasTopBars(BarDesign bars, int support)
    {
        var checks = bars.Checks.Where(check => check.Kind == CheckKind.MinimumSteel && check.Site == Site.Support(support)).ToList();
        return frame.TwoWay
            && (checks.Count > 0 ? !checks.Exists(check => check.Fails) : !frame.Edition.MinimumBars.WantsTopBars(frame, support));
    }

    private List<PunchingResult> At(ColumnPunching[] cases)
    {
        var (service, site) = (cases[0], Site.Support(cases[0].Joint.Index));
        var drifts = frame.Edition.Has(CheckKind.SeismicDrift) && DriftScope.IsAsked(frame.Criteria.Drift);
        if (Array.Exists(cases, column => column.Inner is null))
        {
            const string Reason = "edges and openings leave no critical section around the column";
            scope.Skip(site, Reason);
            if (drifts)
                Checks.Add(frame.NotChecked(CheckKind.SeismicDrift, site, Reason));
            return [];
        }

        var drift = drifts ? new JointDrift(frame, service) : null;
        var studs = StudsAt(cases, drift is { NeedsStuds: true } ? drift : null);
        var results = cases.Select(column => SectionsOf(column, frame.Edition.HasStuds ? studs : null)).ToList()[0];
        var plan = studs is null ? null : service.PlanOf(studs);
        Checks.AddRange(drift?.Checks(plan) ?? []);
        scope.NoteLimits(service.Joint, service.Inner!.Perimeter);
        return [results[0] with { Rails = plan, Layer = service.Joint.Layer }, .. results.Skip(1).OrderBy(one => one.Perimeter.Along)];
    }

    private List<PunchingResult> SectionsOf(ColumnPunching column, StudRails? studs)
    {
        List<PunchingResult> results =
            studs is not null && column.NeedsStuds ? [.. WithStuds(column, studs)] : [ConcreteAlone(column, column.Inner!)];
        foreach (var thickening in column.Joint.Thickenings)
        {
            var site = Site.Support(column.Joint.Index);
            if (column.Joint.Concrete.IsCrossedBy(thickening.Footprint.Grown(column.Sections.DepthAround(thickening.Footprint) / 2)))
                scope.LeaveToShear(site, $"the section around the {thickening.Name}");
            else if (column.Beyond(thickening) is { } section)
                results.Add(ConcreteAlone(column, section));
            else
                scope.Skip(site, $"edges and openings leave no critical section around the {thickening.Name}");
        }

        return results;
    }

    // Studs that nothing rests on are kept, and may lie as the engineer likes, as long as they fit.
    private StudRails? StudsAt(ColumnPunching[] cases, JointDrift? drift)
    {
        var (service, site) = (cases[0], Site.Support(cases[0].Joint.Index));
        ColumnPunching[] needing = [.. cases.Where(column => column.NeedsStuds || (column == service && drift is not null))];
        var studs = frame.Criteria.Studs.FirstOrDefault(rails => rails.Support == site.Index)
            ?? (needing.Length > 0 && frame.Edition.HasStuds ? StudChooser.For(frame, needing, drift) : null);
        if (studs is null)
            return null;

        Studs.Add(studs);
        Advice.AddRange(StudPractice.AdviceOn(service.Joint, studs));
        if (!frame.Edition.HasStuds)
        {
            var reason = $"{frame.Edition.Title} has no rules for studs, so punching is checked without them";
            Checks.Add(frame.NotChecked(CheckKind.StudLayout, site, reason));
        }
        else if (needing.Length == 0)
        {
            Checks.AddRange(StudPractice.Idle(frame, service.Joint, service.PlanOf(studs), "the concrete alone is enough"));
        }
        else
        {
            Checks.AddRange(
                from column in needing
                from rule in new StudRules(frame, column).For(column.PlanOf(studs))
                select StudPractice.CheckOf(frame, column.Joint, rule)
            );
        }

        return studs;
    }

    private IEnumerable<PunchingResult> WithStuds(ColumnPunching column, StudRails studs)
    {
        var (inner, plan, site) = (column.Inner!, column.PlanOf(studs), Site.Support(column.Joint.Index));
        var within = Rate(column, inner, s => inner.Strength.WithStuds(s, studs, plan.RingArea(inner.Perimeter)));
        var saveable = inner.Stress.Against(frame.Quiet, s => inner.Strength.Design(s, inner.Strength.Ceiling(s))).Passes;
        Checks.Add(StudPractice.Within(within, studs, saveable));
        yield return ResultOf(inner, inner.Strength.Concrete) with
        {
            WithStuds = within.Rating!.Value.Capacity,
        };

        if (column.Sections.CrossesBeam(studs.Reach))
        {
            scope.LeaveToShear(site, "the section beyond the studs");
        }
        else if (column.Beyond(studs) is { } outer)
        {
            // Across a corner this section is nearly straight, and ACI 421.1R leaves most of the moment about it to flexure.
            var beyond = StudPractice.Beyond(Rate(column, outer, outer.Strength.BeyondStuds), column.Joint, studs);
            var guide = outer.Perimeter.Sides == 2 && !frame.Criteria.Aci421Shares;
            Checks.Add(guide ? beyond with { Remedy = $"{beyond.Remedy} At a corner, consider gamma-v = ACI421." } : beyond);
            yield return ResultOf(outer, outer.Strength.BeyondStuds);
        }
        else
        {
            scope.Skip(site, "edges and openings leave no critical section beyond the studs");
        }
    }

    private PunchingResult ConcreteAlone(ColumnPunching column, CriticalSection section)
    {
        var check = Rate(column, section, section.Strength.Concrete);
        var credit = column.Unmet is { } unmet && frame.Edition.PunchingTerms ? $"; no credit for prestress, as {unmet}" : "";
        Checks.Add(
            check with
            {
                Note = $"around the {section.Name}{credit}",
                Remedy = section.Name is "column" ? check.Remedy : $"Make the {section.Name} larger in plan, or deepen the slab.",
            }
        );
        return ResultOf(section, section.Strength.Concrete);
    }

    private Check Rate(ColumnPunching column, CriticalSection section, Func<Sheet, Term> strength) =>
        AciContext.Under(
            frame.Rate(CheckKind.Punching, Site.Support(column.Joint.Index), s => section.Stress.Against(s, strength)),
            section.Stress.Loads
        ) with
        {
            Stage = column.Joint.Stage,
        };

    private PunchingResult ResultOf(CriticalSection section, Func<Sheet, Term> concrete) =>
        new(
            section.Name,
            section.Perimeter,
            section.Stress.GammaV,
            section.Stress.Shear,
            section.Stress.CentroidMoment,
            section.Stress.Stress,
            frame.Quiet.InModel(concrete(frame.Quiet), Measure.Stress)
        )
        {
            PolarMoment = section.Stress.Shares.Moments.Along,
            ProductOfInertia = section.Stress.Shares.Moments is { IsSkew: true } skew ? skew.Product : null,
        };
}
