using PTLang.Design.Checks;
using PTLang.Design.Procedure;
using PTLang.Design.Punching;
using PTLang.Design.Punching.Drawn;
using PTLang.Design.Punching.Geometry;
using PTLang.Design.Punching.Loads;
using PTLang.Engine.Plates.Model;
using PTLang.Engine.Plates.Strips;

namespace PTLang.Design.Floors.Plates;

/// <summary>Punching under what stands on a plate: columns, heavy loads on small regions, and point loads.</summary>
/// <remarks>A point load stands on no area. One that needs more is not checked, and does not fail.</remarks>
internal sealed class LoadPunching
{
    /// <summary>In inches, the side of no area.</summary>
    private const double Point = 0.01;

    /// <summary>In slab depths. A wider region is left to the strips' shear.</summary>
    private const double WidestPatch = 12;

    /// <summary>In psi. A region whose load would shear the slab by less, even if all of it went to one side, cannot punch.</summary>
    private const double Slight = 15;

    private const string Remedy = "Thicken the slab there with a 'slab' region, put a beam under it, or spread the load.";

    private readonly PlateResults plate;
    private readonly IReadOnlyList<StripDesign> strips;
    private readonly LoadedStage? stage;
    private readonly ILookup<PlanForm, PlanLoad> loads;
    private readonly List<(PlanLoad Load, JointPlace Place)> patches;

    /// <param name="stage">Null in service.</param>
    public LoadPunching(PlateResults plate, IReadOnlyList<StripDesign> strips, LoadedStage? stage)
    {
        (this.plate, this.strips, this.stage) = (plate, strips, stage);
        loads = plate.Floor.Loads.Where(load => stage?.Groups.Contains(load.Group) ?? true).ToLookup(load => load.Form);
        patches =
        [
            .. from load in loads[PlanForm.Area].Where(load => load.Points.Count > 0)
            group load by load.Points into region
            let place = JointPlace.Of(region.Key)
            let width = Math.Min(place.Size.X, place.Size.Y)
            let depth = plate.Floor.Plate.SlabAt(place.Centre).Depth
            where width <= WidestPatch * depth && region.Sum(load => Math.Abs(load.Size)) * width / depth > Slight
            from load in region
            select (load, place),
        ];
    }

    public IEnumerable<Func<PunchedPlace?>> Places()
    {
        var (concrete, planted) = (
            plate.Floor.Plate,
            plate.Floor.Planted.Select(each => (Column: each, Place: JointPlace.Of(each, null))).ToList()
        );
        bool IsLoaded(JointPlace place) => stage is null || loads[PlanForm.Point].Any(load => place.Holds(load.Points[0]));
        foreach (var (column, place) in planted.Where(each => !concrete.IsOverSupport(each.Place.Centre) && IsLoaded(each.Place)))
            yield return () => Under(column.Name, place, column);
        foreach (var (load, place) in patches.DistinctBy(each => each.Place).Where(each => !each.Place.Corners.All(concrete.IsOverSupport)))
            yield return () => Under(load.Group, place);
        foreach (var load in loads[PlanForm.Point].DistinctBy(load => load.Points[0]))
        {
            if (!concrete.IsOverSupport(load.Points[0]) && !planted.Exists(each => each.Place.Holds(load.Points[0])))
                yield return () => Under(load.Group, new(load.Points[0], new(1, 0), new(Point, Point)));
        }
    }

