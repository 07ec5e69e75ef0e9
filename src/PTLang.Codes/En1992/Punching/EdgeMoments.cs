using PTLang.Codes.En1992.Basis;

namespace PTLang.Codes.En1992.Punching;

/// <summary>The moment that a slab or a band passes to an end column: within be (9.4.2), and at most 0.17·be·d²·fck (I.1.2(5)).</summary>
internal sealed class EdgeMoments : IBarClause
{
    private const string Remedy = "Widen the column, deepen the slab, or redistribute the moment into the span.";

    private readonly List<Check> limits = [];
    private readonly List<ColumnBand> bands = [];

    public EdgeMoments(Ec2Punching code, FlexureChecks flexure)
    {
        var frame = code.Ec2;
        foreach (var joint in code.Transferring.Where(joint => IsAtEnd(joint.Geometry)))
        {
            var station = joint.Slab.Faces.MaxBy(face => frame.Frame.Members[face.Member].Length)!;
            var width = WidthOf(joint, station.Place.Side);
            foreach (var face in Faces.Both)
            {
                var loads = flexure.Main.Moments.Worst(station, Aim.AtMoment(face.Sagging()));
                if (face.Sagging() * loads.Effect.Moment <= FlexureChecks.Slight)
                    continue;
                Term Moment(Sheet s) => Abs(loads.Show(s, Sym.Mu));
                bands.Add(new(frame, flexure, joint.Geometry.Index, station, face, width, loads, Moment));

                var depth = flexure.Sections.At(station, face, null).Tension.Depth;
                Term Most(Sheet s) => MtMax(s, s.Given(Ec2PunchingSym.be, width), s.Given(Sym.d, depth), s.Given(Ec2Sym.fck, frame.Fck));
                var check = frame.Rate(CheckKind.MomentTransfer, joint.Site, s => s.Rate(Moment(s), Most(s), Measure.Moment));
                check = check with { Face = face, Note = "the maximum for an edge column", Lever = Lever.Support, Remedy = Remedy };
                limits.Add(CheckContext.Under(check, loads));
            }
        }
    }

    public static Term MtMax(Sheet s, Term be, Term d, Term fck) => s.Let(Ec2PunchingSym.MtMax, "I.1.2(5)", 0.17 * be * Power(d, 2) * fck);

    public IEnumerable<BarNeed> Needs(IReadOnlyList<BarNeed> earlier) => bands.SelectMany(band => band.Needs(earlier));

    public IEnumerable<Check> Checks(BarLayout layout, List<BarNeed> repairs) =>
        limits.Concat(bands.SelectMany(band => band.Checks(layout, repairs)));

    private static double ToEnd(JointGeometry joint) => Math.Min(joint.Edges.Back, joint.Edges.Ahead);

    // Also behind a cantilever or an overhang so short that the control perimeter runs out to its tip.
    private static bool IsAtEnd(JointGeometry joint) =>
        ToEnd(joint) - joint.Column.Back < joint.Column.Left + Math.PI * 0.85 * joint.SlabDepth;

    /// <summary>Figure 9.9: the column, and each side half the way from the slab's end to its inner face, if the slab is there.</summary>
    private static double WidthOf(ColumnJoint joint, Side inward)
    {
        var (column, section) = (joint.Geometry.Column, joint.Slab.Faces[0].Section.Section);
        var reach = (column.Back + ToEnd(joint.Geometry)) / 2;
        var side = section.Shape is SectionShape.Slab ? double.PositiveInfinity : section.ShearWidth / 2;
        double Toward(double tributary) => Math.Min(column.Left + reach, Math.Max(column.Left, Math.Min(side, tributary)));
        var band = (-Toward(section.Left.Tributary), Toward(section.Right.Tributary));
        return joint.Geometry.WidthLessOpenings(band, column.Back + 1.5 * section.Depth, inward);
    }
}
