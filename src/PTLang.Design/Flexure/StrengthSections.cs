using PTLang.Design.Context;
using PTLang.Design.Sections;
using PTLang.Design.Steel;
using PTLang.Design.Workings;
using PTLang.Engine.Tendons;

namespace PTLang.Design.Flexure;

/// <summary>Builds the section that resists a moment at a station.</summary>
public sealed class StrengthSections
{
    // It serves one number at a time, and never leaves this class.
    [ThreadStatic]
    private static FlexuralSection? trial;

    private readonly CheckContext frame;
    private readonly double barYield;
    private readonly double[] slenderness;
    private readonly MemberGeometry[]? members;
    private readonly BarLayout none;

    public StrengthSections(CheckContext frame)
    {
        (this.frame, none, barYield) = (frame, new(frame.Detailing, []), frame.BarYield);

        // A cantilever bends like half of a span twice its length.
        slenderness =
        [
            .. frame.Analysis.Members.Select(one => one.ClearLength * (one.Member.IsCantilever ? 2 : 1) / one.Member.Section.Depth),
        ];
        var trimmed = frame.Frame with { Supports = [.. frame.Frame.Supports.Select(Trimmed)] };
        members = trimmed.Supports.Equals(frame.Frame.Supports)
            ? null
            : [.. frame.Members.Select(member => new MemberGeometry(trimmed, member))];
    }

    public PlacedSection Concrete(Station station) => members?[station.Member].At(station.X, station.Place.Side) ?? station.Section;

    /// <param name="layout">Null for a section that is still to get its bars, in one layer of the usual size.</param>
    public FlexuralSection At(Station station, Face face, BarLayout? layout, bool barsAlone = false) =>
        At(station, face, (layout ?? none).At(station, face), (layout ?? none).At(station, face.Opposite()), barsAlone, null);

    /// <summary>The design strength, with no more tension bars than <paramref name="most"/>.</summary>
    public Term Strength(Sheet s, Station at, Face face, BarLayout layout, bool barsAlone = false, double most = double.PositiveInfinity)
    {
        var section = trial = At(at, face, layout.At(at, face), layout.At(at, face.Opposite()), barsAlone, trial);
        return frame.Strength.Of(s, section.Rebar(Math.Min(section.Tension.Area, most), section.Compression.Area)).DesignTerm;
    }

    /// <param name="placed">Bars whose depths to use, in place of one layer of the usual size.</param>
    public SteelAreas? Required(Station at, Face face, double moment, Func<Face, BarsAt>? placed = null, bool barsAlone = false)
    {
        BarsAt Bars(Face on) => placed?.Invoke(on) ?? none.At(at, on);
        return RequiredSteel.For(frame.Strength, trial = At(at, face, Bars(face), Bars(face.Opposite()), barsAlone, trial), moment);
    }

    private FlexuralSection At(Station station, Face face, BarsAt tension, BarsAt compression, bool barsAlone, FlexuralSection? spare)
    {
        var (section, passing) = (frame.Sections.Net(station, Concrete(station)), barsAlone ? [] : station.Tendons);
        BarLayer LayerOf(in BarsAt bars) => new(bars.Developed, Math.Max(Tolerance.Length, bars.DepthIn(section, face)));

        // Near a cut, bond limits what the strands add in tension. Beside the other face they push with all that they have.
        TendonLayer LayerAt(in TendonAt at)
        {
            var depth = section.DepthTo(at.Height, face);
            var idle = at.Undeveloped > 0 && depth > section.Depth / 4 ? at.Undeveloped : 0;
            return new(at.Tendon.Strand, at.Tendon.Area * (1 - idle), depth, at.Stress);
        }

        var (outline, slender) = (section.WithTensionAt(face), slenderness[station.Member]);
        var fits = spare is not null && spare.Outline == outline && spare.Tendons.Length == passing.Length;
        var made = fits && (spare!.Fc, spare.Fy, spare.Slenderness) == (station.Condition.Fc, barYield, slender)
            ? spare
            : new(outline, station.Condition.Fc, barYield, new TendonLayer[passing.Length], slender);
        for (var i = 0; i < passing.Length; i++)
            made.Tendons[i] = LayerAt(passing[i]);
        (made.Tension, made.Compression) = (LayerOf(tension), LayerOf(compression));
        made.OuterBars = Math.Max(Tolerance.Length, tension.OuterDepthIn(section));
        return made;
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

        return support with { Drop = Trim(support.Drop), Cap = Trim(support.Cap) };
    }
}
