using PTLang.Codes.En1992.Context;
using PTLang.Codes.En1992.Materials;
using PTLang.Design.Bars;
using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Context;
using PTLang.Design.Flexure;
using PTLang.Design.Punching;
using PTLang.Design.Sections;
using PTLang.Design.Steel;
using PTLang.Design.Workings;
using PTLang.Engine.Actions;
using PTLang.Engine.Model;
using PTLang.Engine.Quantities;
using PTLang.Engine.Sections;

namespace PTLang.Codes.En1992.Punching;

/// <summary>The moment that a slab or a band passes to an end column: within be (9.4.2), and at most 0.17·be·d²·fck (I.1.2(5)).</summary>
internal sealed class EdgeMoments : IBarClause
{
    private readonly List<Check> limits = [];
    private readonly List<ColumnBand> bands = [];

    public EdgeMoments(Ec2Context frame, FlexureChecks flexure)
    {
        var joints = Enumerable
            .Range(0, frame.Frame.Supports.Count)
            .Where(support => PunchingScope.TransfersMoment(frame.Frame, support))
            .Select(support => new ColumnJoint(frame.Basis, frame.Analysis, support));
        foreach (var joint in joints.Where(IsAtEnd))
        {
            var (station, width) = (joint.Faces.MaxBy(face => frame.Frame.Members[face.Member].Length)!, WidthOf(joint));
            foreach (var face in Faces.Both)
            {
                var loads = flexure.Main.Moments.Worst(station, Aim.AtMoment(face.Sagging()));
                if (face.Sagging() * loads.Effect.Moment <= FlexureChecks.Slight)
                    continue;
                Term Moment(Sheet s) => Term.Abs(loads.Show(s, Sym.Mu));
                bands.Add(new(frame, flexure, joint.Index, station, face, width, loads, Moment));

                var depth = flexure.Sections.At(station, face, null).Tension.Depth;
                Term Most(Sheet s) =>
                    s.Let(
                        "M_t,max",
                        0.17
                            * s.Given("b_e", width, Measure.Size)
                            * Term.Power(s.Given(Sym.d, depth), 2)
                            * ConcreteProperties.Fck(s, frame.Fck),
                        Measure.Moment
                    );
                var check = frame.Rate(CheckKind.MomentTransfer, Site.Support(joint.Index), s =>
                    s.Rate(Moment(s), Most(s), Measure.Moment)
                );
                limits.Add(
                    CheckContext.Under(check, loads) with
                    {
                        Face = face,
                        Note = "the most that an edge column can take",
                        Lever = Lever.Support,
                        Remedy = "Widen the column, deepen the slab, or redistribute the moment into the span.",
                    }
                );
            }
        }
    }

    public IEnumerable<BarNeed> Needs(IReadOnlyList<BarNeed> earlier) => bands.SelectMany(band => band.Needs());

    public IEnumerable<Check> Checks(BarLayout layout, List<BarNeed> repairs) =>
        limits.Concat(bands.Select(band => band.Check(layout, repairs)));

    private static double ToEnd(ColumnJoint joint) => Math.Min(joint.Slab.Back, joint.Slab.Ahead);

    // Also behind a cantilever or an overhang so short that the control perimeter runs out to its tip.
    private static bool IsAtEnd(ColumnJoint joint) =>
        ToEnd(joint) - joint.Column.Back < joint.Column.Left + Math.PI * 0.85 * joint.SlabDepth;

    /// <summary>Figure 9.9: the column, and on each side half the distance from the slab's end to its inner face, as far as the slab goes.</summary>
    private static double WidthOf(ColumnJoint joint)
    {
        var (reach, section) = ((joint.Column.Back + ToEnd(joint)) / 2, joint.Faces[0].Section.Section);
        var side = section.Shape is SectionShape.Slab ? double.PositiveInfinity : section.ShearWidth / 2;
        double Toward(double tributary) => Math.Min(joint.Column.Left + reach, Math.Max(joint.Column.Left, Math.Min(side, tributary)));
        var (from, to, near) = (-Toward(section.Left.Tributary), Toward(section.Right.Tributary), joint.Column.Back + 1.5 * section.Depth);
        return Math.Max(
            1e-3,
            to - from - NetSections.Lost(joint.Support.Openings.Where(hole => hole.X1 < near && hole.X2 > -near), from, to)
        );
    }
}
