using PTLang.Design.Checks;
using PTLang.Design.Flexure;
using PTLang.Design.Punching;
using PTLang.Design.Steel;
using PTLang.Design.Workings;
using PTLang.Engine.Numerics;
using PTLang.Engine.Quantities;

namespace PTLang.Design.Codes.Eurocode.Punching;

/// <summary>Punching at each column of a two-way frame: at its face, at 2d, and beyond any studs (6.4).</summary>
internal sealed class PunchingChecks
{
    private readonly Ec2Frame frame;
    private readonly PunchingScope scope;

    public PunchingChecks(Ec2Frame frame, StrengthCase loads, BarLayout layout)
    {
        (this.frame, scope) = (frame, new(frame, Checks));
        Results =
        [
            .. Enumerable
                .Range(0, frame.Frame.Supports.Count)
                .Select(support => scope.Applies(support) ? At(new(frame.Basis, frame.Analysis, support), loads, layout) : []),
        ];
    }

    public List<Check> Checks { get; } = [];

    public List<StudRails> Studs { get; } = [];

    public IReadOnlyList<IReadOnlyList<PunchingResult>> Results { get; }

    private List<PunchingResult> At(ColumnJoint joint, StrengthCase loads, BarLayout layout)
    {
        var (site, results) = (Site.Support(joint.Index), new List<PunchingResult>());
        var total = joint.Thickenings.Select(part => part.Depth).Append(joint.SlabDepth).Max();
        if (LoadedSection.Of(frame, loads, layout, joint, new("column", joint.Column, total)) is not { } face)
        {
            scope.Skip(site, "edges and openings leave no control perimeter around the column");
            return [];
        }

        var crushing = Rate(site, face, s =>
            s.Rate(face.Stress(s, "u_0", face.Control.AtFace(face.Control.Depth)), face.Resistance.AtFace(s), Measure.Stress)
        );
        Checks.Add(crushing with { Note = "at the column's face" });
        foreach (var area in LoadedSection.AreasOf(joint))
        {
            if (LoadedSection.Of(frame, loads, layout, joint, area) is not { } section)
                scope.Skip(site, $"edges and openings leave no control perimeter around the {area.Name}");
            else if (area.Name is "column" && StudsAt(site, section, total) is { } studs)
                results.AddRange(WithStuds(site, section, studs));
            else
                results.Add(ConcreteAlone(site, section));
        }

        if (frame.Criteria.Studs.FirstOrDefault(rails => rails.Support == site.Index) is { } given && !Studs.Contains(given))
        {
            Studs.Add(given);
            Checks.Add(
                frame.NotChecked(
                    CheckKind.StudLayout,
                    site,
                    "the head is too short for a control perimeter inside it, so punching is checked without them"
                )
            );
        }

        scope.NoteLimits(joint, face.Basic);
        return results;
    }

    // The studs that the resistance rests on. Those that it does not need are kept, and may lie as the engineer likes.
    private StudRails? StudsAt(Site site, LoadedSection section, double total)
    {
        var (needed, deepEnough) = (
            !section.Against(frame.Quiet, section.Resistance.Concrete).Passes,
            total >= 200 * Units.Millimetre - Tolerance.Length
        );
        var studs = frame.Criteria.Studs.FirstOrDefault(rails => rails.Support == site.Index)
            ?? (needed && deepEnough ? new StudRules(frame, section).Choose(site.Index) : null);
        if (studs is null)
            return null;
        Studs.Add(studs);
        if (!needed || !deepEnough)
            Checks.Add(
                frame.DoesNotApply(
                    CheckKind.StudLayout,
                    site,
                    needed ? "studs do not count in a slab thinner than 200 mm (9.3.2)" : "the concrete alone is enough"
                )
            );
        return needed && deepEnough ? studs : null;
    }

    private IEnumerable<PunchingResult> WithStuds(Site site, LoadedSection section, StudRails studs)
    {
        Checks.AddRange(
            new StudRules(frame, section)
                .For(studs)
                .Select(rule => frame.Rate(CheckKind.StudLayout, site, rule.Rule) with { Note = rule.Note })
        );
        var within = Rate(site, section, s => section.Against(s, on => section.Resistance.WithStuds(on, studs, section.Basic))) with
        {
            Note = "around the column, with studs",
        };
        var saveable = section.Against(frame.Quiet, section.Resistance.Ceiling).Passes;
        Checks.Add(saveable ? within with { Lever = Lever.Studs, Remedy = "Add rails, or use larger studs." } : within);
        yield return ResultOf(section, section.Control.Name, section.Basic) with
        {
            WithStuds = within.Rating!.Value.Capacity,
        };

        if (section.Beyond(studs) is not { } outer)
        {
            scope.Skip(site, "edges and openings leave no control perimeter beyond the studs");
            yield break;
        }

        var beyond = Rate(site, section, outer.Rate);
        Checks.Add(beyond with { Note = "beyond the studs", Lever = Lever.Studs, Remedy = "Add studs to each rail." });
        yield return ResultOf(section, "studs", outer.Perimeter, beyond.Rating);
    }

    private PunchingResult ConcreteAlone(Site site, LoadedSection section)
    {
        var (check, name) = (Rate(site, section, s => section.Against(s, section.Resistance.Concrete)), section.Control.Name);
        var remedy = name is "column" ? check.Remedy : $"Make the {name} larger in plan, or deepen the slab.";
        Checks.Add(check with { Note = $"around the {name}", Remedy = remedy });
        return ResultOf(section, name, section.Basic);
    }

    private Check Rate(Site site, LoadedSection section, Func<Sheet, Rating> clause) =>
        DesignFrame.Under(frame.Rate(CheckKind.Punching, site, clause), section.Reaction.Loads);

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
