using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Context;
using PTLang.Design.Results;
using PTLang.Design.Workings;
using PTLang.Engine.Plates;

namespace PTLang.Design.Floors.Plates;

/// <summary>A plate's vibration as a check, where the file states a limit, and otherwise as advice. Either stands with one strip.</summary>
internal static class WalkingFindings
{
    /// <summary>Advice is given beyond a response factor that no home should pass, and below a frequency.</summary>
    private const double Usual = 4, LeastFrequency = 4;

    private static readonly string TooMany = $"the floor has more than {PlateMode.Most} modes that walking can excite";

    /// <summary>By strip. The modes are found only if there is a limit.</summary>
    public static ILookup<int, Check> Checks(PlateResults plate, Func<int, CheckContext> strips, CancellationToken cancellation)
    {
        IEnumerable<(int Line, Check Check)> Found()
        {
            if (plate.Floor.Walking.Limit is not { } limit || plate.Strips.Count == 0)
                yield break;
            if (plate.Walking(cancellation) is not { } walking)
            {
                yield return (0, strips(0).NotChecked(CheckKind.Vibration, Site.Frame, "the floor has no mass"));
                yield break;
            }

            var (line, member, x) = plate.StripNear(walking.At);
            var how = $"{(walking.Resonant ? "resonance" : "single steps")} at {Figures.Fixed(walking.Pace, 2)} steps a second";
            var check = strips(line).Rate(CheckKind.Vibration, Site.Member(member), s =>
                s.Rate(s.Given(Sym.Rf, walking.Factor, $"response factor, from {how}"), s.Given(Sym.RfLim, limit), Measure.Number)
            );
            yield return check.Fails || walking.HasAllModes
                ? (line, CheckContext.Stated(check with { X = x, InPlan = walking.At, Note = how }))
                : (line, strips(line).NotChecked(CheckKind.Vibration, Site.Frame, $"{TooMany}; check a part of it as a floor of its own"));
        }

        return Found().ToLookup(each => each.Line, each => each.Check);
    }

    public static IReadOnlyList<FrameDesign> Advised(PlateResults plate, IReadOnlyList<FrameDesign> frames, CancellationToken cancellation)
    {
        if (plate.Floor.Walking.Limit is not null || frames.Count == 0 || plate.Walking(cancellation) is not { } walking)
            return frames;
        var first = plate.Modes(cancellation)[0].Frequency;
        if (walking.Factor <= Usual && first >= LeastFrequency && walking.HasAllModes)
            return frames;

        var (line, member, _) = plate.StripNear(walking.At);
        string Response(UnitSystem units) =>
            walking.HasAllModes
                ? $"walking gives a response factor of {Figures.Fixed(walking.Factor, 1)} at "
                    + $"[{Measure.Distance.Of(walking.At.X).Format(units)}, {Measure.Distance.Of(walking.At.Y).Format(units)}]. "
                    + "Homes are usually limited to 2 to 4, and offices to 4 to 8; 'vibration' states a limit, and where people walk"
                : $"its response to walking is not found, since {TooMany}";
        var advice = new Advice("vibration", Site.Member(member), units =>
            $"The floor's first natural frequency is {Measure.Frequency.Of(first).Format(units)}, and {Response(units)}."
            + (first < LeastFrequency ? " Below 4 Hz, study the floor's vibration." : "")
        );
        return [.. frames.Select((frame, i) => i == line ? frame with { Advice = [.. frame.Advice, advice] } : frame)];
    }
}
