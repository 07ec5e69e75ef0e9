using System.Text.RegularExpressions;
using PTLang.Compiler.Writing;
using PTLang.Engine.Quantities;
using PTLang.Import.Plans;

namespace PTLang.Import.Writing;

/// <summary>Writes places from the nearest crossing of the grid, rounded as a person would dimension them.</summary>
internal sealed partial class GridText(List<DrawnLine> lines, UnitSystem units)
{
    private readonly double step = units is UnitSystem.Si ? 5 * Units.Millimetre : 0.5;

    public UnitSystem System => units;

    public List<DrawnLine> X { get; } = lines.FindAll(line => line.Axis is Axis.X);

    public List<DrawnLine> Y { get; } = lines.FindAll(line => line.Axis is Axis.Y);

    public double Rounded(double length) => Math.Round(length / step) * step;

    public string Size(double length) => Literals.Size(Rounded(length), units);

    public PlanPoint Crossing((int X, int Y) at) => new(X[at.X].Place, Y[at.Y].Place);

    public (int X, int Y) Nearest(PlanPoint at) => (Nearest(X, at.X), Nearest(Y, at.Y));

    /// <summary>"[2 ft, -6 in]"; null for a step that rounds to nothing.</summary>
    public string? Step(PlanPoint by) =>
        Rounded(by.X) == 0 && Rounded(by.Y) == 0 ? null : $"[{Distance(Rounded(by.X))}, {Distance(Rounded(by.Y))}]";

    /// <summary>"grid(B, 3) + [2 ft, -6 in]".</summary>
    public string Point(PlanPoint at)
    {
        var (x, y) = Nearest(at);
        var (by, crossing) = (at - Crossing((x, y)), $"grid({InValue(Y[y].Label)}, {InValue(X[x].Label)})");
        return Step(by) is null ? crossing
            : Rounded(by.X) <= 0 && Rounded(by.Y) <= 0 ? $"{crossing} - {Step(by * -1)}"
            : $"{crossing} + {Step(by)}";
    }

    /// <summary>Equal bays are one statement. It is the lines' places that are rounded, so that the errors do not add up.</summary>
    public IEnumerable<string> Spans(List<DrawnLine> along)
    {
        var fine = units is UnitSystem.Si ? step : step / 2;
        var places = along.ConvertAll(line => Math.Round((line.Place - along[0].Place) / fine));
        double Bay(int index) => (places[index + 1] - places[index]) * fine;
        for (int first = 0, last; first < along.Count - 1; first = last)
        {
            for (last = first + 1; last < along.Count - 1 && Bay(last) == Bay(first) && Counts(first, last + 1);)
                last++;
            yield return $"span {Literals.Label(along[first].Label)}{(last > first + 1 ? ".." : "-")}{Literals.Label(along[last].Label)} "
                + $"{{ length = {Distance(Bay(first))} }}";
        }

        // A run of spans counts in single letters or whole numbers, up or down.
        bool Counts(int first, int last)
        {
            var labels = along[first..(last + 1)].ConvertAll(line => line.Label);
            bool Rises(IEnumerable<string> run) => run.Zip(run.Skip(1)).All(pair => GridLabels.Next(pair.First) == pair.Second);
            return labels.TrueForAll(label => Countable().IsMatch(label)) && (Rises(labels) || Rises(Enumerable.Reverse(labels)));
        }
    }

    /// <summary>"1, 3..5".</summary>
    public static string Selected(List<DrawnLine> along, IEnumerable<int> indices)
    {
        var runs = indices.Order().Index().GroupBy(each => each.Item - each.Index, each => Literals.Label(along[each.Item].Label));
        return string.Join(", ", runs.Select(run => run.Count() == 1 ? run.First() : $"{run.First()}..{run.Last()}"));
    }

    // In a value, 2a would be a number with a unit, and A' a length.
    private static string InValue(string label) => Bare().IsMatch(label) ? label : Literals.Text(label);

    private static int Nearest(List<DrawnLine> along, double place) =>
        along.Index().MinBy(line => Math.Round(Math.Abs(line.Item.Place - place))).Index;

    private string Distance(double length) =>
        length == 0 ? "0"
        : units is UnitSystem.Us && Math.Abs(length) < Units.Foot ? Literals.Size(length, units)
        : LoneFraction().Replace(Literals.Distance(length, units), "'-0 $1");

    [GeneratedRegex(@"^([A-Z]|[1-9]\d{0,5})$")]
    private static partial Regex Countable();

    [GeneratedRegex(@"^([A-Za-z]{1,3}[0-9]*|[1-9][0-9]{0,5}(\.[1-9])?)$")]
    private static partial Regex Bare();

    [GeneratedRegex(@"'-(\d/)")]
    private static partial Regex LoneFraction();
}
