using System.Text.RegularExpressions;
using PTLang.Compiler.Schema;
using PTLang.Compiler.Writing;
using PTLang.Engine.Quantities;
using PTLang.Import.Plans;

namespace PTLang.Import.Writing;

/// <summary>Writes the file. The formatter indents it.</summary>
internal sealed partial class FloorText(DrawnStructure floor, GridText grid)
{
    private const int Width = 116;

    private readonly SupportText supports = new(floor, grid);
    private readonly bool metric = grid.System is UnitSystem.Si;

    public string Write(string name, IEnumerable<string> notes)
    {
        string[] lines =
        [
            "ptlang 1",
            "",
            .. notes.SelectMany(note => Filled(note.Split(' ')).Select((line, i) => $"// {(i > 0 ? "  " : "")}{line}")),
            "",
            "// A plan does not show these. They are only values to start from: replace each with your own.",
            .. Materials(),
            "",
            .. supports.Declarations,
            "",
            $"floor {NameFrom(name) ?? "plan"} {{",
            $"code = {(metric ? "ACI318M-19" : "ACI318-19")}",
            "exposure = interior",
            "concrete = mix",
            .. metric ? new[] { "strand = mono", "rebar = metric" } : [],
            "section = plate",
            "losses = calculated",
            "",
            .. Along("x", ["layout = banded", .. grid.Spans(grid.X), "tendon band { strands = auto }"]),
            .. Along("y", [.. grid.Spans(grid.Y), "tendon uniform { strands = auto }"]),
            "",
            .. Region("outline", floor.Slab.Outline.Corners()),
            .. Openings(),
            "",
            "// Each column and wall is taken to be of concrete, to carry this slab, and to continue above it.",
            .. supports.Statements(),
            .. Walls(),
            "",
            "// The slab carries only its own weight until you add the loads:",
            $"// load use on all {{ dead = … {(metric ? "kPa" : "psf")}, live = … {(metric ? "kPa" : "psf")} }}",
            "}",
        ];
        return string.Join('\n', lines) + "\n";
    }

    private static string[] Along(string axis, string[] body) => [$"along {axis} {{", .. body, "}"];

    private static List<string> Filled(IEnumerable<string> words)
    {
        var lines = new List<string>();
        foreach (var word in words)
        {
            if (lines.Count > 0 && lines[^1].Length + word.Length < Width)
                lines[^1] += $" {word}";
            else
                lines.Add(word);
        }

        return lines;
    }

    // "LIFT 2" becomes lift-2. Null if that leaves no name.
    private static string? NameFrom(string? text)
    {
        var name = string.Join('-', Word().Matches(text ?? "").Take(4).Select(word => word.Value.ToLowerInvariant()));
        return name.Length is > 0 and <= 40 && char.IsLetter(name[0]) && !Language.IsReserved(name)
            ? Literals.Name(name)
            : null;
    }

    private string[] Materials() =>
        metric
            ?
            [
                "let storey = 3 m",
                "concrete mix { fc = 35 MPa, fci = 21 MPa, weight = 24 kN/m3 }",
                "strand mono { diameter = 12.7 mm, area = 98.7 mm2, fpu = 1860 MPa, fse = 1200 MPa }",
                "rebar metric { fy = 420 MPa, top = 16 mm, bottom = 12 mm, stirrup = 10 mm }",
                "section plate { shape = slab, depth = 200 mm }",
            ]
            : ["let storey = 10 ft", "concrete mix { fc = 5000 psi, fci = 3000 psi }", "section plate { shape = slab, depth = 8 in }"];

    private IEnumerable<string> Openings()
    {
        var used = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var opening in floor.Slab.Openings)
        {
            var stem = NameFrom(opening.Name);
            var numbered = Enumerable.Range(stem is null ? 1 : 2, int.MaxValue - 2).Select(count => $"{stem ?? "hole"}-{count}");
            foreach (var line in Region($"opening {(stem is null ? numbered : numbered.Prepend(stem)).First(used.Add)}", opening.Corners))
                yield return line;
        }
    }

    private IEnumerable<string> Walls()
    {
        foreach (var (i, wall) in floor.Walls.OrderBy(wall => wall.Thickness is null).Index())
        {
            var thickness = wall.Thickness is { } known ? grid.Size(known) : "…";
            var lines = Block($"wall w{i + 1}", $"thickness = {thickness}, height = storey, above = true", "points", wall.Points);
            foreach (var line in lines)
                yield return wall.Thickness is null ? $"// {line}" : line;
        }
    }

    private string[] Region(string head, PlanPoint[] corners)
    {
        var square = PlanLine
            .Around(corners)
            .All(edge => Math.Min(Math.Abs(edge.Start.X - edge.End.X), Math.Abs(edge.Start.Y - edge.End.Y)) < 0.2);
        return corners.Length == 4 && square
            ? Block(head, null, "corners", [corners[0], corners[2]])
            : Block(head, null, "points", corners);
    }

    private string[] Block(string head, string? properties, string key, PlanPoint[] points)
    {
        var list = $"{key} = [{string.Join(", ", points.Select(grid.Point))}]";
        var whole = $"{head} {{ {(properties is null ? "" : $"{properties}, ")}{list} }}";
        if (whole.Length <= Width)
            return [whole];
        string[] body = list.Length <= Width ? [list] : [$"{key} = [", .. Filled(points.Select(point => $"{grid.Point(point)},")), "]"];
        return [$"{head} {{", .. (properties?.Split(", ") ?? []).Concat(body).Select(line => $"  {line}"), "}"];
    }

    [GeneratedRegex(@"[\p{L}\p{Nd}]+")]
    private static partial Regex Word();
}
