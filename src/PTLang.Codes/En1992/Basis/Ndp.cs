using static PTLang.Engine.Quantities.Units;

namespace PTLang.Codes.En1992.Basis;

/// <summary>A nationally determined parameter, with its recommended value. The schema, reports and diffs list them from here.</summary>
internal sealed class Ndp
{
    private static readonly List<Ndp> Listed = [];

    public static readonly Ndp
        GammaG = new("gamma-g", "γ_G", "1.35", 1, 3, "γG,sup on permanent load (EN 1990, table A1.2(B))."),
        GammaGInf = new("gamma-g-inf", "γ_G,inf", "1", 0.5, 1.35, "γG,inf on permanent load that helps (table A1.2(B))."),
        GammaQ = new("gamma-q", "γ_Q", "1.5", 1, 3, "γQ on variable load (table A1.2(B))."),
        Xi = new("xi", "ξ", "0.85", 0.7, 1, "ξ on permanent load in 6.10b (table A1.2(B))."),
        Psi0 = ByCategory(0, "ψ0, the combination value of live load (table A1.1)."),
        Psi1 = ByCategory(1, "ψ1, the frequent value of live load (table A1.1)."),
        Psi2 = ByCategory(2, "ψ2, the quasi-permanent value of live load (table A1.1)."),
        Psi0Roof = new("psi0-roof", "ψ_0", "0", 0, 1, "ψ0 of roof live load, category H (table A1.1)."),
        Psi0Snow = new("psi0-snow", "ψ_0", "0.5", 0, 1, "ψ0 of snow; 0.7 above 1000 m and in Nordic states (table A1.1)."),
        Psi1Snow = new("psi1-snow", "ψ_1", "0.2", 0, 1, "ψ1 of snow; 0.5 there (table A1.1)."),
        Psi2Snow = new("psi2-snow", "ψ_2", "0", 0, 1, "ψ2 of snow; 0.2 there (table A1.1)."),
        Psi0Wind = new("psi0-wind", "ψ_0", "0.6", 0, 1, "ψ0 of wind (table A1.1)."),
        Psi1Wind = new("psi1-wind", "ψ_1", "0.2", 0, 1, "ψ1 of wind (table A1.1)."),
        GammaPFav = new("gamma-p-fav", "γ_P", "1", 0.7, 1, "γP on prestress that helps (EN 1992-1-1, 2.4.2.2)."),
        GammaPUnfav = new("gamma-p-unfav", "γ_P", "1", 1, 1.5, "γP on secondary effects that harm (2.4.2.2)."),
        GammaC = new("gamma-c", "γ_C", "1.5", 1, 2, "γC on concrete (2.4.2.4)."),
        GammaS = new("gamma-s", "γ_S", "1.15", 1, 2, "γS on bars and strand (2.4.2.4)."),
        AlphaCc = new("alpha-cc", "α_cc", "1", 0.8, 1, "αcc in flexure (3.1.6)."),
        AlphaCcShear = new("alpha-cc-shear", "α_cc", "1", 0.8, 1, "αcc in shear and punching (3.1.6)."),
        AlphaCt = new("alpha-ct", "α_ct", "1", 0.7, 1, "αct on tensile strength (3.1.6)."),
        ShearFck = new("shear-fck", "f_ck,max", "90 MPa", 30 * Megapascal, 90 * Megapascal,
            "The maximum fck that counts in shear (3.1.2).", Measure.Stress),
        StructuralClass = new("structural-class", "S", "4", 1, 6, "The structural class before table 4.3N lowers it (4.4.1.2)."),
        DurabilityCover = new("cover-durability", "c_min,dur", null, 0, 100 * Millimetre,
            "cmin,dur in place of tables 4.4N and 4.5N (4.4.1.2).", Measure.Size),
        Deviation = new("cover-deviation", "Δc_dev", "10 mm", 0, 30 * Millimetre, "Δcdev (4.4.1.3).", Measure.Size),
        DeltaK1 = new("redistribution-k1", "k_1", "0.44", 0.3, 0.7, "k1 of δ, up to C50/60 (5.5)."),
        DeltaK2 = new("redistribution-k2", "k", "1.25", 0.5, 2, "k2 and k4 of δ, over 0.6 + 0.0014/εcu2 (5.5)."),
        DeltaK3 = new("redistribution-k3", "k_3", "0.54", 0.3, 0.7, "k3 of δ, above C50/60 (5.5)."),
        DeltaK5 = new("redistribution-k5", "k_5", "0.7", 0.7, 1, "The minimum δ with bars of class B or C (5.5)."),
        DeltaK6 = new("redistribution-k6", "k_6", "0.8", 0.7, 1, "The minimum δ with bars of class A (5.5)."),
        JackFpk = new("jacking-fpk", "k_1", "0.8", 0.5, 1, "k1, the stress at the jack over fpk (5.10.2.1)."),
        JackProof = new("jacking-fp01k", "k_2", "0.9", 0.5, 1, "k2, the stress at the jack over fp0,1k (5.10.2.1)."),
        SeatedFpk = new("seated-fpk", "k_7", "0.75", 0.5, 1, "k7, the stress after seating over fpk (5.10.3)."),
        SeatedProof = new("seated-fp01k", "k_8", "0.85", 0.5, 1, "k8, the stress after seating over fp0,1k (5.10.3)."),
        UnbondedGain = new("unbonded-gain", "Δσ_p,ULS", "100 MPa", 0, 200 * Megapascal,
            "Δσp,ULS, what an unbonded tendon gains at failure (5.10.8).", Measure.SteelStress),
        UnbondedZone = new("unbonded-zone", "β", "100%", 0, 1,
            "The share of the effective depth, from the tension face, in which it gains that (5.10.8).", Measure.Percent),
        UpperBonded = new("r-sup-bonded", "r_sup", "1.1", 1, 1.3, "rsup of bonded tendons (5.10.9)."),
        LowerBonded = new("r-inf-bonded", "r_inf", "0.9", 0.7, 1, "rinf of bonded tendons (5.10.9)."),
        UpperUnbonded = new("r-sup-unbonded", "r_sup", "1.05", 1, 1.3, "rsup of unbonded tendons (5.10.9)."),
        LowerUnbonded = new("r-inf-unbonded", "r_inf", "0.95", 0.7, 1, "rinf of unbonded tendons (5.10.9)."),
        ShearC = new("shear-c", "C_Rk,c", "0.18", 0.1, 0.25, "CRd,c times γC (6.2.2 and 6.4.4)."),
        ShearMin = new("shear-v-min", "k_min", "0.035", 0, 0.06, "The factor of vmin (6.2.2 and 6.4.4)."),
        ShearK1 = new("shear-k1", "k_1", "0.15", 0, 0.2, "k1 on the precompression in shear (6.2.2)."),
        FlattestStrut = new("cot-theta", "cotθ_max", "2.5", 1, 3, "The maximum cot θ (6.2.3)."),
        FlangeShear = new("flange-k", "k", "0.4", 0, 1, "k, the shear between web and flange over fctd that needs no bars (6.2.4)."),
        PunchingK1 = new("punching-k1", "k_1", "0.1", 0, 0.2, "k1 on the precompression in punching (6.4.4)."),
        PunchingFace = new("punching-face", "k_face", "0.4", 0.2, 0.6, "vRd,max at the column's face over ν·fcd (6.4.5)."),
        PunchingMost = new("punching-k-max", "k_max", "1.5", 1, 2.5, "kmax, the maximum factor by which studs raise vRd,c (6.4.5)."),
        PunchingOuter = new("punching-k-out", "k", "1.5", 0.5, 2, "k, from the last studs to uout, over d (6.4.5)."),
        PunchingReach =
            new("punching-reach", "k_rail", "0", 0, 4, "The minimum distance from the column to the last studs, over d (6.4.5)."),
        Characteristic = new("stress-characteristic", "k_1", "0.6", 0.3, 1, "k1, characteristic compression over fck (7.2)."),
        QuasiPermanent = new("stress-quasi-permanent", "k_2", "0.45", 0.3, 1, "k2, quasi-permanent compression over fck (7.2)."),
        BarStress = new("stress-bars", "k_3", "0.8", 0.3, 1, "k3, the characteristic stress in bars over fyk (7.2)."),
        TendonStress = new("stress-tendons", "k_5", "0.75", 0.3, 1, "k5, the mean stress in tendons over fpk (7.2)."),
        WidthDry = Width("crack-width-dry", "0.4 mm", "wmax without bonded tendons in X0 and XC1 (7.3.1)."),
        WidthUnbonded = Width("crack-width", "0.3 mm", "wmax without bonded tendons in other classes (7.3.1)."),
        WidthBonded = Width("crack-width-bonded", "0.2 mm", "wmax with bonded tendons (7.3.1)."),
        CrackK3 = new("crack-k3", "k_3", "3.4", 0, 5, "k3 of the crack spacing (7.3.4)."),
        CrackK4 = new("crack-k4", "k_4", "0.425", 0.1, 1, "k4 of the crack spacing (7.3.4)."),
        LeastBars = new("least-bars", "k_min", "0.26", 0.1, 0.5, "As,min over bt·d·fctm/fyk (9.2.1.1)."),
        MostBars = new("most-bars", "k_max", "0.04", 0.01, 0.08, "As,max of each face over Ac (9.2.1.1)."),
        LeastStirrups = new("least-stirrups", "k_min", "0.08", 0.04, 0.2, "ρw,min over √fck/fyk (9.2.2)."),
        StirrupSpacing = new("stirrup-spacing", "k_s", "0.75", 0.3, 1, "The spacing of stirrups and of their legs, over d (9.2.2).");

