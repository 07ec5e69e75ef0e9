using PTLang.Design.Checks;
using PTLang.Design.Context;
using PTLang.Design.Workings;
using PTLang.Engine.Frames.Bending;

namespace PTLang.Design.Service;

/// <summary>Patterned deflection with cracking and creep, by a code's rules.</summary>
internal sealed class Deflections(CheckContext frame, DeflectionRules rules)
{
    private readonly Dictionary<(int Member, int Sign), (Piecewise Total, Piecewise Permanent, Piecewise Sustained)> cracking = Cracks.Near(
        frame,
        rules.MayCrack,
        pattern =>
        {
            var (all, none) = (pattern.All, pattern.All * 0);
            Piecewise Added(Response opening, Response acting, bool lasting) =>
                pattern.Deflection(near => rules.Curvature(near, opening.On(near.Member).Moment, acting.On(near.Member).Moment, lasting));
            return (Added(all, all, false), Added(none, none, false), Added(all, pattern.Under(rules.Sustained), true));
        }
    );

    public CrackedDeflection At(Station station, int sign) =>
        new(
            frame.Quiet.InModel(rules.Live(frame.Quiet, PlaceOf(station, sign)), Measure.Deflection),
            frame.Quiet.InModel(rules.LongTerm(frame.Quiet, PlaceOf(station, sign)), Measure.Deflection)
        );

    public IEnumerable<Check> Checks() =>
        rules.Limits.SelectMany(limit => frame.Service.SelectMany(search => Of(search, limit))).Concat(rules.Remarks);

    private DeflectedPlace PlaceOf(Station station, int sign) =>
        new(
            station,
            sign,
            cracking.Count > 0 && cracking.TryGetValue((station.Member, sign), out var added)
                ? (added.Total.At(station.X), added.Permanent.At(station.X), added.Sustained.At(station.X))
                : null
        );

    /// <summary>
    /// A deflection against a share of the span, up or down. A cantilever is held to the limit of a span twice as long (IBC table 1604.3).
    /// </summary>
    private IEnumerable<Check> Of(MemberSearch search, DeflectionLimit limit)
    {
        var (kind, loads, _, stated, byCode) = limit;
        Term Deflection(Sheet s, Station station, int sign) => limit.Deflection(s, PlaceOf(station, sign));
        var member = frame.Frame.Members[search.Member];
        int Sign(Station station) => Deflection(frame.Quiet, station, 1).Value + Deflection(frame.Quiet, station, -1).Value >= 0 ? 1 : -1;
        Rating? Rate(Sheet s, Station station)
        {
            var (down, up) = (Deflection(frame.Quiet, station, 1), Deflection(frame.Quiet, station, -1));
            var sign = down.Value + up.Value >= 0 ? 1 : -1;
            var size = Term.Abs(s.Recording ? Deflection(s, station, sign) : sign > 0 ? down : up);
            var length = s.Given(Sym.span, member.Length);
            return s.Rate(
                size,
                s.Let(Sym.DeltaLim, (member.IsCantilever ? 2 * length : length) / (stated ?? byCode)),
                Measure.Deflection
            );
        }

        var worst = frame.WorstStation(search, Rate)!;
        var downward = Sign(worst) > 0;
        var check = frame.RateAt(worst, kind, Rate, loads.Worst(worst, Aim.AtDeflection(Sign(worst))), null);
        if (!downward && (member.IsCantilever || kind != CheckKind.LiveDeflection))
        {
            check = check with
            {
                Remedy = member.IsCantilever
                    ? "The tip rises as the next span sags, or with too much drape: stiffen that span, or change the balanced load."
                    : "The span rises: use fewer strands or less drape, or deepen the member.",
            };
        }

        double Greatest(int sign) =>
            search
                .Stations.Append(worst)
                .Max(station => sign * frame.Quiet.InModel(Deflection(frame.Quiet, station, sign), Measure.Deflection));
        check = CheckContext.Stated(check with { Note = downward ? "downward" : "upward", Deflection = Greatest }, stated is not null);
        return !check.Fails && check.Rating!.Value.Ratio * byCode / (stated ?? byCode) > 1 + 1e-6
            ?
            [
                check,
                frame.NotChecked(
                    kind,
                    check.Site,
                    "the deflection is above the code's limit, and passes only by the limit that the file states"
                ),
            ]
            : [check];
    }
}

/// <summary>Deflections with cracking: what the variable loads add, and the final total with creep.</summary>
public readonly record struct CrackedDeflection(double Live, double LongTerm);
