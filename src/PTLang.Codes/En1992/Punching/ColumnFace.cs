using PTLang.Codes.En1992.Context;
using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Context;
using PTLang.Design.Flexure;
using PTLang.Design.Loads;
using PTLang.Design.Punching;
using PTLang.Design.Workings;
using PTLang.Engine.Actions;
using PTLang.Engine.Quantities;

namespace PTLang.Codes.En1992.Punching;

/// <summary>The crushing of the concrete at a column's face (6.4.5(3)).</summary>
internal static class ColumnFace
{
    public static Check InSlab(Ec2Context frame, LoadedSection section)
    {
        var (joint, control, reaction, _) = section;
        return Rate(frame, joint, reaction.Loads, s => control.Effective(s, reaction), control.AtFace(control.Depth), control.Depth);
    }

    /// <summary>In a beam too narrow for a control perimeter to find β from, it is that of figure 6.21N.</summary>
    public static Check InBeam(Ec2Context frame, StrengthCase loads, ColumnJoint joint, double depth)
    {
        var (column, atEnd) = (joint.Support.Column!, joint.Faces.Count == 1);
        var worst = loads.Loads.Elastic.Worst(joint.Actions, Aim.AtShear(1));
        var length = atEnd ? column.C2 + Math.Min(3 * depth, 2 * column.C1) : 2 * (column.C1 + column.C2);
        Term Force(Sheet s) =>
            s.Given("β", atEnd ? 1.4 : 1.15, Measure.Number, "figure 6.21N")
            * s.Given("V_Ed", worst.Effect.Shear + joint.AddedShear(loads.Loads), Measure.Force, "the reaction");
        return Rate(frame, joint, worst, Force, Math.Min(length, Math.PI * column.Diameter ?? length), depth);
    }

    // 6.53
    private static Check Rate(Ec2Context frame, ColumnJoint joint, Combined loads, Func<Sheet, Term> force, double length, double depth)
    {
        var resistance = new PunchingResistance(frame.Annex, joint.Condition.Fc, depth, 0, 0, 0, 0);
        Term Stress(Sheet s) =>
            s.Let("v_Ed", force(s) / (s.Given("u_0", length, Measure.Size) * s.Given(Sym.d, depth)), Measure.Stress);
        var check = frame.Rate(CheckKind.Punching, Site.Support(joint.Index), s => s.Rate(Stress(s), resistance.AtFace(s), Measure.Stress));
        return CheckContext.Under(check, loads) with { Note = "at the column's face", Stage = joint.Stage };
    }
}
