using PTLang.Design.Steel;

namespace PTLang.Design.Floors.Plates;

/// <summary>Where a plate has concrete for the bars of each strip.</summary>
internal sealed class StripConcrete(PlateResults plate)
{
    private PlanArea AsCast => field ??= plate.Floor.Plate.AsCast().SlabArea();

    // An opening that meets the edge is a part of the outline, and gets no bars along its sides.
    private PlanArea Filled => field ??= PlanArea.Union(plate.Slab.Rings.Where(ring => Polygons.Area(ring) > 0).Select(PlanArea.Of));

    public SlabAcross[] Across(PlateStrip strip)
    {
        SlabAcross At(int member, double from, double to)
        {
            var x = strip.Origin + (from + to) / 2;
            var line = strip.Path.Line.At(x);
            (double, double)[] In(PlanArea area) => [.. strip.Path.Across(area, x).Select(part => (part.From - line, part.To - line))];
            return new(member, from, to, In(plate.Slab)) { AsCast = In(AsCast), Trimmed = In(Filled) };
        }

        return SlabAcross.Along(strip.Frame, [.. strip.Path.BreaksOf(plate.Slab).Select(x => x - strip.Origin)], At);
    }
}
