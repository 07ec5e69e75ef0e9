using PTLang.Compiler.Schema;
using PTLang.Compiler.Values;
using PTLang.Syntax.Text;
using PTLang.Syntax.Tree;

namespace PTLang.Compiler.Binding;

/// <summary>Everything that a file and its imports declare, by kind and name.</summary>
internal sealed class Declarations
{
    private readonly Dictionary<string, Dictionary<string, Block>> byKeyword = Language.File.Statements.ToDictionary(
        schema => schema.Keyword,
        _ => new Dictionary<string, Block>(StringComparer.OrdinalIgnoreCase)
    );

    private readonly Dictionary<string, Setting> lets = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> lostWords = new(StringComparer.OrdinalIgnoreCase);
    private readonly Imports imports;

    public Declarations(Imports imports, Messages messages)
    {
        (this.imports, Messages, Budget) = (imports, messages, new(messages));
        foreach (var module in imports.Modules)
            Declare(module);
        Scope = new(this, lets);
        Inheritance = new(Scope);
        Census.Take(
            All.Where(block => block.Keyword is "frame" or "floor").TakeWhile(_ => !messages.Full).Select(Inheritance.Resolve),
            Budget
        );
    }

    public Messages Messages { get; }

    public Budget Budget { get; }

    public Scope Scope { get; }

    public Inheritance Inheritance { get; }

    /// <summary>As written, before <c>like</c>, with those of the imports first.</summary>
    public List<Block> All { get; } = [];

    /// <summary>The declarations that others are like.</summary>
    public IReadOnlySet<StatementSyntax> Parents =>
        field ??= new HashSet<StatementSyntax>(
            All.Where(block => block.Has("like"))
                .Select(block => Find(block.Keyword, block.Settings["like"].Place.Text, block.Module)?.Syntax)
                .OfType<StatementSyntax>(),
            ReferenceEqualityComparer.Instance
        );

    public Block? Find(string keyword, string name, Module user) =>
        byKeyword.GetValueOrDefault(keyword)?.GetValueOrDefault(name) is { } block && user.Sees(block.Module)
            ? block
            : BuiltIn.Find(keyword, name);

    public Block? Require(string keyword, string name, Module user, Location place)
    {
        if (Find(keyword, name, user) is { } block)
            return block;
        if (MayBeLost(name) || Messages.Repeats(CompilerErrors.UnknownName, place))
            return null;

        var closest = Spelling.Closest(
            name,
            byKeyword[keyword]
                .Values.Where(other => user.Sees(other.Module))
                .Select(other => other.Name)
                .Concat(CodeSchema.BuiltInNames(keyword))
        );
        var other = byKeyword
            .Values.Select(kind => kind.GetValueOrDefault(name))
            .FirstOrDefault(found => found is not null && found.Keyword != keyword);
        var hint =
            closest is not null ? Messages.Suggest(closest)
            : other is not null ? $" That is the name of a {other.Keyword}."
            : $" Declare it: '{keyword} NAME {{ … }}'.";
        if (Language.File.Statement(keyword) is { HasLets: true } && imports.Modules.Count > 1)
            hint += $" An import brings in no {keyword}s.";
        Messages.Add(
            CompilerErrors.UnknownName.At(
                place,
                $"There is no {keyword} named {Spelling.Quote(name)}.{hint}",
                closest is null ? null : Fix.Replace(place.Span, closest)
            )
        );
        return null;
    }

    public bool Declares(string name) => byKeyword.Values.Any(kind => kind.ContainsKey(name));

    /// <summary>Whether a name may be missing only because of a mistake that has had its message.</summary>
    public bool MayBeLost(string name)
    {
        var lost = imports.Incomplete || Messages.Full || lostWords.Contains(name);
        if (lost)
            Messages.Echo();
        return lost;
    }

    private void Declare(Module module)
    {
        var binder = new Binder(module, Messages);
        foreach (var item in module.Tree.Items.TakeWhile(_ => !Messages.Full))
        {
            if (module != imports.Root && StaysInItsFile(item))
                continue;
            if (!Declare(item, binder))
                lostWords.UnionWith(
                    module.Source[item.Span].Split([' ', '\t', '\r', '\n', '{', '=', ':'], 5, StringSplitOptions.RemoveEmptyEntries).Take(4)
                );
        }
    }

    private static bool StaysInItsFile(ItemSyntax item) =>
        item is StatementSyntax statement && Language.File.Statement(statement.Keyword.Text)?.Keyword is "frame" or "floor" or "link";

    private bool Declare(ItemSyntax item, Binder binder)
    {
        switch (item)
        {
            case LetSyntax let:
                return binder.Add(let, lets, inFrame: false);
            case PropertySyntax property:
                binder.Stray(property);
                return false;
            case StatementSyntax statement when binder.Bind(statement, Language.File) is { } block:
                Add(block with { Broken = block.Broken || binder.HasMistake(statement.Span) }, binder);
                return true;
            default:
                return item is ImportSyntax or VersionSyntax;
        }
    }

    private void Add(Block block, Binder binder)
    {
        var kind = byKeyword[block.Keyword];
        if (kind.TryGetValue(block.Name, out var first) && (block.Name != "" || first.Module == block.Module))
        {
            Messages.Add(
                CompilerErrors.Twice.At(
                    block.Head,
                    $"There is already a {block.Keyword} of this name, {binder.Where(first.Head)}. Rename one of them."
                )
            );
            kind[block.Name] = first with { Broken = true };
            return;
        }

        kind[block.Name] = block;
        All.Add(block);
    }
}
