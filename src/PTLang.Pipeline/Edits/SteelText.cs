using PTLang.Compiler.Writing;
using PTLang.Design.Basis;
using PTLang.Design.Results;
using PTLang.Engine.Model;
using PTLang.Engine.Quantities;
using PTLang.Engine.Sections;

namespace PTLang.Pipeline.Edits;

/// <summary>The steel that PTLang chose, as statements that give the same steel.</summary>
public static class SteelText
{
    public static IReadOnlyList<string> Of(FrameDesign design, UnitSystem units)
    {
        var frame = design.Basis.Frame;
        string Size(double value) => Literals.Size(value, units);
        string Distance(double value) => Literals.Distance(value, units);
        return
        [
            .. design.Steel.Bars.Where(bars => bars.Chosen).Select(bars => Bars(bars, frame, units)),
            .. design
                .Steel.Stirrups.Where(zone => zone.Chosen)
                .Select(zone =>
                    $"stirrups on {Literals.Members(frame, zone.Member, zone.Member)} {{ size = {zone.Size.Name}, legs = {zone.Legs}, "
                    + $"spacing = {Size(zone.Spacing)}, from = {Distance(zone.From)}, to = {Distance(zone.To)} }}"
                ),
            .. design
                .Steel.Studs.Where(rails => rails.Chosen)
                .Select(rails =>
                    $"studs {Literals.Label(frame.Supports[rails.Support].Name)} {{ diameter = {Size(rails.Diameter)}, rails = {rails.Rails}, "
                    + $"count = {rails.Count}, first = {Size(rails.First)}, spacing = {Size(rails.Spacing)}{(Math.Abs(rails.Fy - 51 * Units.Ksi) < 1 ? "" : $", fy = {Literals.Number(rails.Fy / Units.Megapascal)} MPa")} }}"
                ),
        ];
    }

    private static string Bars(BarGroup bars, Frame frame, UnitSystem units)
    {
        var (first, second) = bars.ExtentIn(frame);
        var (head, start, end) =
            bars.Home.Kind is SiteKind.Member
                ? ($"on {Literals.Members(frame, bars.Home.Index, bars.Home.Index)}", "from", "to")
                : (Literals.Label(frame.Supports[bars.Home.Index].Name), "left", "right");
        var amount = bars.Spacing is { } spacing ? $"spacing = {Literals.Size(spacing, units)}" : $"count = {bars.Count}";
        return $"bars {head} {{ face = {bars.Face.Name()}, size = {bars.Size.Name}, {amount}, {start} = {Literals.Distance(first, units)}, {end} = {Literals.Distance(second, units)} }}";
    }
}
