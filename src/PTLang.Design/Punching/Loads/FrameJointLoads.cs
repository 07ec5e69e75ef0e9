using PTLang.Design.Context;
using PTLang.Design.Flexure;
using PTLang.Design.Loads;
using PTLang.Design.Punching.Geometry;

namespace PTLang.Design.Punching.Loads;

/// <summary>The load cases of one column, as one frame sees them in service or at a stage.</summary>
internal sealed class FrameJointLoads : JointLoads
{
    private readonly Combinations combinations;
    private readonly SupportLoads? cross;
    private readonly PanelPatterns? panels;
    private readonly double? stated;
    private readonly string name;

    /// <summary>The share of its load in service that the column has by now. The other direction's moment grows with it.</summary>
    private readonly double loaded = 1;

    /// <param name="own">Null at a stage, and where the frame in the other direction is not known.</param>
    /// <param name="cross">Null where that frame is not known.</param>
    public FrameJointLoads(CheckContext frame, StrengthCase loads, int support, SupportLoads? own, SupportLoads? cross)
    {
        var condition = loads.Searches[0].Condition;
        (combinations, Actions, this.cross) = (loads.Loads.Elastic, condition.AtSupport(support), cross);
        static double Reaction(LoadEffects actions) => actions.Dead.Shear + actions.Live.Worst(Aim.AtShear(1)).Shear;
        if (condition.Phase is not Phase.Service)
            loaded = Math.Clamp(Reaction(Actions) / Math.Max(1, Reaction(frame.Analysis.Service.AtSupport(support))), 0, 1);
        stated = frame.Frame.Supports[support].CrossMoment * loaded;

        // Frames that differ in their factors, or in their kinds of load, have no combination in common.
        AreConcurrent = own is not null && own.Gravity.Equals(cross?.Gravity);
        if (AreConcurrent && (own!.Panels, cross!.Panels) is ({ } along, { } across) && along.Kind == across.Kind)
            panels = new(along, across);
        (name, HasCrossMoment) = (frame.Frame.Name, cross is not null || stated is not null);
    }

    public override double?[] CrossMoments(Perimeter perimeter, Combination? own = null)
    {
        var atSideEdge = Math.Abs(perimeter.Uncut.Centroid.Y) > Tolerance.Length;
        double?[] given = stated switch
        {
            null => [],
            // At a side edge it is gravity's moment, which bears on the side where the slab is.
            { } moment when atSideEdge => [Math.Abs(moment) * Math.Sign(perimeter.Uncut.Centroid.Y)],
            { } moment => [moment, -moment],
        };
        if (!AreConcurrent && cross?.Envelope(own?.Dead) is var (least, greatest))
            return [least * loaded, greatest * loaded, .. given];
        if (HasCrossMoment)
            return given;

        // An opening to one side moves the centroid off the column, and the reaction then twists the section.
        return !atSideEdge && Math.Abs(perimeter.Centroid.Y) > Tolerance.Length ? [0] : [null];
    }

    public override JointLoad Worst(Aim aim, double? crossMoment) => With(combinations.Worst(Actions, aim), crossMoment);

    public override JointLoad WorstConcurrent(Aim aim, double perCross)
    {
        var sign = perCross < 0 ? -1 : 1;
        var change = ChangeIn(panels?.Best(aim, perCross) ?? 0, aim, sign);
        var (worst, most) = (default(JointLoad), double.NegativeInfinity);
        foreach (var loads in combinations.Each(Actions, aim))
        {
            var next = Concurrent(loads, change, sign);
            var value = aim.Of(new(next.Moment, next.Shear, 0)) + perCross * next.Cross!.Value;
            if (value > most)
                (worst, most) = (next, value);
        }

        return worst;
    }

