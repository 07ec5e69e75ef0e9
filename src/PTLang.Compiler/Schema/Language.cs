namespace PTLang.Compiler.Schema;

/// <summary>The one schema. Validation, completion, hover, the echo of defaults and the reference tables all come from it.</summary>
public static class Language
{
    public const int Version = 1;

    public static StatementSchema Frame { get; } =
        FrameKeys.Schema with
        {
            HasLets = true,
            Statements =
            [
                MemberKeys.SpanSchema,
                MemberKeys.CantileverSchema,
                SegmentKeys.Schema,
                SupportKeys.Schema,
                ThickeningKeys.DropSchema,
                ThickeningKeys.CapSchema,
                CrossbeamKeys.Schema,
                OpeningKeys.Schema,
                LoadKeys.Schema,
                EndMomentKeys.WindSchema,
                EndMomentKeys.SeismicSchema,
                PortalKeys.Schema,
                ShorteningKeys.Schema,
                TendonKeys.Schema,
                ProfileKeys.Schema,
                OptimizeKeys.Schema,
                JointKeys.Schema,
                StageKeys.Schema,
                ElongationKeys.Schema,
                CutKeys.Schema,
                TemperatureKeys.Schema,
                BarsKeys.Schema,
                StirrupsKeys.Schema,
                TorsionBarsKeys.Schema,
                DetailBarsKeys.Schema,
                StudsKeys.Schema,
                CoverKeys.Schema,
                LimitsKeys.Schema,
                FactorsKeys.Schema,
                PricesKeys.Schema,
                ClosureKeys.Schema,
                HingeKeys.Schema,
            ],
        };

    /// <summary>A file, as the statement that holds the declarations.</summary>
    public static StatementSchema File { get; } =
        new(new("file"), "", [], [])
        {
            HasLets = true,
            Statements =
            [
                ProjectKeys.Schema, ConcreteKeys.Schema, StrandKeys.Schema, RebarKeys.Schema, ColumnKeys.Schema, SectionKeys.Schema,
                DetailingKeys.Schema, .. CodeSchema.Declarations(),
                .. Frame.Statements.Where(inner => inner.Only(CommonKeys.Like).Length > 0).Select(StatementSchema.Declared),
                Frame, FloorSchema.Floor(), LinkKeys.Schema, PanelKeys.Schema,
            ],
        };

    public static IReadOnlyList<string> Reserved { get; } = ["all", "left", "right", "none", "auto", "on", "let", "import"];

    /// <summary>The names that arithmetic knows by itself, which no <c>let</c> may take.</summary>
    public static IReadOnlyList<string> BuiltIn { get; } = ["length", "top", "bottom", "centroid", "min", "max"];

    /// <summary>Every statement, outer ones first. A keyword stands twice if it may stand in two places.</summary>
    public static IReadOnlyList<StatementSchema> All { get; } = [.. Within(File).Distinct()];

    /// <summary>The words that any property takes.</summary>
    public static IReadOnlySet<string> Words =>
        field ??= All.SelectMany(each => each.Properties).SelectMany(each => each.Type.Words).ToHashSet(StringComparer.OrdinalIgnoreCase);

    public static bool IsBuiltIn(string name) => BuiltIn.Contains(name, StringComparer.OrdinalIgnoreCase);

    public static bool IsReserved(string name, bool forLet = false) =>
        Reserved.Contains(name, StringComparer.OrdinalIgnoreCase) || (forLet && IsBuiltIn(name));

    private static IEnumerable<StatementSchema> Within(StatementSchema outer) =>
        outer.Statements.SelectMany(inner => Within(inner).Prepend(inner));
}
