using PTLang.Design.Loads;
using PTLang.Design.Punching.Geometry;
using PTLang.Design.Workings;

namespace PTLang.Design.Punching.Loads;

/// <summary>What a column brings to the slab in one load case. The moments are about its centre.</summary>
/// <param name="Cross">From the other direction, bearing down on the side of the right tributary; null leaves that axis out.</param>
public readonly record struct JointLoad(double Shear, double Moment, double? Cross)
{
    public Combined Loads { get; init; }

    internal JointLoads? Source { get; init; }

    /// <summary>Its pattern of panels, and the sign that the other frame's live load serves; null unless the two are concurrent.</summary>
    internal (int Panels, int CrossSign)? Concurrent { get; init; }

    /// <summary>Whether it lies between two cases.</summary>
    internal bool IsPartial { get; init; }

    /// <summary>What a working says of the shear.</summary>
    public string? NoteOn(Sheet s) => s.Recording ? Source?.NoteOn(this) ?? "the reaction" : null;

    /// <summary>As the frame in the other direction sees it.</summary>
    public JointLoad Turned => this with { Moment = Cross!.Value, Cross = Moment };
}

/// <summary>The load cases of one column, as one frame sees them in service or at a stage.</summary>
public abstract class JointLoads
{
    protected static readonly int[] Signs = [-1, 1];

    public LoadEffects Actions { get; protected init; } = null!;

    /// <summary>What redistribution adds to a reaction that bears down.</summary>
    public double AddedShear { get; init; }

    /// <summary>Whether the other frame's moment is known in each of this frame's combinations.</summary>
    public bool AreConcurrent { get; protected init; }

    /// <summary>Whether the file, a crossing frame or a plate gives the moment from the other direction.</summary>
    public bool HasCrossMoment { get; protected init; }

    /// <summary>Each value that the moment from the other direction may have whatever this frame carries.</summary>
    /// <param name="own">The combination that it acts with, where a code's rule turns on its sign.</param>
    public abstract double?[] CrossMoments(Perimeter perimeter, Combination? own = null);

    /// <summary>The case that serves an aim best, with one of <see cref="CrossMoments"/>.</summary>
    public abstract JointLoad Worst(Aim aim, double? crossMoment);

    /// <summary>Of the concurrent cases, the one that serves an aim best in which the other moment has a weight too.</summary>
    public abstract JointLoad WorstConcurrent(Aim aim, double perCross);

    /// <summary>
    /// For a stress that is convex in the loads, but may jump where a moment turns toward a free edge: each combination as it serves
    /// some aims.
    /// </summary>
    public abstract IEnumerable<JointLoad> Each(Aim[] aims, Perimeter perimeter);

    /// <summary>From the worst of <see cref="Each"/> to any case nearby that is worse still.</summary>
    public virtual JointLoad Refined(JointLoad load, Func<JointLoad, double> stress) => load;

    /// <summary>What carries live load in one case: of this frame, or of the one across it that has other actions.</summary>
    internal abstract LoadPattern PatternOf(JointLoad load, LoadEffects actions);

    internal abstract string NoteOn(JointLoad load);

    /// <summary>The permanent parts of the moment from the other direction; null where that moment is only a bound.</summary>
    internal abstract (double Dead, double Secondary, bool IsFactored)? CrossParts(JointLoad load);

    // Between two cases whose moments turn opposite ways lies one that has only just turned toward a free edge.
    protected static IEnumerable<JointLoad> JustOutward(List<JointLoad> cases, bool[] open)
    {
        JointLoad Seen(JointLoad load, int side) => side % 2 == 0 ? load : load.Turned;
        return from side in Enumerable.Range(0, 4)
               where open[side] && (side % 2 == 0 || cases[0].Cross is not null)
               let outward = side < 2 ? -1 : 1
               from a in cases.Select(load => Seen(load, side)).Where(load => outward * load.Moment > 0)
               from b in cases.Select(load => Seen(load, side)).Where(load => outward * load.Moment < 0)
               let share = a.Moment / (a.Moment - b.Moment)
               let shear = double.Lerp(a.Shear, b.Shear, share)
               let turned = a with { Shear = shear, Moment = 1e-3 * outward, Cross = a.Cross + (b.Cross - a.Cross) * share }
               select Seen(turned with { IsPartial = true }, side);
    }
}
