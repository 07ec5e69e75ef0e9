using PTLang.Codes.Aci318.Checks.Flexure;
using PTLang.Codes.Aci318.Flexure;
using PTLang.Design.Basis;
using PTLang.Design.Checks;
using static PTLang.Design.Checks.CheckKind;

namespace PTLang.Codes.Aci318.Editions;

/// <summary>Each edition is its neighbour with what differs.</summary>
internal static class Editions
{
    private static readonly SafetyFactors Since2002 = new(
        new(1.2, 1.6, RoofLive: 0.5),
        1,
        [
            new(1.4),
            new(1.2, 1.6, Snow: 0.5),
            new(1.2, 1, RoofLive: 1.6),
            new(1.2, 1, Snow: 1.6),
            new(1.2, RoofLive: 1.6, Wind: 0.5),
            new(1.2, Snow: 1.6, Wind: 0.5),
            new(1.2, 1, RoofLive: 0.5, Wind: 1),
            new(1.2, 1, Snow: 0.5, Wind: 1),
            new(1.2, 1, Snow: 0.2, Seismic: 1),
            new(0.9, Wind: 1),
            new(0.9, Seismic: 1),
        ],
        0.75,
        new StrainLimits(FollowsGrade: false)
    );

    public static Edition Aci14 { get; } =
        new(
            "ACI318-14",
            "ACI 318-14",
            Since2002,
            new Dictionary<CheckKind, string>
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
                [CheckKind.Shear] = "22.5.8, 22.5.10",
                [ShearSection] = "22.5.1.2",
                [MinimumStirrups] = "9.6.3",
                [StirrupSpacing] = "9.7.6.2.2",
                [CheckKind.Punching] = "22.6, 8.4.4.2",
                [MomentTransfer] = "8.4.2.3",
                [StudLayout] = "8.7.7, 22.6.8",
                [SeismicDrift] = "18.14.5",
                [LiveDeflection] = "24.2.2",
                [TotalDeflection] = "24.2.2, 24.2.4",
                [CheckKind.Cover] = "20.6.1.3.2",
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
            }
        );

    public static Edition Aci19 { get; } =
        Aci14 with
        {
            Name = "ACI318-19",
            Title = "ACI 318-19",
            Factors = Since2002 with { Ductility = new StrainLimits(FollowsGrade: true) },
            Clauses = new Dictionary<CheckKind, string>(Aci14.Clauses)
            {
                [CheckKind.Shear] = "22.5.6, 22.5.8",
                [MomentTransfer] = "8.4.2.2",
                [CheckKind.Cover] = "20.5.1.3.2",
            },
            RaisedShearFloor = true,
            LegSpacing = true,
            SizeEffect = true,
            OpeningReach = 4,
            StripOpenings = false,
            PrestressedDrift = true,
            GradeFactor = true,
        };

    public static Edition Aci19M { get; } =
        Aci19 with
        {
            Name = "ACI318M-19",
            Title = "ACI 318M-19",
            Metric = true,
            Defaults = new Dictionary<string, string> { ["frame.cross-precompression"] = "0.9 MPa" },
        };

    public static Edition Aci89 { get; } =
        new(
            "ACI318-89",
            "ACI 318-89",
            new(
                new(1.4, 1.7, RoofLive: 1.7),
                1.3,
                [
                    new(1.4, 1.7, Snow: 1.7),
                    new(1.05, 1.275, RoofLive: 1.275, Wind: 1.275),
                    new(1.05, 1.275, Snow: 1.275, Wind: 1.275),
                    new(0.9, Wind: 1.3),
                    new(1.05, 1.275, RoofLive: 1.275, Seismic: 1.4025),
                    new(1.05, 1.275, Snow: 1.275, Seismic: 1.4025),
                    new(0.9, Seismic: 1.43),
                ],
                0.85,
                new IndexLimits(Fixed: null)
            ),
            new Dictionary<CheckKind, string>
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
                [CheckKind.Shear] = "11.4, 11.5.6",
                [ShearSection] = "11.5.6.8",
                [MinimumStirrups] = "11.5.5",
                [StirrupSpacing] = "11.5.4",
                [CheckKind.Punching] = "11.12",
                [MomentTransfer] = "13.3.3",
                [LiveDeflection] = "9.5.4",
                [TotalDeflection] = "9.5.4",
                [CheckKind.Cover] = "7.7.3",
                [Precompression] = "18.12.4",
                [TendonSpacing] = "18.12.4",
                [Fit] = "7.6",
                [JackingStress] = "18.5.1",
                [SeatedStress] = "18.5.1",
                [Elongation] = "18.18.1",
                [Anchorage] = "18.13, by the method of ACI 318-19",
            }
        )
        {
            OneWayTension = (6, 0.5),
            GreatestTension = 12,
            Compression = 0.45,
            SimpleEnds = (2, 0.60),
            BondedStress = TendonStress.BondedWithoutBars,
            MinimumBars = MinimumBars.EveryPoint,
            CrackingMomentUnbonded = true,
            ReserveStrength = true,
            CrackedStiffness = CrackedStiffness.Pti,
            TendonShear = false,
            LeastStirrups = LeastStirrups.Flat,
            PunchingRoot = (Math.Sqrt(5000), Math.Sqrt(35)),
            SeatedStress = (0.82, 0.74),
        };

    public static Edition Aci63 { get; } =
        Aci89 with
        {
            Name = "ACI318-63",
            Title = "ACI 318-63",
            Factors = new(
                new(1.5, 1.8, RoofLive: 1.8),
                1.25,
                [
                    new(1.5, 1.8, Snow: 1.8),
                    new(1.25, 1.25, RoofLive: 1.25, Wind: 1.25),
                    new(1.25, 1.25, Snow: 1.25, Wind: 1.25),
                    new(0.9, Wind: 1.1),
                    new(1.25, 1.25, RoofLive: 1.25, Seismic: 1.25),
                    new(1.25, 1.25, Snow: 1.25, Seismic: 1.25),
                    new(0.9, Seismic: 1.1),
                ],
                0.85,
                new IndexLimits(Fixed: 0.30)
            ),
            Clauses = new Dictionary<CheckKind, string>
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
                [CheckKind.Shear] = "2610",
                [ShearSection] = "2610, with the limit of later editions",
                [MinimumStirrups] = "2610",
                [StirrupSpacing] = "2610",
                [CheckKind.Punching] = "1707",
                [MomentTransfer] = "920, with the share of later editions",
                [LiveDeflection] = "909",
                [TotalDeflection] = "909",
                [CheckKind.Cover] = "2616",
                [Fit] = "804",
                [JackingStress] = "2606",
                [SeatedStress] = "2606",
                [EffectiveStress] = "2606",
                [Elongation] = "2621",
                [Anchorage] = "2614, by the method of ACI 318-19",
            },
            GreatestTension = 6,
            LateralIncrease = 4.0 / 3,
            CrackingWaiver = false,
            SimpleEnds = (1, 0.60),
            UnbondedStress = TendonStress.Unbonded1963,
            BondedStress = TendonStress.Bonded1963,
            MinimumBars = MinimumBars.TensionBlock,
            ReserveStrength = false,
            SimplifiedShear = false,
            TendonShear = true,
            OffsetCrack = true,
            LeastStirrups = LeastStirrups.Everywhere,
            PunchingTerms = false,
            SeatedStress = (1, 0.70),
            JackingYield = 1,
            ElongationTolerance = 0.05,
        };

    public static IReadOnlyList<Edition> All { get; } = [Aci19, Aci19M, Aci14, Aci89, Aci63];
}
