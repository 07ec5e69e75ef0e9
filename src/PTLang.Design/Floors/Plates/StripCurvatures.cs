using PTLang.Design.Context;
using PTLang.Design.Loads;
using PTLang.Design.Service;
using PTLang.Design.Workings;
using PTLang.Engine.Plates;
using PTLang.Engine.Plates.Strips;

namespace PTLang.Design.Floors.Plates;

internal enum CurvatureCause
{
    Shrinkage,

    /// <summary>Cracks under the permanent load; under all the loads; and in the end, under those that stay.</summary>
    Permanent,
    Total,
    Sustained,
}

/// <summary>One of the cases that are imposed on a plate.</summary>
/// <param name="Group">Members that are patterned together. No two of them are neighbours, along a strip or across it.</param>
/// <param name="Sign">Whether their patterns are those that push them down (+1) or up (−1).</param>
internal readonly record struct CurvatureCase(CurvatureCause Cause, int Group = 0, int Sign = 0);

/// <summary>What shrinkage and cracks add to the curvature of one strip, by its code's rules.</summary>
internal static class StripCurvatures
{
    /// <summary>For each member, those that are not zero.</summary>
    public static (CurvatureCase Case, Piecewise Curvature)[][] Of(PlateStrip strip, CheckContext frame, DeflectionRules rules)
    {
        IEnumerable<(CurvatureCase Case, Piecewise Curvature)> In(int member)
        {
            var search = frame.Service[member];
            if (rules.Shrinkage is { } dried)
                yield return (new(CurvatureCause.Shrinkage), dried(search));
            if (!rules.MayCrack(member))
                yield break;

            yield return (new(CurvatureCause.Permanent), rules.Curvature(search, _ => 0, _ => 0, lasting: false));
            var group = 4 * (int)strip.Path.Axis + 2 * (strip.Path.Choices.Line % 2) + member % 2;
            foreach (var sign in (int[])[1, -1])
            {
                var (all, staying) = MomentsIn(strip, frame, rules, member, sign);
                yield return (new(CurvatureCause.Total, group, sign), rules.Curvature(search, all, all, lasting: false));
                yield return (new(CurvatureCause.Sustained, group, sign), rules.Curvature(search, all, staying, lasting: true));
            }
        }

        static bool Bends(Piecewise curvature) => curvature.Extremes() is not ({ Value: 0 }, { Value: 0 });
        return [.. frame.Members.Select(member => In(member).Where(each => Bends(each.Curvature)).ToArray())];
    }

    /// <summary>Writes out the stiffness that one member was given, in the pattern that pushes it down (+1) or up (−1).</summary>
    public static void Show(Sheet s, PlateStrip strip, CheckContext frame, DeflectionRules rules, int member, int sign)
    {
        if (s.Recording && rules.MayCrack(member))
            rules.ShowStiffness(s, frame.Service[member], MomentsIn(strip, frame, rules, member, sign).All);
    }

    // Of the variable loads in a member's own worst pattern.
    private static (Func<Station, double> All, Func<Station, double> Staying) MomentsIn(
        PlateStrip strip, CheckContext frame, DeflectionRules rules, int member, int sign
    )
    {
        var (aim, at, cases) = (Aim.AtDeflection(sign), CrackPattern.Leader(frame, member, sign), strip.Actions.Variable);
        PatternMoment Moment(CaseResults results, Envelope load) => new(strip.Actions.Strip, results, load.PatternOf(aim));
        var (live, roof, snow) = (Moment(cases.Live, at.Live), Moment(cases.RoofLive, at.RoofLive), Moment(cases.Snow, at.Snow));
        Func<Station, double> Under(Combination shares) =>
            station => shares.Live * live.At(station) + shares.RoofLive * roof.At(station) + shares.Snow * snow.At(station);
        return (Under(frame.ServiceLoads.Worst(at, aim).Combination), Under(rules.Sustained));
    }
}
