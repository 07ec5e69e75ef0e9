using PTLang.Design.Checks;

namespace PTLang.Design.Flexure;

/// <summary>A section at which the design moment peaks. Ductility and strength above cracking are asked only there.</summary>
/// <param name="Face">The face in tension.</param>
public sealed record PeakMoment(Station Station, Face Face, double Moment)
{
    /// <summary>A moment below this share of the member's greatest is no peak.</summary>
    private const double Small = 0.05;

    /// <summary>The greatest sagging, and the greatest hogging in each half of a span or in a cantilever.</summary>
    public static IEnumerable<PeakMoment> In(StrengthCase loads, MemberSearch search)
    {
        PeakMoment Of(MemberSearch part, Face face)
        {
            double Moment(Station at) => face.Sagging() * loads.DesignMomentAt(at, face.Sagging());
            var station = part.Worst(at => Moment(at))!;
            return new(station, face, Moment(station));
        }

        var middle = (search.From + search.To) / 2;
        PeakMoment[] peaks = search.Condition.Members[search.Member].Member.IsCantilever
            ? [Of(search, Face.Top), Of(search, Face.Bottom)]
            :
            [
                Of(search.Part(search.From, middle, []) ?? search, Face.Top),
                Of(search, Face.Bottom),
                Of(search.Part(middle, search.To, []) ?? search, Face.Top),
            ];

        // Hogging that is greatest where the halves meet is still rising toward the other half's peak.
        var (most, mostHogging) = (peaks.Max(peak => peak.Moment), peaks.Where(peak => peak.Face is Face.Top).Max(peak => peak.Moment));
        bool Rising(PeakMoment peak) => peak.Face is Face.Top && Tolerance.Same(peak.Station.X, middle) && peak.Moment < mostHogging;
        return peaks.Where(peak => peak.Moment > Math.Max(FlexureChecks.Slight, Small * most) && !Rising(peak));
    }
}
