using PTLang.Design.Loads;
using PTLang.Engine.Model;
using PTLang.Engine.Numerics;

namespace PTLang.Design.Basis;

/// <summary>What the frame in the other direction brings to one support. It compares by content.</summary>
/// <param name="Support">The support's index in the frame that is checked.</param>
/// <param name="Precompression">The other frame's P/A, as the mean of the column's faces.</param>
/// <param name="Inset">From the top of the slab to the steel of that frame which sets d in punching, by its code.</param>
/// <param name="LeastMoment">Factored, about the column's centre. A positive moment bears down on the side of this frame's right tributary.</param>
public sealed record Crossing(int Support, double Precompression, double Inset, double LeastMoment, double GreatestMoment)
{
    /// <summary>The least and the greatest moment of each combination, with its factor on dead load.</summary>
    internal ValueList<FactoredMoment> Moments { get; init; } = [];

    /// <summary>From the column's centre to where the other frame ends, toward this frame's left tributary.</summary>
    internal double LeftEnd { get; init; } = double.PositiveInfinity;

    internal double RightEnd { get; init; } = double.PositiveInfinity;

    /// <summary>Whether the frame that is checked runs along its floor's y, so that its x and y are the floor's y and x.</summary>
    internal bool Turned { get; init; }

    /// <summary>The other frame's top bars where they set d, once they are chosen.</summary>
    internal TopLayer? Bars { get; private init; }

    /// <summary>Its bonded top steel, once it is chosen, under a code that counts it.</summary>
    internal ValueList<AnchoredSteel> Anchored { get; private init; } = [];

    /// <summary>With the steel that the other frame's design has.</summary>
    internal Crossing With(TopLayer layer) =>
        this with
        {
            Inset = layer.Inset,
            Bars = layer.IsBars ? layer with { Anchored = [] } : null,
            Anchored = layer.Anchored,
        };

    /// <summary>A floor has one weight, so one factor on it holds in both directions.</summary>
    /// <param name="own">The factor on dead load in the frame that is checked; null for any.</param>
    internal (double Least, double Greatest) MomentsUnder(double? own) =>
        Moments.Where(one => one.Dead == own).Select(one => one.Moment).ToList() is { Count: > 0 } moments
            ? (moments.Min(), moments.Max())
            : (LeastMoment, GreatestMoment);

    internal sealed record FactoredMoment(double Dead, double Moment);
}
