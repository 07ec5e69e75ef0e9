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
            Notation = new(
                new (string Plain, string Own)[]
                {
                    ("M_u", "M_Ed"),
                    ("M_n", "M_Rd"),
                    ("φM_n", "M_Rd"),
                    ("V_u", "V_Ed"),
                    ("V_c", "V_Rd,c"),
                    ("φV_n", "V_Rd"),
                    ("v_u", "v_Ed"),
                    ("φv_c", "v_Rd,c"),
                    ("φv_n", "v_Rd,cs"),
                    ("γ_v", "k"),
                    ("b_o", "u"),
                    ("A_v/s", "A_sw/s"),
                    ("M_D", "M_G"),
                    ("M_L", "M_Q"),
                    ("M_Lr", "M_Qr"),
                    ("V_D", "V_G"),
                    ("V_L", "V_Q"),
                    ("V_Lr", "V_Qr"),
                    ("f′_c", "f_ck"),
                    ("f′_ci", "f_ck(t)"),
                    ("f_y", "f_yk"),
                    ("f_pu", "f_pk"),
                    ("f_se", "σ_pm"),
                    ("f_ps", "σ_pd"),
                    ("f_pb", "σ_pb"),
                    ("A_ps", "A_p"),
                    ("f_pe", "σ_cP"),
                    ("f_t", "σ_ct"),
                    ("f_c", "σ_c"),
                    ("f_lim", "σ_lim"),
                    ("f_pc", "σ_cp"),
                    ("f_min", "σ_min"),
                    ("f_max", "σ_max"),
                    ("f_s", "σ_s"),
                    ("f′_s", "σ′_s"),
                    ("N_c", "F_ct"),
                    ("S", "W"),
                    ("a", "λx"),
                    ("Δ_L", "δ_Q"),
                    ("Δ_cr", "δ_cr"),
                    ("Δ_cr,D", "δ_cr,0"),
                }.ToDictionary()
            ),
        };
}
