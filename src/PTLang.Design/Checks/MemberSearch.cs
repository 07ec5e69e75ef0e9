using System.Runtime.InteropServices;
using PTLang.Design.Workings;

namespace PTLang.Design.Checks;

/// <summary>A stretch of one member in one condition, searched for its worst place. The file's divisions play no part.</summary>
public sealed class MemberSearch
{
    /// <summary>How closely the edge of a stretch is found, in inches. It is taken on the outer side.</summary>
    public const double Edge = 0.5;

    /// <summary>How closely a smooth peak is found, in inches.</summary>
    private const double Near = 0.02;

    private const int Spaces = 14;

    private readonly MemberActions actions;
    private readonly double[] breaks;

    /// <summary>The search of the whole member, which keeps each station that it or a part of it has asked for.</summary>
    private readonly MemberSearch whole;
    private List<Station>? probes;

    private MemberSearch(MemberActions actions, double[] breaks, Station[] stations, MemberSearch? whole) =>
        (this.actions, this.breaks, Stations, this.whole) = (actions, breaks, stations, whole ?? this);

    private interface IFunction
    {
        double At(Station station);
    }

    public StripActions Condition => actions.Condition;

    public int Member => actions.Geometry.Index;

    public Station[] Stations { get; }

    public double From => breaks[0];

    public double To => breaks[^1];

    /// <summary>The concrete that stands between the member's faces; null if there is none yet.</summary>
    public static MemberSearch? Of(StripActions condition, int member, ReadOnlySpan<double> breaks)
    {
        var geometry = condition.Members[member];
        var (from, to) = condition.SectionsIn(member);
        (from, to) = (Math.Max(from, geometry.LeftFace), Math.Min(to, geometry.RightFace));
        if (to - from <= 10 * Tolerance.Length)
            return null;
        var (actions, inside) = (condition.In(member), Tolerance.Between(from, to, breaks));
        return new(actions, inside, actions.Along(Peaks.Grid(inside, geometry.ClearLength / Spaces)), null);
    }

    /// <summary>Part of this stretch, with more places at which what is searched for may jump, and stations evenly between them.</summary>
    public MemberSearch? Part(double from, double to, IEnumerable<double> more)
    {
        if (BreaksOf(from, to, more) is not { } inside)
            return null;
        var places = Peaks.Grid(inside, actions.Geometry.ClearLength / Spaces);
        var even = new Station[places.Length];
        for (var i = 0; i < even.Length; i++)
            even[i] = StationAt(places[i]);
        return new(actions, inside, even, whole);
    }

    public Station EndAt(Side end) => end is Side.Left ? Stations[0] : Stations[^1];

    public Station At(double x, Side side = Side.Right) => actions.At(new(x, x >= To - Tolerance.Length ? Side.Left : side));

    /// <summary>Where the function is greatest; null if it has no value anywhere.</summary>
    public Station? Worst(Func<Station, double?> function) => Worst(new Partial(function));

    public Station? Worst(Sheet quiet, Func<Sheet, Station, Rating?> clause) => Worst(new Severity(quiet, clause));

    /// <summary>The stretches over which the function is above zero, including any that lies between two places of the grid.</summary>
    public List<(double From, double To)> Where(Func<Station, double> function)
    {
        var values = Stations.Length > 256 ? new double[Stations.Length] : stackalloc double[Stations.Length];
        var (peak, ranges) = (Highest(new Plain(function), values), new List<(double, double)>());
        if (peak.Value <= 0)
            return ranges;
        var (start, last, unseen) = (From, (X: From, Above: values[0] > 0), Find(Stations, new(peak.X, peak.Side)) is null);
        void Pass(double x, bool above)
        {
            var (inside, outside) = above ? (x, last.X) : (last.X, x);
            while (above != last.Above && Math.Abs(inside - outside) > Edge)
            {
                var middle = (inside + outside) / 2;
                (inside, outside) = function(At(middle)) > 0 ? (middle, outside) : (inside, middle);
            }

            if (last.Above && !above)
                ranges.Add((start, outside));
            (start, last) = (above && !last.Above ? outside : start, (x, above));
        }

        for (var i = 1; i < Stations.Length; i++)
        {
            if (unseen && Stations[i].X >= peak.X)
            {
                Pass(peak.X, above: true);
                unseen = false;
            }

            Pass(Stations[i].X, values[i] > 0);
        }

        if (last.Above)
            ranges.Add((start, To));
        return ranges;
    }

    /// <summary>Lets go of the stations that were only probed, once the design is done.</summary>
    public void Forget() => probes = null;

    private static Station? Find(ReadOnlySpan<Station> among, Place place)
    {
        foreach (var station in among)
        {
            if (station.X == place.X && station.Place.Side == place.Side)
                return station;
        }

        return null;
    }

    // The first station at or past a place, and its other side.
    private ReadOnlySpan<Station> Around(double x)
    {
        var (low, high) = (0, Stations.Length);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = Stations[middle].X < x ? (middle + 1, high) : (low, middle);
        }

        return Stations.AsSpan(low, Math.Min(2, Stations.Length - low));
    }

    private double[]? BreaksOf(double from, double to, IEnumerable<double> more)
    {
        (from, to) = (Math.Max(from, From), Math.Min(to, To));
        return to - from > 10 * Tolerance.Length
            ? Tolerance.Between(from, to, more is double[] { Length: 0 } ? breaks : [.. breaks, .. more])
            : null;
    }

    // Many checks probe the same places, such as the one just inside each break.
    private Station StationAt(Place place)
    {
        if ((Find(whole.Around(place.X), place) ?? Find(CollectionsMarshal.AsSpan(whole.probes), place)) is { } known)
            return known;
        (whole.probes ??= new(32)).Add(actions.At(place));
        return whole.probes[^1];
    }

    private Station? Worst<T>(T function)
        where T : IFunction
    {
        var peak = Highest(function, Stations.Length > 256 ? new double[Stations.Length] : stackalloc double[Stations.Length]);
        return double.IsNegativeInfinity(peak.Value) ? null : StationAt(new(peak.X, peak.Side));
    }

    private Peak Highest<T>(T function, Span<double> values)
        where T : IFunction
    {
        var places = Stations.Length > 256 ? new Place[Stations.Length] : stackalloc Place[Stations.Length];
        for (var i = 0; i < values.Length; i++)
            (places[i], values[i]) = (Stations[i].Place, function.At(Stations[i]));
        return Peaks.Highest(places, values, new Probed<T>(this, function), Near);
    }

    private readonly struct Plain(Func<Station, double> function) : IFunction
    {
        public double At(Station station) => function(station);
    }

    private readonly struct Partial(Func<Station, double?> function) : IFunction
    {
        public double At(Station station) => function(station) ?? double.NegativeInfinity;
    }

    private readonly struct Severity(Sheet quiet, Func<Sheet, Station, Rating?> clause) : IFunction
    {
        public double At(Station station) => clause(quiet, station)?.Severity ?? double.NegativeInfinity;
    }

    private readonly struct Probed<T>(MemberSearch search, T function) : Peaks.ICurve
        where T : IFunction
    {
        public double At(Place place) => function.At(search.StationAt(place));
    }
}
