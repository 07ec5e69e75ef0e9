using PTLang.Design.Bars;
using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Context;
using PTLang.Design.Loads;
using PTLang.Design.Sections;
using PTLang.Design.Steel;
using PTLang.Design.Workings;
using PTLang.Engine.Loads;

namespace PTLang.Design.Flexure;

/// <summary>The slab beyond an end column, as a cantilever from the column's outer face.</summary>
/// <param name="tension">The limit in service.</param>
internal sealed class OverhangChecks(CheckContext frame, FlexureChecks flexure, double tension) : IBarClause
{
    /// <summary>In slab depths: a longer one deflects enough to need a cantilever's own check.</summary>
    private const double Longest = 6;

    /// <summary>In psi, under factored load: a fifth of what plain concrete of the least grade is allowed (ACI 318-19, 14.5.2.1).</summary>
    private const double PlainTension = 30;

    private readonly Root[] roots = [.. RootsOf(frame, flexure.Main)];

    public static bool IsLoaded(CheckContext frame, StrengthCase loads, int support) =>
        RootsOf(frame, loads).Any(root => root.Overhang.Support == support);

    public IEnumerable<BarNeed> Needs(IReadOnlyList<BarNeed> earlier) => roots.SelectMany(root => NeedsOf(root, null));

    public IEnumerable<Check> Checks(BarLayout layout, List<BarNeed> repairs)
    {
        foreach (var root in roots)
        {
            var (site, section) = (Site.Support(root.Overhang.Support), SectionOf(root, layout));
            var check = frame.Rate(CheckKind.Overhang, site, s =>
                s.Rate(root.Moment(s, Sym.Mu, root.Factors), flexure.Strength.Of(s, section).DesignTerm, Measure.Moment)
            );
            if (check.Fails)
                repairs.AddRange(NeedsOf(root, section));
            yield return check with { Face = Face.Top, Factors = root.Factors };
            var service = root.Station.Force <= 0 && frame.Reinforced.Holds(root.Station) ? null : InService(root, site, tension);
            if (service is not null)
                yield return service;

            // Cracking raises the compression on the other face too.
            const string Remedy = "write it as a cantilever";
            if (service?.Outcome is Outcome.NotChecked)
                yield return frame.NotChecked(CheckKind.ServiceCompression, site, $"the overhang cracks; {Remedy}");
            var inner = frame.Service[root.Station.Member].EndAt(root.Overhang.End);
            var inside = flexure.Main.Loads.Worst(inner, Aim.AtShear(root.Overhang.End.Inward())).Effect.Shear;
            if (root.Shear > Math.Abs(inside))
                yield return frame.NotChecked(CheckKind.Shear, site, $"the overhang has more shear than the span inside it; {Remedy}");
            if (Doubt(root) is { } doubt)
                yield return frame.NotChecked(CheckKind.Overhang, site, $"{doubt}; {Remedy}");

            if (root.Reach <= Longest * root.Station.Section.Section.Depth + Tolerance.Length)
                continue;
            foreach (var kind in CheckKind.Deflections.Where(frame.Clauses.ContainsKey))
                yield return frame.NotChecked(kind, site, $"the overhang is more than six depths long; {Remedy}");
        }
    }

    private static IEnumerable<Root> RootsOf(CheckContext frame, StrengthCase loads) =>
        frame
            .Analysis.Overhangs.Select(overhang => new Root(frame, overhang, loads.Loads.Elastic))
            .Where(root => root.Factored > FlexureChecks.Slight && !IsLip(frame, root));

    // No bar is anchored in the last inch or two of a slab, and without tendons nothing else would carry its own weight there.
    private static bool IsLip(CheckContext frame, Root root) =>
        root.Station.Force <= 0
        && frame.Reinforced.Holds(root.Station)
        && root.Reach <= root.Station.Section.Section.SlabThickness / 2
        && root.Factored <= PlainTension * root.Station.Section.ModulusAt(Face.Top);

    // The root is checked with the span's section and its fixed loads. The bare slab needs no check if factored load cannot crack it.
    private string? Doubt(Root root)
    {
        var (overhang, member) = (root.Overhang, root.Overhang.Member);
        var bare = member.Member.SectionAt(overhang.X);
        if (root.Reach > bare.Depth && frame.Frame.Loads.Any(load => load.Member == member.Index && load.Form is LoadForm.Wheel))
            return "a load that may stand anywhere is not placed on the overhang";
        return frame.Frame.Supports[overhang.Support].Thickenings.Any(part => part.Reach(overhang.End) < overhang.Length - Tolerance.Length)
            && 6 * root.Factored / (bare.Tributary * bare.SlabThickness * bare.SlabThickness) > tension
            ? "the overhang runs on past its drop or cap, and may crack there"
            : null;
    }

