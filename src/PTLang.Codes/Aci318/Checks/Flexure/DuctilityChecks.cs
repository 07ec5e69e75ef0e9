using PTLang.Codes.Aci318.Basis;
using PTLang.Codes.Aci318.Flexure;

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
                if (!loads.BarsAlone && !frame.Reinforced.IsWhole(peak.Station.Member))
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
        frame.RateAt(peak.Station, kind, (s, _) => clause(s), loads.LoadsAt(peak.Station, peak.Face), peak.Face);

    private Check Hinge(StrengthCase loads, PeakMoment peak, FlexuralSection section, List<BarNeed> repairs)
    {
        Term Balanced(Sheet s) => BarsAloneHinge.Cb(s, s.Given(Sym.fy, section.Fy), s.Given(Sym.ds, section.Tension.Depth));
        Term Most(Sheet s) => BarsAloneHinge.RhoShareMax(s, s.Given(Sym.R, loads.Share, "redistribution"));
        var check = Rate(CheckKind.Redistribution, loads, peak, s =>
            loads.BarsAlone
                ? s.Rate(s.Let(AciSym.RhoShare, AxisOf(s, section) / Balanced(s)), Most(s), Measure.Number)
                : Ductility.Rate(s, section, AxisOf(s, section), loads.Share)
        );
        if (!check.Fails)
            return check;

        var deepest = loads.BarsAlone
            ? frame.Quiet.InModel(Balanced(frame.Quiet) * Most(frame.Quiet), Measure.Size)
            : Ductility.DeepestAxis(frame.Quiet, section, loads.Share);
        if (RequiredSteel.ToRaiseAxis(flexure.Strength, section, deepest) is { } compression)
            repairs.AddRange(BarDesign.At(frame, peak.Station, peak.Face, new(0, 1.05 * compression)));
        return check;
    }
}
