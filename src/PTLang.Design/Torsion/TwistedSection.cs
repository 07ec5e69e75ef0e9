using PTLang.Design.Basis;

namespace PTLang.Design.Torsion;

/// <summary>The solid web that resists a torque, with the slab that is cast beside it.</summary>
/// <param name="Cover">To the main bars, which lie just inside the stirrups. That at the bottom serves the sides too.</param>
public sealed record TwistedSection(double Width, double Depth, Cover Cover, BarSize Stirrup, BarSize Bar, double Fc)
{
    /// <summary>On each side, how far the slab goes beyond the web, and its thickness.</summary>
    public (double Reach, double Thickness)[] Slabs { get; init; } = [];

    /// <summary>Between the centrelines of the closed stirrup's legs, as is the next.</summary>
    public double CoreWidth => Math.Max(Stirrup.Diameter, Width - 2 * Cover.BarBottom + Stirrup.Diameter);

    public double CoreDepth => Math.Max(Stirrup.Diameter, Depth - Cover.BarTop - Cover.BarBottom + Stirrup.Diameter);

    /// <summary>From a face to the centres of the longitudinal bars, where that is greatest.</summary>
    public double BarInset => Math.Max(Cover.BarTop, Cover.BarBottom) + Bar.Diameter / 2;

    /// <summary>A closed stirrup with two hooks of six diameters.</summary>
    public double StirrupLength => 2 * (CoreWidth + CoreDepth) + 12 * Stirrup.Diameter;

    public static TwistedSection Of(Section section, Cover cover, BarSize stirrup, BarSize bar, double fc) =>
        new(section.ShearWidth, section.Depth, cover, stirrup, bar, fc)
        {
            Slabs = section.IsFlanged ? [SlabOf(section, section.Left), SlabOf(section, section.Right)] : [],
        };

    /// <summary>One in each corner, and others between them at no more than a pitch.</summary>
    public int LeastBars(double pitch)
    {
        int Spaces(double side) => (int)Math.Max(1, Math.Ceiling((side - Stirrup.Diameter - Bar.Diameter) / pitch - 1e-9));
        return 2 * (Spaces(CoreWidth) + Spaces(CoreDepth));
    }

    private static (double, double) SlabOf(Section section, Wing wing) => (Math.Max(0, wing.Tributary - section.Web / 2), wing.Slab);
}
