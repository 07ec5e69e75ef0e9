using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Results;
using PTLang.Engine.Actions;
using PTLang.Engine.Numerics;
using PTLang.Engine.Sections;
using PTLang.Tests.Support;

namespace PTLang.Tests.Codes.Aci318.Flexure;

/// <summary>
/// Weightless frames whose numbers can be worked by hand. The beam is 12 × 24 in (A = 288 in², S = 1152 in³) on knife edges 30 ft apart, so each klf
/// gives 112.5 kip-ft and 1171.875 psi at midspan. With fse = 150 ksi, 150 kip is 1 in² of strand. Bars have 2 in of cover.
/// </summary>
internal static class HandFrames
{
    /// <summary>150 kip, on the centroid at the ends and 8 in below it at midspan: 520.83 psi, and ±1041.67 psi.</summary>
    public const string Draped = "tendon t { force = 150 kip }; profile all { shape = parabola, left = 12 in, mid = 4 in, right = 12 in }";

    /// <summary>No primary moment, and so no secondary one.</summary>
    public const string Concentric = "tendon t { force = 150 kip }; profile all { shape = straight, left = centroid, right = centroid }";

    /// <summary>Bars that reach nothing, and keep any others from being chosen at that face.</summary>
    public const string NoBottomBars = "bars on all { face = bottom, size = #3, count = 2, from = 0.5 ft, to = 1 ft }";

    public const string NoTopBars = "bars on all { face = top, size = #3, count = 2, from = 0.5 ft, to = 1 ft }";

    public const string SecondSpan = "span B-C { length = 30 ft }";

    public static FrameDesign Beam(
        string body,
        string code = "ACI318-19",
        string concrete = "fc = 5000 psi, fci = 4000 psi",
        string strand = "",
        string rebar = "",
        string section = "shape = rectangle, width = 12 in, depth = 24 in",
        string system = "beam",
        string span = "30 ft"
    ) =>
        Frames.Design(
            $$"""
            concrete mix { {{concrete}} }
            strand wire { fse = 150 ksi, {{strand}} }
            rebar steel { {{rebar}} }
            section shape { {{section}} }
            column post { c1 = 20 in, c2 = 20 in, height = 10 ft }
            frame f {
              code = {{code}}, system = {{system}}, concrete = mix, strand = wire, rebar = steel, section = shape, self-weight = false
              cover { bar-top = {{(system is "beam" ? 2 : 1)}} in, bar-bottom = {{(system is "beam" ? 2 : 1)}} in, tendon-bottom = 1.5 in }
              span A-B { length = {{span}} }
              {{body}}
            }
            """
        );

    /// <summary>8 in thick and 10 ft wide (A = 960 in², S = 1280 in³) over 20 ft, so each klf gives 468.75 psi. Bars have 1 in of cover.</summary>
    public static FrameDesign Slab(
        string body,
        string code = "ACI318-19",
        string system = "two-way",
        string concrete = "fc = 5000 psi",
        string strand = "",
        string rebar = "",
        string tributary = "10 ft",
        string span = "20 ft"
    ) => Beam(body, code, concrete, strand, rebar, $"shape = slab, depth = 8 in, tributary = {tributary}", system, span);

    public static string Dead(double klf) => $"load on all {{ dead = {klf} klf }}";

    public static IEnumerable<Check> AllOf(this FrameDesign design, CheckKind kind) => design.Checks.Where(check => check.Kind == kind);

    public static Check WorstOf(this FrameDesign design, CheckKind kind, Face? face = null, Site? site = null) =>
        Check.Worst(
            design
                .AllOf(kind)
                .Where(check => check.Rating is not null && (face is null || check.Face == face) && (site is null || check.Site == site))
        );

    public static Station StationAt(this FrameDesign design, double feet, int member = 0, Side side = Side.Right) =>
        design.Analysis.Service.At(member, new(12 * feet, side));

    /// <summary>A step of the working, in the clause's units; null if it has none of that name.</summary>
    public static double? StepOf(this Check check, string name) =>
        check.Working!().Steps.FirstOrDefault(step => step.Result.Name == name)?.Result.Value;

    /// <summary>To four figures, in pounds and inches, with the outcome that follows from them.</summary>
    public static void Is(this Check check, double demand, double capacity)
    {
        Near.Equal(demand, check.Rating!.Value.Demand, 5e-4);
        Near.Equal(capacity, check.Rating.Value.Capacity, 5e-4);
        Assert.Equal(demand <= capacity ? Outcome.Passes : Outcome.Fails, check.Outcome);
    }
}
