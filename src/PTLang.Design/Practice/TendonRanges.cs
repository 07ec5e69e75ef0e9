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
        // A short cantilever's tendon only has to reach its anchor, so its share says little.
        var (of, limits) = (new MemberGeometry(basis.Frame, member), basis.Criteria.Limits);
        var matters = !of.Member.IsCantilever || of.ClearLength > 8 * of.Member.Section.Depth;
        return new(
            limits.Precompression ?? new(125, basis.Frame.IsBeam(member) ? 600 : 300),
            limits.Balanced ?? (matters ? new(0.5, 1.25) : Any)
        );
    }
}
