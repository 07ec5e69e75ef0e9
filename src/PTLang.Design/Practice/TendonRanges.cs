using PTLang.Design.Basis;

namespace PTLang.Design.Practice;

/// <summary>Ranges for one member's precompression at midspan, and for the share of its dead load that the tendons lift.</summary>
/// <remarks>A range that the file states takes the place of each of these. The others are practice, and are in no code.</remarks>
public readonly record struct TendonRanges(Bounds Precompression, Bounds Balanced)
{
    /// <summary>The greatest length that one jack usually stresses.</summary>
    public const double LongestPull = 120 * Units.Foot;

    public static readonly Bounds Any = new(0, double.PositiveInfinity);

    /// <summary>What a design starts from.</summary>
    /// <param name="harsh">Whether the exposure asks for finer cracks.</param>
    public static TendonRanges Usual(DesignBasis basis, int member, bool harsh)
    {
        var (beam, limits) = (basis.Frame.IsBeam(member), basis.Criteria.Limits);
        var balanced = basis.Frame.Members[member].IsCantilever ? Tolerated(basis, member).Balanced : beam ? new(0.8, 1.1) : new(0.6, 0.8);
        return new(limits.Precompression ?? new(beam || harsh ? 200 : 125, beam ? 350 : 275), limits.Balanced ?? balanced);
    }

    /// <summary>Beyond these a design draws advice.</summary>
    public static TendonRanges Tolerated(DesignBasis basis, int member)
    {
        // No force is raised for a cantilever's share, since its own checks show what it lacks. A short one's only has to reach its anchor.
        var (of, limits) = (basis.Frame.Members[member], basis.Criteria.Limits);
        var clear = basis.Frame.FaceOf(member, Side.Right) - basis.Frame.FaceOf(member, Side.Left);
        Bounds balanced =
            !of.IsCantilever ? new(0.5, 1.25)
            : clear > 8 * of.Section.Depth ? new(0, 1.25)
            : new(double.NegativeInfinity, double.PositiveInfinity);
        return new(limits.Precompression ?? new(125, basis.Frame.IsBeam(member) ? 600 : 300), limits.Balanced ?? balanced);
    }
}
