using PTLang.Design.Checks;
using PTLang.Design.Context;
using PTLang.Design.Loads;
using PTLang.Design.Workings;

namespace PTLang.Design.Service;

/// <summary>A deflection, and the span over its limit: as the file states it, and by the code.</summary>
public sealed record DeflectionLimit(
    CheckKind Kind, Combinations Loads, Func<Sheet, DeflectedPlace, Term> Deflection, double? Stated, double ByCode, string? Citation = null
)
{
    /// <summary>Whether it holds in a member.</summary>
    public Func<int, bool> HoldsIn { get; init; } = _ => true;

    internal Rating Rate(Sheet s, Term deflection, Term span) =>
        s.Rate(Term.Abs(deflection), s.Let(Sym.DeltaLim, Stated is null ? Citation : null, span / (Stated ?? ByCode)), Measure.Deflection);

    /// <summary>A check against it. What passes only by a looser limit than the code's must not look as if it met the code.</summary>
    internal IEnumerable<Check> Records(Check check)
    {
        const string Beyond = "the deflection is above the code's limit, and passes only by the limit that the file states";
        yield return CheckContext.Stated(check, Stated is not null);
        if (!check.Fails && check.Rating!.Value.Ratio * ByCode / (Stated ?? ByCode) > 1 + 1e-6)
            yield return new(check.Kind, check.Clause, check.Site, Outcome.NotChecked) { Note = Beyond };
    }
}
