using PTLang.Engine.Conditions;
using PTLang.Engine.Numerics;

namespace PTLang.Design.Checks;

/// <summary>A stretch of one member in one condition, searched for its worst place. The file's divisions play no part.</summary>
internal sealed class MemberSearch
{
    /// <summary>How closely the edge of a stretch is found, in inches. It is taken on the outer side.</summary>
    public const double Edge = 0.5;

    private const int Spaces = 14;

    private readonly double[] breaks;
    private readonly Place[] grid;
    private readonly Station[] stations;
    private readonly Dictionary<Place, Station> known;

    private MemberSearch(Condition condition, int member, double[] breaks, Dictionary<Place, Station> known)
    {
        (Condition, Member, this.breaks, this.known) = (condition, member, breaks, known);
        grid = Peaks.Grid(breaks, condition.Members[member].ClearLength / Spaces);
        stations = Array.ConvertAll(grid, StationAt);
    }

    public Condition Condition { get; }

    public int Member { get; }

    public IReadOnlyList<Station> Stations => stations;

    public double From => breaks[0];

    public double To => breaks[^1];

    /// <summary>The concrete that stands between the member's faces; null if there is none yet.</summary>
    public static MemberSearch? Of(Condition condition, int member, IEnumerable<double> breaks)
    {
        var geometry = condition.Members[member];
        var (from, to) = condition.Extent.In(member).FirstOrDefault();
        (from, to) = (Math.Max(from, geometry.LeftFace), Math.Min(to, geometry.RightFace));
        return to - from > 10 * Tolerance.Length ? new(condition, member, Tolerance.Between(from, to, breaks), new(4 * Spaces)) : null;
    }

    /// <summary>Part of this stretch, with more places at which what is searched for may jump.</summary>
    public MemberSearch? Part(double from, double to, IEnumerable<double> more)
    {
        (from, to) = (Math.Max(from, From), Math.Min(to, To));
        return to - from > 10 * Tolerance.Length ? new(Condition, Member, Tolerance.Between(from, to, breaks.Concat(more)), known) : null;
    }

    public Station EndAt(Side end) => end is Side.Left ? Stations[0] : Stations[^1];

    public Station At(double x, Side side = Side.Right) => Condition.At(Member, new(x, x >= To - Tolerance.Length ? Side.Left : side));

    /// <summary>Where the function is greatest; null if it has no value anywhere.</summary>
    public Station? Worst(Func<Station, double?> function)
    {
        double Value(Station station) => function(station) ?? double.NegativeInfinity;
        var peak = Highest(ValuesOf(Value), Value);
        return double.IsNegativeInfinity(peak.Value) ? null : StationAt(new(peak.X, peak.Side));
    }

    /// <summary>The stretches over which the function is above zero, including any that lies between two places of the grid.</summary>
    public List<(double From, double To)> Where(Func<Station, double> function)
    {
        var values = ValuesOf(function);
        if (Highest(values, function) is not { Value: > 0 } peak)
            return [];
        var samples = grid.Zip(values, (place, value) => (place.X, Above: value > 0)).ToList();
        if (!grid.Contains(new(peak.X, peak.Side)))
            samples.Insert(samples.FindIndex(sample => sample.X >= peak.X), (peak.X, true));

        var (ranges, start) = (new List<(double, double)>(), From);
        for (var i = 1; i < samples.Count; i++)
        {
            if (samples[i].Above == samples[i - 1].Above)
                continue;

            var (inside, outside) = samples[i].Above ? (samples[i].X, samples[i - 1].X) : (samples[i - 1].X, samples[i].X);
            while (Math.Abs(inside - outside) > Edge)
            {
                var middle = (inside + outside) / 2;
                (inside, outside) = function(At(middle)) > 0 ? (middle, outside) : (inside, middle);
            }

            if (samples[i].Above)
                start = outside;
            else
                ranges.Add((start, outside));
        }

        if (samples[^1].Above)
            ranges.Add((start, To));
        return ranges;
    }

    // Many checks probe the same places, such as the one just inside each break.
    private Station StationAt(Place place) =>
        known.TryGetValue(place, out var station) ? station : known[place] = Condition.At(Member, place);

    private double[] ValuesOf(Func<Station, double> function)
    {
        var values = new double[grid.Length];
        for (var i = 0; i < values.Length; i++)
            values[i] = function(stations[i]);
        return values;
    }

    private Peak Highest(double[] values, Func<Station, double> function) =>
        Peaks.Highest(grid, values, place => function(StationAt(place)));
}
