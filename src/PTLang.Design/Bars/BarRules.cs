using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Context;
using PTLang.Design.Steel;
using PTLang.Design.Workings;

namespace PTLang.Design.Bars;

/// <summary>Checks each rule that asks for an area of bars over a length against the least that is there.</summary>
internal sealed class BarRules(CheckContext frame, IEnumerable<BarNeed> needs)
{
    private const string BelowBars = "tension in the soffit of a drop, a cap or other deeper concrete needs bars of its own there";

    private readonly BarNeed[][] groups =
    [
        .. needs
            .Where(need => need.Rule is not null)
            .GroupBy(need => (need.Rule!.Kind, need.Rule.Site, need.Face, need.Rule.Stage, need.Strip))
            .Select(group => group.ToArray()),
    ];

    /// <summary>The worst of each kind, site, face and stage.</summary>
    public IEnumerable<Check> Checks(BarLayout layout)
    {
        foreach (var group in groups)
        {
            yield return CheckOf(Provision.Of(group, layout));
            if (Array.Find(group, need => need.InDrop)?.Rule is { } rule)
                yield return frame.NotChecked(rule.Kind, rule.Site, BelowBars);
        }
    }

    private Check CheckOf(Provision provision)
    {
        var (need, rule) = (provision.Need, provision.Need.Rule!);
        Rating Clause(Sheet s)
        {
            if (rule.Spacing is { } limit && provision.Bars.Number > (limit.AtEdges ? 1 : 0))
            {
                var outer = provision.Bars.NumberInOuterLayer(frame.Detailing.RoomAt(rule.Site.Index, need.Face));
                var width = s.Given(Sym.b, limit.Width, "that the bars lie across");
                var n = s.Given(Sym.n, limit.AtEdges ? Math.Max(2, Math.Floor(outer + 1e-6)) : provision.Bars.Number, "in the outer layer");
                return s.Rate(s.Let(Sym.spacing, width / (limit.AtEdges ? n - 1 : n)), limit.Most(s), Measure.Size);
            }

            if (provision.TooFew)
            {
                var least = s.Given(Sym.nMin, need.LeastNumber, "minimum number of bars");
                return s.Require(least, s.Given(Sym.n, provision.Bars.Number), Measure.Number);
            }

            var note = need.Lap is not null ? "provided without a break, and lapped beyond the support"
                : need.Band is null ? "provided"
                : "provided in the band over the column";
            return s.Require(rule.Area(s), s.Given(Sym.As, provision.Area, note), Measure.Area);
        }

        double? x =
            rule.Site.Kind is SiteKind.Member
                ? Math.Clamp(provision.Distance - frame.Detailing.Starts[rule.Site.Index], 0, frame.Frame.Members[rule.Site.Index].Length)
                : null;
        var check = frame.Rate(rule.Kind, rule.Site, Clause);
        return check with
        {
            Clause = rule.Clause ?? check.Clause,
            X = x,
            Face = need.Face,
            Note = rule.Note,
            Stage = rule.Stage,
            Lever = Lever.Bars,
            Remedy = need.Strip is { } strip ? $"Add or lengthen bars with 'strip = {strip.Name()}'."
                : need.Lap is null ? "Add or lengthen bars."
                : "Run bars on unbroken, or lengthen them until they lap by 1.3 development lengths.",
        };
    }

    /// <summary>The place along some needs that has the fewest bars for its need.</summary>
    private readonly record struct Provision(BarNeed Need, double Distance, BarsAt Bars)
    {
        public double Area => Need.Developed ? Bars.Developed : Bars.Area;

        public bool TooFew => Bars.Number < Need.LeastNumber - 1e-6 && new Rating(Need.Area, Area, Measure.Area).Passes;

        public Rating Rating => TooFew || Need.Rule!.Spacing is not null
            ? new(Need.LeastNumber, Bars.Number, Measure.Number)
            : new(Need.Area, Area, Measure.Area);

        public static Provision Of(BarNeed[] needs, BarLayout layout)
        {
            Provision? worst = null;
            foreach (var need in needs)
            {
                foreach (var at in layout.Stretches(need.From, need.To, need.Face))
                {
                    var next = new Provision(need, at, layout.For(need, at));
                    worst = worst is { } known && next.Rating.Severity <= known.Rating.Severity + 1e-9 ? worst : next;
                }
            }

            return worst!.Value;
        }
    }
}
