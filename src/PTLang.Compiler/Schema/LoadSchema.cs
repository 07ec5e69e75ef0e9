using PTLang.Engine.Quantities;
using PTLang.Syntax.Units;
using static PTLang.Compiler.Schema.StatementSchema;
using static PTLang.Compiler.Schema.Types;

namespace PTLang.Compiler.Schema;

internal static class LoadSchema
{
    private static readonly PropertySchema[] EndMoments =
    [
        new("left", Moment, "At the left centreline; sagging is positive.", "0"),
        new("right", Moment, "At the right centreline; sagging is positive.", "0"),
    ];

    private static readonly PropertyType StoreyShear = Of("a force", Dimension.OfForce, Measure.Force, 0, 1e9);
    private static readonly PropertyType Pressure = Of("a pressure", Dimension.Stress, Measure.AreaLoad, 0, 1000 * Units.Psf);

    public static StatementSchema[] All { get; } =
    [
        Inner(
            "load",
            "Loads on members. The unit decides the form; down and clockwise are positive, and a pair varies linearly.",
            [new("load office on all", Naming.Name, Naming.Members), new("load on A-B", Naming.Nothing, Naming.Members)],
            new("dead", Load, "Dead load, besides self-weight."),
            new("live", Load, "Floor live load."),
            new("roof-live", Load, "Roof live load."),
            new("snow", Load, "Snow, which is never patterned."),
            new("wind", Load, "Wind, which acts either way."),
            new("seismic", Load, "Seismic load, which acts either way."),
            new(
                "at",
                Position.Or("anywhere"),
                "Where a point load, a couple, or a line load across the tributary stands; 'anywhere' envelopes a live point load."
            )
            {
                Excludes = ["from", "to"],
            },
            new("from", Position, "Where a distributed load starts.", "0") { Excludes = ["at"] },
            new("to", Position, "Where a distributed load ends.", "length") { Excludes = ["at"] },
            new("reduction", Share, "The share taken off the live load.", "0%"),
            new("overstrength", Plain(1, 10), "The factor on the seismic load.", "1"),
            new(
                "pattern",
                OneOf("skip", "together"),
                "Whether the live load is on or off member by member, or on all its members at once.",
                "skip"
            ),
            new("instead-of", NameOf("load"), "A live load that never acts together with this one.")
        ),
        Inner(
            "wind",
            "End moments from a lateral analysis, which act either way: the W of the code's combinations.",
            [new("wind A-B", Naming.Members)],
            EndMoments
        ),
        Inner(
            "seismic",
            "End moments from a lateral analysis, which act either way: the E of the code's combinations.",
            [new("seismic A-B", Naming.Members)],
            EndMoments
        ),
        Inner(
            "portal",
            "Wind moments by the portal method, which act either way and add to any other wind.",
            [new("portal", Naming.Nothing)],
            new("shear-above", StoreyShear, "The wind shear that this frame carries in the storey above.")
            {
                Derived = "0 without columns above",
                Excludes = ["storeys"],
            },
            new("shear-below", StoreyShear, "The wind shear that this frame carries in the storey below.") { Excludes = ["storeys"] },
            new("storeys", Table(Distance, Pressure), "[[height, pressure], …] from the roof down to the storey below this floor.")
            {
                Excludes = ["shear-above", "shear-below"],
            },
            new("width", Distance, "The width of wall whose pressure this frame takes.") { Derived = "the widest tributary of its spans" }
        ),
        Inner(
            "shortening",
            "The creep and shrinkage that move the slab against its columns. They give advice, and change no check.",
            [new("shortening", Naming.Nothing)],
            new("creep", Plain(0, 6), "The final creep strain over the elastic one.") { Derived = "2" },
            new("shrinkage", Of("a strain", Dimension.None, Measure.Strain, 0, 0.002), "The final shrinkage strain.")
            {
                Derived = "0.0003; 0.0005 if lightweight",
            }
        ),
    ];
}
