using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Context;

namespace PTLang.Design.Clearances;

/// <summary>Stirrups that shear counts on, and that could not be placed or anchored.</summary>
internal static class StatedStirrups
{
    public static IEnumerable<Check> Checks(CheckContext frame) =>
        from zone in frame.Criteria.Stirrups
        let fault = Fault(frame, zone)
        where fault is not null
        select frame.NotChecked(CheckKind.Shear, Site.Member(zone.Member), fault);

    // Bars stay 1 in apart (ACI 318-19, 25.2.1). A slab needs 200 mm (EN 1992-1-1, 9.3.2), and a d of 16 diameters (ACI 318-19, 22.6.7.1).
    private static string? Fault(CheckContext frame, StirrupZone zone)
    {
        var (section, pitch) = (frame.Frame.Members[zone.Member].Section, zone.Size.Diameter + 1);
        if (zone.Spacing < pitch || (zone.Legs > 2 && zone.Legs * pitch > section.ShearWidth))
            return "the stirrups are too close together to be placed";
        return
            !frame.Frame.IsBeam(zone.Member)
            && section.Depth < Math.Max(200 * Units.Millimetre, 16 * zone.Size.Diameter + 1) - Tolerance.Length
            ? "the slab is too thin to anchor these stirrups"
            : null;
    }
}
