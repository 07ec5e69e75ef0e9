using PTLang.Design.Basis;

namespace PTLang.Design.Sections;

/// <summary>The sections that are checked: those of the analysis, less any openings.</summary>
public sealed class NetSections(Frame frame)
{
    private readonly Opening[][] openings = ByMember(frame);

    /// <summary>All of a frame's openings, measured from a place at some distance from its left end.</summary>
    public static IEnumerable<Opening> OpeningsFrom(Frame frame, double origin) =>
        from support in frame.Supports.Index()
        from hole in support.Item.Openings
        let shift = frame.CentreOf(support.Index) - origin
        select hole with { X1 = hole.X1 + shift, X2 = hole.X2 + shift };

    public IEnumerable<double> BreaksIn(int member) => openings[member].SelectMany(hole => new[] { hole.X1, hole.X2 });

    public PlacedSection At(Station station) => Net(station, station.Section);

    public PlacedSection Net(Station station, PlacedSection section) =>
        openings[station.Member].Length == 0 || Lost(station, double.NegativeInfinity, double.PositiveInfinity) == 0
            ? section : WithHoles(station, section);

    /// <summary>Of a beam's web, or of a whole slab.</summary>
    public double ShearWidthAt(Station station, StructuralSystem system)
    {
        var section = station.Section.Section;
        if (openings[station.Member].Length == 0)
            return section.ShearWidth;
        var lost = section.IsBeam(system)
            ? Lost(station, -section.ShearWidth / 2, section.ShearWidth / 2)
            : Lost(station, -section.Left.Tributary, section.Right.Tributary);
        return Math.Max(1e-3, section.ShearWidth - lost);
    }

    /// <summary>The share of a slab's bars that lie in the concrete which an opening or an edge leaves at a station.</summary>
    public double BarShareAt(Station station, Frame frame) =>
        station.Section.Section.IsBeam(frame.System)
            ? 1
            : Math.Min(1, ShearWidthAt(station, frame.System) / frame.Members[station.Member].Section.ShearWidth);

    /// <summary>The width that openings take at a station from between two offsets across the frame.</summary>
    public double Lost(Station station, double from, double to) =>
        openings[station.Member].Length == 0 ? 0 : Lost(HolesAt(station), from, to);

    /// <summary>The width that some openings take from between two offsets, counted once where they overlap.</summary>
    public static double Lost(IEnumerable<Opening> holes, double from, double to)
    {
        var lost = 0.0;
        foreach (var hole in holes.OrderBy(hole => hole.Y1))
        {
            lost += Math.Max(0, Math.Min(to, hole.Y2) - Math.Max(from, hole.Y1));
            from = Math.Max(from, hole.Y2);
        }

        return lost;
    }

    /// <summary>The stress under prestress and a moment that includes the secondary one.</summary>
    public double StressAt(Station station, Face face, double moment)
    {
        var section = At(station);
        return section.StressAt(face, station.Compression - station.Dead.Axial, moment + PrimaryOn(section, station));
    }

    /// <summary>The primary moment about the centroid of another section at the same place.</summary>
    public static double PrimaryOn(PlacedSection section, Station station) =>
        station.Primary + station.Force * (station.Section.Centroid - section.Centroid);

    private static Opening[][] ByMember(Frame frame)
    {
        var (all, starts) = (OpeningsFrom(frame, 0).ToList(), frame.Starts());
        Opening[] In(Member member, int i) =>
            [
                .. all.Select(hole => hole with { X1 = hole.X1 - starts[i], X2 = hole.X2 - starts[i] })
                    .Where(hole => hole.X2 > 0 && hole.X1 < member.Length),
            ];
        return [.. frame.Members.Select(In)];
    }

    private PlacedSection WithHoles(Station station, PlacedSection section)
    {
        var (left, right) = (section.Section.Left.Tributary, section.Section.Right.Tributary);
        return section.Without(width =>
        {
            // A band is centred on the frame's line, as far as the slab's edges let it be.
            var from = Math.Max(-left, Math.Min(-width / 2, right - width));
            return Lost(station, from, from + width);
        });
    }

    private IEnumerable<Opening> HolesAt(Station station)
    {
        var x = station.X - 2 * station.Place.Side.Inward() * Tolerance.Length;
        return openings[station.Member].Where(hole => hole.X1 < x && x < hole.X2);
    }
}
