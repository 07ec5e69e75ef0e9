using PTLang.Design.Loads;
using PTLang.Design.Punching.Geometry;
using PTLang.Engine.Plates.Strips;

namespace PTLang.Design.Punching.Loads;

/// <summary>The load cases at one place of a plate. Each panel gives a force and both moments, so the three are concurrent.</summary>
internal sealed class PlateJointLoads : JointLoads
{
    /// <summary>The ways that the moment may turn, 15° apart.</summary>
    private static readonly PlanPoint[] Ways = [.. Enumerable.Range(0, 24).Select(step => PlanPoint.Toward(step * Math.PI / 12))];

    private readonly Combinations combinations;
    private readonly string note;

    /// <param name="actions">From <see cref="PlaceEffects"/>.</param>
    /// <param name="note">What a working says of the shear.</param>
    /// <param name="hasMoments">False for loads that stand on the slab, which may bring moments that the file does not give.</param>
    public PlateJointLoads(Combinations combinations, LoadEffects actions, string note, bool hasMoments = true) =>
        (this.combinations, Actions, this.note, AreConcurrent, HasCrossMoment) = (combinations, actions, note, true, hasMoments);

    public override double?[] CrossMoments(Perimeter perimeter, Combination? own = null) => [];

    public override JointLoad Worst(Aim aim, double? crossMoment) => WorstConcurrent(aim, 0);

    public override JointLoad WorstConcurrent(Aim aim, double perCross) =>
        Of(combinations.Worst(Actions, PlaceEffects.AimAt(aim.Shear, new(aim.Moment, perCross))));

    public override IEnumerable<JointLoad> Each(Aim[] aims, Perimeter perimeter)
    {
        var lever = perimeter.Length / Math.Min(perimeter.PlasticModulus, perimeter.CrossPlasticModulus);
        Aim Turning(int sign, PlanPoint moment) => PlaceEffects.AimAt(sign - moment.Dot(perimeter.Centroid), moment);
        int[] signs = combinations.Most(Actions, Aim.AtShear(-1)) > 0 ? Signs : [1];
        Aim[] all =
        [
            .. aims,
            .. from sign in signs from way in Ways select Turning(sign, way * (0.6 * lever)),
            .. Ways.Where((_, i) => i % 3 == 0).Select(way => PlaceEffects.AimAt(0, way)),
        ];
        return from aim in all
               from loads in combinations.Each(Actions, aim)
               group Of(loads) by loads.Combination into alike
               let cases = alike.DistinctBy(load => load.Loads.Effect).ToList()
               from load in cases.Concat(JustOutward(cases, perimeter.Open))
               select load;
    }

    // Where the stress is convex, the pattern that serves its gradient best is at least as bad.
    public override JointLoad Refined(JointLoad load, Func<JointLoad, double> stress)
    {
        for (var round = 0; round < 8; round++)
        {
            var now = stress(load);
            var aim = new Aim(stress(load with { Moment = load.Moment + 1 }) - now, stress(load with { Shear = load.Shear + 1 }) - now, 0);
            var next = WorstConcurrent(aim, stress(load with { Cross = load.Cross + 1 }) - now);
            if (stress(next) <= now + 1e-3)
                break;
            load = next;
        }

        return load;
    }

    internal override LoadPattern PatternOf(JointLoad load, LoadEffects actions) => load.Loads.Arrangement.Pattern();

    internal override string NoteOn(JointLoad load) =>
        load.IsPartial ? $"{note}; live load acts in part, so that a moment just turns toward the free edge" : note;

    internal override (double Dead, double Secondary, bool IsFactored)? CrossParts(JointLoad load) =>
        (PlaceEffects.MomentOf(Actions.Dead).Y, PlaceEffects.MomentOf(Actions.Secondary).Y, false);

    private JointLoad Of(Combined loads) =>
        new(loads.Effect.Shear, loads.Effect.Moment, PlaceEffects.MomentOf(loads.Effect).Y) { Loads = loads, Source = this };
}
