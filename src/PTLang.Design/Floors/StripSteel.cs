using PTLang.Design.Basis;
using PTLang.Design.Results;

namespace PTLang.Design.Floors;

/// <summary>The steel in one strip of one member, at its middle. The middle strip is this frame's two halves together.</summary>
/// <param name="Tendons">The ducts or bundles.</param>
public sealed record StripSteel(int Member, bool IsColumnStrip, double Width, double Strands, double Tendons, double BottomBars)
{
    /// <summary>Null in a band, and where there are no tendons.</summary>
    public double? TendonSpacing { get; init; }

    public double? BarSpacing => BottomBars > 0 ? Width / BottomBars : null;

    /// <summary>None for a frame that states no layout. Top bars lie in their own bands over the columns.</summary>
    public static IEnumerable<StripSteel> Of(FrameDesign design)
    {
        if (design.Basis is not (var frame, { Strips: { } strips }))
            yield break;
        foreach (var (index, member) in frame.Members.Index())
        {
            var tendons = design.Analysis.Service.At(index, new(member.Length / 2, Side.Right)).Tendons.Select(at => at.Tendon).ToList();
            var middle = frame.Starts()[index] + member.Length / 2;
            double BarsIn(SlabStrip? strip, bool mat = false) =>
                design
                    .Steel.Bars.Where(group =>
                        (group.Face, group.Strip, group.IsMat) == (Face.Bottom, strip, mat) && group.From <= middle && middle <= group.To
                    )
                    .Sum(group => group.NumberIn(member.Section.Tributary));
            var (bars, own) = (BarsIn(null), (Column: BarsIn(SlabStrip.Column), Middle: BarsIn(SlabStrip.Middle)));
            var ofColumn = own == default ? StripLayout.WidthShare(frame) : SlabStrip.Column.ShareAt(frame, Site.Member(index));

            // Bars come whole, and the odd one goes to the column strip.
            var inColumnStrip = Math.Min(bars, Math.Ceiling(bars * strips.BottomBarShare(frame) - 1e-9));
            foreach (var column in new[] { true, false })
            {
                double Part(double share) => column ? share : 1 - share;
                var (width, count) = (
                    Part(ofColumn) * member.Section.Tributary,
                    Part(strips.TendonShare(frame)) * tendons.Sum(strips.CountOf)
                );
                yield return new(
                    index,
                    column,
                    width,
                    Part(strips.TendonShare(frame)) * tendons.Sum(tendon => tendon.Strands),
                    count,
                    (column ? own.Column + inColumnStrip : own.Middle + bars - inColumnStrip) + Part(ofColumn) * BarsIn(null, mat: true)
                )
                {
                    TendonSpacing = strips.Layout is TendonSpread.Banded || count <= 0 ? null : width / count,
                };
            }
        }
    }
}
