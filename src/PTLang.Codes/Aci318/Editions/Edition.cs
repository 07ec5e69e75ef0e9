using PTLang.Codes.Aci318.Checks.Flexure;
using PTLang.Codes.Aci318.Flexure;
using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Loads;
using PTLang.Engine.Quantities;

namespace PTLang.Codes.Aci318.Editions;

/// <summary>Load factors and strength reductions, which hold only as a set.</summary>
/// <param name="Main">The combination of dead and live load, whose factors a file may replace.</param>
/// <param name="Wind">The full factor on wind.</param>
internal sealed record SafetyFactors(
    Combination Main,
    double Wind,
    IReadOnlyList<Combination> Others,
    double ShearPhi,
    IDuctility Ductility
)
{
    /// <summary>Secondary effects may help or harm, so any other factor on them may be the less safe.</summary>
    public bool IsLoweredBy(Factors stated) =>
        stated.Dead < Main.Dead || stated.Live < Main.Live || stated.Wind < Wind || stated.Secondary is not (null or 1);

    public IEnumerable<Combination> With(Factors stated) =>
        Others
            .Prepend(Main)
            .Select(c =>
                c with
                {
                    Dead = c.Dead == Main.Dead ? stated.Dead ?? c.Dead : c.Dead,
                    Live = c.Live == Main.Live ? stated.Live ?? c.Live : c.Live,
                    Wind = c.Wind * (stated.Wind ?? Wind) / Wind,
                    Secondary = stated.Secondary ?? c.Secondary,
                }
            );
}

/// <summary>Which minimum of bonded bars an edition asks for.</summary>
internal enum MinimumBars
{
    /// <summary>The areas and lengths of 318-14 and later. Two-way slabs need them with bonded tendons too.</summary>
    Lengths,

    /// <summary>Unbonded members only, and in one-way members wherever the moment has that sign (theory manual 9.1(c)).</summary>
    EveryPoint,

    /// <summary>Bars for the tension block wherever unbonded concrete is in tension.</summary>
    TensionBlock,
}

/// <summary>Where an edition asks for the least stirrups, and how many.</summary>
internal enum LeastStirrups
{
    /// <summary>Above half of φVc unless the beam is shallow, and more in stronger concrete.</summary>
    ByStrength,

    /// <summary>The same with 50 psi at every strength, and a wider idea of shallow (theory manual 14.1(c)).</summary>
    Flat,

    /// <summary>All along every beam, by the tendons' strength alone, and never at half the spacing.</summary>
    Everywhere,
}

/// <summary>What tells one edition of ACI 318 from another. A multiple of √f′c is a pair: in psi, and in MPa.</summary>
internal sealed record Edition(string Name, string Title, SafetyFactors Factors, IReadOnlyDictionary<CheckKind, string> Clauses)
{
    public bool Metric { get; init; }

    public IReadOnlyDictionary<string, string> Defaults { get; init; } = new Dictionary<string, string>();

    public (double Us, double Si) OneWayTension { get; init; } = (7.5, 0.62);

    /// <summary>The most that a one-way member may be allowed; null where class C sets no bound.</summary>
    public double? GreatestTension { get; init; }

    public double Compression { get; init; } = 0.60;

    /// <summary>How far the service limits rise when wind or seismic load acts; null where those loads are left to strength.</summary>
    public double? LateralIncrease { get; init; }

    /// <summary>At transfer, at the ends of a simply supported member.</summary>
    public (double Tension, double Compression) SimpleEnds { get; init; } = (2, 0.70);

    public TendonStressRule UnbondedStress { get; init; } = TendonStress.Unbonded;

    public TendonStressRule BondedStress { get; init; } = TendonStress.Bonded;

    public MinimumBars MinimumBars { get; init; }

    public bool CrackingMomentUnbonded { get; init; }

    /// <summary>Whether twice the strength in flexure and shear waives 1.2Mcr.</summary>
    public bool CrackingWaiver { get; init; } = true;

    public bool ReserveStrength { get; init; }

    public CrackedStiffness CrackedStiffness { get; init; }

    /// <summary>Whether the short formula for Vc may stand in for Vci and Vcw.</summary>
    public bool SimplifiedShear { get; init; } = true;

    /// <summary>Whether Vci is at least 2√f′c in a member that is mainly prestressed, and not 1.7√f′c.</summary>
    public bool RaisedShearFloor { get; init; }

    /// <summary>Whether the tendons' slope is counted where it helps Vcw. Where it harms, it always is.</summary>
    public bool TendonShear { get; init; } = true;

    /// <summary>Whether Vci has the tendons' true depth, and a crack that starts half of it before the section.</summary>
    public bool OffsetCrack { get; init; }

    public LeastStirrups LeastStirrups { get; init; }

    /// <summary>Whether the legs of a stirrup have a greatest spacing across the web.</summary>
    public bool LegSpacing { get; init; }

    /// <summary>Whether punching strength falls in slabs deeper than 10 in.</summary>
    public bool SizeEffect { get; init; }

    /// <summary>Whether punching strength follows the column's shape, the perimeter and the prestress; otherwise it is 4√f′c.</summary>
    public bool PunchingTerms { get; init; } = true;

    /// <summary>The greatest √f′c in the punching strength of a prestressed slab.</summary>
    public (double Us, double Si) PunchingRoot { get; init; } = (70, 5.8);

    /// <summary>In slab depths, how near an opening must be to cut the punching perimeter.</summary>
    public double OpeningReach { get; init; } = 10;

    /// <summary>Whether an opening in a column strip cuts it too, however far away.</summary>
    public bool StripOpenings { get; init; } = true;

    /// <summary>Whether the drift at a joint has a higher limit with unbonded tendons, and counts the earthquake's vertical part.</summary>
    public bool PrestressedDrift { get; init; }

    /// <summary>Whether development has ψg, and hooks the formula in db^1.5.</summary>
    public bool GradeFactor { get; init; }

    /// <summary>The greatest stress anywhere in a tendon just after seating, as shares of fpy and fpu.</summary>
    public (double Fpy, double Fpu)? SeatedStress { get; init; }

    /// <summary>The greatest stress at the jack as a share of fpy, beside 0.80fpu.</summary>
    public double JackingYield { get; init; } = 0.94;

    public double ElongationTolerance { get; init; } = 0.07;

    // 20.2.2.2
    public double BarModulus => Metric ? 200_000 * Units.Megapascal : 29e6;

    public bool Has(CheckKind kind) => Clauses.ContainsKey(kind);

    public bool HasClasses => Has(CheckKind.CrackControl);

    public bool HasStuds => Has(CheckKind.StudLayout);
}
