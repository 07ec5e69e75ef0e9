namespace PTLang.Reports.Plots.Canvas;

/// <summary>
/// Places text so that no label touches another, and as few as can be cross a line. One that finds no room is left out, so the weightiest
/// come first.
/// </summary>
internal sealed class LabelPlacer(IPen pen, PixelBox bounds)
{
    public const double LineHeight = 13;

    private readonly List<(PixelBox Box, string Text)> placed = [];
    private readonly List<(double X, double Y)> ink = [];

    /// <summary>The clear pixels before and after a label.</summary>
    public double Gap { get; init; } = 1;

    /// <summary>At 11 px, in the widest of the usual sans-serif fonts.</summary>
    public static double WidthOf(string text) =>
        text.Sum(c =>
            c switch
            {
                ' ' or '.' or ',' or ':' or ';' or 'i' or 'l' or 'j' or '\'' or '/' or 'I' => 3.6,
                'f' or 't' or 'r' or '-' or '(' or ')' => 4.6,
                'm' or 'w' or 'M' or 'W' or '%' or '@' or >= '\u2E80' => 11,
                >= 'a' and <= 'z' or >= '0' and <= '9' => 7,
                _ => 9,
            }
        );

    /// <summary>A name is in bold, which is wider.</summary>
    public static double WidthOf(string text, string style) => WidthOf(text) * (style.Contains("name") ? 1.16 : 1);

    /// <summary>Text that is cut short, with an ellipsis, where it would be wider than the room.</summary>
    public static string Fit(string text, double room)
    {
        if (WidthOf(text) <= room)
            return text;
        var width = WidthOf("…");
        return string.Concat(text.EnumerateRunes().TakeWhile(rune => (width += WidthOf(rune.ToString())) <= room)) + "…";
    }

    public void Reserve(PixelBox box) => placed.Add((box, ""));

    /// <summary>Makes labels prefer not to cross a line.</summary>
    public void Avoid(IReadOnlyList<(double X, double Y)> line)
    {
        foreach (var (from, to) in line.Zip(line.Skip(1)))
        {
            var steps = (int)Math.Clamp(double.Hypot(to.X - from.X, to.Y - from.Y) / 4, 1, 400);
            for (var i = 0; i < steps; i++)
                ink.Add((from.X + (to.X - from.X) * i / steps, from.Y + (to.Y - from.Y) * i / steps));
        }
    }

    /// <summary>Beside a point, on the side that is asked for if there is room. The same words close by count as placed.</summary>
    /// <param name="toward">−1 for above and +1 for below.</param>
    /// <param name="reach">How far to one side it may stand.</param>
    /// <param name="outside">Whether only the side that is asked for will do.</param>
    /// <param name="side">−1 to keep wholly to the left of the point, and +1 to its right.</param>
    public bool Beside(double x, double y, int toward, string text, string style, double reach = 6, bool outside = false, int side = 0)
    {
        var half = WidthOf(text) / 2;
        if (placed.Exists(label => label.Text == text && new PixelBox(x - reach - 10, y - 16, x + reach + 10, y + 16).Meets(label.Box)))
            return true;
        (double X, double Y)[] offsets =
        [
            (0, 9),
            (half + 2, 9),
            (-half - 2, 9),
            (half + 6, 0),
            (-half - 6, 0),
            (0, -10),
            (half + 4, -9),
            (-half - 4, -9),
            (half + reach, 9),
            (-half - reach, 9),
            (0, 22),
            (half + reach, 22),
            (-half - reach, 22),
        ];
        var allowed = offsets.Where(offset => (!outside || offset.Y > 0) && (side == 0 || side * offset.X > 0));
        return Try(allowed.Select(offset => (x + offset.X, y + toward * offset.Y)), text, style);
    }

    /// <summary>At the best of some centres, which are in order of preference.</summary>
    /// <param name="upright">Whether it reads upward.</param>
    /// <param name="near">An x that it keeps close to, in a font that is narrower than the room that it has taken.</param>
    public bool Try(IEnumerable<(double X, double Y)> centres, string text, string style, bool upright = false, double? near = null)
    {
        var half = WidthOf(text, style) / 2 + Gap;
        var (wide, tall) = upright ? (LineHeight / 2, half) : (half, LineHeight / 2);
        var free = centres
            .Select(at => new PixelBox(at.X - wide, at.Y - tall, at.X + wide, at.Y + tall))
            .Where(box => bounds.Holds(box) && !placed.Exists(label => label.Box.Meets(box)))
            .ToList();
        if (free.Count == 0)
            return false;
        var best = free.Select((box, rank) => (Box: box, Cost: rank + Crossings(box))).MinBy(option => option.Cost).Box;
        placed.Add((best, text));
        if (upright)
            pen.Upright(best.Left + wide, best.Top + tall, text, $"label {style}");
        else if (near < best.Left || near > best.Right)
            pen.Text(
                near < best.Left ? best.Left + Gap : best.Right - Gap,
                best.Top + tall,
                text,
                $"label {style}",
                near < best.Left ? "start" : "end"
            );
        else
            pen.Text(best.Left + wide, best.Top + tall, text, $"label {style}");
        return true;
    }

    private int Crossings(PixelBox box)
    {
        var (inner, count) = (box with { Top = box.Top + 1, Bottom = box.Bottom - 1 }, 0);
        foreach (var (x, y) in ink)
            count += inner.Holds(x, y) ? 2 : 0;
        return count;
    }
}
