using PTLang.Compiler.Binding;
using PTLang.Compiler.Schema;
using PTLang.Syntax.Lexing;
using PTLang.Syntax.Text;
using PTLang.Syntax.Tree;
using PTLang.Syntax.Units;

namespace PTLang.Compiler.Values;

/// <summary>The <c>let</c> names of the files, or of one frame, each worked out once.</summary>
internal sealed class Scope(Declarations declarations, IReadOnlyDictionary<string, Setting> lets, Scope? files = null)
{
    /// <summary>What a let costs besides its value, in characters.</summary>
    private const int LetOverhead = 20;

    private readonly Dictionary<(Setting, MemberMeasures), Value?> known = [];
    private readonly HashSet<Setting> used = [];

    public Declarations Declarations => declarations;

    public Messages Messages => declarations.Messages;

    public Scope With(IReadOnlyDictionary<string, Setting> frameLets) => new(declarations, frameLets, this);

    /// <summary>The let that a name means where a setting stands.</summary>
    public Setting? Find(string name, Setting user)
    {
        if (files is null)
            return lets.TryGetValue(name, out var let) && user.Module.Sees(let.Module) ? let : null;
        if (!user.InFrame || !lets.TryGetValue(name, out var own))
            return files.Find(name, user);
        used.Add(own);
        return own;
    }

    /// <summary>A frame's lets that hide one of the file, though nothing in the frame has used them.</summary>
    public IEnumerable<Setting> HidingInVain() =>
        lets.Where(let => !used.Contains(let.Value) && files?.Find(let.Key, let.Value) is not null).Select(let => let.Value);

    /// <summary>Works out every let, used or not.</summary>
    public IEnumerable<LetValue> All()
    {
        foreach (var let in lets.Values)
        {
            var value = ValueOf(let, MemberMeasures.Any);
            if (value is WordValue word && !declarations.Declares(word.Word) && !IsSchemaWord(word.Word))
                UnknownLet(word.Word, let, let.Syntax.Span);
            else if (value is not null and not NumberValue { Varies: true })
                yield return new(let.Name, value);
        }
    }

    // What a let needs is worked out first, from a stack of our own, so that no chain is too long.
    public Value? ValueOf(Setting let, MemberMeasures member)
    {
        if (files is not null && !let.InFrame)
            return files.ValueOf(let, member);
        if (TryKnown(let, member, out var ready))
            return ready;

        var forMember =
            member != MemberMeasures.Any
            && member != MemberMeasures.None
            && known.GetValueOrDefault((let, MemberMeasures.Any)) is not WordValue;
        var (path, open) = (new Stack<(Setting Let, Queue<Setting> Needs)>([(let, NeedsOf(let))]), new HashSet<Setting> { let });
        while (path.TryPeek(out var top))
        {
            if (!top.Needs.TryDequeue(out var need))
            {
                if (forMember && !declarations.Budget.Repeats(LetOverhead + top.Let.Syntax.Span.Length, top.Let.Name))
                {
                    Messages.Echo();
                    return null;
                }

                known.TryAdd((top.Let, member), new Evaluator(this, top.Let, member).Of(top.Let.Syntax));
                open.Remove(path.Pop().Let);
            }
            else if (open.Contains(need) && known.TryAdd((need, member), null))
            {
                var through = need == top.Let ? "" : $", through {Spelling.Quote(top.Let.Name.Text)}";
                Messages.Add(CompilerErrors.Circular.At(need.Name, $"{Spelling.Quote(need.Name.Text)} is defined by itself{through}."));
            }
            else if (!TryKnown(need, member, out _))
            {
                open.Add(need);
                path.Push((need, NeedsOf(need)));
            }
        }

        return known[(let, member)];
    }

    /// <summary>Reports a name that stands where a number should, and gives the null of a mistake.</summary>
    public NumberValue? UnknownLet(string name, Setting user, TextSpan span)
    {
        if (declarations.MayBeLost(name) || Messages.Repeats(CompilerErrors.UnknownName, user.At(span)))
            return null;
        var (place, quoted, dash) = (user.At(span), Spelling.Quote(name), name.IndexOf('-'));
        var digits = name.TakeWhile(c => char.IsAsciiDigit(c) || c == '.').Count() % name.Length;
        Diagnostic Say(string message, string? fix = null) =>
            CompilerErrors.UnknownName.At(place, message, fix is null || place.Text.Length != name.Length ? null : Fix.Replace(span, fix));

        if (Language.BuiltIn.Contains(name, StringComparer.OrdinalIgnoreCase))
            Messages.Add(
                Say($"{quoted} has no meaning here. 'length' belongs in a position; 'top', 'bottom' and 'centroid' in a tendon's height.")
            );
        else if (
            dash > 0
            && (Find(name[..dash], user) is not null || Language.BuiltIn.Contains(name[..dash], StringComparer.OrdinalIgnoreCase))
        )
            Messages.Add(
                Say($"{quoted} is read as one name. To subtract, put spaces around the dash.", $"{name[..dash]} - {name[(dash + 1)..]}")
            );
        else if (UnitHints.IsUnit(name))
            Messages.Add(Say($"{quoted} is a unit, and stands right after its number: '27 ft', '0.001 /ft', '6 kip/ft'."));
        else if (digits > 0 && UnitHints.For(name[digits..]) is var (unit, advice))
            Messages.Add(
                Say(
                    $"{Spelling.Quote(name[digits..])} is not a unit.{(advice is null ? Messages.Suggest(unit) : $" {advice}")}",
                    unit is null ? null : $"{name[..digits]} {unit}"
                )
            );
        else if (Spelling.Closest(name, Names.Concat(Language.BuiltIn)) is var closest)
            Messages.Add(Say($"There is no let named {quoted}.{Messages.Suggest(closest)}", closest));
        return null;
    }

    private IEnumerable<string> Names => lets.Keys.Concat(files?.Names ?? []);

    private static bool IsSchemaWord(string word) =>
        Language
            .All.SelectMany(statement => statement.Properties)
            .Any(property => property.Type.Words.Contains(word, StringComparer.OrdinalIgnoreCase));

    // Most lets use nothing of a member, and then one value serves them all.
    private bool TryKnown(Setting let, MemberMeasures member, out Value? value) =>
        (known.TryGetValue((let, MemberMeasures.Any), out value) && value is null or NumberValue { Varies: false } or TextValue or BarValue)
        || known.TryGetValue((let, member), out value);

    private Queue<Setting> NeedsOf(Setting let) =>
        new(
            let.Syntax.AndInner()
                .OfType<LiteralSyntax>()
                .Where(literal => literal.Token.Kind is TokenKind.Name)
                .Select(literal => Find(literal.Token.Text, let))
                .OfType<Setting>()
                .Where(need => need.InFrame == let.InFrame)
        );
}
