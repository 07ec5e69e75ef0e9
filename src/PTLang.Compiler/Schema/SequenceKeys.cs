using PTLang.Engine.Numerics;
using static PTLang.Compiler.Schema.StatementSchema;
using static PTLang.Compiler.Schema.Types;
using static PTLang.Engine.Quantities.Units;

namespace PTLang.Compiler.Schema;

internal static class JointKeys
{
    public static readonly Key<double> At = new("at", Position, "Where it is.") { Required = true };
    public static readonly Key<Side> First = new("first", OneOf<Side>("left", "right"), "The side that is cast first.", "left");

    internal static readonly StatementSchema Schema = Inner(
        Keyword.Joint, "A construction joint at which tendons are stressed.", [new("joint on B-C", On: Naming.Members)],
        At, First
    );
}

internal static class ClosureKeys
{
    public static readonly Key<double> From = new("from", Position, "Its left face.") { Required = true };
    public static readonly Key<double> To = new("to", Position, "Its right face.") { Required = true };
    public static readonly Key<bool> Shored = new("shored", Flag, "Whether shores hold its bay up until it has hardened.", "false");
    public static readonly Key<string> Cast = new(
        "cast", OneOf("after-stressing", "before-stressing"), "When it is cast. Before stressing, the tendons run through it.",
        "after-stressing"
    );
    public static readonly Key<double> Open = new("open", Time(0, 3650), "How long it stays open.", "28 days");
    public static readonly Key<double> ConstructionLoad = new(
        "construction-load", Of("an area load", Dimension.Stress, Measure.AreaLoad, 0, Ksi), "The live load while it is open.", "20 psf"
    );
    public static readonly Key<string[]> Loads =
        new("loads", LabelOf(Keyword.Load).As(Listing.List), "The loads whose dead part is there before it is closed.", "[]");
    public static readonly Key<string> Splice = new("splice", OneOf("lap", "coupler"), "How the bars of its two sides are joined.", "lap");

    internal static readonly StatementSchema Schema = Inner(
        Keyword.Closure, "A pour strip. Each side is stressed and stands alone, and later loads act on the closed frame.",
        [new("closure on B-C", On: Naming.Members)],
        From, To, Shored, Cast, Open, ConstructionLoad, Loads, Splice
    );
}

public static class StageKeys
{
    public static readonly Key<double> Fci =
        new("fci", Stress(300, 30 * Ksi), "The concrete's strength by then.") { Derived = "the concrete's fci" };
    public static readonly Key<string[]> Loads =
        new("loads", LabelOf(Keyword.Load).As(Listing.List), "The loads that it adds. Those in no stage come last.", "[]");
    public static readonly Key<string[]> Tendons =
        new("tendons", LabelOf(Keyword.Tendon).As(Listing.List), "The tendons that it stresses. Each must be in a stage.", "[]");
    public static readonly Key<double> Share =
        new("share", Percent(0.05, 1), "The share of their force that it stresses them to; all tendons, unless it names some.")
        { Derived = "all of it" };
    public static readonly Key<bool> Shored =
        new("shored", Flag, "With a 'share', whether the formwork still stands.") { Derived = "true, until a stage has struck it" };

    internal static readonly StatementSchema Schema = Inner(
        Keyword.Stage, "One step of stressing, in the order written: its loads arrive, and then its tendons are stressed.",
        [new("stage first", Naming.Name)],
        Fci, Loads, Tendons, Share, Shored
    );
}

internal static class ElongationKeys
{
    public static readonly Key<double[]> Measured =
        new("measured", Length(Measure.Deflection, 0, 100 * Foot).As(Listing.List), "One reading, or one for each strand.")
        { Required = true };
    public static readonly Key<Side> End = new("end", OneOf<Side>("left", "right"), "The end of the tendon, where it is jacked at both.");
    public static readonly Key<bool> Seated = new("seated", Flag, "Whether they were read after seating.", "false");

    internal static readonly StatementSchema Schema = Inner(
        Keyword.Elongation, "Elongations read on site at one jack; with 'on', at that member's construction joint.",
        [new("elongation through", Naming.Tendon), new("elongation through on B-C", Naming.Tendon, Naming.Members)],
        Measured, End, Seated
    );
}
