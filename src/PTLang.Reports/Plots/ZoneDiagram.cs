using PTLang.Design.Results;
using PTLang.Engine.Quantities;

namespace PTLang.Reports.Plots;

/// <summary>The limiting zones with and without tension, around the tendons and their pressure line.</summary>
internal static class ZoneDiagram
{
    public static Diagram Of(DistanceAxis xAxis)
    {
        Series Line(string label, string key, string style, Func<PointResults, double?> height, bool clear = true) =>
            xAxis.Along(label, style, Measure.Size, height, clear) with
            {
                Key = key,
            };

        // Where the limits cross there is no zone, so nothing is shaded.
        (Series, Series?) Between(Func<PointResults, double?> upper, Func<PointResults, double?> lower) =>
            (Line("", "", "third", upper), Line("", "", "third", point => lower(point) > upper(point) ? upper(point) : lower(point)));

        var marks = xAxis
            .Members.Where(member => !member.Geometry.Member.IsCantilever)
            .Select(member => member.Least(point => point.Zone?.PressureLine))
            .Concat(xAxis.BesideSupports(point => point.Zone?.PressureLine ?? 0, 1))
            .OfType<PointResults>()
            .Where(point => point.Zone is not null)
            .Select(point => new ValueLabel(
                xAxis.DistanceOf(point),
                point.Zone!.PressureLine,
                point.Zone.PressureLine >= point.Station.Section.Centroid ? 1 : -1,
                "second"
            ));
        return new(
            "zone",
            "Limiting zone, height",
            Measure.Size,
            [
                Line("top", "concrete", "outline", point => point.Station.Section.Top, clear: false),
                Line("bottom", "concrete", "outline", point => point.Station.Section.Bottom, clear: false),
                Line("upper limit", "limits", "capacity zone", point => point.Zone?.Upper),
                Line("lower limit", "limits", "capacity zone", point => point.Zone?.Lower),
                Line("upper limit, no tension", "no tension", "capacity zone third", point => point.Zone?.UpperNoTension),
                Line("lower limit, no tension", "no tension", "capacity zone third", point => point.Zone?.LowerNoTension),
                Line("tendons", "tendons", "main", point => point.Station.TendonHeight, clear: false),
                Line("pressure line", "pressure line", "second", point => point.Zone?.PressureLine, clear: false),
            ]
        )
        {
            Reach = 0.15,
            Shades =
            [
                Between(point => point.Zone?.Upper, point => point.Zone?.Lower),
                Between(point => point.Zone?.UpperNoTension, point => point.Zone?.LowerNoTension),
            ],
            Marks = marks,
        };
    }
}
