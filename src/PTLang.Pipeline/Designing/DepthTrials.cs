using PTLang.Compiler;
using PTLang.Compiler.Binding;
using PTLang.Compiler.Mapping;
using PTLang.Compiler.Schema;
using PTLang.Compiler.Values;
using PTLang.Compiler.Writing;
using PTLang.Design.Basis;
using PTLang.Design.Tendons;
using PTLang.Engine.Model;
using PTLang.Pipeline.Edits;
using PTLang.Syntax.Tree;

namespace PTLang.Pipeline.Designing;

/// <summary>Lowers one frame, or its floor, again with another depth of its section. Nothing else changes.</summary>
internal sealed class DepthTrials(Compilation compilation, IFiles files, CompiledFrame frame)
{
    private readonly string section = ((WordValue)frame.Map.Find(new(Keyword.Frame), FrameKeys.Section)!.Value).Word;

    public double Depth => ((NumberValue)frame.Map.Inputs.First(input => IsOfSection(input) && input.Is(SectionKeys.Depth)).Value).Amount;

    /// <summary>Null if the frame cannot be built with that depth.</summary>
    public (DesignBasis Basis, ValueList<TendonPlan> Plans)? At(double depth)
    {
        var trial = Compile(Text(depth));
        PropertySchema[] keys = [ProfileKeys.Left, ProfileKeys.Right, ProfileKeys.Low, ProfileKeys.Mid];
        var heights = trial.Map.Inputs.Where(one => one.Subject.Keyword == Keyword.Profile && one.Place is not null && keys.Any(one.Is));

        // Written heights may not fit the new depth, and the basis does not depend on them.
        var basis = trial.Basis
            ?? Compile(trial.Source.With(heights.Select(input => new TextEdit(input.Place!.Span, "centroid")).Distinct())).Basis;
        if (basis is null || trial.Plans.Count != frame.Plans.Count)
            return null;
        double Ratio(int member) => basis.Frame.Members[member].Section.Depth / frame.Basis!.Frame.Members[member].Section.Depth;
        TendonPlan Refitted(TendonPlan plan, TendonPlan was) =>
            plan with { Profiles = [.. plan.Profiles.Select((profile, i) => Scaled(profile, was.Profiles[i], Ratio(i)))] };
        ValueList<TendonPlan> plans = [.. trial.Plans.Zip(frame.Plans, Refitted)];
        return TendonLayout.Of(basis, plans).All(laid => LinearTransformation.Outside(basis.Frame, laid.Tendon) is null)
            ? (basis, plans)
            : null;
    }

    /// <summary>The section's own depth is changed if nothing else uses it. Otherwise the frame gets a section of its own.</summary>
    public SourceText Text(double depth)
    {
        var (source, value) = (compilation.Source, Literals.Size(depth, frame.Steps.Drawn));
        if (Math.Abs(depth - Depth) < TendonTarget.Close)
            return source;
        if (compilation.Model.Declared(Keyword.Section, section)?.Syntax is { } declared && !IsShared(declared))
            return source.With([SourceEdits.Set(source, declared, SectionKeys.Depth, value)]);

        var name = $"{section}-{frame.Syntax.Labels[0].Text}";
        var labels = compilation.Trees.SelectMany(tree => tree.Items).OfType<StatementSyntax>().SelectMany(other => other.Labels);
        while (labels.Any(label => Is(label.Text, name)))
            name += "-2";
        var heirs = compilation
            .Frames.Select(other => other.Syntax)
            .Where(other => ParentsOf(other).FirstOrDefault() == frame.Syntax && other.Property(FrameKeys.Section) is null);
        var own = FrameEdits.Statement(
            $"section {Literals.Name(name)}", [(CommonKeys.Like, Literals.Name(section)), (SectionKeys.Depth, value)]
        );
        return source.With([
            SourceEdits.Above(source, frame.Syntax, own),
            SourceEdits.Set(source, frame.Syntax, FrameKeys.Section, Literals.Name(name)),
            .. heirs.Select(heir => SourceEdits.Set(source, heir, FrameKeys.Section, Literals.Name(section))),
        ]);
    }

    private static bool Is(string a, string b) => a.Equals(b, StringComparison.OrdinalIgnoreCase);

    private bool Is(string name) => Is(name, section);

    private bool IsOfSection(Input input) => input.Subject.Keyword == Keyword.Section && Is(input.Subject.Name);

    // A height that did not follow the depth by itself, as 'top - 1 in' does, keeps its share of it. Those that must be kept do not move.
    private ProfilePlan Scaled(ProfilePlan profile, ProfilePlan was, double ratio)
    {
        if (ratio == 1 || frame.Plans.Any(plan => plan.Auto))
            return profile;
        var steps = frame.Steps;
        return Enum.GetValues<Level>()
            .Where(level => profile.At(level) is not null && profile.At(level) == was.At(level) && !profile.Pinned.Contains(level))
            .Aggregate(profile, (scaled, level) => scaled.With(level, steps.Nearest(profile.At(level)!.Value * ratio)));
    }

    private bool IsShared(StatementSyntax declared) =>
        compilation.Frames.Any(other =>
            other.Syntax != frame.Syntax
            && (other.Basis is null || other.Map.Inputs.Any(IsOfSection))
        )
        || frame.Map.Inputs.Any(input =>
            input.Subject.Keyword != Keyword.Frame && input.Is(MemberKeys.Section)
            && input.Value.Format(default).Split([' ', ',', '[', ']']).Any(Is)
        )
        || compilation.Tree.Items.OfType<StatementSyntax>().Any(other => ParentsOf(other).Contains(declared));

    private IEnumerable<StatementSyntax> ParentsOf(StatementSyntax statement) =>
        compilation.Model.AncestorsOf(statement).Select(parent => parent.Syntax);

    // Its depth changes no reaction that it carries.
    private CompiledFrame Compile(SourceText text)
    {
        var trial = Compilation.Of(text, files);
        if (compilation.TakeDowns is { } takeDowns)
            trial = Enumerable
                .Range(1, trial.LoadPath.Tiers - 1)
                .Aggregate(trial, (file, tier) => file.Loaded(tier, takeDowns))
                .Followed(takeDowns);
        return trial.Frames.First(other => other.Name == frame.Name);
    }
}
