using PTLang.Reports.Text;

namespace PTLang.Reports.Plots.Canvas;

/// <summary>
/// Places text so that no label touches another, and as few as can be cross a line. One that finds no room is left out, so the weightiest
/// come first.
/// </summary>
internal sealed class LabelPlacer(IPen pen, PixelBox bounds)
{
    public const double LineHeight = 13;

    /// <summary>In pixels.</summary>
    private const double Square = 32;

    private readonly List<(PixelBox Box, string Text)> placed = [];

    /// <summary>Points along the lines, by the square that they lie in.</summary>
    private readonly Dictionary<(int, int), List<(double X, double Y)>> ink = [];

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

    /// <summary>Text in lines that keep within the room, each cut short if one word is too much.</summary>
    public static IEnumerable<string> Wrapped(string text, double room) =>
        Phrase.Wrapped(text, line => WidthOf(line) <= room).Select(line => Fit(line, room));

    public void Reserve(PixelBox box) => placed.Add((box, ""));

    /// <summary>Makes labels prefer not to cross a line.</summary>
    public void Avoid(IReadOnlyList<(double X, double Y)> line)
    {
        foreach (var (from, to) in line.Zip(line.Skip(1)))
        {
            var steps = (int)Math.Clamp(double.Hypot(to.X - from.X, to.Y - from.Y) / 4, 1, 400);
            for (var i = 0; i < steps; i++)
            {
                var (x, y) = (from.X + (to.X - from.X) * i / steps, from.Y + (to.Y - from.Y) * i / steps);
                if (!ink.TryGetValue((SquareOf(x), SquareOf(y)), out var points))
                    ink[(SquareOf(x), SquareOf(y))] = points = [];
                points.Add((x, y));
            }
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
    public bool Try(IEnumerable<(double X, double Y)> centres, string text, string style)
    {
        if (Best(centres, text, style, upright: false) is not { } best)
            return false;
        Put(best.Box, text, style, upright: false, near: null);
        return true;
    }

    /// <summary>Null if none of the centres has room. The cost is its rank among those that have, and two for each 4 px of line.</summary>
    /// <param name="upright">Whether it reads upward.</param>
    public (PixelBox Box, double Cost)? Best(IEnumerable<(double X, double Y)> centres, string text, string style, bool upright)
    {
        var half = WidthOf(text, style) / 2 + Gap;
        var (wide, tall) = upright ? (LineHeight / 2, half) : (half, LineHeight / 2);
        return centres
            .Select(at => new PixelBox(at.X - wide, at.Y - tall, at.X + wide, at.Y + tall))
            .Where(box => bounds.Holds(box) && !placed.Exists(label => label.Box.Meets(box)))
            .Select((box, rank) => ((PixelBox Box, double Cost)?)(box, rank + Crossings(box)))
            .MinBy(option => option!.Value.Cost);
    }

    /// <param name="near">An x that it keeps close to, in a font that is narrower than the room that it has taken.</param>
    public void Put(PixelBox box, string text, string style, bool upright, double? near)
    {
        var (x, y) = ((box.Left + box.Right) / 2, (box.Top + box.Bottom) / 2);
        placed.Add((box, text));
        if (upright)
            pen.Upright(x, y, text, $"label {style}");
        else if (near < box.Left)
            pen.Text(box.Left + Gap, y, text, $"label {style}", "start");
        else if (near > box.Right)
            pen.Text(box.Right - Gap, y, text, $"label {style}", "end");
        else
            pen.Text(x, y, text, $"label {style}");
    }

    /// <summary>Whether a line passes through a label.</summary>
    public bool Strikes((double X, double Y) from, (double X, double Y) to) =>
        placed.Exists(label =>
            label.Text != ""
            && label.Box.Meets(new(Math.Min(from.X, to.X), Math.Min(from.Y, to.Y), Math.Max(from.X, to.X), Math.Max(from.Y, to.Y)))
            && Enumerable.Range(1, 7).Any(i => label.Box.Holds(double.Lerp(from.X, to.X, i / 8.0), double.Lerp(from.Y, to.Y, i / 8.0)))
        );

    private static int SquareOf(double pixels) => (int)Math.Floor(Math.Clamp(pixels, -1e7, 1e7) / Square);

    private int Crossings(PixelBox box)
    {
        var (inner, count) = (box with { Top = box.Top + 1, Bottom = box.Bottom - 1 }, 0);
        for (var column = SquareOf(box.Left); column <= SquareOf(box.Right); column++)
        {
            for (var row = SquareOf(box.Top); row <= SquareOf(box.Bottom); row++)
                count += 2 * (ink.GetValueOrDefault((column, row))?.Count(point => inner.Holds(point.X, point.Y)) ?? 0);
        }

        return count;
    }
}
