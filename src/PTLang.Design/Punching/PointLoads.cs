using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Context;
using PTLang.Design.Loads;
using PTLang.Design.Punching.Geometry;
using PTLang.Design.Sections;
using PTLang.Design.Workings;

namespace PTLang.Design.Punching;

/// <summary>
/// Punching under the point loads on a slab or a band. The file gives a load no area, so it is checked as standing on none.
/// That is the least strength that it can have: a load that needs more is not checked, and does not fail.
/// </summary>
/// <param name="stage">Null in service.</param>
internal sealed class PointLoads(PunchingRules rules, LoadedStage? stage)
{
    private const double Far = double.PositiveInfinity;
    private const string Unknown = "a heavy point load may punch the slab, and the area that it stands on is not known";

    private readonly CheckContext frame = rules.Frame;
    private readonly double reach = rules.AroundLoad.Reach;

    public IEnumerable<Check> Checks(Combinations combinations)
    {
        var all = frame
            .Frame.Loads.Where(load => stage?.Groups.Contains(load.Group) ?? true)
            .Select(load => load.Form is LoadForm.Line && load.IsPatch(frame.Frame) ? load.Gathered() : load);
        foreach (var group in all.Where(IsOnSlab).GroupBy(load => load.Member).OrderBy(group => group.Key))
        {
            var (member, loads) = (group.Key, group.ToArray());
            var places = loads.SelectMany(load => load.Form is LoadForm.Wheel ? WheelPlaces(member) : [load.From]).Distinct();
            var checks = places.Select(x => At(member, x, loads, combinations)).OfType<Check>().ToList();
            if (checks.Count > 0)
                yield return checks.Find(check => check.Rating is null) ?? Check.Worst(checks);
        }
    }

    private bool IsOnSlab(Load load)
    {
        var geometry = frame.Analysis.Members[load.Member];
        var overSupport =
            (load.From <= geometry.LeftFace && frame.Frame.SupportAt(load.Member, Side.Left) is not null)
            || (load.From >= geometry.RightFace && frame.Frame.SupportAt(load.Member, Side.Right) is not null);
        return load.Form is LoadForm.Wheel || (load.Form is LoadForm.Point && !overSupport);
    }

    // Each section that the member has, and a cantilever's tip.
    private IEnumerable<double> WheelPlaces(int index)
    {
        var member = frame.Frame.Members[index];
        var middles = member.Stretches().Select(part => (part.From + part.To) / 2);
        return member.IsCantilever ? middles.Append(member.Kind is MemberKind.LeftCantilever ? 0 : member.Length) : middles;
    }

    // Null on a beam too narrow to punch.
    private Check? At(int member, double x, Load[] loads, Combinations combinations)
    {
        var (own, site) = (frame.Frame.Members[member], Site.Member(member));
        var section = new[] { own.SectionAt(x, Side.Left), own.SectionAt(x) }.MinBy(one => one.Depth)!;
        var bars = frame.Criteria.Covers[member].BarBottom + frame.Criteria.Rebar.Bottom.Diameter;
        var depth = Math.Max(section.Depth / 10, Math.Min(0.8 * section.Depth, section.Depth - bars));
        if (frame.Frame.IsBeam(member) && section.ShearWidth <= 2 * Math.Max(1, reach) * depth)
            return null;

        // Loads within one cone punch together, and a wheel may stand beside any of them.
        Load[] near = [.. loads.Where(load => load.Form is LoadForm.Wheel || Math.Abs(load.From - x) <= 2 * reach * depth)];
        double Total(Combination factors) => near.Sum(load => Math.Abs(load.Start * load.Factor) * factors.FactorOn(load.Kind));
        var worst = combinations.All.MaxBy(Total)!;

        // A floor shares a load between the two lines beside it, of which the nearer has at least half.
        var shared = frame.Criteria.Crossings.Count > 0;
        Rating Clause(Sheet s, Perimeter perimeter)
        {
            var force = s.Given(Sym.Vu, Total(worst) * (shared ? 2 : 1), shared ? "twice this line's share" : "the load");
            var area = s.Given(Sym.bo, perimeter.Length) * s.Given(Sym.d, depth);
            var fc = stage?.Fc ?? frame.Frame.Concrete.Fc;
            return s.Rate(s.Let(Sym.vu, force / area), rules.StrengthAroundLoad(s, perimeter, fc), Measure.Stress);
        }

        var check = SectionAt(member, x, depth) is { } around ? frame.Rate(CheckKind.Punching, site, s => Clause(s, around)) : null;
        return check is { Fails: false }
            ? check with { X = x, Factors = worst, Note = "under a point load, taken to stand on no area" }
            : frame.NotChecked(CheckKind.Punching, site, Unknown);
    }

    // The load stands on the frame's line. A side of a strip is an edge only where a two-way frame shows it to be.
    private Perimeter? SectionAt(int member, double x, double depth)
    {
        var (model, distance) = (frame.Frame, frame.Detailing.DistanceOf(member, x));
        var (own, point) = (model.Members[member], new Footprint(1e-6, 1e-6, 1e-6, 1e-6));
        var support = model.SupportAt(member, Side.Left) ?? model.SupportAt(member, Side.Right)!.Value;
        double Edge(Side side) => frame.TwoWay && SlabEdges.IsFree(model, support, side) ? own.SectionAt(x).WingOn(side).Tributary : Far;
        var slab = new Footprint(
            own.Kind is MemberKind.LeftCantilever ? x : Far,
            own.Kind is MemberKind.RightCantilever ? own.Length - x : Far,
            Edge(Side.Left),
            Edge(Side.Right)
        );
        Opening[] openings = [.. NetSections.OpeningsFrom(model, distance).Where(hole => point.GapTo(hole) < 6 * depth)];
        return Array.Exists(openings, hole => point.GapTo(hole) == 0)
            ? null
            : Perimeter.Around(
                point.Grown(reach * depth),
                rules.AroundLoad.Rounded ? reach * depth : 0,
                slab,
                [.. openings.Select(Hole.Of)],
                depth,
                facets: 16
            );
    }
}
