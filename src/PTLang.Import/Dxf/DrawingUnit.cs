using PTLang.Engine.Quantities;

namespace PTLang.Import.Dxf;

/// <summary>What one unit of a drawing is.</summary>
/// <param name="Code">Its value of $INSUNITS.</param>
/// <param name="System">The units that the floor is written in.</param>
public sealed record DrawingUnit(string Symbol, string Name, int Code, double Inches, UnitSystem System)
{
    public static IReadOnlyList<DrawingUnit> All { get; } =
    [
        new("in", "inches", 1, 1, UnitSystem.Us),
        new("ft", "feet", 2, Units.Foot, UnitSystem.Us),
        new("mm", "millimetres", 4, Units.Millimetre, UnitSystem.Si),
        new("cm", "centimetres", 5, 10 * Units.Millimetre, UnitSystem.Si),
        new("m", "metres", 6, Units.Metre, UnitSystem.Si),
    ];

    internal static string WayOut => $"Say what one unit of it is, with --units {string.Join(", ", All.Select(unit => unit.Symbol))}.";

    /// <summary>Null for a drawing with no unit, or one that no building is drawn in. A survey foot (21) counts as a foot.</summary>
    internal static DrawingUnit? Of(DxfFile file) => All.FirstOrDefault(unit => unit.Code == (file.UnitCode == 21 ? 2 : file.UnitCode));
}
