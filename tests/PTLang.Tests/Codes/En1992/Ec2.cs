using PTLang.Codes.En1992.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Results;
using PTLang.Design.Workings;
using PTLang.Engine.Actions;
using PTLang.Engine.Quantities;
using PTLang.Engine.Sections;
using PTLang.Tests.Codes.Aci318.OneWayShear;
using PTLang.Tests.Support;

namespace PTLang.Tests.Codes.En1992;

/// <summary>Small frames to Eurocode 2. Hand calculations are in newtons and millimetres, as the workings are.</summary>
internal static class Ec2
{
    public const double Mm = Units.Millimetre,
        MPa = Units.Megapascal,
        KN = Units.Kilonewton,
        KNm = Units.Kilonewton * Units.Metre;

    /// <summary>Four strands of 150 mm² at 1116 MPa, 100 mm above the soffit at midspan.</summary>
    public const string Draped = "tendon t { strands = 4 }; profile all { shape = parabola, mid = 100 mm }";

    public static Sheet Quiet => Sheet.Quiet(metric: true);

    public static Annex Recommended { get; } = AnnexOf("");

    public static Annex Uk { get; } = AnnexOf("annex = UK");

    /// <summary>A weightless simple beam of C30/37, 300 × 600 mm and 8 m long, with 40 mm of cover to its bars.</summary>
    public static string BeamText(string body, string declarations = "", string concrete = "C30/37") =>
        $$"""
            {{declarations}}
            section beam { shape = rectangle, width = 300 mm, depth = 600 mm }
            strand grouted { bonded = true, duct = 50 mm }
            frame f {
              code = EC2-2004, system = beam, concrete = {{concrete}}, section = beam, self-weight = false
              span A-B { length = 8 m }
              cover { bar-top = 40 mm, bar-bottom = 40 mm }
              {{body}}
            }
            """;

    public static FrameDesign Beam(string body, string declarations = "", string concrete = "C30/37") =>
        Frames.Design(BeamText(body, declarations, concrete));

    /// <summary>Three spans of 8 m of a 250 mm plate of C30/37, 8 m wide, on 400 mm columns, with 16 strands.</summary>
    public static FrameDesign Plate(string body, string declarations = "") =>
        Frames.Design(
            $$"""
            {{declarations}}
            section plate { shape = slab, depth = 250 mm, tributary = 8 m }
            column post { c1 = 400 mm, c2 = 400 mm, height = 3 m }
            frame f {
              code = EC2-2004, system = two-way, concrete = C30/37, section = plate, exposure = XC1, stressing-age = 14 days
              span A..D { length = 8 m }
              support all { below = post, above = post }
              tendon t { strands = 16 }
              {{body}}
            }
            """
        );

    public static string Load(double dead, double live = 0) => $"load on all {{ dead = {dead} kN/m, live = {live} kN/m }}";

    public static Station Midspan(this FrameDesign design) => design.StationAt(0, 4000 * Mm);

    public static Check At(this FrameDesign design, CheckKind kind, string site, Face face) =>
        Check.Worst(design.Records(kind, site).Where(check => check.Face == face && check.Rating is not null));

    private static Annex AnnexOf(string property) =>
        new(Frames.Sound(Frames.Compile(BeamText(property))).Frames[0].Basis!.Criteria.Settings);
}
