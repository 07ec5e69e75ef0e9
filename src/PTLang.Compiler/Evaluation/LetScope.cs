using PTLang.Compiler.Binding;
using PTLang.Compiler.Diagnostics;
using PTLang.Compiler.Schema;
using PTLang.Compiler.Values;

namespace PTLang.Compiler.Evaluation;

/// <summary>The <c>let</c> names of the files, or of one frame, and the values that are read with them. Each is worked out once.</summary>
internal sealed class LetScope(Declarations declarations, Dictionary<string, Setting> lets, LetScope? files = null)
{
    /// <summary>What a let costs besides its value, in characters.</summary>
    private const int LetOverhead = 20;

    private readonly Dictionary<(Setting, MemberMeasures), Value?> known = [];
    private readonly Dictionary<Setting, Value?> typed = [];
    private readonly HashSet<Setting> used = [];

    public Declarations Declarations => declarations;
    public DiagnosticBag Diagnostics => declarations.Diagnostics;

    private IEnumerable<string> Names => lets.Keys.Concat(files?.Names ?? []);

    public LetScope With(Dictionary<string, Setting> frameLets) => new(declarations, frameLets, this);

    /// <summary>A setting as the type of its property. Null for a mistake, which then has its message.</summary>
    public Value? Read(Setting setting, PropertySchema property, MemberMeasures member)
    {
        if (files is not null && !setting.InFrame)
            return files.Read(setting, property, member);
        if (typed.TryGetValue(setting, out var value))
            return Diagnostics.Echo(value is null) ? null : value;
        value = new TypeChecker(this, setting, property, member).Value();
        if (property.Type.Along is Along.Nothing || value is NumberValue { Varies: false })
            typed[setting] = value;
        return value;
    }

    /// <summary>What a statement writes for a property, for no member in particular.</summary>
    public Value? Read(BoundStatement statement, PropertySchema key) =>
        statement[key] is { } setting ? Read(setting, statement.Schema.Property(key.Name)!, MemberMeasures.Any) : null;

    public bool Fits(BoundStatement statement, string property) =>
        !Diagnostics.Echo(Read(statement, statement.Schema.Property(property)!) is null);

    /// <summary>Holds every value of a statement against its type, whether or not a frame comes to use it.</summary>
    public bool IsSound(BoundStatement statement)
    {
        var sound = !Diagnostics.Echo(statement.Broken);
        foreach (var (property, _) in statement.Settings)
            sound &= Fits(statement, property);
        return sound;
    }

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
            if (value is WordValue word && !declarations.Declares(word.Word) && !Language.Words.Contains(word.Word))
                UnknownLet(word.Word, let, let.Syntax.Span);
            else if (value is not null and not (NumberValue { Varies: true } or ItemsValue { Varies: true }))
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
                if (Diagnostics.Echo(forMember && !declarations.Budget.Repeats(LetOverhead + top.Let.Syntax.Span.Length, top.Let.Name)))
                    return null;
                known.TryAdd((top.Let, member), new Evaluator(this, top.Let, member).Of(top.Let.Syntax));
                open.Remove(path.Pop().Let);
            }
            else if (open.Contains(need) && known.TryAdd((need, member), null))
            {
                Diagnostics.Say(need.Name, NameErrors.CircularLet(need.Name.Text, need == top.Let ? null : top.Let.Name.Text));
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
        if (declarations.MayBeLost(name) || Diagnostics.Repeats(NameErrors.UnknownName, user.At(span)))
            return null;
        var (dash, digits) = (name.IndexOf('-'), name.TakeWhile(c => char.IsAsciiDigit(c) || c == '.').Count() % name.Length);
        var message =
            Language.IsBuiltIn(name) ? NameErrors.MeasureOutOfPlace(name)
            : dash > 0 && (Find(name[..dash], user) is not null || Language.IsBuiltIn(name[..dash])) ? NameErrors.DashInName(name, dash)
            : UnitHints.IsUnit(name) ? NameErrors.UnitAlone(name, UnitHints.JoinedBefore(user.Module.Source.Text, span.Start))
            : digits > 0 ? NameErrors.NoUnit(name[..digits], name[digits..], UnitHints.For(name[digits..]))
            : NameErrors.NoLet(name, Spelling.Closest(name, Names.Concat(Language.BuiltIn)));

        // The name may have come through another let, whose text is not to be replaced.
        Diagnostics.Say(user.At(span), span.Length == name.Length ? message : message with { Replacement = null });
        return null;
    }

    // Most lets use nothing of a member, and then one value serves them all.
    private bool TryKnown(Setting let, MemberMeasures member, out Value? value) =>
        (known.TryGetValue((let, MemberMeasures.Any), out value) && value is null or NumberValue { Varies: false } or TextValue or BarValue)
        || known.TryGetValue((let, member), out value);

    private Queue<Setting> NeedsOf(Setting let) =>
        new(let.Syntax.Names().Select(name => Find(name.Text, let)).OfType<Setting>().Where(need => need.InFrame == let.InFrame));
}
