using PTLang.Reports.Plots;
using PTLang.Reports.Views;

namespace PTLang.Ide.Previews;

/// <summary>The plotted values, place by place. They are taken from the figures' own lines, so the two cannot disagree.</summary>
internal sealed class ReadOut
{
    private const double Near = 1e-3;

    private readonly FrameView view;
    private readonly (double Distance, bool IsSecond)[] places;

    /// <summary>A place stands twice where any result jumps there.</summary>
    public ReadOut(FrameView view, IEnumerable<PlotFigure> diagrams)
    {
        this.view = view;
        var lines = diagrams.SelectMany(LinesOf);
        places =
        [
            .. lines
                .SelectMany(line => line.Runs.SelectMany(run => run).CountBy(point => Math.Round(point.Distance, 4)))
                .SelectMany(place => place.Value > 1 ? [(place.Key, false), (place.Key, true)] : new[] { (place.Key, false) })
                .Distinct()
                .Order(),
        ];
    }

    public IReadOnlyList<Stop> StopsOn(PixelScale x) =>
        [.. places.Select(place => new Stop(Math.Round(x.Pixel(place.Distance), 2), view.PlaceAt(place.Distance)))];

    public IReadOnlyList<PlotReading> Of(PlotFigure figure) =>
        figure.Id is "elevation" ? [.. Heights()] : [.. LinesOf(figure).DistinctBy(line => line.Label).Select(Of)];

    // An earlier revision was calculated at other places, and the concrete's outline is no result.
    private static IEnumerable<Series> LinesOf(PlotFigure figure) =>
        figure.Series.Where(line => line.Style is not ("earlier" or "outline"));

    private PlotReading Of(Series line)
    {
        var points = line.Runs.SelectMany(run => run).ToList();
        var (unit, at) = (line.Measure.In(view.Units), 0);
        var decimals = Figures.DecimalsFor(points.Select(point => Math.Abs(point.Value)).DefaultIfEmpty().Max() / unit.Size, unit.Decimals);
        return new(
            line.Label,
            line.Style,
            [
                .. places.Select(place =>
                {
                    bool IsHere(int i) => i < points.Count && Math.Abs(points[i].Distance - place.Distance) < Near;
                    while (at < points.Count && points[at].Distance < place.Distance - Near)
                        at++;
                    return IsHere(at)
                        ? Figures.Fixed(points[place.IsSecond && IsHere(at + 1) ? at + 1 : at].Value / unit.Size, decimals)
                        : "";
                }),
            ]
        );
    }

    // The elevation's lines have points of their own, so the heights are read from the tendons themselves.
    private IEnumerable<PlotReading> Heights() =>
        view.Design.Analysis.Tendons.Select(tendon => new PlotReading(
            tendon.Tendon.Name,
            "",
            [
                .. places.Select(place =>
                {
                    if (place.Distance < tendon.Path.From - Near || place.Distance > tendon.Path.To + Near)
                        return "";
                    var (member, x) = tendon.Path.Locate(
                        place.Distance,
                        place.IsSecond ? Engine.Numerics.Side.Right : Engine.Numerics.Side.Left
                    );
                    return Figures.Fixed(
                        Measure.Size.Of(tendon.Path.HeightIn(member)!.At(x)).In(view.Units),
                        view.Units is UnitSystem.Us ? 2 : 0
                    );
                }),
            ]
        ));
}
