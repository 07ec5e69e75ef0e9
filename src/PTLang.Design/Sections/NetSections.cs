using PTLang.Design.Basis;

namespace PTLang.Design.Sections;

/// <summary>The sections that are checked: those of the analysis, less any openings.</summary>
public sealed class NetSections
{
    private readonly Opening[][] openings;

    public NetSections(Frame frame)
    {
        var starts = frame.Starts();
        var all = frame
            .Supports.SelectMany(
                (support, i) => support.Openings.Select(opening => (Centre: starts[i - frame.LeftSupportOf(0)], Opening: opening))
            )
            .ToList();
        openings =
        [
            .. frame.Members.Select(
                (member, i) =>
                    all.Select(hole =>
                            hole.Opening with
                            {
                                X1 = hole.Centre + hole.Opening.X1 - starts[i],
                                X2 = hole.Centre + hole.Opening.X2 - starts[i],
                            }
                        )
                        .Where(hole => hole.X2 > 0 && hole.X1 < member.Length)
                        .ToArray()
            ),
        ];
    }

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
        return section.StressAt(face, station.Force, moment + PrimaryOn(section, station));
    }

    /// <summary>The primary moment about the centroid of another section at the same place.</summary>
    public static double PrimaryOn(PlacedSection section, Station station) =>
        station.Primary + station.Force * (station.Section.Centroid - section.Centroid);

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
        var x = station.X + (station.Place.Side is Side.Left ? -2 : 2) * Tolerance.Length;
        return openings[station.Member].Where(hole => hole.X1 < x && x < hole.X2);
    }
}
