using PTLang.Design.Workings;

namespace PTLang.Reports.Html.Workings;

/// <summary>A check as its given values and its formulas, by which it is compared with one that is worked in full.</summary>
internal sealed class LikeCase
{
    /// <summary>With more formulas of its own than this, a check is easier read in full.</summary>
    private const int MostDifferences = 6;

    public LikeCase(PlacedCheck placed)
    {
        var working = placed.Check.Working!().Unambiguous();
        var (numbers, sides) = (new WorkingNumbers(working), Calculation.SidesOf(placed.Check.Rating!.Value));
        static string Line(string name, Formula formula) => $"{Typesetter.Name(name)} = {Typesetter.Symbols.Slashed.Set(formula)}";
        Placed = placed;
        Given =
        [
            .. from step in working.Steps
            where step.Formula is null
            let given = step.Result
            select new Value(given.Name, numbers.UnitOf(given.Measure).Symbol, numbers.Of(given), given.Value),
        ];
        Formulas =
        [
            .. working.Steps.Where(step => step.Formula is not null).Select(step => Line(step.Result.Name, step.Formula!)),
            Line(sides.Demand, working.Demand),
            Line(sides.Capacity, working.Capacity),
        ];
    }

    public PlacedCheck Placed { get; }

    public Rating Rating => Placed.Check.Rating!.Value;

    public List<Value> Given { get; }

    /// <summary>As markup.</summary>
    public List<string> Formulas { get; }

    /// <summary>Equal in checks that would print alike.</summary>
    public string Print =>
        string.Join(
            '|',
            [Placed.Check.Stage, .. Given.Select(value => $"{value.Name}={value.Text}"), .. Formulas]
        );

    public IEnumerable<string> FormulasApartFrom(LikeCase model) => Formulas.Except(model.Formulas);

    /// <summary>The one whose method is most like its own; null if none is near.</summary>
    public LikeCase? Nearest(IEnumerable<LikeCase> models) =>
        (
            from model in models
            where model.Placed.Check.Kind == Placed.Check.Kind && model.Rating.Measure == Rating.Measure
            where model.Placed.Check.Derivation is null == Placed.Check.Derivation is null
            let apart = FormulasApartFrom(model).Count()
            where apart <= Math.Min(MostDifferences, Math.Max(3, Formulas.Count / 2))
            orderby apart, model.Placed.Check.Note != Placed.Check.Note, model.Formulas.Count
            select model
        ).FirstOrDefault();

    /// <param name="Text">Rounded as its own working needs.</param>
    public sealed record Value(string Name, string Unit, string Text, double Exact)
    {
        public bool Is(Value other) =>
            (Name, Unit) == (other.Name, other.Unit) && Math.Abs(Exact - other.Exact) <= 1e-7 * (Math.Abs(Exact) + 1e-3);
    }
}
