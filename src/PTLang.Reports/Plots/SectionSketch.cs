using PTLang.Engine.Sections;
using PTLang.Reports.Plots.Canvas;
using PTLang.Reports.Text;
using PTLang.Reports.Views;

namespace PTLang.Reports.Plots;

/// <summary>A cross-section to scale, with its sizes. What bends is filled, and the rest of the slab is outlined.</summary>
internal static class SectionSketch
{
    private const double MostDepth = 120;

    public static string Of(FrameView view, Section section, double width)
    {
        var svg = new Svg();
        var bending = Shape(section, wing => section.Web / 2 + wing.Overhang);
        var whole = Shape(section, wing => Math.Max(section.Web / 2, wing.Tributary));
        var (left, right) = (whole.Min(point => point.X), whole.Max(point => point.X));
        var factor = Math.Min((width - 170) / (right - left), MostDepth / section.Depth);
        var members = view.Frame.Members.Where(member => member.Stretches().Any(part => part.Start == section || part.End == section));
        var names = NameList.Of(view.Frame, members.Select(member => member.Name));
        var where = $"in {names}; tributary {view.Format(section.Tributary, Measure.Distance)}";
        var top = Legend.Draw(svg, width, $"Section {section.Name}", [(where, null)]) + 22;
        var (x, y) = (new PixelScale(width / 2 - factor * (left + right) / 2, factor), new PixelScale(top, factor));
        var (bottom, centroid) = (y.Pixel(section.Depth), y.Pixel(SectionOutline.Bending(section).Centroid));
        svg.Polygon(whole.Select(point => (x.Pixel(point.X), y.Pixel(point.Y))), "hidden");
        svg.Polygon(bending.Select(point => (x.Pixel(point.X), y.Pixel(point.Y))), "concrete");
        svg.Line(x.Pixel(bending.Min(point => point.X)) - 5, centroid, x.Pixel(bending.Max(point => point.X)) + 5, centroid, "centroid");

        void Across(double depth, double at, double outward)
        {
            var edge = bending.Where(point => Math.Abs(point.Y - depth) < 1e-6).Select(point => point.X).ToList();
            var (from, to) = (x.Pixel(edge.Min()), x.Pixel(edge.Max()));
            svg.Dimension(from, at, to, at);
            svg.Text((from + to) / 2, at + 8 * outward, view.Format(edge.Max() - edge.Min(), Measure.Size), "size");
        }

        void Down(double from, double to, double at, int outward)
        {
            var size = view.Format(to - from, Measure.Size);
            svg.Dimension(at, y.Pixel(from), at, y.Pixel(to));
            svg.Text(at + 7 * outward, y.Pixel((from + to) / 2), size, "size", outward > 0 ? "start" : "end");
        }

        Across(0, top - 7, -1);
        Down(0, section.Depth, x.Pixel(right) + 12, 1);
        var (plain, isTee) = (section.Shape is SectionShape.Slab or SectionShape.Rectangle, section.Shape is SectionShape.Tee);
        if (!plain)
            Across(section.Depth, bottom + 7, 1);
        var slab = (section.Left.Tributary > 0 ? section.Left : section.Right).Slab;
        if (section.IsFlanged)
            Down(isTee ? 0 : section.Depth - slab, isTee ? slab : section.Depth, x.Pixel(left) - 12, -1);
        return svg.Finish(width, bottom + (plain ? 10 : 26), "section", $"Section {section.Name}");
    }

    /// <summary>The outline, across from the web's centre and down from the top.</summary>
    /// <param name="reach">How far the slab on one side reaches from that centre.</param>
    private static List<(double X, double Y)> Shape(Section section, Func<Wing, double> reach)
    {
        var upturned = section.Shape is SectionShape.Upturned;
        var (atSlab, atTip) = upturned ? (section.WebBottom, section.Web) : (section.Web, section.WebBottom);
        IEnumerable<(double X, double Y)> Half(Wing wing)
        {
            if (!section.IsFlanged)
                return SectionOutline
                    .Bending(section)
                    .Bands.SelectMany(band => new[] { (band.TopWidth / 2, band.From), (band.BottomWidth / 2, band.To) });
            var (edge, slab) = reach(wing) > section.Web / 2 ? (reach(wing), wing.Slab) : (atSlab / 2, section.SlabThickness);
            (double X, double Y)[] half = [(edge, 0), (edge, slab), (atSlab / 2, slab), (atTip / 2, section.Depth)];
            return half.Select(point => (point.X, upturned ? section.Depth - point.Y : point.Y));
        }

        return [.. Half(section.Right), .. Half(section.Left).Reverse().Select(point => (-point.X, point.Y))];
    }
}
