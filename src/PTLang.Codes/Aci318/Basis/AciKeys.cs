namespace PTLang.Codes.Aci318.Basis;

/// <summary>The properties that ACI 318 adds to the language.</summary>
internal static class AciKeys
{
    private const string ByCode = "the code's";

    public static readonly CodeKey<Exposure> Exposure =
        new("frame", "exposure", "Sets the cover; 'corrosive' is a parking deck.", "interior")
        { Words = ["interior", "weather", "corrosive"], Use = PropertyUse.Exposure };
    public static readonly CodeKey<double> FireRating =
        new("frame", "fire-rating", "Raises the bottom cover. End spans and cantilevers count as unrestrained.", "none")
        { IsTime = true, Range = new(0, 1), Words = ["none"], Use = PropertyUse.Fire };
    public static readonly CodeKey<string> GammaV =
        new("frame", "gamma-v", "Whose γv and Jc punching takes: those of ACI 318, or of ACI 421.1R.", "ACI318")
        { Words = ["ACI318", "ACI421"], Use = PropertyUse.Punching };
    public static readonly CodeKey<string> LivePattern =
        new("frame", "live-pattern", "The word 'three-quarter' takes the 75% patterns for the strength of a two-way slab.")
        { Words = ["three-quarter"] };
    public static readonly CodeKey<double> Sustained =
        new("frame", "sustained", "The sustained share of the live load.", "30%") { Measure = Measure.Percent, Range = new(0, 1) };
    public static readonly CodeKey<double> LongTermFactor =
        new("frame", "long-term-factor", "The final deflection under sustained load over the elastic one.", "3") { Range = new(1, 10) };
    public static readonly CodeKey<double> Later =
        new("limits", "later-deflection", "The span over the deflection after construction; 480 under partitions that it would damage.")
        { Range = new(50, 100_000), Unstated = "240 without tendons" };

    public static readonly CodeKey<CrackedStiffness> CrackedStiffness =
        new("frame", "cracked-stiffness", "How cracking reduces a member's stiffness.") { Words = ["bilinear", "pti"], Unstated = ByCode };
    public static readonly CodeKey<bool> StrainCompatibility =
        Flag("strain-compatibility", "Whether bonded tendons always follow strain compatibility, in place of the code's formula.")
        with
        { Default = "false", Unstated = null, Use = PropertyUse.BondedTendons };
    public static readonly CodeKey<bool>
        ReserveStrength = Flag("reserve-strength", "Whether the bars alone must carry D + L/4 where tendons are unbonded."),
        CrackingMoment = Flag("cracking-moment",
            "Whether members must reach 1.2Mcr. False where the code requires it shows as not checked.");
    public static readonly CodeKey<double>
        Dead = Factor("dead", "On dead load.", least: 0.1),
        Live = Factor("live", "On live load."),
        Wind = Factor("wind", "On wind."),
        Secondary = Factor("secondary", "On the secondary effects of prestress.");

    public static readonly CodeProperty[] All =
    [
        LongTermFactor, Exposure, FireRating, GammaV, LivePattern, Sustained, CrackedStiffness, StrainCompatibility, ReserveStrength,
        CrackingMoment, Dead, Live, Wind, Secondary, Later,
    ];

    private static CodeKey<bool> Flag(string name, string help) =>
        new("frame", name, help) { Words = ["true", "false"], Unstated = ByCode };

    private static CodeKey<double> Factor(string name, string help, double least = 0) =>
        new("factors", name, help) { Range = new(least, 5), Unstated = ByCode };
}
