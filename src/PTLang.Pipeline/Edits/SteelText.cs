using PTLang.Compiler.Writing;
using PTLang.Design.Basis;
using PTLang.Design.Results;
using PTLang.Engine.Quantities;
using PTLang.Engine.Sections;

namespace PTLang.Pipeline.Edits;

/// <summary>The steel that PTLang chose, as statements that give the same steel.</summary>
public static class SteelText
{
    public static IReadOnlyList<string> Of(FrameDesign design, UnitSystem units)
    {
        var (frame, steel) = (design.Basis.Frame, design.Steel);
        string Size(double value) => Literals.Size(value, units);
        string Distance(double value) => Literals.Distance(value, units);
        string On(int member) => $"on {Literals.Members(frame, member, member)}";
        string At(int support) => Literals.Label(frame.Supports[support].Name);

        string Bars(BarGroup bars)
        {
            var ((first, second), home) = (bars.ExtentIn(frame), bars.Home.Index);
            var (head, start, end) = bars.Home.Kind is SiteKind.Member ? (On(home), "from", "to") : (At(home), "left", "right");
            var amount = bars.Spacing is { } spacing ? $"spacing = {Size(spacing)}" : $"count = {bars.Count}";
            var strip = bars.Strip is { } own ? $"strip = {own.Name()}, " : "";
            return $"bars {head} {{ face = {bars.Face.Name()}, {strip}size = {bars.Size.Name}, {amount}, "
                + $"{start} = {Distance(first)}, {end} = {Distance(second)} }}";
        }
        string Stirrups(StirrupZone zone) =>
            $"stirrups {On(zone.Member)} {{ size = {zone.Size.Name}, legs = {zone.Legs}, {(zone.Closed ? "closed = true, " : "")}"
            + $"spacing = {Size(zone.Spacing)}, from = {Distance(zone.From)}, to = {Distance(zone.To)} }}";
        string Studs(StudRails rails) =>
            $"studs {At(rails.Support)} {{ diameter = {Size(rails.Diameter)}, rails = {rails.Rails}, "
            + $"count = {rails.Count}, first = {Size(rails.First)}, spacing = {Size(rails.Spacing)}"
            + (Math.Abs(rails.Fy - 51 * Units.Ksi) < 1 ? " }" : $", fy = {Literals.Number(rails.Fy / Units.Megapascal)} MPa }}");
        return
        [
            .. steel.Bars.Where(bars => bars.Chosen).Select(Bars),
            .. steel.Stirrups.Where(zone => zone.Chosen).Select(Stirrups),
            .. steel.Studs.Where(rails => rails.Chosen).Select(Studs),
        ];
    }
}
