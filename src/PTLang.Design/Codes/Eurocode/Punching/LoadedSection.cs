using PTLang.Design.Checks;
using PTLang.Design.Codes.Eurocode.Basis;
using PTLang.Design.Flexure;
using PTLang.Design.Punching;
using PTLang.Design.Steel;
using PTLang.Design.Workings;
using PTLang.Engine.Analysis;
using PTLang.Engine.Conditions;
using PTLang.Engine.Quantities;

namespace PTLang.Design.Codes.Eurocode.Punching;

/// <summary>One control section in its governing load case, with its resistance.</summary>
/// <param name="ResistanceAt">On a perimeter at a distance from the column, with the bars anchored there. No distance means u1.</param>
internal sealed record LoadedSection(ControlSection Control, Reaction Reaction, Func<Perimeter, double?, PunchingResistance> ResistanceAt)
{
    public Perimeter Basic => Control.Basic!;

    public PunchingResistance Resistance { get; } = ResistanceAt(Control.Basic!, null);

    /// <summary>What each control perimeter of one column lies around, from the inside out, with the slab's depth there (6.4.2(8) to (11)).</summary>
    public static IEnumerable<LoadedArea> AreasOf(ColumnJoint joint)
    {
        LoadedArea[] areas = [new("column", joint.Column, 0), .. joint.Thickenings];
        double TotalAround(int index) => index + 1 < areas.Length ? areas[index + 1].Depth : joint.SlabDepth;
        foreach (var (i, area) in areas.Index())
        {
            // A head that reaches less than twice its projection is no slab of its own, but part of the column.
            if (i + 1 < areas.Length && joint.RoomIn(areas[i + 1].Footprint, area.Footprint) < 2 * (TotalAround(i) - TotalAround(i + 1)))
                continue;
            yield return area with { Depth = TotalAround(i) };
        }
    }

    private static ControlSection Around(ColumnJoint joint, LoadedArea loaded, double inset)
    {
        var (name, area, total) = loaded;
        var depth = Math.Max(total - inset, total / 10);
        return new(
            name,
            area,
            name is "column" ? joint.Support.Column!.Diameter : null,
            joint.Slab,
            joint.OpeningsNear(area, 6 * depth),
            depth
        )
        {
            HasCrossMoment = joint.HasCrossMoment,
        };
    }

    /// <summary>Null where edges and openings leave nothing of the perimeter.</summary>
    public static LoadedSection? Of(Ec2Frame frame, StrengthCase loads, BarLayout layout, ColumnJoint joint, LoadedArea area)
    {
        var bars = new TopBars(frame, joint, area.Footprint, area.Depth);
        var control = Around(joint, area, bars.Inset(layout));
        PunchingResistance At(Perimeter perimeter, double? distance) =>
            ResistanceOf(frame, face => bars.PerWidth(layout, face, distance), joint, perimeter);
        return control.Basic is null ? null : new(control, Worst(frame, loads, joint, control), At);
    }

    public Term Stress(Sheet s, string name, double length) =>
        s.Let(
            "v_Ed",
            Control.Effective(s, Reaction) / (s.Given(name, length, Measure.Size) * s.Given("d", Control.Depth, Measure.Size)),
            Measure.Stress
        );

    public Rating Against(Sheet s, Func<Sheet, Term> resistance) => s.Rate(Stress(s, "u_1", Basic.Length), resistance(s), Measure.Stress);

    /// <summary>uout, by 6.4.5(4), and the concrete's resistance there.</summary>
    public (Perimeter Perimeter, Func<Sheet, Rating> Rate)? Beyond(StudRails studs)
    {
        var distance = studs.Reach + Resistance.Annex[Parameters.PunchingOuter] * Control.Depth;
        if (Control.At(distance) is not { } outer)
            return null;
        var resistance = ResistanceAt(outer, Math.Max(distance, 2 * Control.Depth));
        return (outer, s => s.Rate(Stress(s, "u_out", outer.Length), resistance.Concrete(s), Measure.Stress));
    }

    // β·V is linear in the reaction and the moment within each of its formulas, so a few aims find its greatest value.
    private static Reaction Worst(Ec2Frame frame, StrengthCase loads, ColumnJoint joint, ControlSection control)
    {
        var (perimeter, actions, added) = (control.Basic!, frame.Analysis.Service.AtSupport(joint.Index), joint.AddedShear(loads.Loads));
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
    private static PunchingResistance ResistanceOf(Ec2Frame frame, Func<Station, double> bars, ColumnJoint joint, Perimeter perimeter)
    {
        double Ratio(Station face)
        {
            var tendons = face.Tendons.Where(at => at.Tendon.Strand.Bonded && at.Height > face.Section.Centroid).Sum(at => at.Tendon.Area);
            return (bars(face) + tendons / face.Section.Section.Tributary) / perimeter.Depth;
        }

        var (open, factor) = (perimeter.Open, frame.Annex[Parameters.GammaPFav]);
        return new(
            frame.Annex,
            frame.Fck,
            perimeter.Depth,
            joint.Faces.Min(Ratio),
            frame.Choices.CrossSteel,
            open[0] || open[2] ? 0 : factor * joint.Precompressions.Average(),
            open[1] || open[3] ? 0 : factor * joint.CrossPrecompression
        );
    }
}
