using PTLang.Codes.En1992.Basis;
using PTLang.Codes.En1992.Service;

namespace PTLang.Codes.En1992;

/// <summary>Eurocode 2's part of the language.</summary>
internal static class Ec2Vocabulary
{
    // Table 3.1, and the two classes that BS 8500 adds.
    private const string Classes = "C20/25 C25/30 C28/35 C30/37 C32/40 C35/45 C40/50 C45/55 C50/60 C55/67 C60/75 C70/85 C80/95 C90/105";

    private const string Exposure = "The exposure class, which sets the cover and the limits on cracks.";
    private const string Category = "The category of use: A homes, B offices, C assembly, D shops, E storage, F cars, G heavier vehicles.";
    private const string Ultimate = "The ultimate combination of EN 1990: 6.10, or the worse of 6.10a and 6.10b.";
    private const string FlatSlab =
        "How a two-way slab is judged in service: by crack width in its column strip, or by the mean stresses of TR43.";
    private const string CrossSteel = "The ratio of bonded top steel across a two-way frame at its columns, for punching.";
    private const string CoverStandard = "What sets the cover for durability: tables 4.4N and 4.5N, or BS 8500 as well.";
    private const string AreaReduction = "How live load may be reduced by its area: by EN 1991-1-1, 6.3.1.2(10), or by the UK's annex.";
    private const string Duct = "What a bonded strand's duct is made of, for the width that carries shear.";

    private static readonly CodeProperty[] Properties =
    [
        OneOf("frame", "exposure", Exposure, null, Enum.GetNames<ExposureClass>()),
        OneOf("frame", "category", Category, "B", ["A", "B", "C", "D", "E", "F", "G"]),
        OneOf("frame", "combinations", Ultimate, "eq6.10", ["eq6.10", "eq6.10ab"]),
        OneOf("frame", "flat-slab", FlatSlab, "EC2", ["EC2", "TR43"]),
        Share("frame", "cross-steel", CrossSteel, "0%", 0, 0.04),
        OneOf("annex", "cover-standard", CoverStandard, "EC2", ["EC2", "BS8500"]),
        OneOf("annex", "area-reduction", AreaReduction, "EN", ["EN", "UK"]),
        OneOf("concrete", "cement", "The class of the cement: slow, normal or rapid.", "N", Enum.GetNames<Cement>()),
        Share("strand", "fp01k", "The 0.1% proof stress, as a share of fpu.", "88%", 0.7, 0.95),
        Share("strand", "rho1000", "The relaxation after 1000 hours; 2.5%, or 8% if stress-relieved.", null, 0.005, 0.15),
        OneOf("strand", "duct-material", Duct, "plastic", ["plastic", "metal"]),
        OneOf("rebar", "ductility", "The ductility class, which limits redistribution.", "B", ["A", "B", "C"]),
        new("limits", "later-deflection", "The span over the deflection after construction.", "500") { Range = new(50, 100_000) },
        Share("limits", "elongation", "How far a measured elongation may differ from the calculated one.", "5%", 0.01, 0.2),
    ];

    private static readonly Dictionary<Symbol, string> Letters = new()
    {
        [Sym.Mu] = "M_Ed",
        [Sym.Mn] = "M_Rd",
        [Sym.phiMn] = "M_Rd",
        [Sym.Vu] = "V_Ed",
        [Sym.Vc] = "V_Rd,c",
        [Sym.phiVn] = "V_Rd",
        [Sym.vu] = "v_Ed",
        [Sym.phivc] = "v_Rd,c",
        [Sym.phivn] = "v_Rd,cs",
        [Sym.gammaV] = "k",
        [Sym.bo] = "u",
        [Sym.AvPerS] = "A_sw/s",
        [Sym.MD] = "M_G",
        [Sym.ML] = "M_Q",
        [Sym.MLr] = "M_Qr",
        [Sym.VD] = "V_G",
        [Sym.VL] = "V_Q",
        [Sym.VLr] = "V_Qr",
        [Sym.fc] = "f_ck",
        [Sym.fci] = "f_ck(t)",
        [Sym.fy] = "f_yk",
        [Sym.fpu] = "f_pk",
        [Sym.fse] = "σ_pm",
        [Sym.fps] = "σ_pd",
        [Sym.fpb] = "σ_pb",
        [Sym.Aps] = "A_p",
        [Sym.fpe] = "σ_cP",
        [Sym.ft] = "σ_ct",
        [Sym.fComp] = "σ_c",
        [Sym.fLim] = "σ_lim",
        [Sym.fpc] = "σ_cp",
        [Sym.fMin] = "σ_min",
        [Sym.fMax] = "σ_max",
        [Sym.fs] = "σ_s",
        [Sym.fsPrime] = "σ′_s",
        [Sym.Nc] = "F_ct",
        [Sym.S] = "W",
        [Sym.a] = "λx",
        [Sym.DeltaL] = "δ_Q",
        [Sym.DeltaCr] = "δ_cr",
        [Sym.DeltaCrD] = "δ_cr,0",
    };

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
            Properties = [.. Properties, .. Ndp.All.Select(parameter => parameter.Property)],
            Names =
            [
                .. Classes.Split(' ').Select(name => new BuiltInName("concrete", name, $"fc = {name[1..3]} MPa")),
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
            Notation = new(Letters),
            ShortClauses = new Dictionary<string, string> { [Tr43.Stresses] = "TR43, 5.8", [Tr43.Spacing] = "TR43, 6.3" },
        };

    private static CodeProperty OneOf(string statement, string name, string help, string? usual, string[] words) =>
        new(statement, name, help, usual) { Words = words };

    private static CodeProperty Share(string statement, string name, string help, string? usual, double least, double most) =>
        new(statement, name, help, usual) { Measure = Measure.Percent, Range = new(least, most) };
}
