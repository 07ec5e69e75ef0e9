using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Context;
using PTLang.Design.Workings;
using PTLang.Engine.Actions;
using PTLang.Engine.Quantities;

namespace PTLang.Design.Torsion;

/// <summary>The bars that run the whole length of a beam inside its closed stirrups. They are besides those for flexure.</summary>
/// <param name="spans">Of one member, under each set of loads.</param>
internal sealed class PerimeterBars(CheckContext frame, TorsionRules rules, TwistedSpan[] spans, StirrupZone[] zones)
{
    private readonly int member = spans[0].Member;

    public static Detail DetailOf(CheckContext frame, TorsionBars bars)
    {
        var (starts, last) = (frame.Detailing.Starts, frame.Frame.Members.Count - 1);
        var from = bars.Member == 0 ? frame.Detailing.LeftEnd : starts[bars.Member];
        var to = bars.Member == last ? frame.Detailing.RightEnd : starts[bars.Member + 1];
        return new(
            Site.Member(bars.Member),
            "torsion bars round the stirrups, besides those for flexure",
            bars.Size,
            bars.Count,
            to - from
        )
        {
            Given = frame.Criteria.TorsionBars.Contains(bars),
        };
    }

    /// <summary>The smallest size at the least number, and more of them once they are as large as the beam's own.</summary>
    public static (BarSize Size, int Count) Choose(Rebar rebar, double area, int least, double diameter)
    {
        var smallest = rebar.Top.Metric ? BarSize.OfDiameter(12 * Units.Millimetre) : BarSize.Us[1];
        var sizes = smallest
            .AndLarger()
            .SkipWhile(size => size.Diameter < diameter - 1e-9)
            .DefaultIfEmpty(smallest.AndLarger().Last())
            .ToList();
        var chosen = sizes.Find(size => least * size.Area >= area || size.Diameter >= Math.Max(0.98, rebar.Bottom.Diameter) - 1e-9)
            ?? sizes[^1];
        return (chosen, Math.Max(least, 2 * (int)Math.Ceiling(area / chosen.Area / 2 - 1e-9)));
    }

    public Findings Findings()
    {
        var given = frame.Criteria.TorsionBars.FirstOrDefault(each => each.Member == member);
        var bars = given ?? Chosen();

        // Chosen bars have just the least number, which would hide their area in a summary.
        var checks = Checks(bars).OfType<Check>().Where((check, i) => i == 0 || given is not null || check.Fails);
        return new([.. checks]) { Details = bars.Count > 0 ? [DetailOf(frame, bars)] : [] };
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
