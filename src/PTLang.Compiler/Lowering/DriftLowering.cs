using PTLang.Design.Basis;
using PTLang.Design.Punching;

namespace PTLang.Compiler.Lowering;

/// <summary>What a frame says of the building's sway in an earthquake.</summary>
internal static class DriftLowering
{
    public static StoreyDrift Of(Reader top)
    {
        var (category, ratio) = (top.Choice<SeismicCategory>("seismic-category"), top.Optional("drift-ratio"));
        if (category <= SeismicCategory.C)
            top.NoEffect("in seismic design categories A to C", "drift-ratio", "sds");
        else if (ratio is null)
            top.NoEffect("without a 'drift-ratio'", "sds");
        return new(category, ratio, ratio is null ? 0 : top.Optional("sds") ?? 0);
    }
}
