using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Context;
using PTLang.Design.Workings;

namespace PTLang.Design.Stressing;

/// <summary>A strand holds no more steel than the circle around it.</summary>
internal static class StrandAreas
{
    public static IEnumerable<Check> Checks(CheckContext frame) =>
        frame
            .Frame.Tendons.Select((tendon, i) => (tendon.Strand, Site: Site.Tendon(i)))
            .Concat(frame.Criteria.Temperature is { } across ? [(across.Strand, Site.Frame)] : [])
            .Select(one =>
                frame.Rate(CheckKind.Materials, one.Site, s =>
                    s.Rate(
                        s.Given(Sym.Aps, one.Strand.Area, "one strand"),
                        s.Let(Sym.Amax, 0.7854 * Term.Power(s.Given(Sym.db, one.Strand.Diameter), 2)),
                        Measure.Area
                    )
                ) with
                {
                    Note = "the strand's area, against that of its diameter",
                    Lever = Lever.Strand,
                    Remedy = "'area' is that of one strand. Correct it, or the diameter.",
                }
            );
}
