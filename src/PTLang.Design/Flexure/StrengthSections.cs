using PTLang.Design.Context;
using PTLang.Design.Sections;
using PTLang.Design.Steel;
using PTLang.Engine.Actions;
using PTLang.Engine.Frames;
using PTLang.Engine.Model;
using PTLang.Engine.Numerics;
using PTLang.Engine.Sections;

namespace PTLang.Design.Flexure;

/// <summary>Builds the section that resists a moment at a station.</summary>
internal sealed class StrengthSections
{
    private readonly CheckContext frame;
    private readonly MemberGeometry[]? members;
    private readonly BarLayout none;

    public StrengthSections(CheckContext frame)
    {
        (this.frame, none) = (frame, new(frame.Detailing, []));
        var trimmed = frame.Frame with { Supports = [.. frame.Frame.Supports.Select(Trimmed)] };
        members = trimmed.Supports.Equals(frame.Frame.Supports)
            ? null
            : [.. frame.Members.Select(member => new MemberGeometry(trimmed, member))];
    }

    public PlacedSection Concrete(Station station) => members?[station.Member].At(station.X, station.Place.Side) ?? station.Section;

    /// <param name="layout">Null for a section that is still to get its bars, in one layer of the usual size.</param>
    public FlexuralSection At(Station station, Face face, BarLayout? layout, bool barsAlone = false) =>
        At(station, face, (layout ?? none).At(station, face), (layout ?? none).At(station, face.Opposite()), barsAlone);

    public FlexuralSection At(Station station, Face face, BarsAt tension, BarsAt compression, bool barsAlone)
    {
        var section = frame.Sections.Net(station, Concrete(station));
        BarLayer LayerOf(BarsAt bars) => new(bars.Developed, Math.Max(Tolerance.Length, bars.DepthIn(section, face)));
        var tendons = new TendonLayer[barsAlone ? 0 : station.Tendons.Length];
        for (var i = 0; i < tendons.Length; i++)
        {
            var at = station.Tendons[i];
            tendons[i] = new(at.Tendon.Strand, at.Tendon.Area, section.DepthTo(at.Height, face), at.Stress);
        }

        // A cantilever bends like half of a span twice its length.
        var member = frame.Analysis.Members[station.Member];
        var slenderness = member.ClearLength * (member.Member.IsCantilever ? 2 : 1) / member.Member.Section.Depth;
        return new(section.WithTensionAt(face), station.Condition.Fc, frame.BarYield, tendons, slenderness)
        {
            Tension = LayerOf(tension),
            Compression = LayerOf(compression),
            OuterBars = Math.Max(Tolerance.Length, tension.OuterDepthIn(section)),
        };
    }

    // A drop or a cap counts for no more depth than a quarter of its reach beyond the face (as in ACI 318-19, 8.5.2.2).
    private Support Trimmed(Support support, int index)
    {
        if (support is { Drop: null, Cap: null })
            return support;
        Thickening? Trim(Thickening? thickening)
        {
            if (thickening is null)
                return null;
            double BeyondFace(double x) => Math.Max(0, thickening.Reach(x == 0 ? Side.Right : Side.Left) - support.Width / 2);
            var most = frame.Frame.EndsAt(index).Min(end => frame.Frame.Members[end.Member].SectionAt(end.X).Depth + BeyondFace(end.X) / 4);
            return thickening with { Depth = Math.Min(thickening.Depth, most) };
        }

        return support with
        {
            Drop = Trim(support.Drop),
            Cap = Trim(support.Cap),
        };
    }
}
