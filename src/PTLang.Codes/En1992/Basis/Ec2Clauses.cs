using static PTLang.Design.Checks.CheckKind;

namespace PTLang.Codes.En1992.Basis;

/// <summary>The clause that each kind of check cites.</summary>
internal static class Ec2Clauses
{
    public static Dictionary<Symbol, string> OfSharedLines { get; } = new()
    {
        [Sym.Mmin] = "9.2.1.1(4)",
        [Sym.Ppu] = "2.4.2.2(3)",
        [Sym.Tburst] = "Eq. 6.58",
        [Sym.Tflange] = "Eq. 6.58",
        [Sym.Tspall] = "ACI 318-19, 25.9.4.4",
    };

    public static IReadOnlyDictionary<CheckKind, string> WithoutPrestress { get; } =
        new Dictionary<CheckKind, string> { [CheckKind.Flexure] = "6.1, 9.2.1.3", [BarSpacing] = "9.3.1.1(3)" };

    public static IReadOnlyDictionary<CheckKind, string> All { get; } =
        new Dictionary<CheckKind, string>
        {
            [ServiceTension] = "7.1(2)",
            [ServiceCompression] = "7.2(2)",
            [SustainedCompression] = "7.2(3)",
            [TransferTension] = "7.1(2), 3.1.2(9)",
            [TransferCompression] = "5.10.2.2(5)",
            [CrackControl] = "7.3.1, 7.3.4",
            [Decompression] = "7.3.1(5)",
            [BarStress] = "7.2(5)",
            [CheckKind.Flexure] = "6.1, 5.10.8, 9.2.1.3",
            [Ductility] = "5.5(4)",
            [Redistribution] = "5.5(4)",
            [CrackingMoment] = "9.2.1.1(4)",
            [MinimumSteel] = "9.2.1.1, 7.3.2, 9.3.1.1",
            [MaximumSteel] = "9.2.1.1(3)",
            [BarSpacing] = "9.3.1.1(3)",
            [Development] = "8.4, 9.2.1.4, 9.3.1.2",
            [Integrity] = "9.4.1(3)",
            [Temperature] = "9.3.1.1(2)",
            [CheckKind.Shear] = "6.2.2, 6.2.3",
            [ShearSection] = "6.2.3(3), 6.2.4(4)",
            [MinimumStirrups] = "9.2.2(5)",
            [StirrupSpacing] = "9.2.2(6), (8)",
            [CheckKind.Torsion] = "6.3.2, 9.2.3",
            [TorsionSection] = "6.3.2(4)",
            [CheckKind.TorsionBars] = "6.3.2(3), 9.2.3(4)",
            [CheckKind.Punching] = "6.4",
            [MomentTransfer] = "9.4.2, I.1.2(5)",
            [StudLayout] = "9.4.3",
            [TotalDeflection] = "7.4.1(4), 7.4.3",
            [LaterDeflection] = "7.4.1(5), 7.4.3",
            [CheckKind.Cover] = "4.4.1",
            [Fit] = "8.2, 8.10.1.3",
            [JackingStress] = "5.10.2.1",
            [SeatedStress] = "5.10.3",
            [EffectiveStress] = "7.2(5)",
            [Elongation] = "5.10.2.3(1)",
            [CheckKind.Anchorage] = "8.10.3, 6.5",
            [CheckKind.Materials] = "3.3",
            [CheckKind.Durability] = "table E.1N",
            [StressingStrength] = "5.10.2.2(3)",
            [Losses] = "5.10.4 to 5.10.6",
            [Restraint] = "2.3.2.2",
            [Hangers] = "9.2.5",
            [LiveReduction] = "with EN 1991-1-1, 6.3.1.2(10)",
            [Bearing] = "5.3.2.2",
            [Overhang] = "6.1",
            [JointShear] = "6.2.5",
            [PourStrip] = "8.7.3",
            [CompressionTies] = "9.2.1.2(3)",
            [PanelDeflection] = "7.4.1",
        };
}
