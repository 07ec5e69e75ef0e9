using PTLang.Codes.Aci318.Flexure;
using PTLang.Design.Bars;
using PTLang.Design.Checks;
using PTLang.Design.Flexure;
using PTLang.Design.Sections;
using PTLang.Design.Steel;
using PTLang.Design.Workings;
using PTLang.Engine.Quantities;

namespace PTLang.Codes.Aci318.Checks.Flexure;

/// <summary>Ductility at each peak of moment with the final bars, and room to turn wherever redistribution makes a hinge.</summary>
internal sealed class DuctilityChecks(AciContext frame, FlexureChecks flexure) : IBarClause
{
    private IDuctility Ductility => frame.Strength.Ductility;

    public IEnumerable<Check> Checks(BarLayout layout, List<BarNeed> repairs)
    {
        foreach (var loads in flexure.Cases.Where(loads => loads == flexure.Main || loads.Share > 0))
        {
            foreach (var peak in loads.Peaks)
            {
                var section = flexure.Sections.At(peak.Station, peak.Face, layout, loads.BarsAlone);
                if (!loads.BarsAlone)
                {
                    // The code forbids no prestressed section for this. It lowers the strength, which the check of flexure then shows.
                    var check = Rate(CheckKind.Ductility, loads, peak, s => Ductility.Rate(s, section, AxisOf(s, section)));
                    yield return check.Fails ? frame.DoesNotApply(CheckKind.Ductility, check.Site, Ductility.Beyond) : check;
                }

                if (loads.IsHinge(peak))
                    yield return Hinge(loads, peak, section, repairs);
            }
        }
    }

    private Term AxisOf(Sheet s, FlexuralSection section) => flexure.Strength.Of(s, section).AxisTerm;

    private Check Rate(CheckKind kind, StrengthCase loads, PeakMoment peak, Func<Sheet, Rating> clause) =>
        frame.RateAt(peak.Station, kind, (s, _) => clause(s), station => loads.LoadsAt(station, peak.Face)) with
        {
            Face = peak.Face,
        };

    private Check Hinge(StrengthCase loads, PeakMoment peak, FlexuralSection section, List<BarNeed> repairs)
    {
        var check = Rate(CheckKind.Redistribution, loads, peak, s =>
            loads.BarsAlone
                ? s.Rate(
                    s.Let("ρ/ρ_b", AxisOf(s, section) / BalancedAxis(s, section), Measure.Number),
                    MostOfBalanced(s, loads.Share),
                    Measure.Number
                )
                : Ductility.Rate(s, section, AxisOf(s, section), loads.Share)
        );
        if (!check.Fails)
            return check;

        var quiet = frame.Quiet;
        var deepest = loads.BarsAlone
            ? quiet.InModel(BalancedAxis(quiet, section) * MostOfBalanced(quiet, loads.Share), Measure.Size)
            : Ductility.DeepestAxis(quiet, section, loads.Share);
        if (RequiredSteel.ToRaiseAxis(flexure.Strength, section, deepest) is { } compression)
            repairs.AddRange(BarDesign.At(frame, peak.Station, peak.Face, new(0, 1.05 * compression)));
        return check;
    }

    // Theory manual 12.3: without its tendons the section is held to a share of the balanced steel ratio.
    private static Term MostOfBalanced(Sheet s, double share) =>
        s.Let("(ρ/ρ_b)_max", Term.Min(0.5, 1 - s.Given(Sym.R, share, "redistribution") / 0.20), Measure.Number);

    private static Term BalancedAxis(Sheet s, FlexuralSection section)
    {
        var (crushing, fy) = (s.Pick(87_000, 600), s.Given(Sym.fy, section.Fy));
        return s.Let("c_b", crushing / (crushing + fy) * s.Given(Sym.ds, section.Tension.Depth), Measure.Size);
    }
}
