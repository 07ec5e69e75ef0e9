using PTLang.Design.Workings;

namespace PTLang.Design.Punching;

/// <summary>The steel of one frame that sets d at a column.</summary>
/// <param name="Inset">From the top of the slab to its centroid.</param>
/// <param name="Height">Of one strand, duct or bar.</param>
public readonly record struct TopLayer(double Inset, double Height, bool IsBars)
{
    /// <summary>An unknown layer lies just under this one. Bars cannot pass through bars, so the lower ones give way.</summary>
    public double MeanInsetWith(TopLayer? crossing) => MeanInsetWith(Sheet.Quiet(metric: false), crossing).Value;

    /// <inheritdoc cref="MeanInsetWith(TopLayer?)"/>
    public Term MeanInsetWith(Sheet s, TopLayer? crossing)
    {
        const string Mean = "top to the mean of the two layers";
        var own = s.Given(Sym.y1, Inset, IsBars ? "top to the bars along x" : "top to the tendons along x");
        if (crossing is not { } other)
            return s.Let(Sym.y, own + s.Given(Sym.t1, Height, "their height; the other layer lies under them") / 2, Mean);
        var across = s.Given(Sym.y2, other.Inset, other.IsBars ? "top to the bars along y" : "top to the tendons along y");
        if (!IsBars || !other.IsBars || Math.Abs(Inset - other.Inset) >= (Height + other.Height) / 2)
            return s.Let(Sym.y, (own + across) / 2, Mean);
        var both = s.Given(Sym.t1, Height, "a bar along x") + s.Given(Sym.t2, other.Height, "a bar along y");
        return s.Let(Sym.y, Term.Min(own, across) + both / 4, Mean);
    }
}
