using PTLang.Compiler.Schema;
using PTLang.Import.Dxf;

namespace PTLang.Import.Plans;

/// <summary>Gives each grid line the text at its end, or else a label of its own.</summary>
internal static class GridBubbles
{
    private const int LongestLabel = 24;

    /// <summary>In inches: how far a label may stand beside its line, and from the line's end.</summary>
    private const double Beside = 36, Beyond = 240;

    /// <param name="captions">Those of the grid's layers, and any other that stands in a circle.</param>
    public static List<DrawnLine> Read(List<DrawnLine> lines, IEnumerable<Caption> captions)
    {
        var nearest =
            from caption in captions
            where caption.Text.Length is > 0 and <= LongestLabel
            let best = lines.Select(line => (Line: line, Distance: Distance(line, caption))).DefaultIfEmpty().MinBy(each => each.Distance)
            where best.Line is not null && double.IsFinite(best.Distance)
            orderby best.Distance
            select (best.Line, caption.Text);
        var labels = nearest.DistinctBy(each => each.Line).ToDictionary();
        return lines.ConvertAll(line => line with { Label = labels.GetValueOrDefault(line, "") });
    }

    /// <summary>With a label on every line that no other has, and that the language does not keep for itself.</summary>
    public static List<DrawnLine> Named(List<DrawnLine> lines, ImportNotes notes)
    {
        var (drawn, used) = (lines.Select(line => line.Label).ToHashSet(StringComparer.OrdinalIgnoreCase), new List<string>());
        var numbered = lines.Exists(line => line.Axis is Axis.Y && line.Label is [>= '0' and <= '9', ..]) ? Axis.Y : Axis.X;
        bool Free(string label) => label != "" && !Language.IsReserved(label) && !used.Contains(label, StringComparer.OrdinalIgnoreCase);
        string Fresh(DrawnLine line, int count) =>
            line.Label != "" ? $"{line.Label}.{count}"
            : line.Axis == numbered ? $"{count}"
            : $"{(char)('A' + (count - 1) % 26)}{(count > 26 ? (count - 1) / 26 : null)}";

        var made = new List<string>();
        foreach (var line in lines)
        {
            var fresh = Enumerable.Range(1, int.MaxValue).Select(count => Fresh(line, count)).Where(label => !drawn.Contains(label));
            used.Add(fresh.Prepend(line.Label).First(Free));
            if (line.Label == "")
                made.Add(used[^1]);
            else if (used[^1] != line.Label)
                notes.Assumed($"the label {used[^1]} for a grid line, since '{line.Label}' is taken");
        }

        if (made.Count > 0)
            notes.Assumed($"labels for the grid lines that have none: {string.Join(", ", made)}");
        return [.. lines.Zip(used, (line, label) => line with { Label = label })];
    }

    private static double Distance(DrawnLine line, Caption caption)
    {
        var at = caption.At.Along(line.Axis);
        var (beside, beyond) = (Math.Abs(at.X - line.Place), Math.Min(Math.Abs(at.Y - line.From), Math.Abs(at.Y - line.To)));
        return beside <= Beside + caption.Height && beyond <= Beyond ? 4 * beside + beyond : double.PositiveInfinity;
    }
}
