using PTLang.Codes.En1992.Basis;
using PTLang.Codes.En1992.Context;
using PTLang.Design.Basis;
using PTLang.Design.Flexure;
using PTLang.Design.Punching;
using PTLang.Design.Steel;
using PTLang.Design.Workings;
using PTLang.Engine.Actions;
using PTLang.Engine.Numerics;
using PTLang.Engine.Quantities;

namespace PTLang.Codes.En1992.Punching;

/// <summary>One control section in its governing load case, with its resistance.</summary>
/// <param name="ResistanceAt">On a perimeter at a distance from the column, with the bars anchored there. No distance means u1.</param>
internal sealed record LoadedSection(
    ColumnJoint Joint,
    ControlSection Control,
    Reaction Reaction,
    Func<Perimeter, double?, PunchingResistance> ResistanceAt
)
{
    public Perimeter Basic => Control.Basic!;

    public PunchingResistance Resistance { get; } = ResistanceAt(Control.Basic!, null);

    /// <summary>
    /// What each control perimeter of one column lies around, from the inside out, with the slab's depth there (6.4.2(8) to (11)).
    /// </summary>
    public static IEnumerable<LoadedArea> AreasOf(ColumnJoint joint)
    {
        LoadedArea[] areas = [new("column", joint.Column, 0), .. joint.Thickenings];
        double TotalAround(int index) =>
            Math.Max(index + 1 < areas.Length ? areas[index + 1].Depth : 0, joint.DepthBeside(areas[index].Footprint));

        // A head that reaches less than twice its projection is no slab of its own, but part of the column.
        bool IsHead(int i) =>
            i > 0
            && i < areas.Length
            && joint.RoomIn(areas[i].Footprint, areas[i - 1].Footprint) < 2 * (TotalAround(i - 1) - TotalAround(i));
        return areas
            .Index()
            .Where(at => !IsHead(at.Index + 1))
            .Select(at => at.Item with { Depth = TotalAround(at.Index), IsHead = IsHead(at.Index) });
    }

    /// <summary>Null where edges and openings leave nothing of the perimeter.</summary>
    public static LoadedSection? Of(Ec2Context frame, StrengthCase loads, BarLayout layout, ColumnJoint joint, LoadedArea area)
    {
        var bars = new TopBars(frame, joint, area.Footprint, area.Depth);
        var control = Around(joint, area, bars.Layer(layout).MeanInsetWith(joint.Crossing));
        PunchingResistance At(Perimeter perimeter, double? distance) =>
            ResistanceOf(frame, joint, perimeter, bars.Bonded(layout, distance), CrossSteel(joint, area.Name, distance));
        return control.Basic is null ? null : new(joint, control, Worst(frame, loads, joint, control), At);
    }

    public static ControlSection Around(ColumnJoint joint, LoadedArea loaded, double inset)
    {
        var (name, area, total) = loaded;
        double Effective(double depth) => Math.Max(depth - inset, depth / 10);
        var (depth, concrete) = (Effective(total), joint.Concrete);

        // Inside a head the whole perimeter has the head's depth (6.4.2(10)). A band gives its depth only to what lies in it.
        var beside = Effective(total > joint.DepthBeside(area) + Tolerance.Length ? total : concrete.Thinnest);
        var room = concrete.Ribs.Select(rib => joint.RoomIn(rib.Footprint, area)).Where(room => room > 0).DefaultIfEmpty().Min();
        var near = joint.Openings.Where(hole => ColumnJoint.Gap(area, hole) <= 6 * depth + Tolerance.Length);
        return new(name, area, name is "column" ? joint.Support.Column!.Diameter : null, joint.Slab, [.. near], depth)
        {
            HasCrossMoment = joint.HasCrossMoment,
            IsHead = loaded.IsHead,
            EdgesFor = concrete.EdgesFor,
            Beside = (beside, [.. concrete.Ribs.Select(rib => rib with { Depth = Effective(rib.Depth) })]),
            Nearer = beside < depth && room < 2 * depth ? Math.Max(room, 2 * beside) : null,
        };
    }

    private Term Stress(Sheet s, Func<Term> length, Perimeter perimeter) =>
        s.Let(
            "v_Ed",
            Control.Effective(s, Reaction)
                / (length() * s.Given(Sym.d, perimeter.Depth)),
            Measure.Stress
        );

    public Rating Against(Sheet s, Func<Sheet, Term> resistance) =>
        s.Rate(Stress(s, () => Control.Resisting(s), Basic), resistance(s), Measure.Stress);

    public RailPlan PlanOf(StudRails studs) => RailPlan.Radial(Joint, Basic, studs, Control.RingAt);

    public Rating WithStuds(Sheet s, RailPlan plan) => Against(s, on => Resistance.WithStuds(on, plan.Studs, plan.RingArea(Basic), Basic));

    /// <summary>Whether uout reaches both sides of a beam.</summary>
    public bool CrossesBeam(StudRails studs) => Joint.Concrete.IsCrossedBy(Control.Area.Grown(ToOuter(studs)));

    /// <summary>uout, by 6.4.5(4), and the concrete's resistance there. An opening that it reaches cuts it, even beyond 6d.</summary>
    public (Perimeter Perimeter, Func<Sheet, Rating> Rate)? Beyond(StudRails studs)
    {
        var limit = Math.Max(6 * Control.Depth, ToOuter(studs)) + Tolerance.Length;
        var near = Joint.Openings.Where(hole => ColumnJoint.Gap(Control.Area, hole) <= limit);
        if ((Control with { Openings = [.. near] }).At(ToOuter(studs)) is not { } outer)
            return null;
        var resistance = ResistanceAt(outer, Math.Max(ToOuter(studs), 2 * Control.Depth));
        return (
            outer,
            s => s.Rate(Stress(s, () => s.Given("u_out", outer.Length, Measure.Size), outer), resistance.Concrete(s), Measure.Stress)
        );
    }

    private double ToOuter(StudRails studs) => studs.Reach + Resistance.Annex[Ndp.PunchingOuter] * Control.Depth;

    // A crossing frame has the steel that it schedules, whatever the file says of it.
    private static double? CrossSteel(ColumnJoint joint, string around, double? distance) =>
        joint.Crossing is not { } crossing
            ? null
            : crossing.Anchored.FirstOrDefault(steel => steel.Around == around && (distance is null || steel.Distance >= distance))
                ?.PerWidth ?? 0;

    // β·V is linear in the reaction and the moment within each of its formulas, so a few aims find its greatest value.
    private static Reaction Worst(Ec2Context frame, StrengthCase loads, ColumnJoint joint, ControlSection control)
    {
        var (perimeter, actions, added) = (control.Basic!, joint.Actions, joint.AddedShear(loads.Loads));
        var lever = control.MomentShare * perimeter.Length / perimeter.PlasticModulus;
        Aim[] aims =
        [
            Aim.AtShear(1),
            Aim.AtShear(-1),
            .. new[] { lever, -lever }.SelectMany(turn => new Aim[] { new(turn, 1 - turn * perimeter.Centroid.X, 0), Aim.AtMoment(turn) }),
        ];
        return (
            from aim in aims
            from combined in loads.Loads.Elastic.Each(actions, aim)
            from cross in joint.CrossMoments(perimeter, combined.Combination)
            select new Reaction(combined.Effect.Shear + (combined.Effect.Shear > 0 ? added : 0), combined.Effect.Moment, cross)
            {
                Loads = combined,
            }
        ).MaxBy(reaction => Math.Round(control.Effective(frame.Quiet, reaction).Value, 3))!;
    }

    // Toward a free edge the anchors have had no room to spread their force, so it does not count.
    private static PunchingResistance ResistanceOf(Ec2Context frame, ColumnJoint joint, Perimeter perimeter, double steel, double? crossSteel)
    {
        var (open, factor, depth) = (perimeter.Open, frame.Annex[Ndp.GammaPFav], perimeter.Depths.Max());
        return new(
            frame.Annex,
            joint.Condition.Fc,
            depth,
            steel / depth,
            crossSteel / depth ?? frame.Settings.CrossSteel,
            open[0] || open[2] ? 0 : factor * joint.Precompressions.Average(),
            open[1] || open[3] ? 0 : factor * joint.CrossPrecompression
        )
        {
            Ribbed = depth > perimeter.Depth,
        };
    }
}
