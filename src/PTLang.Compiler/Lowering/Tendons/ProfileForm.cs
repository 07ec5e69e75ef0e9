using PTLang.Compiler.Diagnostics;
using PTLang.Compiler.Lowering.Reading;
using PTLang.Compiler.Schema;
using PTLang.Compiler.Values;
using PTLang.Design.Tendons;
using PTLang.Engine.Numerics;
using static PTLang.Compiler.Schema.ProfileKeys;

namespace PTLang.Compiler.Lowering.Tendons;

/// <summary>The shape and the low points of one member's profile, with its positions in their order.</summary>
internal readonly struct ProfileForm(PropertyReader read, Member member, ProfileShape shape)
{
    /// <summary>The least run, in inches, over which a tendon can change its height.</summary>
    private const double LeastRun = 0.1;

    public ProfilePlan Plan()
    {
        read.Value(ProfileKeys.Shape);
        var form = new Profile(shape, 0, 0)
        {
            FlatLeft = read.Position(FlatLeft, member),
            FlatRight = read.Position(FlatRight, member),
            Tilt = read.Has(Tilt) ? read.Number(Tilt) : 0,
        };
        if (member.Length - form.FlatLeft - form.FlatRight < LeastRun)
            read.Say(read.Has(FlatRight) ? FlatRight : FlatLeft, TendonErrors.FlatsTooLong(member));

        return (shape, member.IsCantilever) switch
        {
            (ProfileShape.Reversed, true) => new(InCantilever(form)),
            (ProfileShape.Straight, _) or (_, true) => new(form),
            (ProfileShape.Parabola, _) => new(form) { Low = read.Optional(Mid) },
            (ProfileShape.DoubleHarp, _) => DoubleHarp(form),
            _ => OneLowPoint(form),
        };
    }

    private Profile InCantilever(Profile form)
    {
        var (inflection, tipAtLeft) = (read.Position(Inflection, member), member.Kind is MemberKind.LeftCantilever);
        if (inflection > member.Length - (tipAtLeft ? form.FlatLeft : form.FlatRight) + Tolerance.Length)
            read.Say(Inflection, TendonErrors.InflectionAtTip(member));
        PastFlat(Inflection, inflection, tipAtLeft ? form.FlatRight : form.FlatLeft);
        return tipAtLeft ? form with { InflectionRight = inflection } : form with { InflectionLeft = inflection };
    }

    private ProfilePlan OneLowPoint(Profile form)
    {
        var (low, at) = (Single(Low), Single(LowAt) ?? read.Assume(LowAt, member.Length / 2));
        if (low is double.NaN || at is double.NaN)
            read.Say(low is double.NaN ? Low : LowAt, TendonErrors.TwoLowPoints(member));
        at = BetweenFlats(form, at);
        if (shape is ProfileShape.Harp)
            return new(form with { LowAt = at }) { Low = low };
        var (left, right) = (Reversal(InflectionLeft, form.FlatLeft, at), Reversal(InflectionRight, form.FlatRight, member.Length - at));
        return new(form with { LowAt = at, InflectionLeft = left, InflectionRight = right }) { Low = low };
    }

    private double? Single(Key<double[]> key) => read.Numbers(key) is [var first, ..] all ? (all.Length > 1 ? double.NaN : first) : null;

    private double Reversal(Key<double> side, double flat, double toLowPoint)
    {
        var key = read.Has(side) ? side : Inflection;
        var inflection = read.Position(key, member);
        if (inflection > toLowPoint + Tolerance.Length)
            read.Say(read.Has(key) ? key : LowAt, TendonErrors.InflectionPastLow(member));
        PastFlat(key, inflection, flat);
        return inflection;
    }

    private void PastFlat(Key<double> key, double inflection, double flat)
    {
        if (read.Has(key) && inflection > 0 && inflection < flat - Tolerance.Length)
            read.Say(key, TendonErrors.InflectionInFlat(member));
    }

    private ProfilePlan DoubleHarp(Profile form)
    {
        var (lows, places) = (read.Numbers(Low), read.Numbers(LowAt));
        if (places.Length == 0)
        {
            places = [member.Length / 3, 2 * member.Length / 3];
            read.Assume(LowAt, new ItemsValue([.. places.Select(LowAt.Type.Numbers[0].Of)]));
        }

        if (places[^1] - places[0] < LeastRun)
            read.Say(LowAt, TendonErrors.OneKink(member));
        form = form with { LowAt = BetweenFlats(form, places[0]), SecondLowAt = BetweenFlats(form, places[^1]) };
        if (lows.Length == 0)
            return new(form) { LoadRatio = read.Number(LoadRatio) };
        read.ObjectTo(InputWarnings.BesideLow, LoadRatio);
        return new(form) { Low = lows[0], SecondLow = lows[^1], LoadRatio = 1 };
    }

    private double BetweenFlats(Profile form, double at)
    {
        var x = read.Within(LowAt, at, member);
        var nearer = x < member.Length / 2 + 1 && form.FlatLeft > form.FlatRight ? FlatLeft : FlatRight;
        if (x < form.FlatLeft + LeastRun || x > member.Length - form.FlatRight - LeastRun)
            read.Say(read.Has(LowAt) ? LowAt : nearer, TendonErrors.LowPointInFlat(member));
        return x;
    }
}
