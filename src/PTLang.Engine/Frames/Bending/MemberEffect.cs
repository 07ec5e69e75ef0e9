using PTLang.Engine.Actions;
using PTLang.Engine.Numerics;

namespace PTLang.Engine.Frames.Bending;

/// <summary>What one action does along one member.</summary>
public sealed record MemberEffect(Piecewise Moment, Piecewise Shear, Piecewise Deflection)
{
    public static MemberEffect None(double length)
    {
        var zero = Piecewise.Of(0, length);
        return new(zero, zero, zero);
    }

    public static MemberEffect operator +(MemberEffect a, MemberEffect b) =>
        new(a.Moment + b.Moment, a.Shear + b.Shear, a.Deflection + b.Deflection);

    public static MemberEffect operator *(MemberEffect a, double factor) => new(a.Moment * factor, a.Shear * factor, a.Deflection * factor);

    public Effect At(Place place) => new(Moment.At(place.X, place.Side), Shear.At(place.X, place.Side), Deflection.At(place.X, place.Side));
}
