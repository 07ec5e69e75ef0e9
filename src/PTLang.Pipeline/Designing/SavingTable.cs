using PTLang.Design.Results;
using PTLang.Engine.Quantities;

namespace PTLang.Pipeline.Designing;

/// <summary>What optimising did to a whole floor, or to a frame that stands alone.</summary>
internal static class SavingTable
{
    /// <param name="frame">One of those that it covers, for its units and its prices.</param>
    public static IEnumerable<string> Of(CompiledFrame frame, TakeOff before, TakeOff after)
    {
        string[] Row(string title, Func<TakeOff, double> amount, int decimals = 0) =>
        [
            title,
            Figures.Fixed(amount(before), decimals),
            Figures.Fixed(amount(after), decimals),
            amount(before) > 0 ? $"{Figures.Fixed(100 * (1 - amount(after) / amount(before)), 1)}%" : "",
        ];
        string[] Measured(string title, Measure measure, Func<TakeOff, double> amount, int decimals = 0) =>
            Row($"{title}, {measure.In(frame.Units).Symbol}", each => measure.Of(amount(each)).In(frame.Units), decimals);
        return Aligned([
            ["", "Before", "After", "Saving"],
            Measured("Strand", Measure.Weight, each => each.StrandWeight),
            Measured("Bars", Measure.Weight, each => each.RebarWeight),
            .. before.Studs + after.Studs > 0 ? [Row("Studs", each => each.Studs)] : Array.Empty<string[]>(),
            Measured("Concrete", Measure.Volume, each => each.ConcreteVolume, 1),
            .. Objective.AllOf(frame).Select(aim => Row(aim.Title, each => each.CostAt(aim.Prices))),
        ]);
    }

    /// <summary>Indented. A column under a heading is set to the right, and any other to the left.</summary>
    public static IEnumerable<string> Aligned(string[][] rows)
    {
        int[] widths = [.. rows[0].Select((_, i) => rows.Max(row => row[i].Length))];
        string Padded(string cell, int i) => rows[0][i].Length > 0 ? cell.PadLeft(widths[i]) : cell.PadRight(widths[i]);
        return rows.Select(row => $"  {string.Join("  ", row.Select(Padded))}".TrimEnd());
    }
}
