using PTLang.Codes.En1992.Context;
using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Context;
using PTLang.Design.Flexure;
using PTLang.Design.Punching;
using PTLang.Design.Steel;
using PTLang.Design.Workings;
using PTLang.Engine.Numerics;
using PTLang.Engine.Quantities;

namespace PTLang.Codes.En1992.Punching;

/// <summary>Punching at each column, in service and at each stage: at its face, at 2d, and beyond any studs (6.4).</summary>
internal sealed class PunchingChecks
{
    /// <summary>A column longer than this many times its thickness is a wall (9.6.1).</summary>
    private const double WallAspect = 4;

    private readonly Ec2Context frame;
    private readonly BarLayout layout;
    private readonly PunchingScope scope;

    public PunchingChecks(Ec2Context frame, IReadOnlyList<StrengthCase> cases, BarLayout layout)
    {
        (this.frame, this.layout, scope) = (frame, layout, new(frame, Checks));
        var supports = Enumerable.Range(0, frame.Frame.Supports.Count).ToList();
        Results = [.. supports.Select(support => scope.Applies(support) ? At(support, [.. scope.CasesAt(cases, support)]) : [])];
        Checks.AddRange(supports.Select(support => DriftScope.Record(frame, support, "EN 1998 is not covered")).OfType<Check>());
        Term UnderLoad(Sheet s, Perimeter section) => new PunchingResistance(frame.Annex, frame.Fck, section.Depth, 0, 0, 0, 0).Concrete(s);
        Checks.AddRange(new PointLoads(frame, reach: 2, rounded: true, UnderLoad).Checks(cases[0].Loads.Elastic));
    }

    public List<Check> Checks { get; } = [];

    public List<StudRails> Studs { get; } = [];

    public List<Advice> Advice { get; } = [];

    /// <summary>In service.</summary>
    public IReadOnlyList<IReadOnlyList<PunchingResult>> Results { get; }

    private List<PunchingResult> At(int support, StrengthCase[] loads)
    {
        var (site, results) = (Site.Support(support), new List<PunchingResult>());
        var joints = Array.ConvertAll(loads, one => new ColumnJoint(frame.Basis, frame.Analysis, support, one.Searches[0].Condition, layout));
        var joint = joints[0];
        LoadedSection[]? Around(LoadedArea area)
        {
            var sections = loads.Zip(joints, (one, at) => LoadedSection.Of(frame, one, layout, at, area));
            LoadedSection[] cases = [.. sections.OfType<LoadedSection>()];
            if (cases.Length < loads.Length)
                scope.Skip(site, $"edges and openings leave no control perimeter around the {area.Name}");
            return cases.Length < loads.Length ? null : cases;
        }

        var head = new LoadedArea("column", joint.Column, joint.Thickenings.Select(part => part.Depth).Append(joint.SlabDepth).Max());
        if (CrossesBeam(joint, head))
        {
            Checks.AddRange(loads.Zip(joints, (one, at) => ColumnFace.InBeam(frame, one, at, DepthIn(at, head))));
        }
        else if (Around(head) is { } faces)
        {
            Checks.AddRange(faces.Select(face => ColumnFace.InSlab(frame, face)));
            scope.NoteLimits(joint, faces[0].Basic);
        }
        else
        {
            return [];
        }

        foreach (var area in LoadedSection.AreasOf(joint))
        {
            if (CrossesBeam(joint, area))
                scope.LeaveToShear(site, $"the control perimeter around the {area.Name}");
            else if (Around(area) is { } cases)
                results.AddRange(area.Name is "column" ? AroundColumn(cases, area.Depth) : [cases.Select(ConcreteAlone).ToList()[0]]);
        }

        if (frame.Criteria.Studs.FirstOrDefault(rails => rails.Support == support) is { } given && !Studs.Contains(given))
        {
            Studs.Add(given);
            var reason = "no control perimeter lies around the column itself, so punching is checked without them";
            Checks.Add(frame.NotChecked(CheckKind.StudLayout, site, reason));
        }

        if (joint.Column.Aspect > WallAspect + 1e-9)
            scope.Skip(site, "the column is a wall by its shape, and 6.4 has no rule for the shear that gathers at a wall's ends");
        if (results.Count > 0 && joint.Crossing is not null)
            results[0] = results[0] with { Layer = LayerOf(joint, head) };
        return results;
    }

    /// <summary>What this frame's steel brings to the one that crosses it.</summary>
    private TopLayer LayerOf(ColumnJoint joint, LoadedArea head) =>
        BarsOf(joint, head).Layer(layout) with
        {
            Anchored = [.. LoadedSection.AreasOf(joint).SelectMany(area => BarsOf(joint, area).Anchored(layout, area.Name))],
        };

