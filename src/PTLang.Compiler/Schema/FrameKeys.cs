using PTLang.Codes;
using PTLang.Compiler.Values;
using static PTLang.Compiler.Schema.StatementSchema;
using static PTLang.Compiler.Schema.Types;
using static PTLang.Engine.Quantities.Units;

namespace PTLang.Compiler.Schema;

public static class FrameKeys
{
    public static readonly Key<TextValue> Title = new("title", Text, "A description for the report.");
    public static readonly Key<string> Code =
        new("code", OneOf([.. DesignCodes.All.Select(code => code.Name)]), "The building code.") { Required = true };
    public static readonly Key<StructuralSystem> System = new(
        "system", OneOf<StructuralSystem>("beam", "one-way", "two-way"),
        "How the floor carries load. A two-way slab is an equivalent frame."
    )
    { Required = true };
    public static readonly Key<DeclaredName>
        Concrete = new("concrete", NameOf(Keyword.Concrete), "The floor's concrete.") { Required = true },
        Section = new("section", NameOf(Keyword.Section).Or("none"), "The section of each member that names none."),
        Strand =
            new("strand", NameOf(Keyword.Strand), "The strand of each tendon that names none.") { Derived = "a strand with every default" },
        Rebar = new("rebar", NameOf(Keyword.Rebar), "The bars.") { Derived = "a rebar with every default" },
        Detailing = new("detailing", NameOf(Keyword.Detailing), "The office's rules for bars and stud rails.")
        { Derived = "a detailing with every default" };
    public static readonly Key<string> Units =
        new("units", OneOf("us", "si"), "The units of the output.") { Derived = "those of the first member's length" };
    public static readonly Key<bool> Existing =
        new("existing", Flag, "Whether it is built already. No steel is then chosen, and its tendons may be cut.", "false");
    public static readonly Key<string> Steel =
        new("steel", OneOf("given", "chosen"), "With 'given', no bar, stirrup or stud is chosen, and any shortfall fails.")
        { Derived = "chosen" };
    public static readonly Key<bool> SelfWeight = new("self-weight", Flag, "Whether the concrete's weight is a load.", "true");
    public static readonly Key<string>
        LivePattern = new("live-pattern", OneOf("skip", "full"), "Every on/off choice of members, or all members loaded.", "skip"),
        UpperColumns =
            new("upper-columns", OneOf("always", "live-only"), "Whether the columns above resist dead load and prestress.", "always"),
        JointZones = new("joint-zones", OneOf("stiff", "none"), "Whether members and columns are stiffer inside the joints.", "stiff"),
        Losses = new("losses", OneOf("lump", "calculated"), "A constant effective force; or friction, seating and long-term loss.", "lump");
    public static readonly Key<double>
        TransferRatio =
            new("transfer-ratio", Plain(1, 2), "The force at transfer over the effective force, where losses are a lump sum.", "7/6"),
        Humidity = new("humidity", Share, "The mean relative humidity, for the long-term losses.", "70%"),
        StressingAge = new(
            "stressing-age", Time(0.1, 10_000), "The time from the end of moist curing to stressing, for the long-term losses.", "3 days"
        );
    public static readonly Key<string> AxialWidth =
        new("axial-width", OneOf("tributary", "flange"), "The width over which the precompression spreads.", "tributary");
    public static readonly Key<FreeEdge> FreeEdge = new(
        "free-edge", OneOf<FreeEdge>("auto", "none", "left", "right"),
        "The side on which the slab ends; 'auto' takes one that ends within 4h of the column. Within h, a side is always an edge. "
            + "It also tells an edge beam whether its slab is a cantilever, and a wheel whether it may stand at an edge.",
        "auto"
    );
    public static readonly Key<double> CrossPrecompression =
        new("cross-precompression", Stress(0, 3 * Ksi), "P/A across a two-way frame, for punching.", "125 psi");
    public static readonly Key<SeismicCategory> SeismicCategory = new(
        "seismic-category", OneOf<SeismicCategory>("A", "B", "C", "D", "E", "F"),
        "The seismic design category. D to F need a 'drift-ratio'."
    );
    public static readonly Key<double> DriftRatio =
        new("drift-ratio", Percent(0, 0.1), "The design storey drift over the storey's height: the greater of those above and below.");
    public static readonly Key<double> Sds =
        new("sds", Plain(0, 3), "SDS, for the earthquake's vertical part in the check of drift from ACI 318-19 on.", "1");
    public static readonly Key<TendonSpread> Layout =
        new("layout", OneOf<TendonSpread>("banded", "distributed", "strips"), "How the tendons lie across a two-way frame.")
        { Derived = "in a floor, banded along the longest span and distributed across it" };
    public static readonly Key<double> ColumnStrip =
        new("column-strip", Percent(0.05, 0.95), "With 'strips', the column strip's share of the tendons and bottom bars.", "70%");
    public static readonly Key<int> Bundle =
        new("bundle", Count(1, 12), "The single strands that are laid together as one tendon, for their spacing.", "1");
    public static readonly Key<string> Line = new("line", LabelOf(Keyword.GridLine), "The grid line that it lies on, for a 'link'.");
    public static readonly Key<double> Redistribution =
        new("redistribution", Percent(0, 0.5).Or("none", "best"), "The share taken off the support moments; 'best' tries several.", "none");
    public static readonly Key<int> Divisions = new(
        "divisions", Count(1, InputLimits.Divisions),
        "The equal spaces between a member's faces at which results are listed. No check depends on it.", "10"
    );

    internal static readonly StatementSchema Schema = Declaration(
        Keyword.Frame, "line-3", "One line of spans, with its columns, loads and tendons.",
        Title, Code, System, Concrete, Section, Strand, Rebar, Detailing, Units, SelfWeight, LivePattern, UpperColumns, JointZones,
        Losses, TransferRatio, Humidity, StressingAge, AxialWidth, FreeEdge, CrossPrecompression, SeismicCategory, DriftRatio, Sds,
        Layout, ColumnStrip, Bundle, Line, Redistribution, Divisions, Existing, Steel
    );
}

internal static class ProjectKeys
{
    public static readonly Key<TextValue>
        Name = new("name", Text, "The project's name."),
        Number = new("number", Text, "The job number."),
        Engineer = new("engineer", Text, "Who designed it."),
        Checker = new("checker", Text, "Who checks it.");

    internal static readonly StatementSchema Schema = new(
        Keyword.Project, "The title block of the report. A file's own replaces one that it imports.",
        [new("project"), new("project tower", Naming.Name)],
        [Name, Number, Engineer, Checker, Like(Keyword.Project)]
    );
}
