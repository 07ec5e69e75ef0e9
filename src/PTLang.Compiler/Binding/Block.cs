using PTLang.Compiler.Schema;
using PTLang.Compiler.Values;
using PTLang.Syntax.Text;
using PTLang.Syntax.Tree;

namespace PTLang.Compiler.Binding;

/// <summary>One property or let as a file writes it. Two are the same only if they are the same text.</summary>
/// <param name="inFrame">Whether it stands in a frame, and so sees that frame's lets.</param>
internal sealed class Setting(Module module, TextSpan name, ValueSyntax syntax, bool inFrame)
{
    public Module Module => module;

    public ValueSyntax Syntax => syntax;

    public bool InFrame => inFrame;

    /// <summary>A value that was worked out from the text, and stands in for it.</summary>
    public Value? Known { get; init; }

    public Location Name => At(name);

    public Location Place => At(syntax.Span);

    public Location At(TextSpan span) => new(module.Source, span);
}

/// <summary>A statement whose keyword and properties the schema knows.</summary>
/// <param name="Settings">By the schema's spelling of each property.</param>
internal sealed record Block(StatementSchema Schema, StatementSyntax Syntax, Module Module, IReadOnlyDictionary<string, Setting> Settings)
{
    public IReadOnlyList<LabelSyntax> Labels { get; init; } = Syntax.Labels;

    public IReadOnlyList<LabelSyntax> On { get; init; } = Syntax.On;

    public IReadOnlyList<Block> Statements { get; init; } = [];

    public IReadOnlyDictionary<string, Setting> Lets { get; init; } =
        System.Collections.Immutable.ImmutableDictionary<string, Setting>.Empty;

    /// <summary>Whether a mistake in its own text may have cost it a property or a statement.</summary>
    public bool Broken { get; init; }

    /// <summary>How many steps of <c>like</c> it came through.</summary>
    public int Generation { get; init; }

    /// <summary>Whether it merged into an inherited statement, and so stands earlier than it was written.</summary>
    public bool InTwinsPlace { get; init; }

    /// <summary>Its characters, with those that it inherits.</summary>
    public long Size { get; init; } = Syntax.Span.Length;

    public string Keyword => Schema.Keyword;

    public string Name => Labels.Count > 0 ? Labels[0].Text : "";

    public Location Head => new(Module.Source, Syntax.Head);

    public Location At(TextSpan span) => new(Module.Source, span);

    public bool Has(string property) => Settings.ContainsKey(property);

    /// <summary>Whether a setting is in this statement's own text, and did not come from another.</summary>
    public bool Owns(Setting setting) => setting.Module == Module && Syntax.Span.Touches(setting.Syntax.Span.Start);

    public IEnumerable<Block> All(string keyword) => Statements.Where(statement => statement.Keyword == keyword);

    /// <summary>This block's properties over those of an earlier one.</summary>
    public Block Over(Block? earlier)
    {
        if (earlier is null || (Keyword is "profile" && Has("shape")))
            return this;
        var settings = new Dictionary<string, Setting>(earlier.Settings);
        foreach (
            var replaced in Settings
                .Keys.Select(name => Schema.Property(name)!)
                .SelectMany(property => property.Excludes.Concat(property.Covers))
        )
            settings.Remove(replaced);
        foreach (var (name, setting) in Settings)
            settings[name] = setting;
        return this with { Settings = settings, Broken = Broken || earlier.Broken };
    }

    public Block Without(string property) =>
        Has(property) ? this with { Settings = Settings.Where(pair => pair.Key != property).ToDictionary() } : this;
}