    private TopBars BarsOf(ColumnJoint joint, LoadedArea area) => new(frame, joint, area.Footprint, area.Depth);

    private double DepthIn(ColumnJoint joint, LoadedArea area) =>
        LoadedSection.Around(joint, area, BarsOf(joint, area).Layer(layout).MeanInsetWith(joint.Crossing)).Depth;

    private bool CrossesBeam(ColumnJoint joint, LoadedArea area) =>
        joint.Concrete.IsBeam && joint.Concrete.IsCrossedBy(area.Footprint.Grown(2 * DepthIn(joint, area)));

    // Studs that no resistance rests on are kept, and may lie as the engineer likes, as long as they fit.
    private List<PunchingResult> AroundColumn(LoadedSection[] cases, double total)
    {
        var (service, deepEnough) = (cases[0], total >= 200 * Units.Millimetre - Tolerance.Length);
        LoadedSection[] weak = [.. cases.Where(one => !one.Against(frame.Quiet, one.Resistance.Concrete).Passes)];
        var counted = weak.Length > 0 && deepEnough;
        var studs = frame.Criteria.Studs.FirstOrDefault(rails => rails.Support == service.Joint.Index)
            ?? (counted ? StudChooser.For(frame, weak) : null);
        if (studs is not null)
        {
            Studs.Add(studs);
            Advice.AddRange(StudPractice.AdviceOn(service.Joint, studs));
            var reason = weak.Length > 0 ? "studs do not count in a slab thinner than 200 mm (9.3.2)" : "the concrete alone is enough";
            Checks.AddRange(counted ? [] : StudPractice.Idle(frame, service.Joint, service.PlanOf(studs), reason));
        }

        List<PunchingResult> Sections(LoadedSection one) =>
            counted && studs is not null && weak.Contains(one) ? [.. WithStuds(one, studs)] : [ConcreteAlone(one)];
        var results = cases.Select(Sections).ToList()[0];
        return [results[0] with { Rails = studs is null ? null : service.PlanOf(studs) }, .. results.Skip(1)];
    }

    private IEnumerable<PunchingResult> WithStuds(LoadedSection section, StudRails studs)
    {
        var (plan, site) = (section.PlanOf(studs), Site.Support(section.Joint.Index));
        Checks.AddRange(new StudRules(frame, section).For(plan).Select(rule => StudPractice.CheckOf(frame, section.Joint, rule)));
        var within = Rate(section, s => section.WithStuds(s, plan));
        Checks.Add(StudPractice.Within(within, studs, section.Against(frame.Quiet, section.Resistance.Ceiling).Passes));
        yield return ResultOf(section, section.Control.Name, section.Basic) with
        {
            WithStuds = within.Rating!.Value.Capacity,
        };

        if (section.CrossesBeam(studs))
        {
            scope.LeaveToShear(site, "the control perimeter beyond the studs");
        }
        else if (section.Beyond(studs) is { } outer)
        {
            var beyond = Rate(section, outer.Rate);
            Checks.Add(StudPractice.Beyond(beyond, section.Joint, studs));
            yield return ResultOf(section, "studs", outer.Perimeter, beyond.Rating);
        }
        else
        {
            scope.Skip(site, "edges and openings leave no control perimeter beyond the studs");
        }
    }

    private PunchingResult ConcreteAlone(LoadedSection section)
    {
        var (check, name) = (Rate(section, s => section.Against(s, section.Resistance.Concrete)), section.Control.Name);
        var remedy = name is "column" ? check.Remedy : $"Make the {name} larger in plan, or deepen the slab.";
        Checks.Add(check with { Note = $"around the {name}", Remedy = remedy });
        return ResultOf(section, name, section.Basic);
    }

    private Check Rate(LoadedSection section, Func<Sheet, Rating> clause) =>
        CheckContext.Under(frame.Rate(CheckKind.Punching, Site.Support(section.Joint.Index), clause), section.Reaction.Loads) with
        {
            Stage = section.Joint.Stage,
        };

    private PunchingResult ResultOf(LoadedSection section, string name, Perimeter perimeter, Rating? outer = null)
    {
        var (rating, reaction) = (outer ?? section.Against(frame.Quiet, section.Resistance.Concrete), section.Reaction);
        return new(
            name,
            perimeter,
            section.Control.MomentShareIn(reaction),
            reaction.Shear,
            reaction.Moment - reaction.Shear * perimeter.Centroid.X,
            rating.Demand,
            rating.Capacity
        );
    }
}
