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

/// <summary>What one frame gives the properties that Eurocode 2 adds to the language.</summary>
internal sealed class Ec2Settings(CodeSettings settings)
{
    private readonly CodeSetting[] proofs = [.. settings.All.Where(setting => setting.Name is "fp01k")];
    private readonly CodeSetting[] ducts = [.. settings.All.Where(setting => setting.Name is "duct-material")];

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
