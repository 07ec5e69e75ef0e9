using PTLang.Codes.Aci318.Detailing;
using PTLang.Design.Clearances;

namespace PTLang.Codes.Aci318.Checks.Detailing;

/// <summary>Precompression and tendon spacing (8.6.2.1 and 8.7.2.3), and the file's bounds on precompression and balanced load.</summary>
internal static class TendonDetailing
{
    public static IEnumerable<Check> Checks(AciContext frame) =>
        frame.Service.SelectMany(search =>
        {
            static Term Widest(Sheet s, Station station) => SlabTendons.SMax(s, s.Given(Sym.h, station.Section.Section.SlabThickness));
            Check[] least =
                frame.NeedsPrecompression && TendonBounds.AtLeast(frame, search, SlabTendons.FpcMin) is { } check ? [check] : [];
            var spacing = frame.TwoWay && frame.Edition.Has(CheckKind.TendonSpacing) ? TendonSpacing.Checks(frame, search, Widest) : [];
            return least.Concat(TendonBounds.Stated(frame, search)).Concat(spacing);
        });
}
