using PTLang.Design.Basis;

namespace PTLang.Design.Steel;

/// <summary>The width that bars may take at one face of a member, gaps included: in the outer layer, and in each further one.</summary>
public readonly record struct BarClearance(double Cover, double Outer, double Inner, int MostLayers)
{
    public static double PitchOf(BarSize size) => size.Diameter + Math.Max(TendonStack.Gap, size.Diameter);

    /// <summary>Of counted bars side by side, from the first to the last.</summary>
    public static double WidthOf(IEnumerable<BarGroup> groups) => groups.Sum(bars => bars.Count * PitchOf(bars.Size)) - TendonStack.Gap;

    public static BarClearance Of(DesignBasis basis, FrameAnalysis analysis, int member, Face face)
    {
        var (section, cover, bar) = (basis.Frame.Members[member].Section, basis.Criteria.Covers[member], basis.Criteria.Rebar.At(face));
        if (!basis.Frame.IsBeam(member))
            return new(cover.ToBar(face), section.Tributary, section.Tributary, 1);

        var outline = SectionOutline.Bending(section);
        var faceWidth = face is Face.Top ? outline.Bands[0].TopWidth : outline.Bands[^1].BottomWidth;
        double Clear(double width) => Math.Max(PitchOf(bar), width - 2 * cover.BarBottom + TendonStack.Gap);
        var (outer, inner) = (Clear(faceWidth), Clear(Math.Min(faceWidth, Math.Max(section.Web, section.ShearWidth))));

        // Tendons that come down into the outer layer leave it only the corner bars and what lies beside them.
        var (stack, top) = (TendonStack.In(basis, member), basis.Frame.Members[member].TopOf(section));
        var shares = analysis
            .RunsIn(member)
            .Any(run =>
                (face is Face.Top ? top - run.Height.Extremes().Greatest.Value : run.Height.Extremes().Least.Value - top + section.Depth)
                    - stack.Depth / 2
                < cover.ToBar(face) + bar.Diameter - 1e-6
            );
        return new(cover.ToBar(face), shares ? Math.Min(outer, Math.Max(2 * PitchOf(bar), outer - stack.RowWidth)) : outer, inner, 3);
    }

    public double Capacity => Outer + (MostLayers - 1) * Inner;

    /// <summary>From the face to the centroid of bars that take this much width in all.</summary>
    public double InsetOf(double width, double diameter)
    {
        var (moment, left) = (0.0, width - Outer);
        for (var layer = 1; left > 1e-6 && layer < MostLayers; layer++, left -= Inner)
            moment += layer * (layer == MostLayers - 1 ? left : Math.Min(left, Inner));
        return Cover + diameter / 2 + (moment == 0 ? 0 : moment / width * (diameter + TendonStack.Gap));
    }
}