    /// <summary>What the UK annexes to EN 1990 and EN 1992-1-1 change.</summary>
    public const string UnitedKingdom =
        "xi = 0.925, psi0-roof = 0.7, psi0-wind = 0.5, gamma-p-fav = 0.9, gamma-p-unfav = 1.1, alpha-cc = 0.85, shear-fck = 50 MPa, "
        + "redistribution-k1 = 0.4, redistribution-k2 = 1, redistribution-k3 = 0.4, unbonded-zone = 25%, r-sup-bonded = 1, "
        + "r-inf-bonded = 1, r-sup-unbonded = 1, r-inf-unbonded = 1, punching-face = 0.5, punching-k-max = 2, "
        + "crack-width-dry = 0.3 mm, punching-reach = 1.5";

    /// <param name="recommended">As a file writes it; null where it follows from other values.</param>
    private Ndp(string name, string symbol, string? recommended, double least, double most, string help, Measure? measure = null)
    {
        (Index, Symbol) = (Listed.Count, new(symbol, measure ?? Measure.Number));
        Property = new("annex", name, help, recommended) { Range = new(least, most), Measure = Symbol.Measure };
        Listed.Add(this);
    }

    public static IReadOnlyList<Ndp> All => Listed;

    /// <summary>Its place in <see cref="All"/>.</summary>
    public int Index { get; }

    public Symbol Symbol { get; }

    public CodeKey<double> Property { get; private set; }

    private static Ndp Width(string name, string recommended, string help) =>
        new(name, "w_max", recommended, 0.05 * Millimetre, 0.5 * Millimetre, help, Measure.Deflection);

    private static Ndp ByCategory(int index, string help)
    {
        var psi = new Ndp($"psi{index}", $"ψ_{index}", null, 0, 1, help);
        psi.Property = psi.Property with { Derived = ("by the frame's category", all => PsiOf(all.Word(Ec2Keys.Category))[index]) };
        return psi;
    }

    private static double[] PsiOf(string? category) =>
        category switch
        {
            "C" or "D" or "F" => [0.7, 0.7, 0.6],
            "E" => [1, 0.9, 0.8],
            _ => [0.7, 0.5, 0.3],
        };
}
