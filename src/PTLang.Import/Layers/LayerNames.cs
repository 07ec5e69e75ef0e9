using System.Text.RegularExpressions;

namespace PTLang.Import.Layers;

/// <summary>What a layer is read as. Each is an option of the command.</summary>
public enum LayerUse
{
    Outline,
    Openings,
    Columns,
    Walls,
    Grid,
}

/// <summary>What a layer's name says that it holds, in English or in the abbreviations of the US National CAD Standard.</summary>
internal static partial class LayerNames
{
    // In this order, so that SLAB-OPENING is no outline and COLUMN-GRID holds no columns.
    private static readonly (LayerUse Use, string[] Words)[] Subjects =
    [
        (LayerUse.Grid, ["GRID", "GRIDS", "GRIDLINE", "GRIDLINES", "AXIS", "AXES"]),
        (LayerUse.Openings, ["OPENING", "OPENINGS", "OPNG", "VOID", "VOIDS", "HOLE", "HOLES", "SHAFT", "SHAFTS"]),
        (LayerUse.Columns, ["COLUMN", "COLUMNS", "COL", "COLS"]),
        (LayerUse.Walls, ["WALL", "WALLS", "SHEARWALL", "SHEARWALLS"]),
        (LayerUse.Outline, ["OUTLINE", "OTLN", "SLAB", "SLABS", "EDGE", "EDGES", "EOS"]),
    ];

    private static readonly string[] Structural = ["S", "STR", "STRUCT", "STRUCTURAL", "CONC", "CONCRETE", "RC", "SHEAR", "CORE", "BELOW"];
    private static readonly string[] Neutral = ["A", "ARCH", "FLOR", "FLOOR", "SLAB", "OF", "LINE", "LINES", "OUTLINE", "OTLN", "EDGE"];
    private static readonly string[] OfGrid = ["COLUMN", "IDEN", "TEXT", "LABEL", "LABELS", "BUBBLE", "BUBBLES", "ANNO"];
    private static readonly string[] Other = ["BEAM", "BEAMS", "BAND", "DROP", "DROPS", "CAP", "CAPS", "STEP", "STEPS", "BALCONY", "JOINT"];

    /// <summary>Null unless every word of the name agrees. Any other word may mean "above", "demolished" or another floor.</summary>
    public static LayerUse? PlainUse(string layer)
    {
        var words = WordsOf(layer);
        if (Array.Find(Subjects, subject => words.Intersect(subject.Words).Any()) is not (var use, { } own))
            return null;

        // An architect's walls are mostly partitions, and to rest the slab on those would be unsafe.
        var partitions = use is LayerUse.Walls && words.Any(word => word is "A" or "ARCH") && !words.Intersect(Structural).Any();
        var rest = words.Except([.. own, .. Structural, .. Neutral, .. use is LayerUse.Grid ? OfGrid : []]);
        return partitions || rest.Any() ? null : use;
    }

    public static bool MayBeStructure(string layer)
    {
        var words = WordsOf(layer);
        return words is ["S", _, ..]
            || words.Intersect([.. Subjects.SelectMany(subject => subject.Words), .. Other, .. Structural[1..^1]]).Any();
    }

    // The layers of an external reference have its name before theirs, up to a bar or, once bound, a dollar.
    private static string[] WordsOf(string layer) =>
        [.. Word().Matches(layer[(layer.LastIndexOfAny(['|', '$']) + 1)..].ToUpperInvariant()).Select(word => word.Value)];

    [GeneratedRegex(@"\p{L}+|\d+")]
    private static partial Regex Word();
}