    // Concurrent cases are given for every pattern of panels, with every extreme of the other loads.
    public override IEnumerable<JointLoad> Each(Aim[] aims, Perimeter perimeter)
    {
        var independent =
            from aim in aims
            from loads in combinations.Each(Actions, aim)
            from moment in CrossMoments(perimeter, loads.Combination)
            group With(loads, moment) by loads.Combination into alike
            let cases = alike.ToList()
            from load in cases.Concat(JustOutward(cases, perimeter.Open))
            select load;
        if (!AreConcurrent)
            return independent;
        var extremes = aims.Concat(Extremes()).Select(aim => (Aim: aim, Each: combinations.Each(Actions, aim))).ToList();
        IEnumerable<JointLoad> Under(int pattern)
        {
            var changes = (from one in extremes from sign in Signs select (one.Each, sign, By: ChangeIn(pattern, one.Aim, sign))).ToList();
            return from k in Enumerable.Range(0, combinations.All.Count)
                   let cases = changes.ConvertAll(change => Concurrent(change.Each[k], change.By, change.sign))
                   from load in cases.Concat(JustOutward(cases, perimeter.Open))
                   select load;
        }

        return independent.Concat(Enumerable.Range(0, panels?.Count ?? 1).SelectMany(Under));
    }

    internal override LoadPattern PatternOf(JointLoad load, LoadEffects actions)
    {
        var own = ReferenceEquals(actions, Actions);
        bool IsLeast(double? dead) => cross?.Envelope(dead).Least * loaded == load.Cross;
        var sign = load.Concurrent?.CrossSign ?? (IsLeast(null) || IsLeast(load.Loads.Combination.Dead) ? -1 : 1);
        var worst = (own ? load.Loads.Arrangement : new(actions, load.Cross is null ? Aim.AtShear(1) : Aim.AtMoment(sign))).Pattern();
        return load.Concurrent is var (pattern, _) && panels is not null ? panels.Applied(pattern, worst, own) : worst;
    }

    internal override string NoteOn(JointLoad load)
    {
        var note = cross is null ? "the reaction" : $"the reaction in {name}";
        if (load.Concurrent is var (pattern, _) && panels is not null && FactorOnPanels(load.Loads) != 0)
        {
            var names = panels.LoadedIn(pattern).Select(panel => $"{panel.Along.Member.Name} by {panel.Across.Member.Name}");
            note += $"; panels at the column with live load: {string.Join(", ", names.DefaultIfEmpty("none"))}";
        }

        return load.IsPartial ? $"{note}; other loads act in part, so that a moment just turns toward the free edge" : note;
    }

    internal override (double Dead, double Secondary, bool IsFactored)? CrossParts(JointLoad load) =>
        load is { Concurrent: var (_, sign), IsPartial: false } ? (cross!.Dead, cross.Secondary.Toward(sign), true) : null;

    // An aim for each extreme of the reaction and the moment that this frame's other loads can give together.
    // One ends and the next begins where an aim stands square to a load's effect. Any length serves to set a moment beside a force.
    private IEnumerable<Aim> Extremes()
    {
        const double Arm = 100;
        Effect[] whole = [Actions.Snow.Worst(default, everywhere: true), Actions.Wind ?? default, Actions.Seismic ?? default];
        return from effect in panels?.Others.Concat(whole) ?? []
               where Math.Abs(effect.Shear) + Math.Abs(effect.Moment) > 1e-3
               group effect by Math.Round(Math.Atan(effect.Moment / Arm / effect.Shear), 6) into alike
               from sign in Signs
               let square = alike.Key + 1e-5 + sign * Math.PI / 2
               select new Aim(Math.Sin(square) / Arm, Math.Cos(square), 0);
    }

    // What a pattern of panels has beyond each frame's own envelope, before any factor.
    private (int Pattern, Effect Own, double Cross) ChangeIn(int pattern, Aim aim, int sign)
    {
        if (panels is null)
            return default;
        var (envelope, range) = panels.Kind is LoadKind.Live ? (Actions.Live, cross!.Live) : (Actions.RoofLive, cross!.RoofLive);
        var (own, across) = panels.Under(pattern, aim, sign);
        return (pattern, own + envelope.Worst(aim) * -1, across - range.Toward(sign));
    }

    private double FactorOnPanels(in Combined loads) => panels?.Kind is LoadKind.Live ? loads.Combination.Live : loads.Combination.RoofLive;

    private JointLoad Concurrent(in Combined loads, (int Pattern, Effect Own, double Cross) change, int sign)
    {
        var factor = FactorOnPanels(loads);
        var moment = cross!.MomentUnder(loads.Combination, sign) + factor * change.Cross;
        return With(loads with { Effect = loads.Effect + change.Own * factor }, moment) with { Concurrent = (change.Pattern, sign) };
    }

    private JointLoad With(in Combined loads, double? moment) =>
        new(loads.Effect.Shear, loads.Effect.Moment, moment) { Loads = loads, Source = this };
}
