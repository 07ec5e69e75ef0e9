using static PTLang.Compiler.Schema.StatementSchema;
using static PTLang.Compiler.Schema.Types;

namespace PTLang.Compiler.Schema;

internal static class CutKeys
{
    public static readonly Key<double>
        At = new("at", Position, "The middle of the cut.") { Required = true },
        Length = new("length", Gap, "The length of strand that is taken out.", "0"),
        Strands = new("strands", StrandCount, "How many are cut.") { Derived = "all of them" };

    public static readonly Key<bool>
        Anchored = new("anchored", Flag, "Whether the cut strands get new anchors at both sides.", "false"),
        Grouted = new("grouted", Flag, "Whether grout holds the cut ends of bonded strands. Without it they go slack.", "true"),
        New = new("new", Flag, "Whether it is cut into an existing plate, and through the tendons that cross it.", "false");

    internal static readonly StatementSchema Schema = Inner(
        Keyword.Cut, "Strands of one tendon that are cut in an existing floor.", [new("cut main on B-C", Naming.Tendon, Naming.Members)],
        At, Length, Strands, Anchored, Grouted
    );
}
