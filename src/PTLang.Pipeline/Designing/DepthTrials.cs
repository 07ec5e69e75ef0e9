using PTLang.Compiler;
using PTLang.Compiler.Binding;
using PTLang.Compiler.Output;
using PTLang.Compiler.Values;
using PTLang.Compiler.Writing;
using PTLang.Design.Basis;
using PTLang.Design.Tendons;
using PTLang.Engine.Model;
using PTLang.Pipeline.Edits;
using PTLang.Syntax.Text;
using PTLang.Syntax.Tree;

namespace PTLang.Pipeline.Designing;

/// <summary>Lowers one frame again with another depth of its section. No other frame changes.</summary>
internal sealed class DepthTrials(Compilation compilation, IFiles files, CompiledFrame frame)
{
    private readonly string section = ((WordValue)frame.Map.Find(new("frame"), "section")!.Value).Word;

    public double Depth =>
        (
            (NumberValue)
                frame.Map.Inputs.First(input => Is(input.Subject.Name) && input is { Subject.Keyword: "section", Property: "depth" }).Value
        ).Amount;

    /// <summary>Null if the frame cannot be built with that depth.</summary>
    public (DesignBasis Basis, ValueList<TendonPlan> Plans)? At(double depth)
    {
        var trial = Compile(Text(depth));
        var heights = trial.Map.Inputs.Where(input =>
            input is { Subject.Keyword: "profile", Property: "left" or "right" or "low" or "mid", Place: not null }
        );

        // Written heights may not fit the new depth, and the basis does not depend on them.
        var basis = trial.Basis
            ?? Compile(trial.Source.With(heights.Select(input => new TextEdit(input.Place!.Span, "centroid")).Distinct())).Basis;
        if (basis is null || trial.Plans.Count != frame.Plans.Count)
            return null;
        ValueList<TendonPlan> plans =
        [
            .. trial.Plans.Zip(frame.Plans, (plan, was) =>
                plan with
                {
                    Profiles =
                    [
                        .. plan.Profiles.Select(
                            (profile, i) =>
                                Scaled(
                                    profile,
                                    was.Profiles[i],
                                    basis.Frame.Members[i].Section.Depth / frame.Basis!.Frame.Members[i].Section.Depth
                                )
                        ),
                    ],
                }
            ),
        ];
        return TendonLayout.Of(basis, plans).All(laid => LinearTransformation.Outside(basis.Frame, laid.Tendon) is null)
            ? (basis, plans)
            : null;
    }

    /// <summary>The section's own depth is changed if nothing else uses it. Otherwise the frame gets a section of its own.</summary>
    public SourceText Text(double depth)
    {
        var (source, value) = (compilation.Source, Literals.Size(depth, Target.UnitsOf(frame)));
        if (Math.Abs(depth - Depth) < Target.Close)
            return source;
        if (compilation.Model.Declared("section", section)?.Syntax is { } declared && !IsShared(declared))
            return source.With([SourceEdits.Set(source, declared, "depth", value)]);

        var name = $"{section}-{frame.Name}";
        while (
            compilation
                .Trees.SelectMany(tree => tree.Items)
                .OfType<StatementSyntax>()
                .Any(statement => statement.Labels.Any(label => Is(label.Text, name)))
        )
            name += "-2";
        var (line, end) = (source.PositionOf(frame.Syntax.Span.Start).Line, source.LineEnd);
        while (line > 0 && source[source.SpanOfLine(line - 1)].TrimStart().StartsWith("//", StringComparison.Ordinal))
            line--;
        var at = source[new(source.SpanOfLine(line).Start, frame.Syntax.Span.Start)].Contains('}')
            ? frame.Syntax.Span.Start
            : source.SpanOfLine(line).Start;
        var heirs = compilation
            .Frames.Select(other => other.Syntax)
            .Where(other => ParentsOf(other).FirstOrDefault() == frame.Syntax && SourceEdits.Property(other, "section") is null);
        return source.With([
            new(
                new(at, at),
                FrameText.Statement($"section {Literals.Name(name)}", [("like", Literals.Name(section)), ("depth", value)]) + end + end
            ),
            SourceEdits.Set(source, frame.Syntax, "section", Literals.Name(name)),
            .. heirs.Select(heir => SourceEdits.Set(source, heir, "section", Literals.Name(section))),
        ]);
    }

    private static bool Is(string a, string b) => a.Equals(b, StringComparison.OrdinalIgnoreCase);

    private bool Is(string name) => Is(name, section);

    // A height that did not follow the depth by itself, as 'top - 1 in' does, keeps its share of it. Those that must be kept do not move.
    private ProfilePlan Scaled(ProfilePlan profile, ProfilePlan was, double ratio) =>
        Enum.GetValues<Level>()
            .Where(level => profile.At(level) == was.At(level) && !profile.Pinned.Contains(level) && !frame.Plans.Any(plan => plan.Auto))
            .Aggregate(profile, (scaled, level) =>
                scaled.With(
                    level,
                    profile.At(level) * ratio is { } height && ratio != 1
                        ? new Design.Tendons.Placing.PlacingSteps(Target.UnitsOf(frame)).Nearest(height)
                        : profile.At(level)
                )
            );

    private bool IsShared(StatementSyntax declared) =>
        compilation.Frames.Any(other =>
            other != frame
            && (other.Basis is null || other.Map.Inputs.Any(input => input.Subject.Keyword is "section" && Is(input.Subject.Name)))
        )
        || frame.Map.Inputs.Any(input =>
            input is { Subject.Keyword: not "frame", Property: "section" }
            && input.Value.Format(default).Split([' ', ',', '[', ']']).Any(Is)
        )
        || compilation.Tree.Items.OfType<StatementSyntax>().Any(other => ParentsOf(other).Contains(declared));

    private IEnumerable<StatementSyntax> ParentsOf(StatementSyntax statement) =>
        compilation.Model.AncestorsOf(statement).Select(parent => parent.Syntax);

    private CompiledFrame Compile(SourceText text) => Compilation.Of(text, files).Frames.First(other => other.Name == frame.Name);
}
