using PTLang.Codes.En1992.Basis;
using PTLang.Design.Basis;

namespace PTLang.Codes.En1992;

/// <summary>Eurocode 2's part of the language.</summary>
internal static class Ec2Vocabulary
{
    private static readonly (int Cylinder, int Cube)[] Classes =
    [
        (20, 25),
        (25, 30),
        (28, 35),
        (30, 37),
        (32, 40),
        (35, 45),
        (40, 50),
        (45, 55),
        (50, 60),
        (55, 67),
        (60, 75),
        (70, 85),
        (80, 95),
        (90, 105),
    ];

    public static IReadOnlyDictionary<string, string> Defaults { get; } =
        new Dictionary<string, string>
        {
            ["frame.exposure"] = "XC1",
            ["frame.humidity"] = "50%",
            ["frame.stressing-age"] = "5 days",
            ["frame.cross-precompression"] = "0 MPa",
            ["concrete.weight"] = "25 kN/m3",
            ["strand.diameter"] = "15.7 mm",
            ["strand.fpu"] = "1860 MPa",
            ["strand.modulus"] = "195 GPa",
            ["strand.fse"] = "60%",
            ["strand.friction"] = "0.06",
            ["strand.wobble"] = "0.003 /m",
            ["strand.seating"] = "6 mm",
            ["rebar.fy"] = "500 MPa",
            ["rebar.top"] = "16 mm",
            ["rebar.bottom"] = "12 mm",
            ["rebar.stirrup"] = "10 mm",
            ["studs.fy"] = "500 MPa",
            ["prices.per"] = "kg",
        };

    public static Vocabulary Vocabulary { get; } =
        new()
        {
            Declarations =
            [
                new("annex", "office", "The nationally determined parameters of Eurocode 2. Those left out have their recommended values."),
            ],
            Properties = [.. Ec2Settings.Properties, .. Ndp.All.Select(parameter => parameter.Property)],
            Names =
            [
                .. Classes.Select(grade => new BuiltInName("concrete", $"C{grade.Cylinder}/{grade.Cube}", $"fc = {grade.Cylinder} MPa")),
                new("annex", "recommended", ""),
                new("annex", "UK", $"{Ndp.UnitedKingdom}, cover-standard = BS8500, area-reduction = UK"),
            ],
            Unused = new Dictionary<string, string>
            {
                ["frame.fire-rating"] = "EN 1992-1-2 is not covered: state the 'cover' that it asks for.",
                ["frame.sustained"] = "The frame's 'category' sets ψ2, and 'psi2' in an annex replaces it.",
                ["frame.long-term-factor"] = "Creep follows from 'humidity' and 'stressing-age'.",
                ["frame.cracked-stiffness"] = "Curvature is interpolated by 7.4.3. Take it out.",
                ["frame.strain-compatibility"] = "Bonded tendons always follow it. Take it out.",
                ["frame.gamma-v"] = "Punching takes k from table 6.1. Take it out.",
                ["frame.sds"] = "EN 1998 is not covered. Take it out.",
                ["frame.reserve-strength"] = "Take it out.",
                ["frame.cracking-moment"] = "Members with unbonded tendons always reach 1.15Mcr. Take it out.",
                ["concrete.lambda"] = "Lightweight concrete is not covered.",
                ["factors.dead"] = "Give 'gamma-g' in an annex.",
                ["factors.live"] = "Give 'gamma-q' in an annex.",
                ["factors.wind"] = "Give 'gamma-q' in an annex.",
                ["factors.secondary"] = "Give 'gamma-p-fav' and 'gamma-p-unfav' in an annex.",
            },
            Notation = Ec2Notation.Names,
        };
}
