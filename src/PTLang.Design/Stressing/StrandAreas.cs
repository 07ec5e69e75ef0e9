using PTLang.Design.Checks;
using PTLang.Design.Codes;
using PTLang.Design.Workings;
using PTLang.Engine.Quantities;

namespace PTLang.Design.Stressing;

/// <summary>A strand holds no more steel than the circle around it.</summary>
internal static class StrandAreas
{
    public static IEnumerable<Check> Checks(DesignFrame frame) =>
        frame
            .Frame.Tendons.Select((tendon, i) => (tendon.Strand, Site: Site.Tendon(i)))
            .Concat(frame.Criteria.Temperature is { } across ? [(across.Strand, Site.Frame)] : [])
            .Select(one =>
                frame.Rate(CheckKind.Materials, one.Site, s =>
                    s.Rate(
                        s.Given("A_ps", one.Strand.Area, Measure.Area, "one strand"),
                        s.Let("A_max", 0.7854 * Term.Power(s.Given("d_b", one.Strand.Diameter, Measure.Size), 2), Measure.Area),
                        Measure.Area
                    )
                ) with
                {
                    Note = "the strand's area, against its circle's",
                    Lever = Lever.Strand,
                    Remedy = "'area' is that of one strand. Correct it, or the diameter.",
                }
            );
}
