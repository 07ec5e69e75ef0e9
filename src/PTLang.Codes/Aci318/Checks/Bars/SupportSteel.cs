using PTLang.Codes.Aci318.Editions;
using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Clearances;
using PTLang.Design.Punching;
using PTLang.Design.Steel;
using PTLang.Design.Workings;
using PTLang.Engine.Actions;
using PTLang.Engine.Conditions;
using PTLang.Engine.Model;
using PTLang.Engine.Numerics;
using PTLang.Engine.Quantities;
using PTLang.Engine.Sections;

namespace PTLang.Codes.Aci318.Checks.Bars;

/// <summary>The least steel at one support of a two-way slab: top bars (8.6.2.3 and 8.7.5.3), and integrity steel (8.7.5.6).</summary>
internal sealed class SupportSteel(AciContext frame, int index)
{
    private readonly Support support = frame.Frame.Supports[index];

    public Station[] Faces { get; } =
    [.. frame.Frame.EndsAt(index).Select(end => frame.Service[end.Member].EndAt(end.X == 0 ? Side.Left : Side.Right))];

    public bool HasColumn => support.Column is not null;

    private Site Site => Site.Support(index);

    private double Slab => Faces.Max(face => face.Section.Section.SlabThickness);

    public BarNeed TopBars()
    {
        double Reach(Side side) =>
            frame.Frame.MemberBeside(index, side) is { } member ? support.Width / 2 + frame.Frame.ClearLengthOf(member) / 6 : 0;
        Func<Sheet, Term> area = frame.Edition.MinimumBars is MinimumBars.EveryPoint ? AlongTheSpan : OfTheLargerStrip;
        var (centre, band) = (
            frame.Detailing.CentreOf(index),
            HasColumn ? ColumnBand.Of(frame.Frame, index) : ((double From, double To)?)null
        );
        return new(
            Site,
            Face.Top,
            centre - Reach(Side.Left),
            centre + Reach(Side.Right),
            frame.Quiet.InModel(area(frame.Quiet), Measure.Area)
        )
        {
            Origin = frame.Detailing.DistanceOf(Faces[0]),
            LeastNumber = 4,
            Band = band?.To - band?.From,
            Rule = new(CheckKind.MinimumSteel, Site, "over the support", area),
        };
    }

    /// <summary>Null where fewer than two strands of half an inch pass the column, or an opening stands in their way.</summary>
    public Check? IntegrityStrands()
    {
        var through = Faces[0]
            .Tendons.Select(at => at.Tendon)
            .Where(tendon => tendon.Strand.Diameter >= 0.5 - 1e-6 && Faces[^1].Tendons.Any(at => at.Tendon.Name == tendon.Name))
            .Sum(tendon => tendon.Strands);
        Rating Clause(Sheet s) =>
            s.Require(s.Given(Sym.nMin, 2), s.Given(Sym.n, through, "strands that pass"), Measure.Number);
        return Clause(frame.Quiet).Passes && TendonsPastOpenings.LeaveColumnLine(frame)
            ? frame.Rate(CheckKind.Integrity, Site, Clause) with
            {
                Note = "two of them must be placed through the column's cage",
            }
            : null;
    }

    /// <summary>Bottom bars through the column, developed at each face.</summary>
    public IEnumerable<BarNeed> IntegrityBars()
    {
        var (width, depth) = (
            support.Column!.C2,
            Faces.Max(face => face.Section.Section.Depth - frame.Criteria.Covers[face.Member].BarTop)
        );
        Term Area(Sheet s)
        {
            var stress = Term.Max(
                s.Pick(4.5, 0.37) * Term.Sqrt(s.Given(Sym.fc, frame.Frame.Concrete.Fc)),
                s.Pick(300, 2.1)
            );
            var yield = Term.Min(s.Given(Sym.fy, frame.Criteria.Rebar.Fy), s.Pick(80_000, 550));
            return s.Let(Sym.AsReq, stress * s.Given("c_2", width, Measure.Size) * s.Given(Sym.d, depth) / yield);
        }

        var area = frame.Quiet.InModel(Area(frame.Quiet), Measure.Area);
        return Faces
            .Select(frame.Detailing.DistanceOf)
            .Select(at => new BarNeed(Site, Face.Bottom, at, at, area)
            {
                Developed = true,
                Band = width,
                Rule = new(
                    CheckKind.Integrity,
                    Site,
                    "bottom bars through the column, since two strands of half an inch do not pass",
                    Area
                ),
            });
    }

    // Theory manual 9.1(c): the mean of two spans, or the longer of a span and a cantilever.
    private Term AlongTheSpan(Sheet s)
    {
        var members = Faces.Select(face => frame.Frame.Members[face.Member]).ToList();
        var length = members.Exists(member => member.IsCantilever)
            ? members.Max(member => member.Length)
            : members.Average(member => member.Length);
        return s.Let(
            Sym.AsMin,
            0.00075 * s.Given(Sym.h, Slab) * s.Given(Sym.l1, length, "the mean span")
        );
    }

    // The crossing strip reaches to the middle of a span, to the tip of a cantilever, or to the slab's edge. A drop adds to both strips.
    private Term OfTheLargerStrip(Sheet s)
    {
        double Strip(Side side) =>
            frame.Frame.MemberBeside(index, side) is { } next && frame.Frame.Members[next] is var member
                ? member.Length / (member.IsCantilever ? 1 : 2)
                : support.Width / 2 + support.Overhang;
        var (own, crossing) = (Faces.Max(face => SectionOutline.Gross(face.Section.Section).Area), Slab * (Strip(Side.Left) + Strip(Side.Right)));
        if (support.Drop is { } drop)
        {
            own += (drop.Depth - Slab) * drop.Width;
            crossing += (drop.Depth - Slab) * (Math.Min(drop.Left, Strip(Side.Left)) + Math.Min(drop.Right, Strip(Side.Right)));
        }

        var larger = Term.Max(
            s.Given("A_1", own, Measure.Area, "this frame's strip"),
            s.Given("A_2", crossing, Measure.Area, "the crossing strip")
        );
        return s.Let(Sym.AsMin, 0.00075 * s.Let("A_cf", larger, Measure.Area));
    }
}