    private PunchedPlace Under(string name, JointPlace place, PlateColumn? column = null)
    {
        var (slab, isColumn) = (new BareSlab(plate, strips, place.Centre), column is not null);
        var kind = isColumn ? PunchedKind.PlantedColumn : PunchedKind.Load;
        var what = isColumn ? $"under column {name}" : name is "" ? "under a load" : $"under load {name}";
        PunchedPlace Of(params IEnumerable<Check> checks) =>
            new(kind, name, place.Centre, slab.Line, [.. checks.Select(check => slab.Placed(check, what))]);
        PunchedPlace Open(string reason) => Of(slab.Frame.NotChecked(CheckKind.Punching, slab.Site, reason));
        if (BeamUnder(place, isColumn) is { } beam)
            return Of(slab.Frame.DoesNotApply(CheckKind.Punching, slab.Site, $"it stands on beam {beam.Name}, whose shear governs"));
        if (slab.JointAt(place) is not { } joint)
            return Open("too little of it stands on the slab");

        var (time, actions) = (slab.CaseAt(stage), ForcesAt(joint, slab.Rules.AroundLoad.Reach, column));
        var cases = new PlateJointLoads(time.Loads.Elastic, actions, "the loads that stand there", hasMoments: false);
        var rules = slab.RulesAt(joint, time, cases, slab.InsetUnder(actions), "it bears on the span");
        if (isColumn)
        {
            var found = JointDesign.Of([[rules]], [-1])[0];
            return Of(found.Checks.Select(check => check with { Lever = Lever.Depth, Remedy = Remedy })).With(found);
        }

        var sections = rules.Areas.Select(rules.Around).OfType<CriticalSection>().ToList();
        if (sections.Count < rules.Areas.Count)
            return Open($"edges and openings leave no {slab.Rules.SectionName}");
        var hasArea = place.Size.X > Point;
        string NoteOn(CriticalSection section) =>
            section.Name is not LoadedArea.Column ? $"around the {section.Name}"
            : hasArea ? "around its region"
            : "taken to stand on no area";
        var worst = Check.Worst(sections.Select(each => rules.Rate(each.Rate, each.Load, NoteOn(each))));
        var rated = hasArea || !worst.Fails
            ? Of(worst with { Lever = Lever.Depth, Remedy = Remedy })
            : Open("it may punch the slab, and its area is not known; put it on a region, or under a column above");
        return rated with { Sections = sections.ConvertAll(each => PunchedPlace.LinesOf(each.Perimeter, joint.Axes)) };
    }

    // A column is stiff, and bears where its centre is. All of a region must lie on the beam.
    private PlateBeam? BeamUnder(JointPlace place, bool isColumn)
    {
        PlateBeam? At(PlanPoint point) => plate.Floor.Plate.NarrowBeamAt(point, Math.Min(place.Size.X, place.Size.Y));
        return isColumn || place.Corners.All(corner => At(corner) is not null) ? At(place.Centre) : null;
    }

    // Loads whose cones meet punch together. Those beside the area count as if they stood on it.
    private LoadEffects ForcesAt(PlateJoint joint, double reach, PlateColumn? column)
    {
        var depth = joint.Thickenings.Select(part => part.Depth).Append(joint.SlabDepth).Max();
        var zone = joint.Column.Grown(2 * reach * depth);
        zone = joint.Thickenings is [.., var outer] ? Footprint.Of(side => Math.Max(zone[side], outer.Footprint[side])) : zone;
        (LoadKind, double, PlanPoint) Force(PlanLoad load, double extent, PlanPoint arm = default) =>
            (load.Kind, load.Size * load.Factor * extent, arm);

        var points =
            from load in loads[PlanForm.Point]
            let at = joint.Axes.FromFloor(load.Points[0])
            where zone.Holds(at)
            select Force(load, 1, joint.Column.Holds(at) ? at : default);
        var lines =
            from load in loads[PlanForm.Path]
            from line in PlanLine.Through(load.Points)
            where line.DistanceTo(joint.Axes.Origin) < zone.Reaches.Sum()
            from part in zone.PartsOf(new(joint.Axes.FromFloor(line.Start), joint.Axes.FromFloor(line.End)))
            select Force(load, part.Length);
        var regions =
            from patch in patches
            let ring = joint.Axes.FromFloor(patch.Load.Points)
            let area = Math.Abs(Polygons.Area(patch.Place.Centre == joint.Axes.Origin ? ring : Polygons.Within(ring, zone.Corners)))
            where area > 0
            select Force(patch.Load, area);
        var moments = column is null ? [] : PlantedMoments.Of(plate, column, depth, stage);
        return PlaceEffects.OfForces(
            [.. points, .. lines, .. regions],
            moments.Select(each => (each.Kind, joint.Axes.Turned(each.Moment)))
        );
    }
}
