using PTLang.Design.Loads;
using PTLang.Design.Workings;

namespace PTLang.Design.Checks;

/// <summary>The lines that gave a check its number, kept so that they can be written out.</summary>
/// <param name="Clause">A function of a sheet, and of the station too if there is one.</param>
internal sealed record ClauseAt(Sheet Quiet, Notation Notation, Delegate Clause, Station? Station = null)
{
    /// <summary>Without its actions where no live load is patterned.</summary>
    public Arrangement Loads { get; init; }

    /// <summary>At a column of two frames, the pattern in the frame that has some actions there.</summary>
    public Func<LoadEffects, LoadPattern>? PatternAt { get; init; }

    public Func<Derivation>? Derivation { get; init; }

    public LoadPattern Pattern() => PatternAt?.Invoke(Loads.Actions) ?? Loads.Pattern();

    public Working Record() =>
        Sheet.Record(
            Quiet.Metric,
            sheet => _ = Station is null ? ((Func<Sheet, Rating>)Clause)(sheet) : ((Func<Sheet, Station, Rating?>)Clause)(sheet, Station),
            Notation
        );
}
