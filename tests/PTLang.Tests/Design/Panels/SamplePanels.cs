using PTLang.Design.Panels;
using PTLang.Tests.Support;

namespace PTLang.Tests.Design.Panels;

internal static class SamplePanels
{
    /// <summary>With both ways' tendons from 1 in to 7 in above the soffit, under 1 psi.</summary>
    public const string Square = "span-x = 20 ft, span-y = 20 ft, depth = 8 in, balance = 144 psf, outer = both";

    public static PanelBalance Of(string properties) => Frames.Sound(Frames.Compile($"panel bay {{ {properties} }}")).Panels[0].Balance;
}
