using System.IO.Enumeration;
using PTLang.Import.Dxf;

namespace PTLang.Import.Layers;

/// <summary>A layer with something on it.</summary>
/// <param name="Hidden">Whether it is frozen or turned off.</param>
public sealed record DrawingLayer(string Name, bool Hidden)
{
    /// <summary>Null if it is not read.</summary>
    public LayerUse? Use { get; init; }

    /// <summary>"4 lines, 1 circle".</summary>
    public string Holds => Count(Entities);

    internal IReadOnlyList<DxfEntity> Entities { get; init; } = [];

    internal static string Count(IEnumerable<DxfEntity> entities) =>
        string.Join(", ", entities.CountBy(entity => entity.Kind).Select(kind => kind.Value == 1 ? $"1 {kind.Key}" : Several(kind)));

    /// <summary>Each with the use that an option gives it, or else that its name makes plain.</summary>
    /// <param name="named">Names, in which * and ? stand for any text and any letter.</param>
    internal static List<DrawingLayer> AllOf(DxfFile file, ModelSpace model, IReadOnlyDictionary<LayerUse, string[]> named) =>
        [
            .. from entity in model.Entities
            group entity by entity.Layer.ToUpperInvariant() into same
            orderby same.Key
            let layer = new DrawingLayer(same.First().Layer, file.Hidden.ContainsKey(same.Key)) { Entities = [.. same] }
            select layer with { Use = layer.UseBy(named) },
        ];

    /// <summary>Refuses a name that is no layer's, and a layer that two options name.</summary>
    internal static void Verify(IReadOnlyList<DrawingLayer> layers, IReadOnlyDictionary<LayerUse, string[]> named)
    {
        foreach (var (use, name) in named.SelectMany(option => option.Value, (option, name) => (option.Key, name)))
        {
            var matches = layers.Where(layer => layer.Is(name)).ToList();
            if (matches.Count == 0 && !name.Equals("none", StringComparison.OrdinalIgnoreCase))
                throw new DrawingException($"has nothing on a layer '{name}'. Give {OptionOf(use)} one of the layers above, or none.");
            if (matches.Find(layer => layer.Use != use) is { Use: { } other } twice)
                throw new DrawingException(
                    $"cannot have layer '{twice.Name}' read by both {OptionOf(other)} and {OptionOf(use)}. Give each its own layers."
                );
        }
    }

    public static string OptionOf(LayerUse use) => $"--{use.ToString().ToLowerInvariant()}";

    private static string Several(KeyValuePair<string, int> kind) =>
        kind.Key switch
        {
            [.., '\''] => $"{kind.Value} of {kind.Key}",
            [.., 'h' or 's'] => $"{kind.Value} {kind.Key}es",
            _ => $"{kind.Value} {kind.Key}s",
        };

    private bool Is(string pattern) => FileSystemName.MatchesSimpleExpression(pattern, Name, ignoreCase: true);

    private LayerUse? UseBy(IReadOnlyDictionary<LayerUse, string[]> named) =>
        named.Where(option => option.Value.Any(Is)).Select(option => (LayerUse?)option.Key).FirstOrDefault()
        ?? (!Hidden && LayerNames.PlainUse(Name) is { } plain && !named.ContainsKey(plain) ? plain : null);
}
