using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Context;
using PTLang.Design.Loads;

namespace PTLang.Design.Shear;

/// <summary>The stretch of one member between its critical sections for shear, under one set of loads.</summary>
/// <param name="barEnds">The concrete's strength may jump there.</param>
internal sealed class ShearSpan(
    CheckContext frame,
    ShearRules rules,
    MemberSearch betweenFaces,
    IEnumerable<double> barEnds,
    Func<Station, ShearDemand> demandAt
)
{
    // A beam is searched many times, for its stirrups and their checks.
    private Dictionary<Station, ShearDemand>? known = frame.Frame.IsBeam(betweenFaces.Member) ? [] : null;

    public MemberSearch Search { get; } =
        betweenFaces.Part(Critical(frame, rules, betweenFaces, Side.Left), Critical(frame, rules, betweenFaces, Side.Right), barEnds)
        ?? betweenFaces;

    public MemberSearch BetweenFaces => betweenFaces;

    public ShearDemand DemandAt(Station station) =>
        known is null ? demandAt(station) : known.GetValueOrDefault(station) ?? (known[station] = demandAt(station));

    /// <summary>Once the checks are made, their workings may be asked for from any thread.</summary>
    public void Forget() => known = null;

    /// <summary>The demand where a function of it is greatest between two places; null if the code has no rule there.</summary>
    public ShearDemand? Worst(double from, double to, Func<ShearDemand, double> function) =>
        Search.Part(from, to, [])?.Worst(station => frame.Reinforced.Covers(station) ? function(DemandAt(station)) : null) is { } worst
            ? DemandAt(worst)
            : null;

    /// <summary>
    /// A critical section also answers for the concrete between it and the face: this is the middle of that. Elsewhere, x itself.
    /// </summary>
    public double TowardFace(double x)
    {
        if (Math.Abs(x - Search.From) <= 3 * Tolerance.Length)
            return (x + betweenFaces.From) / 2;
        return Math.Abs(x - Search.To) <= 3 * Tolerance.Length ? (x + betweenFaces.To) / 2 : x;
    }

    // Some way from the face, if the support presses up into the member, the load is on top, and no point load lies between.
    private static double Critical(CheckContext frame, ShearRules rules, MemberSearch search, Side end)
    {
        var (geometry, inward) = (frame.Analysis.Members[search.Member], end.Inward());
        var (face, section) = (geometry.FaceAt(end), geometry.AtFace(end).Section);
        var reach = rules.Reach(search.Member, section);
        bool Between(Load load) =>
            load.Form is LoadForm.Wheel
            || load.StandsNear(face, end, reach)
            || (load.IsPatch(frame.Frame) && load.ForceWithin(frame.Analysis, face, face + inward * reach) > 0);

        var pressed =
            frame.Frame.SupportAt(search.Member, end) is { } support
            && BearsFromBelow(frame.Frame.Supports[support])
            && search.Condition.AtSupport(support).Dead.Shear >= 0;
        var loaded = frame.Analysis.LoadsOn(search.Member).Any(Between);
        return pressed && !loaded && section.Shape is not SectionShape.Upturned ? face + inward * reach : face;
    }

    // A member hangs from a column above it, and from the side of a crossbeam.
    private static bool BearsFromBelow(Support support) =>
        support.Below is not null || support is { Above: null, Crossbeam: null, FramesIn: false };
}