    private Check InService(Root root, Site site, double limit)
    {
        var (station, section) = (root.Station, root.Station.Section);
        var loads = root.Worst(frame.ServiceLoads);
        var check = frame.Rate(CheckKind.ServiceTension, site, s =>
        {
            var moment = root.Moment(s, Sym.M, loads) - s.Given(Sym.M1, station.Primary, "primary");
            var stress =
                moment / s.Given(Sym.S, section.ModulusAt(Face.Top))
                - s.Given(Sym.P, station.Compression) / s.Given(Sym.A, section.AxialArea);
            return s.Rate(s.Let(Sym.ft, stress), s.Given(Sym.fLim, limit), Measure.Stress);
        }) with
        {
            Face = Face.Top,
            Factors = loads,
            Note = "the overhang",
            Lever = Lever.Depth,
            Remedy = "Write the overhang as a cantilever, so that the tendons rise over the column.",
        };
        return frame.Rules.MayCrack ? frame.OrNotChecked(check, "the overhang cracks; write it as a cantilever") : check;
    }

    // The tendons run on level from the column's centre, and the bars are anchored at the slab's edge.
    private FlexuralSection SectionOf(Root root, BarLayout? layout) =>
        flexure.Sections.At(root.Station, Face.Top, layout).WithBars(layout?.At(root.Distance, Face.Top).Developed ?? 0, 0);

    private IEnumerable<BarNeed> NeedsOf(Root root, FlexuralSection? failed)
    {
        if (RequiredSteel.For(flexure.Strength, failed ?? SectionOf(root, null), root.Factored) is not { Tension: > 0 } areas)
            return [];
        var area = Math.Max(areas.Tension, 1.05 * (failed?.Tension.Area ?? 0));
        return [new(Site.Support(root.Overhang.Support), Face.Top, root.Distance, root.Distance, area) { Developed = true }];
    }

    /// <summary>The section at the column's outer face, with each kind of load that stands beyond it.</summary>
    private sealed class Root
    {
        private readonly (double Spread, double Edge)[] loads;

        public Root(CheckContext frame, Overhang overhang, Combinations strength)
        {
            var member = overhang.Member;
            (Overhang, Reach) = (overhang, frame.Frame.Supports[overhang.Support].Overhang);
            Station = frame.Analysis.Service.At(member.Index, new(overhang.X, overhang.End.Opposite()));
            Distance = frame.Frame.CentreOf(overhang.Support) - overhang.End.Inward() * (overhang.Length - Reach);
            var weight = frame.Frame.Options.SelfWeight ? overhang.IntensityOf(Loading.SelfWeight(member, frame.Frame.Concrete)) : 0;
            (double, double) Of(LoadKind kind)
            {
                var own = Array.FindAll(frame.Analysis.LoadsOn(member.Index), load => load.Kind == kind && !load.Least);
                var spread = Loading.Of(frame.Analysis.Members, own).Sum(overhang.IntensityOf);
                return (spread + (kind is LoadKind.Dead ? weight : 0), own.Sum(overhang.AtEdge));
            }
            loads = Array.ConvertAll(Enum.GetValues<LoadKind>(), Of);
            Factors = Worst(strength);
        }

        public Overhang Overhang { get; }

        public Station Station { get; }

        public double Reach { get; }

        public double Distance { get; }

        public Combination Factors { get; }

        public double Factored => Moment(Sheet.Quiet(metric: false), Sym.Mu, Factors).Value;

        public double Shear => Under(Factors).Spread * Reach + Under(Factors).Edge;

        public Combination Worst(Combinations all) => all.All.MaxBy(one => Under(one).Spread * Reach / 2 + Under(one).Edge)!;

        public Term Moment(Sheet s, Symbol symbol, Combination factors)
        {
            var ((spread, edge), reach) = (Under(factors), s.Given(Sym.lo, Reach, "beyond the column's face"));
            var moment = s.Given(Sym.w, spread, factors.Name) * Term.Power(reach, 2) / 2;
            return s.Let(symbol, edge == 0 ? moment : moment + s.Given(Sym.F, edge, "along the edge") * reach);
        }

        // A variable load that lifts may be absent, and wind and earthquake act either way.
        private (double Spread, double Edge) Under(Combination c)
        {
            double Sum(Func<(double Spread, double Edge), double> part)
            {
                double Down(LoadKind kind) => Math.Max(0, part(loads[(int)kind]));
                double Either(LoadKind kind) => Math.Abs(part(loads[(int)kind]));
                return c.Dead * part(loads[(int)LoadKind.Dead])
                    + c.Secondary * part(loads[(int)LoadKind.Secondary])
                    + c.Live * Down(LoadKind.Live)
                    + c.RoofLive * Down(LoadKind.RoofLive)
                    + c.Snow * Down(LoadKind.Snow)
                    + c.Wind * Either(LoadKind.Wind)
                    + c.Seismic * Either(LoadKind.Seismic);
            }

            return (Sum(load => load.Spread), Sum(load => load.Edge));
        }
    }
}
