using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Context;
using PTLang.Design.Steel;
using PTLang.Design.Workings;

namespace PTLang.Design.Flexure;

/// <summary>Compression bars that strength counts on must be held against buckling.</summary>
internal static class CompressionTies
{
    /// <summary>In bar diameters: the 15 of EN 1992-1-1, which is within the 16 of ACI 318.</summary>
    private const double Widest = 15;

    public static IEnumerable<PeakMoment> Peaks(FlexureChecks flexure) =>
        flexure.Main.Peaks.Where(peak => flexure.Required(flexure.Main, peak.Station, peak.Face) is { Compression: > 0 });

    public static IEnumerable<Check> Checks(
        CheckContext frame,
        FlexureChecks flexure,
        BarLayout layout,
        IReadOnlyList<StirrupZone> stirrups
    )
    {
        const string Reason = "strength relies on compression bars, which need ties no more than 15 of their diameters apart";
        bool IsBrittleWithout(PeakMoment peak)
        {
            var section = flexure.Sections.At(peak.Station, peak.Face, layout);
            return section.Compression.Area > 0
                && frame.Strength.Of(section.WithBars(section.Tension.Area, 0)).NeutralAxis > frame.Strength.DeepestAxis(section);
        }

        var forDuctility = flexure.Main.Peaks.Where(peak => frame.Reinforced.Holds(peak.Station) && IsBrittleWithout(peak));
        foreach (var (station, face, _) in Peaks(flexure).Union(forDuctility))
        {
            var at = frame.Detailing.DistanceOf(station);
            var bars = layout
                .Groups.Where(group => group.Face != face && group.From <= at && at <= group.To)
                .MinBy(group => group.Size.Diameter);
            var ties = stirrups
                .Where(zone =>
                    zone.Member == station.Member
                    && zone.From - BarLayout.Rounding <= station.X
                    && station.X <= zone.To + BarLayout.Rounding
                )
                .MinBy(zone => zone.Spacing);
            Rating? Spacing(Sheet s, Station _) =>
                s.Rate(s.Given(Sym.spacing, ties!.Spacing), s.Let(Sym.sMax, Widest * s.Given(Sym.db, bars!.Size.Diameter)), Measure.Size);
            yield return bars is null || ties is null
                ? frame.NotChecked(CheckKind.CompressionTies, Site.Member(station.Member), Reason)
                : frame.OrNotChecked(frame.RateAt(station, CheckKind.CompressionTies, Spacing), Reason);
        }
    }
}
