using PTLang.Design.Context;
using PTLang.Design.Loads;
using PTLang.Engine.Frames.Bending;

namespace PTLang.Design.Service;

/// <summary>What cracks add to one member's deflection, under the patterns that push it most down (+1) or up (−1).</summary>
internal sealed class CrackPattern
{
    /// <summary>A deflection below this, in inches, is the rounding of a zero.</summary>
    private const double Slight = 1e-9;

    private readonly Piecewise total, permanent, sustained;

    private CrackPattern(CheckContext frame, DeflectionRules rules, int member, int sign, List<int> cracked)
    {
        var (aim, loads, at) = (Aim.AtDeflection(sign), frame.Analysis.Solved.Variable, Leader(frame, member, sign));
        var (live, roof) = (loads.Live.Under(at.Live.PatternOf(aim)), loads.RoofLive.Under(at.RoofLive.PatternOf(aim)));
        var snow = loads.Snow.Under(at.Snow.PatternOf(aim));
        Response Under(Combination shares) => live * shares.Live + roof * shares.RoofLive + snow * shares.Snow;

        Piecewise Added(Response opening, Response acting, bool lasting)
        {
            Piecewise Curvature(int near) =>
                rules.Curvature(frame.Service[near], Read(opening.On(near).Moment), Read(acting.On(near).Moment), lasting);
            return frame.Analysis.Impose(cracked.Select(near => (near, Curvature(near)))).On(member).Deflection;
        }
        var all = Under(frame.ServiceLoads.Worst(at, aim).Combination);
        var none = all * 0;
        Opening = Read(all.On(member).Moment);
        (total, permanent, sustained) = (Added(all, all, false), Added(none, none, false), Added(all, Under(rules.Sustained), true));
    }

    /// <summary>The moment of the variable loads that crack the member.</summary>
    public Func<Station, double> Opening { get; }

    /// <summary>The station that chooses a member's pattern: the one that the variable loads move most.</summary>
    public static Station Leader(CheckContext frame, int member, int sign)
    {
        double Moved(Station station) => sign * DeflectedPlace.Of(station, sign).Variable(frame.ServiceLoads);

        // Where no load moves it that way, the worst place may be a support, at which rounding would choose the pattern.
        var search = frame.Service[member];
        var at = search.Worst(station => Moved(station))!;
        return Moved(at) > Slight ? at : search.At((search.From + search.To) / 2);
    }

    /// <summary>For each member beside a crack. Cracks further off add too little to count.</summary>
    public static Dictionary<(int Member, int Sign), CrackPattern> Near(CheckContext frame, DeflectionRules rules)
    {
        var cracked = frame.Members.Where(rules.MayCrack).ToList();
        return (
            from member in frame.Members
            let nearby = cracked.FindAll(near => Math.Abs(near - member) <= 1)
            where nearby.Count > 0
            from sign in (int[])[1, -1]
            select ((member, sign), new CrackPattern(frame, rules, member, sign, nearby))
        ).ToDictionary();
    }

    public (double Total, double Permanent, double Sustained) At(double x) => (total.At(x), permanent.At(x), sustained.At(x));

    private static Func<Station, double> Read(Piecewise moment) => station => moment.At(station.X, station.Place.Side);
}
