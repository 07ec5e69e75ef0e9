using PTLang.Design.Checks;
using PTLang.Design.Codes;
using PTLang.Design.Loads;
using PTLang.Design.Workings;
using PTLang.Engine.Analysis;
using PTLang.Engine.Conditions;
using PTLang.Engine.Quantities;

namespace PTLang.Design.Service;

internal static class DeflectionCheck
{
    /// <summary>What the variable loads add in the gross section, under the patterns that push a station down (+1) or up (−1).</summary>
    public static double Variable(Combinations loads, Station station, int sign) =>
        loads.Worst(station.Actions, Aim.AtDeflection(sign)).Effect.Deflection
        - station.Dead.Deflection
        - station.Actions.Secondary.Deflection;

    /// <summary>
    /// A deflection against a share of the span, up or down. A cantilever is held to the limit of a span twice as long (IBC table 1604.3).
    /// </summary>
    public static IEnumerable<Check> Of(
        DesignFrame frame,
        Scan scan,
        CheckKind kind,
        Combinations loads,
        Func<Sheet, Station, int, Term> deflection,
        double? stated,
        double byCode
    )
    {
        var member = frame.Frame.Members[scan.Member];
        int Sign(Station station) => deflection(frame.Quiet, station, 1).Value + deflection(frame.Quiet, station, -1).Value >= 0 ? 1 : -1;
        Rating? Rate(Sheet s, Station station)
        {
            var size = Term.Abs(deflection(s, station, Sign(station)));
            var length = s.Given("ℓ", member.Length, Measure.Distance);
            return s.Rate(
                size,
                s.Let("Δ_lim", (member.IsCantilever ? 2 * length : length) / (stated ?? byCode), Measure.Deflection),
                Measure.Deflection
            );
        }

        var check = frame.Worst(scan, kind, Rate, station => loads.Worst(station.Actions, Aim.AtDeflection(Sign(station))))!;
        var downward = Sign(scan.At(check.X!.Value)) > 0;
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
            scan
                .Stations.Append(scan.At(check.X!.Value))
                .Max(station => sign * frame.Quiet.InModel(deflection(frame.Quiet, station, sign), Measure.Deflection));
        check = DesignFrame.Stated(check with { Note = downward ? "downward" : "upward", Deflection = Greatest }, stated is not null);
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
