using PTLang.Syntax.Text;
using PTLang.Syntax.Tree;

namespace PTLang.Compiler.Binding;

/// <summary>The statements that a block inherits, as its own merge into them, drop them or follow them.</summary>
internal sealed class Twins
{
    private static readonly string[] LaterWins = ["support", "drop", "cap", "crossbeam", "studs", "cover", "profile"];

    private readonly Block?[] inherited;
    private readonly Dictionary<string, Queue<int>> free;
    private readonly List<Block> added = [];
    private readonly Messages messages;

    /// <param name="step">The generations that the inherited statements age by.</param>
    public Twins(IReadOnlyList<Block> statements, int step, Messages messages)
    {
        (inherited, this.messages) = (
            [.. statements.Select(statement => statement with { Generation = statement.Generation + step })],
            messages
        );
        free = statements
            .Index()
            .Where(entry => entry.Item is not { Keyword: "load", Name: "" })
            .GroupBy(entry => KeyOf(entry.Item, FaceOf(entry.Item)), entry => entry.Index)
            .ToDictionary(group => group.Key, group => new Queue<int>(group));
    }

    public IReadOnlyList<Block> Statements => [.. inherited.OfType<Block>(), .. added];

    public void Add(Block statement) => added.Add(statement);

    /// <summary>False if the statement has no twin.</summary>
    public bool Merge(Block statement, Func<Block, Block> over)
    {
        if (CandidatesFor(statement).MinBy(queue => queue.Peek()) is not { } candidates)
            return false;

        // Where the later statement wins, an earlier twin would be overruled by the last.
        var index = candidates.Dequeue();
        while (LaterWins.Contains(statement.Keyword) && candidates.TryDequeue(out var later))
            index = later;

        // A member keeps its twin's age, which ranks it against the runs that hold it.
        var twin = inherited[index]!;
        inherited[index] = over(twin) with
        {
            On = statement.On.Count > 0 ? statement.On : twin.On,
            Generation = statement.Keyword is "span" or "cantilever" ? twin.Generation : statement.Generation,
            InTwinsPlace = true,
        };
        return true;
    }

    /// <summary>Drops every twin. False, with a message, if that cannot be what the statement means.</summary>
    /// <param name="quiet">Whether a mistake elsewhere may have cost it its twin.</param>
    public bool Omit(Block statement, bool quiet)
    {
        var candidates = CandidatesFor(statement);
        var dropped = candidates.SelectMany(queue => queue).ToList();
        if (dropped.Count == 0)
        {
            if (!quiet && !messages.Full)
                messages.Add(
                    CompilerErrors.UnknownName.At(
                        statement.Head,
                        $"No inherited statement has this keyword and label, so there is nothing to omit. {WhatCanBeOmitted(statement)}"
                    )
                );
            return false;
        }

        var fault = FaultInOmitting(statement, inherited[dropped[0]]!);
        candidates.ForEach(queue => queue.Clear());
        dropped.ForEach(index => inherited[index] = null);
        if (fault is not null)
            messages.Add(fault);
        return fault is null;
    }

    private static Diagnostic? FaultInOmitting(Block statement, Block twin)
    {
        if (
            TextOf(statement.On).ToUpperInvariant() is not ("" or "ALL") and var on
            && !on.Equals(TextOf(twin.On), StringComparison.OrdinalIgnoreCase)
        )
        {
            return CompilerErrors.Meaningless.At(
                statement.Head,
                $"'omit' drops the whole {statement.Keyword}, not a part of it. Take out 'on' to drop it, or take out 'omit' and name the members that keep it."
            );
        }

        return statement.Settings.FirstOrDefault(pair => pair.Key is not "face" && statement.Owns(pair.Value)) is { Key: { } name } idle
            ? CompilerErrors.Meaningless.At(
                idle.Value.Name,
                $"'{name}' means nothing beside 'omit = true', which drops the whole statement. Take one of them out."
            )
            : null;
    }

    private string WhatCanBeOmitted(Block statement) =>
        statement.Keyword is "load" && statement.Name == "" ? "A load is omitted by its name."
        : inherited.Where(other => other?.Keyword == statement.Keyword).Select(other => Spelling.Quote(other!.Head.Text)).Take(6).ToList()
            is { Count: > 0 } heads
            ? $"One is omitted whole, by its own head, such as {Spelling.List(heads)}."
        : $"No '{statement.Keyword}' is inherited.";

    // Bars that name no face are the twin of those at either.
    private List<Queue<int>> CandidatesFor(Block statement) =>
        [
            .. (statement.Keyword is "bars" && !statement.Has("face") ? ["top", "bottom"] : new[] { FaceOf(statement) })
                .Select(face => free.Count == 0 ? null : free.GetValueOrDefault(KeyOf(statement, face)))
                .OfType<Queue<int>>()
                .Where(queue => queue.Count > 0),
        ];

    private static string TextOf(IReadOnlyList<LabelSyntax> labels) => string.Join(',', labels.Select(label => label.Text));

    private static string KeyOf(Block block, string face) =>
        (
            block.Keyword is "load" or "tendon"
                ? $"{block.Keyword} {block.Name}"
                : $"{block.Keyword} {TextOf(block.Labels)} on {TextOf(block.On)} {face}"
        ).ToUpperInvariant();

    // Top bars are no twin of bottom bars at the same place.
    private static string FaceOf(Block block) =>
        block.Keyword is not "bars"
            ? ""
            : block.Settings.GetValueOrDefault("face")?.Place.Text.Trim('"', '“', '”') ?? (block.On.Count > 0 ? "bottom" : "top");
}
