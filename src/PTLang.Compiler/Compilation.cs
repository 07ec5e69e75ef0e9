using PTLang.Compiler.Binding;
using PTLang.Compiler.Floors;
using PTLang.Compiler.Lowering;
using PTLang.Compiler.Values;
using PTLang.Syntax;
using PTLang.Syntax.Lexing;
using PTLang.Syntax.Text;

namespace PTLang.Compiler;

/// <summary>One file with its imports, turned into frames. A mistake spoils only the frames that it touches.</summary>
public sealed class Compilation
{
    private Compilation(
        SourceText source,
        IFiles files,
        Compilation? earlier,
        IReadOnlyCollection<SoftReturn> unread,
        CancellationToken cancellation
    )
    {
        var messages = new Messages();
        var imports = new Imports(source, files, messages, unread);
        var declarations = new Declarations(imports, messages);
        var (soundness, budget, lets) = (new Soundness(), declarations.Budget, declarations.Scope.All().ToList());
        var frames = new FileFrames(lets, Untouched.Since(earlier, imports));
        var (panels, projects) = (new List<CompiledPanel?>(), new List<Block>());
        foreach (
            var block in declarations
                .All.OrderBy(block => block.Keyword is "link")
                .TakeWhile(_ => !messages.Full && !budget.Spent)
                .Select(declarations.Inheritance.Resolve)
        )
        {
            cancellation.ThrowIfCancellationRequested();
            if (block.Keyword is "frame" or "floor" or "link")
                frames.Add(new(block, declarations.Scope, soundness, budget, cancellation));
            else if (block.Keyword is "panel" && block.Module == imports.Root)
                panels.Add(PanelLowering.Of(new(block, declarations.Scope, soundness, budget, cancellation)));
            else if (soundness.Of(block, declarations.Scope) && block.Keyword is "project")
                projects.Add(block);
        }

        if (projects is [.., var idle, var last] && idle.Module == last.Module && !last.Settings.Values.Any(idle.Owns))
            messages.Add(CompilerErrors.NoEffect.At(idle.Head, "A later 'project' takes the place of this one. Join the two."));

        (Frames, Floors, Quiet, Panels) = (frames.Frames, frames.Floors, frames.Quiet, [.. panels.OfType<CompiledPanel>()]);
        (Tree, Trees, Imports) = (
            imports.Root.Tree,
            [.. imports.Modules.Select(module => module.Tree).Union([imports.Root.Tree])],
            imports.Links
        );
        (Lets, Project) = ([.. lets.DistinctBy(let => let.Name)], projects.Count == 0 ? null : ProjectOf(projects[^1], declarations.Scope));
        Diagnostics =
        [
            .. messages
                .All.OrderBy(diagnostic => diagnostic.Location.Source == source)
                .ThenBy(diagnostic => diagnostic.Location.Source.Path, StringComparer.Ordinal)
                .ThenBy(diagnostic => diagnostic.Location.Span.Start),
        ];
    }

    public SyntaxTree Tree { get; }

    /// <summary>This file's tree and those of its imports, each after those that it imports.</summary>
    public IReadOnlyList<SyntaxTree> Trees { get; }

    /// <summary>Every import that was followed, those that failed too.</summary>
    public IReadOnlyList<ImportLink> Imports { get; }

    /// <summary>Those that floors yield included.</summary>
    public IReadOnlyList<CompiledFrame> Frames { get; }

    /// <summary>The floors and links that have no mistake.</summary>
    public IReadOnlyList<CompiledFloor> Floors { get; }

    /// <summary>Those without a mistake. An imported one is only there to start from with <c>like</c>.</summary>
    public IReadOnlyList<CompiledPanel> Panels { get; }

    public IReadOnlyList<LetValue> Lets { get; }

    public Project? Project { get; }

    /// <summary>Those of the imports, then this file's, in the order of the text.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    public SourceText Source => Tree.Source;

    public bool HasErrors => Diagnostics.Any(diagnostic => diagnostic.IsError);

    /// <summary>Every kind of diagnostic, by code.</summary>
    public static IReadOnlyList<DiagnosticKind> Catalogue { get; } =
    [
        .. new[] { typeof(SyntaxErrors), typeof(CompilerErrors), typeof(FrameErrors) }
            .SelectMany(DiagnosticKind.In)
            .OrderBy(kind => kind.Code, StringComparer.Ordinal),
    ];

    internal IReadOnlyList<QuietFrame> Quiet { get; }

    /// <param name="earlier">Of another text of this file. It saves time, and changes no result.</param>
    public static Compilation Of(SourceText source, IFiles files, Compilation? earlier = null, CancellationToken cancellation = default)
    {
        var whole = new Compilation(source, files, earlier, [], cancellation);
        if (!whole.HasErrors || whole.Trees.SelectMany(tree => tree.SoftReturns).ToList() is not { Count: > 0 } doubtful)
            return whole;

        // Prose can look like input, as "w = 50 psf" does.
        Compilation Without(IReadOnlyCollection<SoftReturn> unread) =>
            unread.Count == 0 ? whole : new(source, files, null, unread, cancellation);
        return SoftReturnTrials.Settle(doubtful, Without(doubtful), Without, trial => trial.Diagnostics);
    }

    private static Project ProjectOf(Block block, Scope scope)
    {
        string? Text(string name) =>
            block.Has(name)
                ? (
                    new Conformance(scope, block.Settings[name], block.Schema.Property(name)!, MemberMeasures.None).Value() as TextValue
                )?.Text
                : null;
        return new(Text("name"), Text("number"), Text("engineer"), Text("checker"));
    }
}
