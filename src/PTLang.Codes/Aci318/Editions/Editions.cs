using PTLang.Codes.Aci318.Basis;
using PTLang.Codes.Aci318.Editions.Earlier;
using PTLang.Codes.Aci318.Tendons;

namespace PTLang.Codes.Aci318.Editions;

/// <summary>Each edition is the one above it, with what differs.</summary>
internal static class Editions
{
    public static readonly Edition Aci19 = new("ACI318-19");

    public static readonly Edition Aci19M = new("ACI318M-19")
    {
        Metric = true,
        Defaults = new Dictionary<string, string> { ["frame.cross-precompression"] = "0.9 MPa" },
    };

    public static readonly Edition Aci14 = new("ACI318-14")
    {
        Clauses = ClauseNumbers.Of2014,
        Citation = ClauseNumbers.In2014,
        Ductility = new StrainLimits2014(),
        Development = new Development2014(),
        Shear = new ConcreteShear2014(),
        Stirrups = new() { LimitsLegs = false },
        Punching = new Punching2014(),
        Nonprestressed = new Nonprestressed2014(),
    };

    public static readonly Edition Aci89 = Aci14 with
    {
        Name = "ACI318-89",
        Clauses = ClauseNumbers.Of1989,
        Citation = ClauseNumbers.Named,
        Factors = EarlierFactors.Of1989,
        Stresses = new Stresses1989(),
        TendonStress = new TendonStress1989(),
        Ductility = new IndexLimits1989(),
        MinimumStrength = new(WithUnbonded: true, OneWayReserve: true), // 18.8.3, and the theory manual's 9.1(a)
        MinimumBars = new MinimumBars1989(),
        Shear = new ConcreteShear1989(),
        Stirrups = new Stirrups1989 { LimitsLegs = false },
        Stressing = PermissibleTendonStress.Of1989,
        CrackedStiffness = CrackedStiffness.Pti,
        Punching = new Punching1989(),
        Nonprestressed = null,
    };

    public static readonly Edition Aci63 = Aci89 with
    {
        Name = "ACI318-63",
        Clauses = ClauseNumbers.Of1963,
        Factors = EarlierFactors.Of1963,
        Stresses = new Stresses1963(),
        TendonStress = new TendonStress1963(),
        Ductility = new IndexLimits1963(),
        MinimumStrength = new(Waiver: double.PositiveInfinity, WithUnbonded: true), // 2609
        MinimumBars = new MinimumBars1963(),
        Shear = new ConcreteShear1963(),
        Stirrups = new Stirrups1963 { LimitsLegs = false },
        Stressing = PermissibleTendonStress.Of1963,
        Punching = new Punching1963(),
    };

    public static readonly IReadOnlyList<Edition> All = [Aci19, Aci19M, Aci14, Aci89, Aci63];
}
