using PTLang.Codes.En1992.Context;

namespace PTLang.Codes.En1992.Punching;

/// <summary>The top bars of one control perimeter. Only those anchored beyond it give it d and ρl (6.4.4, with figure 6.3).</summary>
/// <param name="area">What the perimeter lies around, with the depth of the slab there.</param>
internal sealed class TopBars(Ec2Context frame, ColumnJoint joint, LoadedArea area)
{
    /// <summary>The floor of 9.1N, which chosen bars reach.</summary>
    private const double UsualRatio = 0.0013;

    /// <summary>The least top steel of TR43. Fewer bars are a token, and do not set d.</summary>
    private const double LeastRatio = 0.00075;

    private Footprint Plan { get; } = joint.Geometry.InFrame(area.Footprint);

    /// <summary>The steel that sets d: the top bars, or the tendons where those are too few or too short.</summary>
    public TopLayer Layer =>
        joint.Slab.IsBare ? joint.Layer : joint
            .Slab.Faces.Select(face => PerWidth(face) >= LeastRatio * DepthAt(face) ? joint.Slab.BarsAt(face, joint.Layout) : joint.Layer)
            .MaxBy(layer => layer.Inset);

    /// <summary>Bars and bonded tendons in each inch of the width, on the side that has less. A stage may come before grouting.</summary>
    /// <param name="distance">From the loaded area to the perimeter; null for the basic one.</param>
    public double Bonded(double? distance) =>
        joint.Slab.IsBare ? 0 : joint.Slab.Faces.Min(face => Bonded(face, distance));

    /// <summary>The same, written out.</summary>
    /// <param name="axis">The frame's direction in the working.</param>
    public Term ShowBonded(Sheet s, string axis, double? distance)
    {
        if (joint.Slab.IsBare)
            return 0;
        var face = joint.Slab.Faces.MinBy(face => Bonded(face, distance))!;
        var note = $"top bars along {axis}, anchored beyond the section";
        var bars = s.Given(new($"A_s{axis}", Measure.Area), PerWidth(face, distance) * BandAt(face), note)
            / s.Given(new($"b_s{axis}", Measure.Size), BandAt(face), "the band that they serve");
        return BondedTendons(face) == 0
            ? bars
            : bars + s.Given(new($"A_p{axis}", Measure.Area), BondedTendons(face), "bonded tendons")
                / s.Given(new($"b_p{axis}", Measure.Size), WidthAt(face), "the strip's width");
    }

    /// <summary>That steel at the basic perimeter and, around a column, at each half depth beyond it that studs may reach.</summary>
    public IEnumerable<AnchoredSteel> Anchored() =>
        Enumerable
            .Range(4, area.Name is LoadedArea.Column ? 40 : 0)
            .Select(step => (double?)(step * DepthAt(joint.Slab.Faces[0]) / 2))
            .Prepend(null)
            .Select(distance => new AnchoredSteel(area.Name, distance, Bonded(distance)));

    /// <summary>The anchored area in each inch of the band over the column. Top bars lie evenly over the column strip.</summary>
    /// <param name="distance">From the loaded area to the perimeter; null for the basic one.</param>
    private double PerWidth(Station face, double? distance = null)
    {
        var (band, layout) = (BandAt(face), joint.Layout!);
        var beyond = layout.At(PerimeterFrom(face, distance), Face.Top, band);

        // Bars that run on to a cantilever's tip can go no further, and are hooked there.
        var tip = face.Place.Side is Side.Right ? frame.Detailing.RightEnd : frame.Detailing.LeftEnd;
        var hooked = IsCantilever(face) ? Math.Min(beyond.Area, layout.At(tip, Face.Top, band).Area) : 0;
        return Math.Min(layout.At(face, Face.Top, band).Developed, Math.Max(beyond.Developed, hooked)) / band;
    }

    /// <param name="most">The area that other clauses ask for over the column.</param>
    public IEnumerable<BarNeed> Needs(double most) =>
        from face in joint.Slab.Faces
        let atFace = frame.Detailing.DistanceOf(face)
        let least = UsualRatio * BandAt(face) * DepthAt(face)
        from at in IsCantilever(face) ? [atFace] : new[] { atFace, PerimeterFrom(face) }
        select new BarNeed(joint.Site, Face.Top, at, at, at == atFace ? least : Math.Max(least, most))
        {
            Developed = true,
            Origin = atFace,
            Band = frame.TwoWay || frame.Frame.IsBeam(face.Member) ? BandAt(face) : null,
        };

    private double Bonded(Station face, double? distance) => PerWidth(face, distance) + BondedTendons(face) / WidthAt(face);

    private double BondedTendons(Station face) =>
        face
            .Tendons.Where(at => joint.Stage is null && at.Tendon.Strand.Bonded && at.Height > face.Section.Centroid)
            .Sum(at => at.Tendon.Area);

    private bool IsCantilever(Station face) => frame.Frame.Members[face.Member].IsCantilever;

    // That of one layer of the usual bar: the real d is a little less, so the perimeter is no further out.
    private double DepthAt(Station face) =>
        Math.Max(area.Depth / 10, area.Depth - frame.Criteria.Covers[face.Member].BarTop - frame.Criteria.Rebar.Top.Diameter / 2);

    // A beam's top bars may lie anywhere in its flange.
    private double BandAt(Station face)
    {
        var section = face.Section.Section;
        var spread = frame.Frame.IsBeam(face.Member) ? section.Flange : frame.ColumnStrip(face.Member);
        return Math.Min(WidthAt(face), Math.Max(spread, Plan.Left + Plan.Right + 6 * DepthAt(face)));
    }

    private static double WidthAt(Station face) =>
        face.Section.Section is { Shape: SectionShape.Rectangle } rectangle ? rectangle.Web : face.Section.Section.Tributary;

    private double PerimeterFrom(Station face, double? distance = null)
    {
        var (ahead, length) = (face.Place.Side is Side.Right, frame.Frame.Members[face.Member].Length);
        var reach = (ahead ? Plan.Ahead : Plan.Back) + (distance ?? 2 * DepthAt(face));
        reach = Math.Min(reach, IsCantilever(face) ? length : length / 2);
        return frame.Detailing.DistanceOf(face.Member, ahead ? reach : length - reach);
    }
}
