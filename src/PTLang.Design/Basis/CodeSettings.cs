namespace PTLang.Design.Basis;

/// <param name="Strand">The strand that it belongs to, since a frame may have several; null for any other statement.</param>
public sealed record CodeSetting(string Name, string? Strand, double? Number, string? Word);

/// <summary>The values of a code's own properties in one frame, defaults included, in model units. It compares by content.</summary>
public sealed record CodeSettings(ValueList<CodeSetting> All)
{
    public static CodeSettings None { get; } = new([]);

    /// <summary>Null where the property has no default and the file leaves it out.</summary>
    public double? Number(string name, string? strand = null) => Find(name, strand)?.Number;

    public string? Word(string name, string? strand = null) => Find(name, strand)?.Word;

    public CodeSettings With(CodeSetting setting) => new([.. All, setting]);

    private CodeSetting? Find(string name, string? strand)
    {
        for (var i = 0; i < All.Count; i++)
        {
            if (All[i].Name == name && All[i].Strand == strand)
                return All[i];
        }

        return null;
    }
}
