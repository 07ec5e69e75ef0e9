using PTLang.Design.Basis;
using PTLang.Engine.Model;
using PTLang.Engine.Quantities;

namespace PTLang.Codes.En1992.Basis;

internal enum ExposureClass
{
    X0,
    XC1,
    XC2,
    XC3,
    XC4,
    XD1,
    XD2,
    XD3,
    XS1,
    XS2,
    XS3,
}

/// <summary>Slow, normal and rapid hardening (3.1.2).</summary>
internal enum Cement
{
    S,
    N,
    R,
}

/// <summary>The properties that Eurocode 2 adds to a frame and its materials, and what one frame gives them.</summary>
internal sealed class Ec2Settings(CodeSettings settings)
{
    private readonly CodeSetting[] proofs = [.. settings.All.Where(setting => setting.Name is "fp01k")];
    private readonly CodeSetting[] ducts = [.. settings.All.Where(setting => setting.Name is "duct-material")];

    public static IReadOnlyList<CodeProperty> Properties { get; } =
    [
        new("frame", "exposure", "The exposure class, which sets the cover and the limits on cracks.")
        {
            Words = Enum.GetNames<ExposureClass>(),
        },
        new(
            "frame",
            "category",
            "The category of use: A homes, B offices, C assembly, D shops, E storage, F cars, G heavier vehicles.",
            "B"
        )
        {
            Words = ["A", "B", "C", "D", "E", "F", "G"],
        },
        new("frame", "combinations", "The ultimate combination of EN 1990: 6.10, or the worse of 6.10a and 6.10b.", "eq6.10")
        {
            Words = ["eq6.10", "eq6.10ab"],
        },
        new(
            "frame",
            "flat-slab",
            "How a two-way slab is judged in service: by crack width in its column strip, or by the mean stresses of TR43.",
            "EC2"
        )
        {
            Words = ["EC2", "TR43"],
        },
        new("frame", "cross-steel", "The ratio of bonded top steel across a two-way frame at its columns, for punching.", "0%")
        {
            Measure = Measure.Percent,
            Range = new(0, 0.04),
        },
        new("annex", "cover-standard", "What sets the cover for durability: tables 4.4N and 4.5N, or BS 8500 as well.", "EC2")
        {
            Words = ["EC2", "BS8500"],
        },
        new("annex", "area-reduction", "How live load may be reduced by its area: by EN 1991-1-1, 6.3.1.2(10), or by the UK's annex.", "EN")
        {
            Words = ["EN", "UK"],
        },
        new("concrete", "cement", "The class of the cement: slow, normal or rapid.", "N") { Words = Enum.GetNames<Cement>() },
        new("strand", "fp01k", "The 0.1% proof stress, as a share of fpu.", "88%") { Measure = Measure.Percent, Range = new(0.7, 0.95) },
        new("strand", "rho1000", "The relaxation after 1000 hours; 2.5%, or 8% if stress-relieved.")
        {
            Measure = Measure.Percent,
            Range = new(0.005, 0.15),
        },
        new("strand", "duct-material", "What a bonded strand's duct is made of, for the width that carries shear.", "plastic")
        {
            Words = ["plastic", "metal"],
        },
        new("rebar", "ductility", "The ductility class, which limits redistribution.", "B") { Words = ["A", "B", "C"] },
        new("limits", "later-deflection", "The span over the deflection after construction.", "500") { Range = new(50, 100_000) },
        new("limits", "elongation", "How far a measured elongation may differ from the calculated one.", "5%")
        {
            Measure = Measure.Percent,
            Range = new(0.01, 0.2),
        },
    ];

    public Annex Annex => field ??= new(settings);

    public ExposureClass Exposure { get; } =
        Enum.TryParse<ExposureClass>(settings.Word("exposure"), out var known) ? known : ExposureClass.XC1;

    public Cement Cement { get; } = Enum.TryParse<Cement>(settings.Word("cement"), out var known) ? known : Cement.N;

    public bool SplitCombination { get; } = settings.Word("combinations") is "eq6.10ab";

    public bool Tr43 { get; } = settings.Word("flat-slab") is "TR43";

    public bool Bs8500 { get; } = settings.Word("cover-standard") is "BS8500";

    public bool BrittleBars { get; } = settings.Word("ductility") is "A";

    public string? Category => settings.Word("category");

    public bool UkAreaReduction => settings.Word("area-reduction") is "UK";

    public double CrossSteel { get; } = settings.Number("cross-steel") ?? 0;

    public double LaterDeflection => settings.Number("later-deflection")!.Value;

    public double ElongationTolerance => settings.Number("elongation")!.Value;

    /// <summary>fp0,1k.</summary>
    public double ProofOf(Strand strand) => strand.Fpu * Of(strand, proofs)!.Number!.Value;

    /// <summary>3.3.2(6): low-relaxation strand is of class 2, and other strand of class 1.</summary>
    public double RelaxationOf(Strand strand) => settings.Number("rho1000", strand.Name) ?? (strand.LowRelaxation ? 0.025 : 0.08);

    public bool HasMetalDuct(Strand strand) => strand.Bonded && Of(strand, ducts)?.Word is "metal";

    private static CodeSetting? Of(Strand strand, CodeSetting[] ofEachStrand)
    {
        foreach (var setting in ofEachStrand)
        {
            if (setting.Strand == strand.Name)
                return setting;
        }

        return null;
    }
}
