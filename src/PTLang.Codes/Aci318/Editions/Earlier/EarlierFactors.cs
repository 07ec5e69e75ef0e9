using PTLang.Codes.Aci318.Loads;

namespace PTLang.Codes.Aci318.Editions.Earlier;

/// <summary>The load factors before 2002, with the φ for shear that goes with them.</summary>
internal static class EarlierFactors
{
    public static readonly SafetyFactors Of1989 = new(
        new(1.4, 1.7, RoofLive: 1.7),
        Wind: 1.3,
        [
            new(1.4, 1.7, Snow: 1.7),
            new(1.05, 1.275, RoofLive: 1.275, Wind: 1.275),
            new(1.05, 1.275, Snow: 1.275, Wind: 1.275),
            new(0.9, Wind: 1.3),
            new(1.05, 1.275, RoofLive: 1.275, Seismic: 1.4025),
            new(1.05, 1.275, Snow: 1.275, Seismic: 1.4025),
            new(0.9, Seismic: 1.43),
        ],
        ShearPhi: 0.85
    );

    public static readonly SafetyFactors Of1963 = new(
        new(1.5, 1.8, RoofLive: 1.8),
        Wind: 1.25,
        [
            new(1.5, 1.8, Snow: 1.8),
            new(1.25, 1.25, RoofLive: 1.25, Wind: 1.25),
            new(1.25, 1.25, Snow: 1.25, Wind: 1.25),
            new(0.9, Wind: 1.1),
            new(1.25, 1.25, RoofLive: 1.25, Seismic: 1.25),
            new(1.25, 1.25, Snow: 1.25, Seismic: 1.25),
            new(0.9, Seismic: 1.1),
        ],
        ShearPhi: 0.85
    );
}
