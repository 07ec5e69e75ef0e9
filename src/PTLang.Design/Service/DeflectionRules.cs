using PTLang.Design.Checks;
using PTLang.Design.Loads;
using PTLang.Design.Workings;

namespace PTLang.Design.Service;

/// <summary>What a code says of cracking and creep, and which deflections it limits.</summary>
public abstract class DeflectionRules
{
    public abstract IEnumerable<DeflectionLimit> Limits { get; }

    /// <summary>Records of what is not limited or not checked.</summary>
    public virtual IEnumerable<Check> Remarks => [];

    /// <summary>The shares of the variable loads that stay.</summary>
    public abstract Combination Sustained { get; }

    protected abstract Combinations ServiceLoads { get; }

    public abstract bool MayCrack(int member);

    /// <summary>The curvature that shrinkage gives the gross section; null where the code counts none.</summary>
    public virtual Func<MemberSearch, Piecewise>? Shrinkage => null;

    /// <summary>What cracking adds to the curvature of the gross section.</summary>
    /// <param name="opening">The moment of the variable loads that crack the member.</param>
    /// <param name="acting">The moment of those that are on it now.</param>
    /// <param name="lasting">Whether it is the final state.</param>
    public abstract Piecewise Curvature(MemberSearch search, Func<Station, double> opening, Func<Station, double> acting, bool lasting);

    /// <summary>Writes out the stiffness of a cracked member, at the section that decides most.</summary>
    public abstract void ShowStiffness(Sheet s, MemberSearch search, Func<Station, double> opening);

    public abstract Term LongTerm(Sheet s, DeflectedPlace at);

    /// <summary>Once it cracks, what live load adds is the difference of two total states.</summary>
    public Term Live(Sheet s, DeflectedPlace at)
    {
        var elastic = s.Given(Sym.DeltaL, at.Variable(ServiceLoads), "variable loads, gross section");
        if (at.Cracks is not { } cracks)
            return elastic;
        var total = s.Given(Sym.DeltaCr, cracks.Total, "added by cracking, all loads");
        return s.Let(Sym.Delta, elastic + total - s.Given(Sym.DeltaCrD, cracks.Permanent, "added by cracking, permanent load"));
    }

    internal CrackedDeflection At(Sheet quiet, DeflectedPlace at) =>
        new(quiet.InModel(Live(quiet, at), Measure.Deflection), quiet.InModel(LongTerm(quiet, at), Measure.Deflection));
}

/// <summary>Deflections with cracking: what the variable loads add, and the final total with creep.</summary>
public readonly record struct CrackedDeflection(double Live, double LongTerm);
