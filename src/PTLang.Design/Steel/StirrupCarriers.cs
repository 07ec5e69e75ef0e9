using PTLang.Design.Basis;

namespace PTLang.Design.Steel;

/// <summary>Bars for the stirrups' corners wherever a face has none of its own. They are priced, and no check counts on them.</summary>
internal static class StirrupCarriers
{
    public static IEnumerable<Detail> Of(Detailing detailing, BarLayout layout, IEnumerable<StirrupZone> stirrups)
    {
        foreach (var zones in stirrups.Where(_ => !detailing.Basis.Criteria.Existing).GroupBy(zone => zone.Member))
        {
            var (member, start, size) = (zones.Key, detailing.Starts[zones.Key], zones.MaxBy(zone => zone.Size.Diameter)!.Size);
            foreach (var face in Faces.Both)
            {
                var ends = layout.Groups.Where(bars => bars.Face == face).SelectMany(bars => new[] { bars.From - start, bars.To - start });
                var places = Tolerance.Between(
                    0,
                    detailing.Frame.Members[member].Length,
                    ends.Concat(zones.SelectMany(zone => new[] { zone.From, zone.To }))
                );
                bool IsBare(double x) => zones.Any(zone => zone.From < x && x < zone.To) && layout.At(start + x, face).Number == 0;
                foreach (var (from, to) in Stretches(places, IsBare))
                {
                    // They lap the bars beside them by a foot, and are cut to whole feet.
                    var foot = 12 * detailing.Module;
                    var length = Math.Min(places[^1], (Math.Ceiling((to - from) / foot - 1e-6) + 2) * foot);
                    var purpose = $"{face.Name()} stirrup carriers";
                    yield return new(Site.Member(member), purpose, size, 2, length) { X = (from + to) / 2, Covers = true };
                }
            }
        }
    }

    private static List<(double From, double To)> Stretches(double[] places, Func<double, bool> holds)
    {
        var stretches = new List<(double From, double To)>();
        foreach (var (from, to) in places.Pairs().Where(step => holds((step.First + step.Second) / 2)))
        {
            if (stretches is [.., var last] && last.To == from)
                stretches[^1] = (last.From, to);
            else
                stretches.Add((from, to));
        }
        return stretches;
    }
}
