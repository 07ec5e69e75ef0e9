using PTLang.Codes.Aci318.Basis;
using PTLang.Codes.Aci318.Serviceability;

namespace PTLang.Codes.Aci318.Checks.Service;

/// <summary>Deflection with cracking and creep (24.2).</summary>
internal sealed class AciDeflection(AciContext frame, ServiceStresses stresses, BarLayout layout) : DeflectionRules
{
    private const string Table = "Table 24.2.2";
    private const double LeastLongTermFactor = 2;

    private readonly CrackedCurvature curvature = new(frame, layout);

    public override IEnumerable<DeflectionLimit> Limits
    {
        get
        {
            var (limits, roof) = (frame.Criteria.Limits, !IsFloor);
            if (HasLiveLoad)
                yield return new(CheckKind.LiveDeflection, frame.ServiceLoads, Live, limits.LiveDeflection, roof ? 180 : 360, Table);
            yield return new(CheckKind.TotalDeflection, frame.ServiceLoads, LongTerm, limits.TotalDeflection, 240, Table)
            {
                HoldsIn = member => !HasNoTendon(member),
            };
            if (limits.TotalDeflection is { } total && frame.Reinforced.Any)
                yield return new(CheckKind.TotalDeflection, frame.ServiceLoads, LongTerm, total, total)
                {
                    HoldsIn = HasNoTendon,
                };

            var later = frame.Criteria.Settings.Number(AciKeys.Later);
            foreach (var alike in frame.Members.Where(member => later is not null || frame.Reinforced.IsWhole(member)).GroupBy(RhoPrime))
            {
                yield return new(CheckKind.LaterDeflection, frame.ServiceLoads, (s, at) => Later(s, at, alike.Key), later, 240, Table)
                {
                    HoldsIn = alike.Contains,
                };
            }
        }
    }

    public override IEnumerable<Check> Remarks
    {
        get
        {
            foreach (var member in HasLiveLoad ? [] : frame.Members)
                yield return frame.DoesNotApply(CheckKind.LiveDeflection, Site.Member(member), "there is no live load");
            const string Reason = "a 'long-term-factor' below 2 leaves out creep that the code requires";
            if (frame.Settings.LongTermFactor < LeastLongTermFactor)
                yield return frame.NotChecked(CheckKind.TotalDeflection, Site.Frame, Reason);
        }
    }

    public override Combination Sustained => new(0, frame.Settings.Sustained);

    protected override Combinations ServiceLoads => frame.ServiceLoads;

    // A strip's own frame has only the loads that size its tendons.
    private bool IsFloor => frame.Analysis.Plate?.Variable.Has(LoadKind.Live) ?? frame.Frame.Loads.Any(load => load.Kind is LoadKind.Live);

    private bool HasLiveLoad => frame.ServiceLoads.All.Any(c => c.Live + c.RoofLive + c.Snow > 0);

    public override bool MayCrack(int member) =>
        stresses.TensionIn(member) > curvature.Threshold
        || frame.Reinforced.IsWhole(member)
        || frame.Service[member].Stations.Any(station => station.Force <= 0);

    public override Piecewise Curvature(MemberSearch search, Func<Station, double> opening, Func<Station, double> acting, bool lasting) =>
        curvature.Along(search, opening, acting);

    public override void ShowStiffness(Sheet s, MemberSearch search, Func<Station, double> opening) => curvature.Show(s, search, opening);

    public override Term LongTerm(Sheet s, DeflectedPlace at)
    {
        var staying = frame.Settings.Sustained * at.Live;
        var sustained =
            s.Given(AciSym.DeltaD, at.Dead, "dead load")
            + s.Given(AciSym.DeltaP, at.Prestress, "prestress")
            + s.Given(AciSym.DeltaLs, staying, "sustained live load");
        var rest = s.Given(AciSym.DeltaLt, at.Variable(frame.ServiceLoads) - staying, "the other variable loads");
        if (at.Cracks is { } cracks)
        {
            sustained += s.Given(AciSym.DeltaCrS, cracks.Sustained, "added by cracking, sustained loads");
            rest += s.Given(AciSym.DeltaCrT, cracks.Total - cracks.Sustained, "added by cracking, the other loads");
        }
        return DeflectionFactors.LongTerm(s, s.Given(Sym.k, frame.Settings.LongTermFactor, "long-term factor"), sustained, rest);
    }

    private bool HasNoTendon(int member) => frame.Reinforced.IsWhole(member) && !frame.HasTendons(member);

    // Table 24.2.2: all the creep and shrinkage, and the live load at once.
    private Term Later(Sheet s, DeflectedPlace at, double rhoPrime)
    {
        var staying = at.Dead + at.Prestress + frame.Settings.Sustained * at.Live + (at.Cracks?.Sustained ?? 0);
        var xi = s.Given(AciSym.xi, frame.Settings.LongTermFactor - 1, "the long-term factor, less one");
        var factor = NonprestressedDeflection.LambdaDelta(s, xi, s.Given(AciSym.rhoPrime, rhoPrime, "compression bars"));
        return s.Let(AciSym.DeltaLater, Table, factor * s.Given(AciSym.DeltaSus, staying, "sustained loads, with Ie") + Live(s, at));
    }

    // 24.2.4.1.2: at midspan, or at a cantilever's support. In a slab or a prestressed member they are given no credit.
    private double RhoPrime(int index)
    {
        var (member, search) = (frame.Frame.Members[index], frame.Service[index]);
        if (!frame.Reinforced.IsWhole(index) || !frame.Frame.IsBeam(index))
            return 0;
        var (station, tension) = member.IsCantilever
            ? (search.EndAt(member.Kind is MemberKind.LeftCantilever ? Side.Right : Side.Left), Face.Top)
            : (search.At(member.Length / 2), Face.Bottom);
        var (width, depth) = (
            station.Section.WithTensionAt(tension).Bands[0].TopWidth,
            layout.At(station, tension).DepthIn(station.Section, tension)
        );
        return layout.At(station, tension.Opposite()).Developed / (width * depth);
    }
}
