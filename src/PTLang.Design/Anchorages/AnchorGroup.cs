using PTLang.Engine.Tendons;

namespace PTLang.Design.Anchorages;

/// <summary>The anchors that bear on one face of the concrete at one place.</summary>
/// <param name="AtEnd">Whether the concrete ends there when they are stressed: at an end of the frame, or at a construction joint.</param>
public sealed record AnchorGroup(IReadOnlyList<StressedTendon> Tendons, int Member, double X, PlacedSection Section, bool AtEnd)
{
    public double JackingForce => Tendons.Sum(ForceOf);

    /// <summary>Of the resultant, from mid-depth.</summary>
    public double Eccentricity =>
        Math.Abs(Section.OwnTop - Section.Section.Depth / 2 - Tendons.Sum(tendon => ForceOf(tendon) * HeightOf(tendon)) / JackingForce);

    /// <summary>From the lowest tendon to the highest.</summary>
    public double Spread => Tendons.Max(HeightOf) - Tendons.Min(HeightOf);

    /// <summary>The height of the anchors; nothing where the file does not give it. Their cover leaves at most 0.7h.</summary>
    public double Height => Math.Min(0.7 * Section.Section.Depth, Tendons.Max(tendon => tendon.Tendon.AnchorHeight));

    /// <summary>
    /// How many anchors there are: one for each duct or single strand. A slab's ducts that are not counted hold four strands.
    /// </summary>
    public double Count =>
        Tendons.Sum(one => one.Tendon.IsMultistrand ? one.Tendon.Count ?? Math.Ceiling(one.Tendon.Strands / 4) : one.Tendon.Strands);

    /// <summary>Each tendon's share of the force, and its depth below the top.</summary>
    public (double Share, double Depth)[] Forces =>
        [.. Tendons.Select(tendon => (ForceOf(tendon) / JackingForce, Section.OwnTop - HeightOf(tendon)))];

    public static IEnumerable<AnchorGroup> Of(FrameAnalysis analysis)
    {
        var starts = analysis.Frame.Starts();
        var joints = analysis.Frame.Joints.Select(joint => new Place(starts[joint.Member] + joint.X, joint.First)).ToList();
        var faces = analysis.Frame.Gaps().SelectMany(gap => new Place[] { new(gap.From, Side.Left), new(gap.To, Side.Right) });
        Place[] ends = [new(0, Side.Right), new(starts[^1], Side.Left), .. joints, .. faces];
        IEnumerable<Place> Anchors(TendonLength length, TendonPath path) =>
            [
                .. length.CutLeft ? [] : new[] { new Place(Math.Max(0, path.From), Side.Right) },
                .. length.CutRight ? [] : new[] { new Place(Math.Min(starts[^1], path.To), Side.Left) },
                .. joints.Where(joint => joint.X > path.From + Tolerance.Length && joint.X < path.To - Tolerance.Length),
            ];

        var own =
            from length in analysis.Lengths
            from anchor in Anchors(length, length.Stressed.Path)
            group (Tendon: length.Stressed, Place: anchor) by (Math.Round(anchor.X, 3), anchor.Side) into anchors
            orderby anchors.Key
            let place = anchors.First().Place
            let at = anchors.First().Tendon.Path.Locate(place.X, place.Side)
            select new AnchorGroup(
                [.. anchors.Select(anchor => anchor.Tendon)],
                at.Member,
                at.X,
                analysis.Members[at.Member].At(at.X, place.Side),
                ends.Any(end => Tolerance.Same(end.X, place.X) && end.Side == place.Side)
            );
        return own.Concat(AtOpenings(analysis, Side.Right)).Concat(AtOpenings(analysis, Side.Left));
    }

    // Those at the openings and the edges in one member are one group, on the share of the slab's width that their strands had.
    private static IEnumerable<AnchorGroup> AtOpenings(FrameAnalysis analysis, Side inward) =>
        from length in analysis.Lengths
        where inward is Side.Right ? length.CutLeft : length.CutRight
        let at = length.Stressed.Path.Locate(inward is Side.Right ? length.Stressed.Path.From : length.Stressed.Path.To, inward)
        group (Length: length, at.X) by at.Member into anchors
        let x = inward is Side.Right ? anchors.Min(each => each.X) : anchors.Max(each => each.X)
        let member = analysis.Solved.Members[anchors.Key]
        let share = anchors.GroupBy(each => each.Length.Tendon).Max(own => own.Sum(each => each.Length.Share))
        select new AnchorGroup(
            [.. anchors.Select(each => each.Length.Stressed)],
            anchors.Key,
            x,
            member.SlabAt(new(x, inward), Math.Min(1, share)),
            AtEnd: true
        );

    private static double ForceOf(StressedTendon tendon) => tendon.Tendon.Area * tendon.Tendon.Strand.JackingStress;

    private double HeightOf(StressedTendon tendon)
    {
        var height = tendon.Path.HeightIn(Member)!;
        return height.At(Math.Clamp(X, height.From, height.To));
    }
}
