using PTLang.Codes;
using PTLang.Design.Basis;
using PTLang.Engine.Quantities;
using PTLang.Syntax.Units;

namespace PTLang.Compiler.Schema;

/// <summary>What the codes bring to the schema.</summary>
public static class CodeSchema
{
    /// <summary>Whether a frame under this code may give a property.</summary>
    public static bool Allows(this IBuildingCode code, string keyword, PropertySchema property) =>
        (property.Codes.Count == 0 || property.Codes.Contains(code.Name))
        && !code.Vocabulary.Unused.ContainsKey($"{keyword}.{property.Name}");

    /// <summary>Those of a property's words and built-in names that a frame under this code may use.</summary>
    public static IEnumerable<string> WordsOf(this IBuildingCode code, string keyword, PropertySchema property)
    {
        IEnumerable<string> Own(IBuildingCode of) =>
            Brought(of, keyword)
                .Where(own => own.Name == property.Name)
                .SelectMany(own => own.Words)
                .Concat(NamesOf(of, property.Type.Refers));
        return property.Type.Refers is null && Own(code).Any()
            ? Own(code)
            : property.Type.Words.Except(DesignCodes.All.SelectMany(Own).Except(Own(code)));
    }

    internal static IEnumerable<StatementSchema> Declarations() =>
        DesignCodes
            .All.SelectMany(code => code.Vocabulary.Declarations)
            .Distinct()
            .Select(kind => StatementSchema.Declaration(kind.Keyword, kind.Example, kind.Help));

    internal static string[] BuiltInNames(string keyword) => [.. DesignCodes.All.SelectMany(code => NamesOf(code, keyword)).Distinct()];

    /// <summary>A statement's properties, with those that the codes add and the words that they add.</summary>
    internal static IEnumerable<PropertySchema> With(string keyword, IEnumerable<PropertySchema> common)
    {
        var properties = common.ToList();
        foreach (var (code, added) in DesignCodes.All.SelectMany(code => Added(code, keyword).Select(added => (code, added))))
        {
            var index = properties.FindIndex(known => known.Name == added.Name);
            if (index < 0)
                properties.Add(
                    added with
                    {
                        Help = keyword is "frame" or "limits" or "concrete" or "strand" or "rebar" ? Under(code, added) : added.Help,
                    }
                );
            else
                properties[index] = Joined(properties[index], added, code);
        }

        return properties;
    }

    internal static IEnumerable<CodeProperty> Brought(IBuildingCode code, string keyword) =>
        code.Vocabulary.Properties.Where(own => own.Statement == keyword);

    private static IEnumerable<string> NamesOf(IBuildingCode code, string? keyword) =>
        code.Vocabulary.Names.Where(name => name.Keyword == keyword).Select(name => name.Name);

    private static string Under(IBuildingCode code, PropertySchema property) =>
        $"Under {code.Name}: {char.ToLowerInvariant(property.Help[0])}{property.Help[1..]}";

    private static PropertySchema Joined(PropertySchema known, PropertySchema added, IBuildingCode code) =>
        known with
        {
            Type = known.Type with { Words = [.. known.Type.Words.Union(added.Type.Words)] },
            Help = $"{known.Help} {Under(code, added)}",
            Codes = known.Codes.Count == 0 ? [] : [.. known.Codes, code.Name],
        };

    private static IEnumerable<PropertySchema> Added(IBuildingCode code, string keyword)
    {
        var references = code
            .Vocabulary.Declarations.Where(_ => keyword is "frame")
            .Select(kind => new PropertySchema(kind.Keyword, Types.NameOf(kind.Keyword), kind.Help) { Derived = "one with every default" });
        return Brought(code, keyword)
            .Select(own => new PropertySchema(own.Name, TypeOf(own), own.Help, own.Default) { Derived = own.Derived?.Text })
            .Concat(references)
            .Select(property => property with { Codes = [code.Name] });
    }

    private static PropertyType TypeOf(CodeProperty own)
    {
        if (own.Words.Count > 0)
            return Types.OneOf([.. own.Words]);
        var dimension = new Dimension(own.Measure.LengthPower, own.Measure.ForcePower);
        return Types.Of(
            own.Measure == Measure.Percent ? "a percentage" : dimension.Name,
            dimension,
            own.Measure,
            own.Range.Least,
            own.Range.Most
        );
    }
}
