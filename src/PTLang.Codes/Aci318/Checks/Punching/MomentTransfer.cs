using PTLang.Codes.Aci318.Editions;
using PTLang.Codes.Aci318.TwoWayShear;
using PTLang.Design.Bars;
using PTLang.Design.Checks;
using PTLang.Design.Flexure;
using PTLang.Design.Loads;
using PTLang.Design.Punching;
using PTLang.Design.Sections;
using PTLang.Design.Steel;
using PTLang.Design.Workings;
using PTLang.Engine.Actions;
using PTLang.Engine.Numerics;
using PTLang.Engine.Quantities;
using PTLang.Engine.Sections;

namespace PTLang.Codes.Aci318.Checks.Punching;

/// <summary>The share of a column's moment that flexure carries, in a band over the column (8.4.2.2).</summary>
internal sealed class MomentTransfer : IBarClause
{
    private readonly AciContext frame;
    private readonly FlexureChecks flexure;
    private readonly List<ColumnBand> bands = [];

    public MomentTransfer(AciContext frame, FlexureChecks flexure)
    {
        (this.frame, this.flexure) = (frame, flexure);
        foreach (
            var support in Enumerable
                .Range(0, frame.Frame.Supports.Count)
                .Where(support => PunchingScope.TransfersMoment(frame.Frame, support))
        )
        {
            var joint = new ColumnJoint(frame.Basis, frame.Analysis, support);
            if (new CriticalSections(frame.Edition, joint).Around(joint.Column) is { } perimeter)
                bands.AddRange(TransfersAt(joint, perimeter).Select(BandOf));
        }
    }

    public IEnumerable<BarNeed> Needs(IReadOnlyList<BarNeed> earlier) => bands.SelectMany(band => band.Needs());

    public IEnumerable<Check> Checks(BarLayout layout, List<BarNeed> repairs) => bands.Select(band => band.Check(layout, repairs));

    // A clockwise moment hogs the slab on the column's right. Where there is no slab on that side, the other side carries it in sagging.
    private IEnumerable<Transfer> TransfersAt(ColumnJoint joint, Perimeter perimeter)
    {
        var actions = frame.Analysis.Service.AtSupport(joint.Index);
        foreach (var sign in (int[])[1, -1])
        {
            var loads = flexure.Main.Loads.Elastic.Worst(actions, new(sign, -sign * perimeter.Centroid.X, 0));
            var hogged = joint.Faces.FirstOrDefault(face => face.Place.Side == (sign > 0 ? Side.Right : Side.Left));
            var aboutCentroid = loads.Effect.Moment - loads.Effect.Shear * perimeter.Centroid.X;
            if (sign * aboutCentroid > FlexureChecks.Slight && (hogged is not null || sign * loads.Effect.Moment > FlexureChecks.Slight))
                yield return new(joint.Index, hogged ?? joint.Faces[0], hogged is null ? Face.Bottom : Face.Top, perimeter, loads);
        }
    }

    private Term Demand(Sheet s, Transfer transfer)
    {
        var (loads, perimeter) = (transfer.Loads, transfer.Perimeter);
        var unbalanced = loads.Show(s, Sym.Mu);
        var shear = s.Given(Sym.Vu, loads.Effect.Shear, "concurrent");
        var moment = s.Let(
            "M_sc",
            unbalanced - shear * s.Given(Sym.e, perimeter.Centroid.X, "column centre to section centroid"),
            Measure.Moment
        );
        var share = s.Let("γ_f", 1 - new ShearShares(perimeter, frame.Criteria.Aci421Shares).Own(s), Measure.Number);
        return s.Let("γ_fM_sc", share * Term.Abs(moment), Measure.Moment);
    }

    private double WidthOf(Transfer transfer)
    {
        var ((from, to), support) = (ColumnBand.Of(frame.Frame, transfer.Support), frame.Frame.Supports[transfer.Support]);
        var reach = support.Width / 2 + 1.5 * transfer.Station.Section.Depth;
        return Math.Max(1e-3, to - from - NetSections.Lost(support.Openings.Where(hole => hole.X1 < reach && hole.X2 > -reach), from, to));
    }

    // In a two-way slab two strands always pass through the column.
    private ColumnBand BandOf(Transfer transfer) =>
        new(frame, flexure, transfer.Support, transfer.Station, transfer.Face, WidthOf(transfer), transfer.Loads, s => Demand(s, transfer))
        {
            LeastStrands = frame.TwoWay && frame.Edition.Has(CheckKind.Integrity) ? 2 : 0,
        };

    private sealed record Transfer(int Support, Station Station, Face Face, Perimeter Perimeter, Combined Loads);
}
