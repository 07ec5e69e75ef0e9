using PTLang.Codes;
using PTLang.Compiler.Binding;
using PTLang.Compiler.Floors;
using PTLang.Compiler.Mapping;
using PTLang.Compiler.Values;
using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Engine.Quantities;
using PTLang.Syntax.Text;

namespace PTLang.Compiler.Lowering;

/// <summary>What every part of one frame's lowering shares.</summary>
internal sealed class FrameContext(Block frame, Scope files, Soundness soundness, Budget budget, CancellationToken cancellation)
{
    private readonly int errorsBefore = files.Messages.Errors;
    private readonly Dictionary<Block, object?> lowered = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<string, Block> unwritten = [];
    private readonly Dictionary<Subject, int> occurrences = [];

    public Block Frame => frame;

    public Scope Scope { get; } = files.With(frame.Lets);

    public Messages Messages => files.Messages;

    public Budget Budget => budget;

    public CancellationToken Cancellation => cancellation;

    public SourceMap Map { get; } = new();

    /// <summary>Null unless a floor yields this frame.</summary>
    public FloorLine? Line { get; init; }

    public IBuildingCode Code { get; set; } = DesignCodes.All[0];

    /// <summary>Whether the frame names that code, which is otherwise a stand-in.</summary>
    public bool HasCode { get; set; }

    /// <summary>The code's own properties, as far as they have been read.</summary>
    public CodeSettings Settings { get; set; } = CodeSettings.None;

    public UnitSystem Units { get; set; }

    public Grid Grid { get; set; } = new([], []);

    /// <summary>Whether any mistake has touched this frame so far.</summary>
    public bool Faulty => Messages.Errors > errorsBefore;

    private ILookup<string, Block> ByName =>
        field ??= frame
            .Statements.Where(block => block.Name != "")
            .ToLookup(block => $"{block.Keyword} {block.Name}", StringComparer.OrdinalIgnoreCase);

    /// <summary>The frame's statements with a keyword, less those that have had a message.</summary>
    public IEnumerable<Block> Sound(string keyword) => frame.All(keyword).Where(IsSound);

    /// <summary>A statement that a frame has at most one of; null if it has none that is sound.</summary>
    public Block? Single(string keyword)
    {
        if (frame.All(keyword).ElementAtOrDefault(1) is { } second)
            Say(CompilerErrors.Twice, second.Head, $"This frame already has its '{keyword}' statement. Join the two.");
        var block = Sound(keyword).FirstOrDefault();
        if (block is not null)
            Applies(block, Site.Frame);
        return block;
    }

    /// <summary>The first of the frame's statements with a keyword and a name.</summary>
    public Block? Named(string keyword, string name) => ByName[$"{keyword} {name}"].FirstOrDefault();

    public bool IsSound(Block block) => !Messages.Full && !budget.Spent && soundness.Of(block, Scope);

    /// <summary>After a mistake, the statements that lowering did not reach still have their values checked.</summary>
    public void CheckValues(Block? within = null)
    {
        foreach (var block in (within ?? frame).Statements)
        {
            IsSound(block);
            CheckValues(block);
        }
    }

    /// <summary>A context of its own for another block of the same file.</summary>
    public FrameContext Within(Block block, FloorLine? line = null) => new(block, files, soundness, budget, cancellation) { Line = line };

    public Reader Read(Block block, Subject subject, MemberMeasures? member = null, bool shared = false) =>
        new(this, block, subject, member ?? MemberMeasures.None, shared);

    /// <summary>A declaration as this frame's code reads it, once; null if it has a mistake.</summary>
    public T? Declared<T>(Block? block, Func<Reader, T?> lower)
        where T : class
    {
        if (block is null)
            return null;
        if (!lowered.TryGetValue(block, out var result))
        {
            var (whole, errors) = (Scope.Declarations.Inheritance.Resolve(block), Messages.Errors);
            result = soundness.Of(whole, files) ? lower(Read(whole, new(block.Keyword, block.Name), shared: true)) : null;
            lowered[block] = result = Messages.Errors > errors ? null : result;
        }

        if (result is null)
            Messages.Echo();
        return (T?)result;
    }

    /// <summary>Whether another declaration is like this one.</summary>
    public bool HasHeirs(Block block) => Scope.Declarations.Parents.Contains(block.Syntax);

    /// <summary>A statement that the frame leaves out, so that every property takes its default.</summary>
    public Block Unwritten(Schema.StatementSchema schema) =>
        unwritten.TryGetValue(schema.Keyword, out var block)
            ? block
            : unwritten[schema.Keyword] = new(schema, frame.Syntax, frame.Module, new Dictionary<string, Setting>())
            {
                Labels = [],
                On = [],
            };

    /// <summary>The subject of one more statement of a kind that adds up.</summary>
    public Subject Another(Subject subject) =>
        subject with
        {
            Occurrence = occurrences[subject] = occurrences.GetValueOrDefault(subject, -1) + 1,
        };

    public void Applies(Block block, Site site, int? tendon = null) =>
        Map.Add(new Part(block.Keyword, site, block.Module.Source, block.Syntax) { Tendon = tendon });

    public void Say(DiagnosticKind kind, Location place, string message, params Fix?[] fixes) =>
        Messages.Add(kind.At(place, message, fixes));

    public string Size(double value) => Measure.Size.Of(value).Format(Units);

    public string Distance(double value) => Measure.Distance.Of(value).Format(Units);
}
