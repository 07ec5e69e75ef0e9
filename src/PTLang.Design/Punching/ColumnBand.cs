using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Context;
using PTLang.Design.Flexure;
using PTLang.Design.Loads;
using PTLang.Design.Punching.Geometry;
using PTLang.Design.Sections;
using PTLang.Design.Steel;
using PTLang.Design.Workings;
using PTLang.Engine.Actions;
using PTLang.Engine.Model;
using PTLang.Engine.Numerics;
using PTLang.Engine.Quantities;
using PTLang.Engine.Sections;

namespace PTLang.Design.Punching;

/// <summary>A narrow band of slab over a column that must carry a moment by flexure.</summary>
internal sealed class ColumnBand(
    CheckContext frame,
    FlexureChecks flexure,
    int support,
    Station station,
    Face face,
    double width,
    Combined loads,
    Func<Sheet, Term> demand
)
{
    /// <summary>The strands that the code makes pass through the column.</summary>
    public int LeastStrands { get; init; }

    /// <summary>1.5h on each side of the column, with h that of a band or a drop, and no further than the slab or the band goes.</summary>
    public static (double From, double To) Of(Frame frame, int index)
    {
        var support = frame.Supports[index];
        var (sections, wide) = (SlabEdges.SectionsAt(frame, index).ToList(), PunchingScope.TransfersMoment(frame, index));
        var slab = sections.Min(section => wide ? section.Depth : section.SlabThickness);
        var reach = support.Column!.C2 / 2 + 1.5 * slab;
        if (support.Drop is { } drop)
            reach = Math.Min(support.Column.C2 / 2 + 1.5 * drop.Depth, drop.Width / 2 + 1.5 * slab);
        if (wide && !sections.TrueForAll(section => section.Shape is SectionShape.Slab))
            reach = Math.Min(reach, sections.Min(section => section.ShearWidth) / 2);
        double Toward(Side side) => Math.Min(reach, Math.Max(support.Column.C2 / 2, SlabEdges.Tributary(frame, index, side)));
        return (-Toward(Side.Left), Toward(Side.Right));
    }

    public IEnumerable<BarNeed> Needs() =>
        RequiredSteel.For(flexure.Strength, SectionOf(null), frame.Quiet.InModel(demand(frame.Quiet), Measure.Moment)) is { } areas
            ? NeedsOf(areas)
            : [];

    public Check Check(BarLayout layout, List<BarNeed> repairs)
    {
        var section = SectionOf(layout);
        var check = frame.Rate(CheckKind.MomentTransfer, Site.Support(support), s =>
            s.Rate(demand(s), flexure.Strength.Of(s, section).DesignTerm, Measure.Moment)
        );
        if (check.Fails && RequiredSteel.For(flexure.Strength, section, check.Rating!.Value.Demand) is { } areas)
            repairs.AddRange(NeedsOf(new(Math.Max(areas.Tension, 1.05 * section.Tension.Area), 1.05 * areas.Compression)));
        else if (check.Fails)
            check = check with
            {
                Lever = Lever.Support,
                Remedy = "No amount of steel is enough: add a drop, enlarge the column, or deepen the slab.",
            };
        return CheckContext.Under(check, loads) with { Face = face };
    }

    // The tendons are taken as spread evenly, which counts too few of a band of them.
    private FlexuralSection SectionOf(BarLayout? layout)
    {
        var (whole, strands) = (flexure.Sections.At(station, face, layout), station.Tendons.Sum(tendon => tendon.Tendon.Strands));
        var throughColumn = LeastStrands > 0 && strands >= LeastStrands ? LeastStrands / strands : 0;
        var share = Math.Min(1, Math.Max(width / station.Section.Section.ShearWidth, throughColumn));
        var outline = flexure.Sections.Concrete(station).WithTensionAt(face).Without(band => Math.Max(0, band - width));
        return (
            whole with
            {
                Outline = outline,
                Tendons = Array.ConvertAll(whole.Tendons, tendon => tendon with { Area = tendon.Area * share }),
            }
        ).WithBars(layout?.At(station, face, width).Developed ?? 0, layout?.At(station, face.Opposite(), width).Developed ?? 0);
    }

    private IEnumerable<BarNeed> NeedsOf(SteelAreas areas) =>
        from part in new[] { (Face: face, Area: areas.Tension), (Face: face.Opposite(), Area: areas.Compression) }
        where part.Area > 0
        let at = frame.Detailing.DistanceOf(station)
        select new BarNeed(Site.Support(support), part.Face, at, at, part.Area) { Developed = true, Band = width };
}
