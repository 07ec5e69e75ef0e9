using PTLang.Compiler.Values;
using PTLang.Syntax;
using PTLang.Syntax.Text;
using PTLang.Syntax.Tree;

namespace PTLang.Compiler.Binding;

/// <summary>Carries out <c>like</c> and <c>omit</c>.</summary>
internal sealed class Inheritance(Scope scope)
{
    private readonly Dictionary<Block, (Block Whole, int Depth)> resolved = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<Block> open = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<StatementSyntax, StatementSyntax> parents = new(ReferenceEqualityComparer.Instance);

    /// <summary>A block with all that it inherits.</summary>
    public Block Resolve(Block block) => Resolved(block).Whole;

    /// <summary>A resolved statement, the one that it is like, and so on.</summary>
    public IEnumerable<StatementSyntax> LineOf(StatementSyntax statement)
    {
        for (var next = statement; next is not null; next = parents.GetValueOrDefault(next))
            yield return next;
    }

    /// <summary>A floor's frame with one more block of that floor laid over it. Both count as the frame's own text.</summary>
    public Block Adjust(Block frame, Block adjustment) => Merged(adjustment, frame, step: 0);

    private (Block Whole, int Depth) Resolved(Block block)
    {
        if (
            !block.Has("like")
            && !block.Statements.Any(statement => statement.Has("like") || statement.Has("omit") || statement.Statements.Count > 0)
        )
            return (block, 0);
        if (resolved.TryGetValue(block, out var known))
            return known;

        open.Add(block);
        var (parent, depth) = ParentOf(block);
        open.Remove(block);
        if (parent is not null)
            parents[block.Syntax] = parent.Syntax;
        var own = block.Without("like") with
        {
            Statements = [.. block.Statements.Select(WithLikes)],
            Broken = block.Broken || (parent is null && block.Has("like")),
        };
        return resolved[block] = (Merged(own, parent), depth);
    }

    private Block WithLikes(Block statement) =>
        statement.Has("like") ? Resolve(statement)
        : statement.Statements.Count > 0 ? statement with { Statements = [.. statement.Statements.Select(WithLikes)] }
        : statement;

    private (Block? Parent, int Depth) ParentOf(Block block)
    {
        if (!block.Settings.TryGetValue("like", out var like) || Read(block, "like") is not { } name)
            return default;
        var parent = scope.Declarations.Find(block.Keyword, name, like.Module)!;
        if (open.Contains(parent))
        {
            scope.Messages.Add(
                CompilerErrors.Circular.At(
                    like.Place,
                    $"{Spelling.Quote(name)} is in turn like this {block.Keyword}. One of them must stand by itself."
                )
            );
            return default;
        }

        if (open.Count <= InputLimits.Nesting && Resolved(parent) is { Depth: < InputLimits.Nesting } found)
            return (found.Whole, found.Depth + 1);
        scope.Messages.Add(
            SyntaxErrors.PastLimit.At(like.Place, $"'like' is nested more than {InputLimits.Nesting} levels deep here, which is the limit.")
        );
        return default;
    }

    private string? Read(Block block, string property) =>
        (
            new Conformance(scope, block.Settings[property], block.Schema.Property(property)!, MemberMeasures.None).Value() as WordValue
        )?.Word;

    private Block Merged(Block own, Block? parent, int step = 1)
    {
        if (parent is { Statements.Count: > 0 } or { Lets.Count: > 0 } && !scope.Declarations.Budget.Repeats(parent.Size, own.Head))
            return own with { Statements = [], Broken = true };

        var (twins, broken) = (new Twins(parent?.Statements ?? [], step, scope.Messages), false);
        foreach (var statement in own.Statements)
        {
            var plain = statement.Without("omit");
            if (statement.Has("omit") && Read(statement, "omit") is var omit and not "false")
                broken |= omit is null || !twins.Omit(plain, quiet: own.Broken);
            else if (statement.Keyword is "line")
                twins.Add(plain); // What it merges into, and what it omits, is in the floor's frames, which do not exist yet.
            else if (!twins.Merge(plain, twin => Merged(plain, twin, step)))
                twins.Add(statement.Statements.Count > 0 ? Merged(plain, null) : plain);
        }

        var lets = new Dictionary<string, Setting>(parent?.Lets ?? own.Lets, StringComparer.OrdinalIgnoreCase);
        foreach (var (name, let) in own.Lets)
            lets[name] = let;
        var whole = own.Over(parent);
        return whole with
        {
            Statements = twins.Statements,
            Lets = lets,
            Broken = whole.Broken || broken,
            Size = own.Size + (parent?.Size ?? 0),
        };
    }
}
