using PTLang.Codes.Aci318.Basis;

namespace PTLang.Codes.Aci318.Detailing;

/// <summary>Clear cover for exposure (table 20.5.1.3.2; ACI 362.1R for parking decks), raised at the soffit for fire.</summary>
internal static class SpecifiedCover
{
    /// <param name="stirrup">The diameter of the stirrup that lies outside a beam's bars and tendons.</param>
    public static Cover Required(Sheet s, Frame frame, int member, Exposure exposure, double fireHours, double stirrup)
    {
        double Printed(double inches, double millimetres) => s.Printed(inches, millimetres, Measure.Size);
        var (top, bottom) = (frame.IsBeam(member), exposure) switch
        {
            (true, Exposure.Interior) => Both(Math.Max(Printed(1.5, 40), Printed(1, 25) + stirrup)),
            (true, _) => Both(Printed(1.5, 40) + stirrup),
            (false, Exposure.Interior) => Both(Printed(0.75, 20)),
            (false, Exposure.Weather) => Both(Printed(1, 25)),
            _ => (Printed(1.5, 40), Printed(1, 25)),
        };
        var (toTendons, toBars) = (FireCover.ToTendons(frame, member, fireHours) ?? 0, FireCover.ToBars(frame, member, fireHours));
        return new(top, Math.Max(bottom, toTendons), top, Math.Max(bottom, toBars));
    }

    /// <summary>To the bars of a member without prestress (table 20.5.1.3.1), and with more at the top of a parking deck.</summary>
    /// <param name="bar">The largest diameter at a face.</param>
    public static Cover Nonprestressed(Sheet s, DesignBasis basis, int member, Func<Face, double> bar)
    {
        var (settings, stirrup) = (new AciSettings(basis.Criteria.Settings), basis.Criteria.Rebar.Stirrup.Diameter);
        var (usual, beam) = (Required(s, basis.Frame, member, settings.Exposure, settings.FireHours, stirrup), basis.Frame.IsBeam(member));
        double Printed(double inches, double millimetres) => s.Printed(inches, millimetres, Measure.Size);
        double Outdoors(double diameter) => diameter > 0.64 ? Printed(2, 50) : Printed(1.5, 40);
        double To(Face face)
        {
            var own = settings.Exposure switch
            {
                Exposure.Interior => 0,
                Exposure.Corrosive when face is Face.Top => Printed(2, 50),
                _ => Outdoors(bar(face)),
            };
            return Math.Max(Math.Max(own, beam ? Printed(1.5, 40) + stirrup : 0), usual.ToBar(face));
        }

        return usual with { BarTop = To(Face.Top), BarBottom = To(Face.Bottom) };
    }

    private static (double, double) Both(double cover) => (cover, cover);
}
