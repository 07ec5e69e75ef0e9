using static PTLang.Design.Checks.CheckKind;

namespace PTLang.Codes.Aci318.Editions;

/// <summary>The clause of each kind of check in each edition, and how each prints the citations of 318-19 that the equations carry.</summary>
internal static class ClauseNumbers
{
    // By the start of a number, the longer first. The integrity bars of 318-14 have another formula, which PTLang does not use.
    private static readonly (string In2019, string In2014)[] Renumbered =
    [
        ("8.4.2.2", "8.4.2.3"),
        ("8.7.5.6.3.1", "ACI 318-19, 8.7.5.6.3.1"),
        ("9.6.3.4", "9.6.3.3"),
        ("20.5.1", "20.6.1"),
        ("22.5.6.3.1d", "22.5.8.3.1c"),
        ("22.5.6", "22.5.8"),
        ("22.5.8", "22.5.10"),
        ("25.4.2.3", "25.4.2.2"),
        ("25.4.2.5", "25.4.2.4"),
    ];

    public static readonly Dictionary<CheckKind, string> Of2019 = new()
    {
        [ServiceTension] = "24.5.2.1, 8.3.4.1",
        [ServiceCompression] = "24.5.4.1",
        [SustainedCompression] = "24.5.4.1",
        [TransferTension] = "24.5.3.2",
        [TransferCompression] = "24.5.3.1",
        [CrackControl] = "24.3.2",
        [CheckKind.Flexure] = "22.3, 20.3.2, 21.2.2",
        [Ductility] = "21.2.2",
        [Redistribution] = "6.6.5",
        [CrackingMoment] = "7.6.2.1, 8.6.2.2, 9.6.2.1",
        [MinimumSteel] = "7.6.2.3, 8.6.2.3, 9.6.2.3",
        [Development] = "7.7.3, 9.7.3",
        [Integrity] = "8.7.5.6, 9.7.7",
        [Temperature] = "24.4, 7.7.6.3",
        [Shear] = "22.5.6, 22.5.8",
        [ShearSection] = "22.5.1.2",
        [MinimumStirrups] = "9.6.3",
        [StirrupSpacing] = "9.7.6.2.2",
        [Punching] = "22.6, 8.4.4.2",
        [MomentTransfer] = "8.4.2.2",
        [StudLayout] = "8.7.7, 22.6.8",
        [SeismicDrift] = "18.14.5",
        [LiveDeflection] = "24.2.2",
        [TotalDeflection] = "24.2.2, 24.2.4",
        [Cover] = "20.5.1.3.2",
        [Precompression] = "8.6.2.1",
        [TendonSpacing] = "8.7.2.3",
        [Fit] = "25.2",
        [JackingStress] = "20.3.2.5.1",
        [SeatedStress] = "20.3.2.5.1",
        [Elongation] = "26.10.2",
        [Anchorage] = "25.9.4",
        [CheckKind.Materials] = "19.2.1.1, 20.3",
        [Durability] = "19.3.2.1",
        [StressingStrength] = "25.9.4.5.4",
        [Losses] = "20.3.2.6",
        [Restraint] = "5.3.6, 8.6.2.1",
        [LiveReduction] = "5.2.3, with ASCE 7, 4.7",
        [Bearing] = "7.4.2.1, 9.4.2.1",
        [Overhang] = "22.3",
        [JointShear] = "22.9.4",
        [CompressionTies] = "9.7.6.4",
        [PanelDeflection] = "24.2.2",
    };

    public static readonly Dictionary<CheckKind, string> Of2014 = Of2019.ToDictionary(pair => pair.Key, pair => In2014(pair.Value));

    public static readonly Dictionary<CheckKind, string> Of1989 = new()
    {
        [ServiceTension] = "18.4.2",
        [ServiceCompression] = "18.4.2",
        [TransferTension] = "18.4.1",
        [TransferCompression] = "18.4.1",
        [CheckKind.Flexure] = "18.7",
        [Ductility] = "18.8.1",
        [Redistribution] = "18.10.4",
        [CrackingMoment] = "18.8.3",
        [MinimumSteel] = "18.9",
        [Development] = "12.10 to 12.12",
        [Temperature] = "7.12",
        [Shear] = "11.4, 11.5.6",
        [ShearSection] = "11.5.6.8",
        [MinimumStirrups] = "11.5.5",
        [StirrupSpacing] = "11.5.4",
        [Punching] = "11.12",
        [MomentTransfer] = "13.3.3",
        [LiveDeflection] = "9.5.4",
        [TotalDeflection] = "9.5.4",
        [Cover] = "7.7.3",
        [Precompression] = "18.12.4",
        [TendonSpacing] = "18.12.4",
        [Fit] = "7.6",
        [JackingStress] = "18.5.1",
        [SeatedStress] = "18.5.1",
        [Elongation] = "18.18.1",
        [Anchorage] = "18.13, by the method of ACI 318-19",
    };

    public static readonly Dictionary<CheckKind, string> Of1963 = new()
    {
        [ServiceTension] = "2605",
        [ServiceCompression] = "2605",
        [TransferTension] = "2605",
        [TransferCompression] = "2605",
        [CheckKind.Flexure] = "2608",
        [Ductility] = "2609",
        [CrackingMoment] = "2609",
        [MinimumSteel] = "2605",
        [Development] = "918",
        [Temperature] = "807",
        [Shear] = "2610",
        [ShearSection] = "2610, with the limit of later editions",
        [MinimumStirrups] = "2610",
        [StirrupSpacing] = "2610",
        [Punching] = "1707",
        [MomentTransfer] = "920, with the share of later editions",
        [LiveDeflection] = "909",
        [TotalDeflection] = "909",
        [Cover] = "2616",
        [Fit] = "804",
        [JackingStress] = "2606",
        [SeatedStress] = "2606",
        [EffectiveStress] = "2606",
        [Elongation] = "2621",
        [Anchorage] = "2614, by the method of ACI 318-19",
    };

    /// <summary>ACI 318-14 has the same layout, and a few other numbers.</summary>
    public static string In2014(string citation)
    {
        static string Renumber(string one)
        {
            var (from, to) = Array.Find(Renumbered, pair => one.Replace("Table ", "").StartsWith(pair.In2019, StringComparison.Ordinal));
            return from is null ? one : one.Replace(from, to);
        }
        return IsOf2019(citation) ? string.Join(", ", citation.Split(", ").Select(Renumber)) : citation;
    }

    /// <summary>The older editions share no number with 318-19, so a citation of it says so.</summary>
    public static string Named(string citation) => IsOf2019(citation) ? $"ACI 318-19, {citation}" : citation;

    // Any other starts with the name of its source.
    private static bool IsOf2019(string citation) => citation.Replace("Table ", "").TrimStart('R') is [>= '0' and <= '9', ..];
}
