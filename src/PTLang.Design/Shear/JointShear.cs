using PTLang.Design.Checks;
using PTLang.Design.Context;
using PTLang.Design.Flexure;
using PTLang.Design.Loads;
using PTLang.Design.Workings;

namespace PTLang.Design.Shear;

/// <summary>Shear across a construction joint, by the friction that the prestress gives a face that is not roughened.</summary>
internal static class JointShear
{
    public static IEnumerable<Check> Checks(CheckContext frame, StrengthCase loads) =>
        from joint in frame.Frame.Joints.Concat(frame.Members.SelectMany(member => FacesIn(frame.Frame, member)))
        let station = frame.Analysis.Service.At(joint.Member, new(joint.X, joint.First.Opposite()))
        let worst = new[] { 1, -1 }.Select(sign => loads.Loads.Worst(station, Aim.AtShear(sign))).MaxBy(one => Math.Abs(one.Effect.Shear))
        select frame.OrNotChecked(
            frame.RateAt(station, CheckKind.JointShear, (s, at) => Friction(s, frame, worst, at), _ => worst),
            "friction from the prestress alone does not carry the shear across the joint, and keys and dowels are not designed"
        );

    // The tendons clamp a pour strip that they run through.
    private static ConstructionJoint[] FacesIn(Frame frame, int member) =>
        frame.Members[member].Closure is { CastFirst: true } strip
            ? [new(member, strip.From, Side.Left), new(member, strip.To, Side.Right)]
            : [];

    private static Rating Friction(Sheet s, CheckContext frame, Combined loads, Station at) =>
        s.Rate(Term.Abs(loads.Show(s, Sym.Vu)), s.Let(Sym.phiVn, frame.Rules.JointFriction(s) * s.Given(Sym.P, at.Force)), Measure.Force);
}
