using PTLang.Design.Basis;
using PTLang.Design.Checks;

namespace PTLang.Design.Shear;

/// <summary>What one part of a beam needs of closed stirrups, in area per length.</summary>
/// <param name="Steel">Of all the legs, the shear's included.</param>
/// <param name="Leg">Of each outer leg.</param>
internal readonly record struct ClosedNeed(double Steel, double Leg, double Spacing);

/// <summary>A clause that shares the stirrups with shear, and so takes part in choosing them.</summary>
internal interface IStirrupClause
{
    /// <summary>Null where it wants none.</summary>
    ClosedNeed? NeedBetween(ShearSpan span, double from, double to);

    /// <param name="zones">Those of the member.</param>
    /// <param name="present">Those that count at a station.</param>
    IEnumerable<Check> Checks(ShearSpan span, IEnumerable<StirrupZone> zones, Func<Station, StirrupZone[]> present);
}
