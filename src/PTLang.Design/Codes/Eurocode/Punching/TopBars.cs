using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Punching;
using PTLang.Design.Steel;
using PTLang.Engine.Conditions;
using PTLang.Engine.Numerics;
using PTLang.Engine.Sections;

namespace PTLang.Design.Codes.Eurocode.Punching;

/// <summary>The top bars that serve one control perimeter. Only those anchored beyond it give it d and ρl (6.4.4, with figure 6.3).</summary>
/// <param name="area">What the perimeter lies around.</param>
/// <param name="total">The depth of the slab there.</param>
internal sealed class TopBars(Ec2Frame frame, ColumnJoint joint, Footprint area, double total)
{
    /// <summary>The floor of 9.1N, which chosen bars reach.</summary>
    private const double UsualRatio = 0.0013;

    /// <summary>The least top steel of TR43. Fewer bars are a token, and do not set d.</summary>
    private const double LeastRatio = 0.00075;

    /// <summary>At every column, the bars that it has for other reasons run on past its outermost perimeter.</summary>
    public static IEnumerable<BarNeed> Needs(Ec2Frame frame, IReadOnlyList<BarNeed> others) =>
        from support in Enumerable.Range(0, frame.Frame.Supports.Count)
        where frame.TwoWay && frame.Frame.IsSlabOnColumn(support)
        let joint = new ColumnJoint(frame.Basis, frame.Analysis, support)
        let most = others.Where(need => need.Face is Face.Top && need.Home == Site.Support(support)).Max(need => (double?)need.Area)
        from part in LoadedSection.AreasOf(joint)
        from need in new TopBars(frame, joint, part.Footprint, part.Depth).Needs(part.Name is "column" ? most ?? 0 : 0)
        select need;

    /// <summary>From the top to the mean of the two layers (6.32). An unknown layer lies just under this frame's bars; without bars, the tendons count.</summary>
    public double Inset(BarLayout layout) =>
        joint.Faces.Max(face =>
        {
            var bars = layout.At(face, Face.Top);
            var diameter = 2 * (bars.OuterInset - frame.Criteria.Covers[face.Member].BarTop);
            return PerWidth(layout, face) >= LeastRatio * DepthAt(face)
                ? (bars.Inset + (joint.Crossing?.Inset ?? bars.Inset + diameter)) / 2
                : joint.TopToSteel;
        });

    /// <summary>The anchored area in each inch of the band over the column. Top bars lie evenly over the column strip.</summary>
    public double PerWidth(BarLayout layout, Station face)
    {
        // In a cantilever the perimeter may be near the tip, where the bars are hooked and need only be there.
        var (band, beyond) = (BandAt(face), layout.At(PerimeterFrom(face), Face.Top, BandAt(face)));
        return Math.Min(layout.At(face, Face.Top, band).Developed, IsCantilever(face) ? beyond.Area : beyond.Developed) / band;
    }

    private IEnumerable<BarNeed> Needs(double most) =>
        from face in joint.Faces
        let atFace = frame.Detailing.DistanceOf(face)
        let least = UsualRatio * BandAt(face) * DepthAt(face)
        from at in IsCantilever(face) ? [atFace] : new[] { atFace, PerimeterFrom(face) }
        select new BarNeed(Site.Support(joint.Index), Face.Top, at, at, at == atFace ? least : Math.Max(least, most))
        {
            Developed = true,
            Origin = atFace,
        };

    private bool IsCantilever(Station face) => frame.Frame.Members[face.Member].IsCantilever;

    // That of one layer of the usual bar: the real d is a little less, so the perimeter is no further out.
    private double DepthAt(Station face) =>
        Math.Max(total / 10, total - frame.Criteria.Covers[face.Member].BarTop - frame.Criteria.Rebar.Top.Diameter / 2);

    private double BandAt(Station face) =>
        Math.Min(face.Section.Section.Tributary, Math.Max(frame.ColumnStrip(face.Member), area.Left + area.Right + 6 * DepthAt(face)));

    private double PerimeterFrom(Station face)
    {
        var (ahead, length) = (face.Place.Side is Side.Right, frame.Frame.Members[face.Member].Length);
        var reach = Math.Min((ahead ? area.Ahead : area.Back) + 2 * DepthAt(face), IsCantilever(face) ? length : length / 2);
        return frame.Detailing.DistanceOf(face.Member, ahead ? reach : length - reach);
    }
}
