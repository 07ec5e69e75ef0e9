using PTLang.Engine.Actions;
using PTLang.Engine.Frames.Bending;
using PTLang.Engine.Loads;
using PTLang.Engine.Model;
using PTLang.Engine.Numerics;

namespace PTLang.Engine.Frames.Patterns;

/// <summary>One point load that may stand anywhere on some members.</summary>
internal sealed class Wheel
{
    private readonly Dictionary<int, WheelTrack> tracks;

    public Wheel(Structure structure, IReadOnlyList<Load> loads)
    {
        tracks = loads.ToDictionary(load => load.Member, load => new WheelTrack(structure, load));

        // Beyond its own member a wheel acts only through the rotation of a joint, so the extremes of those are all that count.
        Stops =
        [
            .. tracks
                .Values.SelectMany(track => track.Stops())
                .Select(place =>
                    (place, LoadUnit.Of(structure.Carry([Loading.Point(structure.Members[place.Member]!.Geometry, place.X, place.Force)])))
                ),
        ];
    }

    public IReadOnlyList<(WheelPlace Place, LoadUnit Unit)> Stops { get; }

    public WheelTrack? TrackOn(int member) => tracks.GetValueOrDefault(member);
}

/// <summary>The effects of a wheel in its own member and at that member's supports, in closed form for any position.</summary>
internal sealed class WheelTrack
{
    private readonly Structure structure;
    private readonly Load load;
    private readonly MemberModel model;
    private readonly Solution[] drivers;
    private readonly MemberEffect[] driven;
    private readonly Piecewise[] flexibilityMoments;

    public WheelTrack(Structure structure, Load load)
    {
        (this.structure, this.load, model) = (structure, load, structure.Members[load.Member]!);
        var unit = model.Role is MemberKind.Span ? new FreeEnd(1, 0, 0) : new FreeEnd(0, 0, 1);
        var none = MemberEffect.None(Length);
        drivers = [structure.Solve([new(load.Member, none, unit, default)]), structure.Solve([new(load.Member, none, default, unit)])];
        driven = Array.ConvertAll(drivers, driver => driver.On(load.Member));
        var (f, t) = (model.Geometry.Flexibility, Piecewise.Of(0, Length, 0, 1));
        flexibilityMoments = [f.Integral(), (f * t).Integral(), (f * t * t).Integral()];
    }

    private double Length => model.Length;

    private double Force => load.Start * load.Factor;

    public IEnumerable<WheelPlace> Stops() =>
        from end in new[] { Side.Left, Side.Right }
        let support = structure.SupportAt(load.Member, end)
        where support is not null
        let turns = Array.ConvertAll(drivers, driver => new Effect(driver.Rotations[support.Value], 0, 0))
        from sign in new[] { 1, -1 }
        select Worst(Aim.AtMoment(sign), 0, wheel => Continuity(wheel.X, turns[0], turns[1])).Place;

    public (WheelPlace Place, Effect Effect) WorstInMember(Place section, Aim aim)
    {
        var (first, second) = (driven[0].At(section), driven[1].At(section));
        return Worst(aim, section.X, wheel => Free(section.X, wheel) + Continuity(wheel.X, first, second));
    }

    public (WheelPlace Place, Effect Effect) WorstAtSupport(int support, Aim aim)
    {
        var (first, second) = (drivers[0].At(support), drivers[1].At(support));
        var atLeft = structure.SupportAt(load.Member, Side.Left) == support;
        double Share(double x) =>
            model.Role is not MemberKind.Span ? 1
            : atLeft ? 1 - x / Length
            : x / Length;
        return Worst(aim, 0, wheel => new Effect(0, Share(wheel.X), 0) + Continuity(wheel.X, first, second));
    }

    private (WheelPlace Place, Effect Effect) Worst(Aim aim, double kink, Func<Place, Effect> ofUnitLoad)
    {
        var grid = Peaks.Grid(Tolerance.Between(0, Length, [kink]), Length / 8);
        var peak = Peaks.Highest(grid, wheel => aim.Of(ofUnitLoad(wheel) * Force));
        return (new(load.Group, load.Member, peak.X, Force), ofUnitLoad(new(peak.X, peak.Side)) * Force);
    }

    // By Maxwell's theorem, a span's free end rotations are its deflections under unit end moments.
    private Effect Continuity(double x, Effect first, Effect second) =>
        model.Role switch
        {
            MemberKind.Span => first * model.FirstShape.Deflection.At(x) + second * -model.SecondShape.Deflection.At(x),
            MemberKind.RightCantilever => first * x,
            _ => second * (x - Length),
        };

    private Effect Free(double x, Place wheel)
    {
        var (a, l) = (wheel.X, Length);
        var (u, v) = (Math.Min(x, a), Math.Max(x, a));
        var passed = Tolerance.Same(a, x) ? wheel.Side is Side.Left : a < x;
        return model.Role switch
        {
            MemberKind.Span => new(
                u * (l - v) / l,
                (passed ? -a : l - a) / l,
                (Work(0, u, 0, 0) * (l - u) * (l - v) - Work(u, v, 0, l) * u * (l - v) + Work(v, l, l, l) * u * v) / (l * l)
            ),
            MemberKind.RightCantilever => new(u - a, passed && !Tolerance.Same(a, l) ? 0 : 1, Work(0, u, x, a)),
            _ => new(a - v, passed || Tolerance.Same(a, 0) ? -1 : 0, Work(v, l, x, a)),
        };
    }

    // The integral of (t − p)(t − q)/EI.
    private double Work(double from, double to, double p, double q)
    {
        double Part(int power) => flexibilityMoments[power].At(to) - flexibilityMoments[power].At(from);
        return Part(2) - (p + q) * Part(1) + p * q * Part(0);
    }
}
