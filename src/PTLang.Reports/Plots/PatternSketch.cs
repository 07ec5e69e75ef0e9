using PTLang.Design.Checks;
using PTLang.Engine.Actions;
using PTLang.Reports.Plots.Canvas;
using PTLang.Reports.Views;

namespace PTLang.Reports.Plots;

/// <summary>The frame as a line, with the live load of one pattern on it and the checked place ringed.</summary>
internal static class PatternSketch
{
    private const double Beam = 17;

    public static string Of(FrameView view, Check check, LoadPattern pattern)
    {
        var (svg, results, width) = (new Svg(), view.Results, Math.Clamp(40.0 * view.Frame.Members.Count, 130, 280));
        var (x, names) = (PixelScale.Between(0, results.Length, 12, width - 12), new LabelPlacer(svg, new(0, 0, width, 40)));
        foreach (var member in pattern.Members.Select(index => results.Members[index]))
            svg.Rectangle(
                new(x.Pixel(member.Start), Beam - 10, x.Pixel(member.Start + member.Length), Beam - 2),
                "loaded",
                Svg.Data(("loaded", member.Name))
            );
        foreach (var wheel in pattern.Wheels.Select(wheel => x.Pixel(results.Members[wheel.Member].Start + wheel.X)))
            svg.Arrow(wheel, 0, wheel, Beam - 1, "main");
        svg.Line(x.Pixel(0), Beam, x.Pixel(results.Length), Beam, "bar");
        foreach (var (name, at) in results.Supports.Select(support => (support.Name, x.Pixel(support.Distance))))
        {
            svg.Triangle(at, Beam, 3.5, 7);
            names.Try([(at, Beam + 15)], LabelPlacer.Fit(name, 22), "tick");
        }

        double? place = check.Site.Kind switch
        {
            SiteKind.Member => results.Members[check.Site.Index].Start + (check.X ?? results.Members[check.Site.Index].Length / 2),
            SiteKind.Support => results.Supports[check.Site.Index].Distance,
            _ => null,
        };
        if (place is { } distance)
            svg.Circle(x.Pixel(distance), Beam, 4, "ring");
        var loaded = string.Join(", ", pattern.Members.Select(index => results.Members[index].Name));
        return svg.Finish(width, 40, "pattern", loaded == "" ? "No uniform live load" : $"Live load on {loaded}");
    }
}
