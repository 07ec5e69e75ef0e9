namespace PTLang.Codes.Aci318.Basis;

internal enum Exposure
{
    Interior,
    Weather,
    Corrosive,
}

internal enum CrackedStiffness
{
    Bilinear,
    Pti,
}

/// <summary>The properties that ACI 318 adds to a frame, and what one frame gives them. Null leaves one to the edition.</summary>
internal sealed class AciSettings(CodeSettings settings)
{
    private const string ByCode = "by the code";

    public static IReadOnlyList<CodeProperty> Properties { get; } =
    [
        new("frame", "exposure", "Sets the cover; 'corrosive' is a parking deck.", "interior")
        {
            Words = ["interior", "weather", "corrosive"],
        },
        new("frame", "fire-rating", "Raises the bottom cover. End spans and cantilevers count as unrestrained.", "none")
        {
            IsTime = true,
            Range = new(0, 1),
            Words = ["none"],
        },
        new("frame", "gamma-v", "Whose γv and Jc punching takes: those of ACI 318, or of ACI 421.1R.", "ACI318")
        {
            Words = ["ACI318", "ACI421"],
        },
        new("frame", "sustained", "The share of live load that is always there.", "30%") { Measure = Measure.Percent, Range = new(0, 1) },
        new("frame", "cracked-stiffness", "How cracking softens a member.") { Words = ["bilinear", "pti"], Unstated = ByCode },
        Flag("strain-compatibility", "Whether bonded tendons always follow strain compatibility, in place of the code's formula.", "false"),
        Flag("reserve-strength", "Whether the bars alone must carry D + L/4 where tendons are unbonded."),
        Flag("cracking-moment", "Whether members must reach 1.2Mcr. False where the code asks for it shows as not checked."),
    ];

    public Exposure Exposure { get; } = Choice<Exposure>(settings.Word("exposure")) ?? Exposure.Interior;

    public double FireHours { get; } = 24 * settings.Number("fire-rating") ?? 0;

    public bool Aci421Shares { get; } = settings.Word("gamma-v") is "ACI421";

    public double Sustained { get; } = settings.Number("sustained") ?? double.NaN;

    public CrackedStiffness? CrackedStiffness => Choice<CrackedStiffness>(settings.Word("cracked-stiffness"));

    public bool StrainCompatibility => settings.Word("strain-compatibility") is "true";

    public bool? ReserveStrength => settings.Word("reserve-strength") is { } flag ? flag is "true" : null;

    public bool? CrackingMoment { get; } = settings.Word("cracking-moment") is { } flag ? flag is "true" : null;

    private static CodeProperty Flag(string name, string help, string? usual = null) =>
        new("frame", name, help, usual) { Words = ["true", "false"], Unstated = usual is null ? ByCode : null };

    private static T? Choice<T>(string? word)
        where T : struct, Enum => Enum.TryParse<T>(word, ignoreCase: true, out var known) ? known : null;
}
