using static PTLang.Design.Checks.CheckKind;

namespace PTLang.Codes.Aci318.Editions;

/// <summary>The clause of each kind of check in each edition, and how each prints the citations that the equations carry.</summary>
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
        ("22.6.6.3", "22.6.6.2"),
        ("18.14.5.3", "18.14.5.1"),
        ("25.4.2.3", "25.4.2.2"),
        ("25.4.2.5", "25.4.2.4"),
    ];

    // Null where an edition has no such clause.
    private static readonly Row[] Table =
    [
        new(ServiceTension, "24.5.2.1, 8.3.4.1", "18.4.2", "2605"),
        new(ServiceCompression, "24.5.4.1", "18.4.2", "2605"),
        new(SustainedCompression, "24.5.4.1"),
        new(TransferTension, "24.5.3.2", "18.4.1", "2605"),
        new(TransferCompression, "24.5.3.1", "18.4.1", "2605"),
        new(CrackControl, "24.3.2"),
        new(CheckKind.Flexure, "22.3, 20.3.2, 21.2.2", "18.7", "2608"),
        new(Ductility, "21.2.2", "18.8.1", "2609"),
        new(Redistribution, "6.6.5", "18.10.4"),
        new(CrackingMoment, "7.6.2.1, 8.6.2.2, 9.6.2.1", "18.8.3", "2609"),
        new(MinimumSteel, "7.6.2.3, 8.6.2.3, 9.6.2.3", "18.9", "2605"),
        new(BarSpacing, "7.7.2.3, 8.7.2.2"),
        new(Development, "7.7.3, 9.7.3", "12.10 to 12.12", "918"),
        new(Integrity, "8.7.5.6, 9.7.7"),
        new(Temperature, "24.4, 7.7.6.3", "7.12", "807"),
        new(Shear, "22.5.6, 22.5.8", "11.4, 11.5.6", "2610"),
        new(ShearSection, "22.5.1.2", "11.5.6.8", "2610, with the limit of later editions"),
        new(MinimumStirrups, "9.6.3", "11.5.5", "2610"),
        new(StirrupSpacing, "9.7.6.2.2", "11.5.4", "2610"),
        new(CheckKind.Torsion, "22.7, 9.6.4, 9.7.6.3"),
        new(TorsionSection, "22.7.7.1"),
        new(CheckKind.TorsionBars, "22.7.6.1, 9.6.4.3, 9.7.5"),
        new(Punching, "22.6, 8.4.4.2", "11.12", "1707"),
        new(MomentTransfer, "8.4.2.2", "13.3.3", "920, with the share of later editions"),
        new(StudLayout, "8.7.7, 22.6.8"),
        new(SeismicDrift, "18.14.5"),
        new(LiveDeflection, "24.2.2", "9.5.4", "909"),
        new(TotalDeflection, "24.2.2, 24.2.4", "9.5.4", "909"),
        new(CheckKind.Cover, "20.5.1.3.2", "7.7.3", "2616"),
        new(Precompression, "8.6.2.1", "18.12.4"),
        new(TendonSpacing, "8.7.2.3", "18.12.4"),
        new(Fit, "25.2", "7.6", "804"),
        new(JackingStress, "20.3.2.5.1", "18.5.1", "2606"),
        new(SeatedStress, "20.3.2.5.1", "18.5.1", "2606"),
        new(EffectiveStress, null, null, "2606"),
        new(Elongation, "26.10.2", "18.18.1", "2621"),
        new(CheckKind.Anchorage, "25.9.4", "18.13, by the method of ACI 318-19", "2614, by the method of ACI 318-19"),
        new(CheckKind.Materials, "19.2.1.1, 20.3"),
        new(Durability, "19.3.2.1"),
        new(StressingStrength, "25.9.4.5.4"),
        new(Losses, "20.3.2.6"),
        new(Restraint, "5.3.6, 8.6.2.1"),
        new(Hangers, "R9.7.6.2.1"),
        new(LiveReduction, "5.2.3, with ASCE 7, 4.7"),
        new(Bearing, "7.4.2.1, 9.4.2.1"),
        new(Overhang, "22.3"),
        new(JointShear, "22.9.4"),
        new(PourStrip, "25.5.2.1"),
        new(CompressionTies, "9.7.6.4"),
        new(PanelDeflection, "24.2.2"),
    ];

    /// <summary>By the numbers of 318-19.</summary>
    public static readonly Dictionary<CheckKind, string> WithoutPrestress = new()
    {
        [CrackControl] = "24.3.2",
        [CheckKind.Flexure] = "22.3, 21.2.2",
        [Ductility] = "7.3.3.1, 8.3.3.1, 9.3.3.1",
        [BarSpacing] = "7.7.2.3, 8.7.2.2",
        [Shear] = "22.5.5, 22.5.8",
        [LaterDeflection] = "24.2.2, 24.2.4",
    };

    public static readonly Dictionary<Symbol, string> OfSharedLines = new()
    {
        [Sym.Mmin] = "7.6.2.1, 8.6.2.2, 9.6.2.1",
        [Sym.Ppu] = "5.3.12",
        [Sym.Tburst] = "R25.9.4.3.1",
        [Sym.dBurst] = "R25.9.4.3.1",
        [Sym.Tflange] = "R25.9.4.3.1",
        [Sym.Tspall] = "25.9.4.4",
    };

    public static readonly Dictionary<CheckKind, string> Of2019 = Column(row => row.In2019);
    public static readonly Dictionary<CheckKind, string> Of2014 = Column(row => row.In2019 is null ? null : In2014(row.In2019));
    public static readonly Dictionary<CheckKind, string> Of1989 = Column(row => row.In1989);
    public static readonly Dictionary<CheckKind, string> Of1963 = Column(row => row.In1963);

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

    private static Dictionary<CheckKind, string> Column(Func<Row, string?> clause) =>
        Table.Where(row => clause(row) is not null).ToDictionary(row => row.Kind, row => clause(row)!);

    private sealed record Row(CheckKind Kind, string? In2019, string? In1989 = null, string? In1963 = null);
}
