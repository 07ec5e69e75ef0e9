using PTLang.Codes.Aci318.Checks.Service;
using PTLang.Codes.Aci318.Detailing;
using PTLang.Codes.Aci318.Editions;
using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Clearances;
using PTLang.Engine.Model;
using PTLang.Engine.Quantities;
using PTLang.Engine.Sections;

namespace PTLang.Codes.Aci318.Checks.Detailing;

/// <summary>Clear cover for exposure (table 20.5.1.3.2; ACI 362.1R for parking decks), raised at the soffit for fire.</summary>
internal static class CoverRules
{
    /// <param name="stirrup">The diameter of the stirrup that lies outside a beam's bars and tendons.</param>
    public static Cover Required(Edition edition, Frame frame, int member, Exposure exposure, double fireHours, double stirrup)
    {
        double Printed(double us, double si) => edition.Metric ? si * Units.Millimetre : us;
        var (top, bottom) = (frame.IsBeam(member), exposure) switch
        {
            (true, Exposure.Interior) => Both(Math.Max(Printed(1.5, 40), Printed(1, 25) + stirrup)),
            (true, _) => Both(Printed(1.5, 40) + stirrup),
            (false, Exposure.Interior) => Both(Printed(0.75, 20)),
            (false, Exposure.Weather) => Both(Printed(1, 25)),
            _ => (Printed(1.5, 40), Printed(1, 25)),
        };
        return new(
            top,
            Math.Max(bottom, FireCover.ToTendons(frame, member, fireHours) ?? 0),
            top,
            Math.Max(bottom, FireCover.ToBars(frame, member, fireHours))
        );
    }

    public static IEnumerable<Check> Checks(AciContext frame, ServiceStresses stresses) =>
        frame.Members.SelectMany(member =>
        {
            var criteria = frame.Criteria;
            var code = Required(frame.Edition, frame.Frame, member, criteria.Exposure, criteria.FireHours, criteria.Rebar.Stirrup.Diameter);
            var cracksInSalt = criteria.Exposure is Exposure.Corrosive && stresses.ClassOf(member) is "T" or "C";
            var weather = Required(frame.Edition, frame.Frame, member, Exposure.Weather, fireHours: 0, stirrup: 0);
            double Least(Face face) => Math.Max(code.ToTendon(face), cracksInSalt ? 1.5 * weather.ToTendon(face) : 0);
            return CoverChecks.Of(frame, member, code with { TendonTop = Least(Face.Top), TendonBottom = Least(Face.Bottom) }, face =>
                Least(face) > code.ToTendon(face) + 1e-9
                    ? "half as much again in a corrosive place, since the member cracks"
                    : "by the code, for exposure and fire"
            );
        });

    /// <summary>Why a rating cannot be met from the table; null if it can.</summary>
    public static string? FireRefusal(Frame frame, double hours)
    {
        if (hours > 4 + 1e-9)
            return "The table of cover for fire ends at 4 hours.";
        return frame.Members.Where((_, member) => FireCover.ToTendons(frame, member, hours) is null).FirstOrDefault() is { } missing
            ? $"The table of cover for fire has no value for {missing.Name} at this rating. Take the rating out, and state the cover from a tested assembly."
            : null;
    }

    private static (double, double) Both(double cover) => (cover, cover);
}
