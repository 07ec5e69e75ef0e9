namespace PTLang.Reports.Plots;

/// <summary>The limiting zones with and without tension, around the tendons and their pressure line.</summary>
internal static class ZoneDiagram
{
    public static Diagram Of(DistanceAxis xAxis)
    {
        // Where the limits cross there is no zone, so nothing is shaded.
        (Series, Series?) Between(Func<PointResults, double?> upper, Func<PointResults, double?> lower) =>
            (xAxis.Along("", "third", upper, true), xAxis.Along("", "third", at => lower(at) > upper(at) ? upper(at) : lower(at), true));
        var marks =
            from point in xAxis
                .Members.Where(member => !member.Geometry.Member.IsCantilever)
                .Select(member => member.Least(point => point.Zone?.PressureLine))
                .Concat(xAxis.BesideSupports(point => point.Zone?.PressureLine ?? 0, 1))
            where point?.Zone is not null
            let height = point.Zone!.PressureLine
            select new ValueLabel(xAxis.DistanceOf(point), height, height >= point.Station.Section.Centroid ? 1 : -1, "second");
        Series[] lines =
        [
            xAxis.Along("top", "outline", point => point.Station.Section.Top, key: "concrete"),
            xAxis.Along("bottom", "outline", point => point.Station.Section.Bottom, key: "concrete"),
            xAxis.Along("upper limit", "capacity zone", point => point.Zone?.Upper, clear: true, "limits"),
            xAxis.Along("lower limit", "capacity zone", point => point.Zone?.Lower, clear: true, "limits"),
            xAxis.Along("upper limit, no tension", "capacity zone third", point => point.Zone?.UpperNoTension, clear: true, "no tension"),
            xAxis.Along("lower limit, no tension", "capacity zone third", point => point.Zone?.LowerNoTension, clear: true, "no tension"),
            xAxis.Along("tendons", "main", point => point.Station.TendonHeight),
            xAxis.Along("pressure line", "second", point => point.Zone?.PressureLine),
        ];
        return new("zone", "Limiting zone, height", Measure.Size, lines)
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
