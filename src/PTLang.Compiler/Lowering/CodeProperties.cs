using PTLang.Codes;
using PTLang.Compiler.Binding;
using PTLang.Compiler.Schema;
using PTLang.Compiler.Values;
using PTLang.Design.Basis;
using PTLang.Syntax.Text;

namespace PTLang.Compiler.Lowering;

/// <summary>Reads the properties that a frame's code brings, and refuses by name those that belong to another.</summary>
internal static class CodeProperties
{
    /// <summary>The frame's code, its properties in the frame, and then those of each declaration of its own.</summary>
    public static void OfFrame(Reader frame)
    {
        if (DesignCodes.Named(frame.Word("code") ?? "") is { } code)
            (frame.Context.Code, frame.Context.HasCode) = (code, true);
        Read(frame);
        foreach (var kind in frame.Context.Code.Vocabulary.Declarations)
        {
            // One with a mistake has had its message. The rest of the frame still needs values, and is read with the defaults.
            if (frame.Context.Declared(frame.Declaration(kind.Keyword), Read) is null)
                frame.Context.Declared(frame.Context.Unwritten(Language.File.Statement(kind.Keyword)!), Read);
        }
    }

    /// <summary>Adds one statement's values to the frame's settings.</summary>
    public static Reader Read(Reader read)
    {
        var (context, keyword) = (read.Context, read.Block.Keyword);
        RefuseOthers(read);
        foreach (var own in CodeSchema.Brought(context.Code, keyword))
        {
            var value = read.Value(own.Name);
            var number = (value as NumberValue)?.Amount;
            if (own.Derived is { } derived && !read.Has(own.Name))
                number = read.Assume(own.Name, derived.Rule(context.Settings));
            context.Settings = context.Settings.With(
                new(own.Name, keyword is "strand" ? read.Block.Name : null, number, (value as WordValue)?.Word)
            );
        }

        return read;
    }

    public static void RefuseOthers(Reader read)
    {
        var (context, block) = (read.Context, read.Block);
        if (BuiltIn.CodeOf(block.Module) is not null || !context.HasCode)
            return;
        foreach (var (name, setting) in block.Settings)
        {
            var property = block.Schema.Property(name)!;
            if (BuiltIn.CodeOf(setting.Module) is { } owner && owner != context.Code.Name)
                context.Say(
                    CompilerErrors.Meaningless,
                    block.Head,
                    $"This {block.Keyword} is like one of {owner}, and the frame's code is {context.Code.Name}. Give its values."
                );
            else if (!context.Code.Allows(block.Keyword, property))
                context.Say(CompilerErrors.Meaningless, setting.Name, Objection(context.Code, block.Keyword, property));
            else if (property.Type.Words.Count > 0 && ForeignWord(read, property, setting) is { } message)
                context.Say(CompilerErrors.Meaningless, setting.Place, message);
        }
    }

    private static string Objection(IBuildingCode code, string keyword, PropertySchema property) =>
        code.Vocabulary.Unused.TryGetValue($"{keyword}.{property.Name}", out var instead)
            ? $"'{property.Name}' means nothing under {code.Name}. {instead}"
            : $"'{property.Name}' belongs to {Spelling.List(property.Codes)}, and the frame's code is {code.Name}. Take it out, or change the code.";

    private static string? ForeignWord(Reader read, PropertySchema property, Setting setting)
    {
        var (code, scope) = (read.Context.Code, read.Context.Scope);
        var allowed = code.WordsOf(read.Block.Keyword, property).ToList();
        if (
            allowed.Count == property.Type.Words.Count
            || new Conformance(scope, setting, property, MemberMeasures.Any).Value() is not WordValue { Word: var word }
        )
            return null;
        if (property.Type.Refers is not { } keyword)
            return allowed.Contains(word)
                ? null
                : $"Under {code.Name}, '{property.Name}' cannot be '{word}'. It takes {Spelling.List(allowed.Select(one => $"'{one}'"))}.";
        return
            scope.Declarations.Find(keyword, word, setting.Module) is { } found
            && BuiltIn.CodeOf(found.Module) is { } owner
            && owner != code.Name
            ? $"'{word}' is a {keyword} of {owner}, and the frame's code is {code.Name}. Declare it: '{keyword} NAME {{ … }}'."
            : null;
    }
}
