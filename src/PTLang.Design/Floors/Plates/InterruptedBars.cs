using PTLang.Design.Basis;
using PTLang.Design.Procedure;

namespace PTLang.Design.Floors.Plates;

/// <summary>
/// The bars that would run through an opening in reinforced concrete. The checks count them, so as many must pass at its sides
/// (ACI 318-19, 8.5.4.2).
/// </summary>
internal sealed class InterruptedBars(PlateResults plate, IReadOnlyList<StripDesign> strips)
{
    /// <summary>In development lengths: the longer of the codes' laps.</summary>
    public const double Lap = 1.5;

    /// <summary>The area of those along one axis, at the face that has more, and the lap of the bars that stand in for them.</summary>
    public (double Area, double Lap) Along(Axis axis, PlanPoint[] opening)
    {
        var box = PlanRectangle.Around([.. opening.Select(corner => corner.Along(axis))]);
        var cut = (
            from line in Enumerable.Range(0, strips.Count)
            where plate.Strips[line].Path.Axis == axis
            from face in Faces.Both
            select (Face: face, Bars: In(line, face, box))
        ).ToList();
        return (Faces.Both.Max(face => cut.Where(each => each.Face == face).Sum(each => each.Bars.Area)), cut.Max(each => each.Bars.Lap));
    }

    private (double Area, double Lap) In(int line, Face face, PlanRectangle box)
    {
        var (strip, frame) = (plate.Strips[line], strips[line].Context);
        var (member, _) = strip.Abreast(box.Centre.Along(strip.Path.Axis));
        var (edges, centre) = (strip.Path.EdgesAt(box.Centre.X), strip.Path.Line.At(box.Centre.X));
        var (from, to, width) = (box.From.X - strip.Origin, box.To.X - strip.Origin, edges.To - edges.From);
        if (!frame.Reinforced.IsWhole(member) || width <= 0)
            return default;

        // Of a band about the line of the columns, which stays inside the strip.
        double Cut(double band)
        {
            var start = Math.Max(edges.From, Math.Min(centre - band / 2, edges.To - band));
            return Math.Max(0, Math.Min(box.To.Y, Math.Min(edges.To, start + band)) - Math.Max(box.From.Y, start));
        }

        double ShareCut(BarGroup bars) =>
            bars.Strip is SlabStrip.Middle ? (Cut(width) - Cut((1 - bars.Share) * width)) / Math.Max(1, bars.Share * width)
            : bars.Within is { } band ? Cut(band) / band
            : bars.IsBanded ? Cut(width / 4) / (width / 4)
            : Cut(bars.Share * width) / (bars.Share * width);

        var groups = strips[line].Bars.Where(bars => bars.Face == face && bars.From < to && bars.To > from).ToList();
        double AreaAt(double x) =>
            groups.Where(bars => bars.From <= x && x < bars.To).Sum(bars => bars.NumberIn(width) * bars.Size.Area * ShareCut(bars));
        var area = groups.Select(bars => AreaAt(Math.Max(from, bars.From))).DefaultIfEmpty().Max();
        return area > 0 ? (area, Lap * frame.Detailing.AnchorageOf(frame.Criteria.Rebar.Top, Face.Top, member).Straight) : default;
    }
}
