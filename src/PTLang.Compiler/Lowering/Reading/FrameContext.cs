using PTLang.Codes;
using PTLang.Compiler.Binding;
using PTLang.Compiler.Diagnostics;
using PTLang.Compiler.Evaluation;
using PTLang.Compiler.Mapping;
using PTLang.Compiler.Schema;
using PTLang.Compiler.Semantics;
using PTLang.Compiler.Values;

namespace PTLang.Compiler.Lowering.Reading;

/// <summary>What every part of one frame's lowering shares.</summary>
internal sealed class FrameContext(BoundStatement frame, SemanticModel model)
{
    private readonly int errorsBefore = model.Lets.Diagnostics.Errors;
    private readonly Dictionary<BoundStatement, object?> lowered = [];
    private readonly Dictionary<Keyword, BoundStatement> unwritten = [];
    private readonly Dictionary<Subject, int> occurrences = [];

    public BoundStatement Frame => frame;
    public LetScope Scope { get; } = model.Lets.With(frame.Lets);
    public SemanticModel Model => model;

    public Inheritance Inheritance => model.Inheritance;
    public DiagnosticBag Diagnostics => Scope.Diagnostics;
    public WorkBudget Budget => model.Declarations.Budget;
    public SourceMap Map { get; } = new();

    /// <summary>The statement that speaks of this frame alone. A floor's strip may have none.</summary>
    public StatementSyntax? OwnBlock { get; init; } = frame.Syntax;
    public IBuildingCode Code { get; set; } = DesignCodes.All[0];

    /// <summary>Whether the frame names that code, which is otherwise a stand-in.</summary>
    public bool HasCode { get; set; }

    /// <summary>The code's own properties, as far as they have been read.</summary>
    public CodeSettings Settings { get; set; } = CodeSettings.None;
    public UnitSystem Units { get; set; }
    public MemberGrid Grid { get; set; } = new([], []);

    /// <summary>Whether any mistake has touched this frame so far.</summary>
    public bool Faulty => Diagnostics.Errors > errorsBefore;
    public bool Stopped => Diagnostics.Full || Budget.Spent;

    private ILookup<string, BoundStatement> ByName =>
        field ??= frame.Statements.ToLookup(statement => $"{statement.Keyword} {statement.Name}", StringComparer.OrdinalIgnoreCase);

    /// <summary>The frame's statements with a keyword, less those that have had a message.</summary>
    public IEnumerable<BoundStatement> Sound(Keyword keyword) => frame.All(keyword).Where(IsSound);

    /// <summary>A statement that a frame has at most one of; null if it has none that is sound.</summary>
    public PropertyReader? Single(StatementSchema schema)
    {
        if (frame.All(schema.Keyword).ElementAtOrDefault(1) is { } second)
            Say(second.Head, NameErrors.StatementTwice(schema.Keyword));
        if (Sound(schema.Keyword).FirstOrDefault() is not { } statement)
            return null;
        Applies(statement, Site.Frame);
        return Read(statement, new(schema.Keyword));
    }

    /// <summary>The load or the tendon of this frame that has a name; null, with a message, if there is none.</summary>
    public BoundStatement? Named(Keyword keyword, string name, Location place)
    {
        if (name != "" && ByName[$"{keyword} {name}"].FirstOrDefault() is { } found)
            return found;
        if (Diagnostics.Repeats(NameErrors.UnknownName, place) || Diagnostics.Echo(frame.Broken))
            return null;
        var closest = Spelling.Closest(name, frame.All(keyword).Select(statement => statement.Name).Where(known => known != ""));
        Say(place, NameErrors.NotInFrame(keyword, name, closest) with { Replacement = place.Text == name ? closest : null });
        return null;
    }

    public void RequireUniqueNames(Keyword keyword)
    {
        var names = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var statement in frame.All(keyword).Where(statement => statement.Name != "" && !names.Add(statement.Name)))
            Say(statement.Head, NameErrors.NameTwice(keyword, statement.Name));
    }

    public bool IsSound(BoundStatement statement) => !Stopped && Scope.IsSound(statement);

    /// <summary>After a mistake, the statements that lowering did not reach still have their values checked.</summary>
    public void CheckValues(BoundStatement? within = null)
    {
        foreach (var statement in (within ?? frame).Statements)
        {
            IsSound(statement);
            CheckValues(statement);
        }
    }

    /// <summary>A context of its own for another statement of the same file.</summary>
    public FrameContext Within(BoundStatement other, StatementSyntax? ownBlock = null) => new(other, model) { OwnBlock = ownBlock };

    /// <summary>The frame's own properties. One with a mistake has its message, and is then read as if it were left out.</summary>
    public PropertyReader ReadFrame()
    {
        var sound = frame.Settings.Where(pair => !Stopped && Scope.Fits(frame, pair.Key)).ToDictionary();
        return Read(frame with { Settings = sound, Broken = frame.Broken || sound.Count < frame.Settings.Count }, new(Keyword.Frame));
    }

    public PropertyReader Read(BoundStatement statement, Subject subject = default, MemberMeasures member = default, bool shared = false) =>
        new(this, statement, subject, member, shared);

    /// <summary>A declaration as this frame's code reads it, once; null if it has a mistake.</summary>
    public T? Declared<T>(BoundStatement? declaration, Func<PropertyReader, T?> lower)
        where T : class
    {
        if (declaration is null)
            return null;
        if (!lowered.TryGetValue(declaration, out var result))
        {
            var (whole, errors) = (Inheritance.Resolve(declaration), Diagnostics.Errors);
            result = Scope.IsSound(whole) ? lower(Read(whole, new(whole.Keyword, whole.Name), shared: true)) : null;
            lowered[declaration] = result = Diagnostics.Errors > errors ? null : result;
        }

        Diagnostics.Echo(result is null);
        return (T?)result;
    }

    /// <summary>A statement that the frame leaves out, so that every property takes its default.</summary>
    public BoundStatement Unwritten(StatementSchema schema) =>
        unwritten.TryGetValue(schema.Keyword, out var known)
            ? known
            : unwritten[schema.Keyword] = new(schema, frame.Syntax, frame.Module) { Labels = [], On = [] };

    /// <summary>The subject of one more statement of a kind that adds up.</summary>
    public Subject Another(Subject subject) =>
        subject with { Occurrence = occurrences[subject] = occurrences.GetValueOrDefault(subject, -1) + 1 };

    public void Applies(BoundStatement statement, Site site, int? tendon = null) =>
        Map.Add(new Part(statement.Keyword, site, statement.Source, statement.Syntax) { Tendon = tendon });

    /// <summary>Always false, for a caller that answers whether its input was sound.</summary>
    public bool Say(Location place, Message message) => Diagnostics.Say(place, message);

    /// <summary>A statement with a mistake in its text may lack something only for that reason.</summary>
    public void Lacks(BoundStatement statement, Wording need)
    {
        if (!Diagnostics.Echo(statement.Broken))
            Say(statement.Head, need(statement.Keyword.Text));
    }

    public string Size(double value) => Measure.Size.Of(value).Format(Units);

    public string Distance(double value) => Measure.Distance.Of(value).Format(Units);
}
