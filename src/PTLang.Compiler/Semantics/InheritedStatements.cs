using PTLang.Compiler.Binding;
using PTLang.Compiler.Diagnostics;
using PTLang.Compiler.Schema;

namespace PTLang.Compiler.Semantics;

/// <summary>
/// The statements that a frame inherits, as its own merge into them, drop them or follow them.
/// A statement's twin is the inherited one with the same keyword and labels.
/// </summary>
/// <param name="step">The generations that the inherited statements age by.</param>
internal sealed class InheritedStatements(IReadOnlyList<BoundStatement> statements, int step, DiagnosticBag diagnostics)
{
    private static readonly Keyword[] LaterWins =
        [Keyword.Support, Keyword.Drop, Keyword.Cap, Keyword.Crossbeam, Keyword.Studs, Keyword.Cover, Keyword.Profile];

    private readonly BoundStatement?[] inherited = [.. statements.Select(old => old with { Generation = old.Generation + step })];
    private readonly Dictionary<string, Queue<int>> free = statements
        .Index()
        .Where(entry => entry.Item.Keyword != Keyword.Load || entry.Item.Name != "")
        .GroupBy(entry => KeyOf(entry.Item, FaceOf(entry.Item)), entry => entry.Index)
        .ToDictionary(group => group.Key, group => new Queue<int>(group));
    private readonly List<BoundStatement> added = [];

    public IReadOnlyList<BoundStatement> Statements => [.. inherited.OfType<BoundStatement>(), .. added];

    public void Add(BoundStatement statement) => added.Add(statement);

    /// <summary>False if the statement has no twin.</summary>
    public bool Merge(BoundStatement statement, Func<BoundStatement, BoundStatement> over)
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
            Generation = statement.Keyword.Is(Keyword.Span, Keyword.Cantilever) ? twin.Generation : statement.Generation,
            InInheritedPlace = true,
        };
        return true;
    }

    /// <summary>Drops every twin. False, with a message, if that cannot be what the statement means.</summary>
    /// <param name="quiet">Whether a mistake elsewhere may have cost it its twin.</param>
    public bool Omit(BoundStatement statement, bool quiet)
    {
        var candidates = CandidatesFor(statement);
        var dropped = candidates.SelectMany(queue => queue).ToList();
        if (dropped.Count == 0)
        {
            var heads = inherited.Where(other => other?.Keyword == statement.Keyword).Select(other => other!.Head.Text).Take(6);
            return !quiet
                && !diagnostics.Full
                && diagnostics.Say(statement.Head, NameErrors.NothingToOmit(statement.Keyword, statement.Name, [.. heads]));
        }

        var (on, twinsOn) = (TextOf(statement.On).ToUpperInvariant(), TextOf(inherited[dropped[0]]!.On));
        candidates.ForEach(queue => queue.Clear());
        dropped.ForEach(index => inherited[index] = null);
        if (on is not ("" or "ALL") && !on.Equals(twinsOn, StringComparison.OrdinalIgnoreCase))
            return diagnostics.Say(statement.Head, PropertyErrors.PartOmitted(statement.Keyword));
        var (name, idle) = statement.Without(BarsKeys.Face).Settings.FirstOrDefault(pair => statement.Owns(pair.Value));
        return idle is null || diagnostics.Say(idle.Name, PropertyErrors.BesideOmit(name));
    }

    // Bars that name no face are the twin of those at either.
    private List<Queue<int>> CandidatesFor(BoundStatement statement) =>
        [
            .. (statement.Keyword == Keyword.Bars && !statement.Has(BarsKeys.Face) ? ["top", "bottom"] : new[] { FaceOf(statement) })
                .Select(face => free.Count == 0 ? null : free.GetValueOrDefault(KeyOf(statement, face)))
                .OfType<Queue<int>>()
                .Where(queue => queue.Count > 0),
        ];

    private static string TextOf(IReadOnlyList<LabelSyntax> labels) => string.Join(',', labels.Select(label => label.Text));

    private static string KeyOf(BoundStatement statement, string face)
    {
        var (labels, on) = statement.Selected is { } supports
            ? (string.Join(',', supports.Select(support => support.Name)), "")
            : (TextOf(statement.Labels), TextOf(statement.On));
        var head = statement.Keyword.Is(Keyword.Load, Keyword.Tendon) ? statement.Name : $"{labels} on {on} {face}";
        var (purpose, revision) = (statement[DetailBarsKeys.For]?.Place.Text, statement[SteelKeys.Revision]?.Place.Text);
        return $"{statement.Keyword} {head} {purpose} {revision}".ToUpperInvariant();
    }

    // Top bars are no twin of bottom bars at the same place.
    private static string FaceOf(BoundStatement statement) =>
        statement.Keyword != Keyword.Bars
            ? ""
            : statement[BarsKeys.Face]?.Place.Text.Trim('"', '“', '”') ?? (statement.On.Count > 0 ? "bottom" : "top");
}
