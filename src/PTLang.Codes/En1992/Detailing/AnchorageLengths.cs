using System.Collections.Concurrent;
using PTLang.Codes.En1992.Basis;
using PTLang.Codes.En1992.Materials;
using PTLang.Design.Basis;
using PTLang.Design.Steel;
using PTLang.Design.Workings;
using PTLang.Engine.Numerics;
using PTLang.Engine.Quantities;
using PTLang.Engine.Sections;

namespace PTLang.Codes.En1992.Detailing;

/// <summary>lbd of a ribbed bar at fyd (8.4), with no credit for links or for pressure across it.</summary>
internal sealed class AnchorageLengths(DesignBasis basis, Annex annex)
{
    private readonly Sheet quiet = Sheet.Quiet(metric: true);
    private readonly ConcurrentDictionary<(BarSize, Face, int), Anchorage> known = [];

    /// <summary>lb,rqd by 8.2 and 8.3. Bond gains nothing above C60/75.</summary>
    public static Term Basic(Sheet s, Annex annex, double diameter, double fyk, double fck, bool goodBond)
    {
        var bar = s.Given("ϕ", diameter, Measure.Size);
        var (position, size) = (
            s.Given("η_1", goodBond ? 1 : 0.7, Measure.Number),
            s.Let("η_2", Term.Min(1, (132 - bar) / 100), Measure.Number)
        );
        var bond = s.Let(
            "f_bd",
            2.25 * position * size * ConcreteProperties.Fctd(s, annex, Math.Min(fck, 60 * Units.Megapascal)),
            Measure.Stress
        );
        return s.Let("l_b,rqd", bar / 4 * SteelProperties.Fyd(s, annex, fyk) / bond, Measure.Size);
    }

    /// <summary>8.4 and 8.6 for a straight bar, with α2 of table 8.2.</summary>
    /// <param name="clear">cd: the lesser of the cover and half the gap to the next bar.</param>
    public static Term Design(Sheet s, Term basic, double diameter, double clear)
    {
        var bar = s.Given("ϕ", diameter, Measure.Size);
        var cover = s.Let("α_2", Term.Within(1 - 0.15 * (s.Given("c_d", clear, Measure.Size) - bar) / bar, 0.7, 1), Measure.Number);
        return s.Let("l_bd", Term.Max(cover * basic, 0.3 * basic, 10 * bar, 100), Measure.Size);
    }

    public Anchorage Of(BarSize size, Face face, int member) => known.GetOrAdd((size, face, member), _ =>
        {
            // Figure 8.2: bond is poor at the top of a member deeper than 250 mm.
            var (cover, depth, diameter) = (basis.Criteria.Covers[member], basis.Frame.GreatestDepth(member), size.Diameter);
            var good = face is Face.Bottom || depth <= 250 * Units.Millimetre + Tolerance.Length;
            var basic = Basic(quiet, annex, diameter, basis.Criteria.Rebar.Fy, basis.Frame.Concrete.Fc, good);

            // Bars in a beam may lie at their least gap, and those in a slab 75 mm apart.
            var gap = (basis.Frame.IsBeam(member) ? BarClearance.PitchOf(size) : 75 * Units.Millimetre) - diameter;
            var straight = quiet.InModel(Design(quiet, basic, diameter, Math.Min(cover.ToBar(face), gap / 2)), Measure.Size);

            // At the frame's end the bar turns through the depth, and its length counts along its centre line (8.4.3(3)).
            var leg = basis.Frame.Members[member].Section.Depth - cover.BarTop - cover.BarBottom - diameter;
            return new(straight, Math.Max(quiet.InModel(basic, Measure.Size) - leg, Math.Max(10 * diameter, 100 * Units.Millimetre)));
        });
}
