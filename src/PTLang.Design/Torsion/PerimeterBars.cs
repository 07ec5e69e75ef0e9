using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Clearances;
using PTLang.Design.Context;
using PTLang.Design.Steel;
using PTLang.Design.Workings;

namespace PTLang.Design.Torsion;

/// <summary>The bars that run the whole length of a beam inside its closed stirrups. They are besides those for flexure.</summary>
/// <param name="spans">Of one member, under each set of loads.</param>
internal sealed class PerimeterBars(CheckContext frame, TorsionRules rules, TwistedSpan[] spans, StirrupZone[] zones)
{
    /// <summary>In inches, unless the beam's own bars are larger.</summary>
    private const double Largest = 1;

    private readonly int member = spans[0].Member;

    public static Detail DetailOf(CheckContext frame, TorsionBars bars)
    {
        var (starts, last) = (frame.Detailing.Starts, frame.Frame.Members.Count - 1);
        var from = bars.Member == 0 ? frame.Detailing.LeftEnd : starts[bars.Member];
        var to = bars.Member == last ? frame.Detailing.RightEnd : starts[bars.Member + 1];
        return new(Site.Member(bars.Member), TorsionBars.Purpose, bars.Size, bars.Count, to - from)
        {
            Given = frame.Criteria.TorsionBars.Contains(bars),
        };
    }

    /// <summary>The lightest with at most two more than the least number; or else as many as it takes of the largest size.</summary>
    public static (BarSize Size, int Count) Choose(Rebar rebar, double area, int least, double diameter)
    {
        var series = (rebar.Top.Metric ? BarSize.OfDiameter(12 * Units.Millimetre) : BarSize.Us[1]).AndLarger().ToList();
        var first = series.Find(size => size.Diameter >= diameter - 1e-9) ?? series[^1];
        var options = series
            .Where(size =>
                size.Diameter >= first.Diameter && size.Diameter <= Math.Max(first.Diameter, Math.Max(Largest, rebar.Bottom.Diameter))
            )
            .Select(size => (Size: size, Count: Math.Max(least, 2 * (int)Math.Ceiling(area / size.Area / 2 - 1e-9))))
            .ToList();
        return options
            .Where(option => option.Count <= least + 2)
            .DefaultIfEmpty(options[^1])
            .MinBy(option => option.Count * option.Size.Area);
    }

    public Findings Findings(BarLayout layout)
    {
        var given = frame.Criteria.TorsionBars.FirstOrDefault(each => each.Member == member);
        if (given is not null && frame.Criteria.Steel is SteelSource.Revised && Checks(given).Any(check => check is { Fails: true }))
            given = null;
        var bars = given ?? (frame.Criteria.Steel is SteelSource.Given ? new(member, frame.Criteria.Rebar.Bottom, 0) : Chosen());

        // Bars often have just the least number, which would hide their area in a summary.
        var checks = Checks(bars).OfType<Check>().Where((check, i) => i == 0 || check.Fails);
        return bars.Count > 0
            ? new([.. checks, new ClearanceChecks(frame, member).With(layout, bars)]) { Details = [DetailOf(frame, bars)] }
            : new([.. checks]);
    }

    private TorsionBars Chosen()
    {
        double[] needs = [.. Checks(new(member, frame.Criteria.Rebar.Bottom, 1)).Select(check => check?.Rating!.Value.Demand ?? 0)];
        var (size, count) = Choose(frame.Criteria.Rebar, area: needs[0], least: (int)Math.Round(needs[1]), diameter: needs[2]);
        return new(member, size, count);
    }

    private Check?[] Checks(TorsionBars bars) =>
        [
            Worst("area, besides that for flexure", (s, demand, at) =>
                s.Require(
                    demand.Bars(s, BeamTorsion.OuterLeg(Present(at)), BeamTorsion.AllLegs(Present(at))),
                    s.Let(Sym.As, s.Given(Sym.n, bars.Count) * s.Given(Sym.Ab, bars.Size.Area)),
                    Measure.Area
                )
            ),
            Worst("number round the stirrups", (s, _, at) =>
                s.Require(
                    s.Given(Sym.nMin, spans[0].SectionAt(at).LeastBars(rules.BarPitch), $"one in each corner, and at most {Pitch} apart"),
                    s.Given(Sym.n, bars.Count),
                    Measure.Number
                )
            ),
            Worst("diameter", (s, _, at) =>
                Present(at) is [_, ..] there && rules.LeastBar(s, there.Min(zone => zone.Spacing)) is { } least
                    ? s.Require(least, s.Given(Sym.db, bars.Size.Diameter), Measure.Size)
                    : null
            ),
        ];

    private string Pitch => field ??= frame.Format(rules.BarPitch, Measure.Size);

    private Check? Worst(string note, Func<Sheet, TorsionDemand, Station, Rating?> clause) =>
        spans.Select(span => span.Worst(CheckKind.TorsionBars, zones, clause)).OfType<Check>().ToList() is [_, ..] checks
            ? Check.Worst(checks) with { Note = note }
            : null;

    private StirrupZone[] Present(Station station)
    {
        var x = frame.Detailing.DistanceOf(station) - frame.Detailing.Starts[member];
        return Array.FindAll(zones, zone => zone.From <= x && x <= zone.To);
    }
}
