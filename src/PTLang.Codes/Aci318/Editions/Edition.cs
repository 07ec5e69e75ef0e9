using PTLang.Codes.Aci318.Bars;
using PTLang.Codes.Aci318.Basis;
using PTLang.Codes.Aci318.Flexure;
using PTLang.Codes.Aci318.Loads;
using PTLang.Codes.Aci318.Nonprestressed;
using PTLang.Codes.Aci318.OneWayShear;
using PTLang.Codes.Aci318.Serviceability;
using PTLang.Codes.Aci318.Tendons;
using PTLang.Codes.Aci318.TwoWayShear;

namespace PTLang.Codes.Aci318.Editions;

/// <summary>One edition of ACI 318, as its rule objects. Each is that of 318-19 unless the edition has its own.</summary>
internal sealed record Edition(string Name)
{
    public string Title => Name.Replace("ACI", "ACI ");

    public bool Metric { get; init; }

    public IReadOnlyDictionary<string, string> Defaults { get; init; } = new Dictionary<string, string>();

    public IReadOnlyDictionary<CheckKind, string> Clauses { get; init; } = ClauseNumbers.Of2019;

    /// <summary>How a working prints a citation.</summary>
    public Func<string, string> Citation { get; init; } = citation => citation;

    public SafetyFactors Factors { get; init; } = SafetyFactors.Current;

    public PermissibleStresses Stresses { get; init; } = new();

    public TendonStressRules TendonStress { get; init; } = new();

    public IDuctility Ductility { get; init; } = new StrainLimits();

    public MinimumStrengthRules MinimumStrength { get; init; } = new();

    public MinimumBarRules MinimumBars { get; init; } = new();

    public DevelopmentRules Development { get; init; } = new();

    public ConcreteShearRules Shear { get; init; } = new();

    public StirrupRules Stirrups { get; init; } = new();

    public PunchingEdition Punching { get; init; } = new();

    public PermissibleTendonStress Stressing { get; init; } = PermissibleTendonStress.Current;

    /// <summary>Null in an edition that is worked for prestressed concrete alone.</summary>
    public NonprestressedRules? Nonprestressed { get; init; } = new();

    /// <summary>Where the file does not say.</summary>
    public CrackedStiffness CrackedStiffness { get; init; }

    public bool Has(CheckKind kind) => Clauses.ContainsKey(kind);
}
