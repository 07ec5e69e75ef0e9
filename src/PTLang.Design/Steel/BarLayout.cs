using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Engine.Conditions;
using PTLang.Engine.Numerics;
using PTLang.Engine.Sections;

namespace PTLang.Design.Steel;

/// <summary>The bars at one face of one section.</summary>
/// <param name="Developed">The area that can reach fy there.</param>
/// <param name="Width">What they take of the member's width, gaps included.</param>
/// <param name="Inset">From the face to their centroid.</param>
internal readonly record struct BarsAt(
    Face Face,
    double Area,
    double Developed,
    double Number,
    double Width,
    double Inset,
    double OuterInset
)
{
    /// <summary>From the compression face to their centroid.</summary>
    public double DepthIn(PlacedSection section, Face inTension) => section.DepthTo(HeightOf(section, Inset), inTension);

    /// <summary>From the other face to their outer layer.</summary>
    public double OuterDepthIn(PlacedSection section) => section.DepthTo(HeightOf(section, OuterInset), Face);

    public double NumberInOuterLayer(BarClearance room) => Number * Math.Min(1, room.Outer / Math.Max(Width, 1e-9));

    // Bottom bars follow the slab's own soffit past a drop or a cap.
    private double HeightOf(PlacedSection section, double inset) =>
        Face is Face.Top ? section.Top - inset : section.Top - section.Section.Depth + inset;
}

/// <summary>A set of bar groups, read section by section.</summary>
internal sealed class BarLayout
{
    /// <summary>Lengths that differ by less than this, in inches, are the same on a drawing.</summary>
    public const double Rounding = 0.02;

    private readonly Detailing detailing;
    private readonly (BarGroup Bars, Anchorage Lengths)[][] byMember;

    public BarLayout(Detailing detailing, IReadOnlyList<BarGroup> groups)
    {
        (this.detailing, Groups) = (detailing, groups);
        byMember =
        [
            .. detailing.Frame.Members.Select(
                (_, member) =>
                    groups
                        .Where(bars =>
                            bars.To > detailing.Starts[member] && bars.From < detailing.Starts[member + 1]
                            || member == detailing.MemberAt(bars.From)
                        )
                        .Select(bars => (bars, detailing.AnchorageOf(bars.Size, bars.Face, member)))
                        .ToArray()
            ),
        ];
    }

    public IReadOnlyList<BarGroup> Groups { get; }

    /// <summary>Where the developed area has a jump or a kink, from the member's left end.</summary>
    public IEnumerable<double> BreaksIn(int member) =>
        byMember[member]
            .SelectMany(entry =>
                new[] { entry.Bars.From, entry.Bars.To, entry.Bars.From + entry.Lengths.Straight, entry.Bars.To - entry.Lengths.Straight }
            )
            .Select(distance => distance - detailing.Starts[member]);

    public BarsAt At(Station station, Face face, double? band = null) => At(detailing.DistanceOf(station), face, band);

    /// <param name="band">A width over a column. Bars that are counted at a support lie in it; all others are spread over the tributary.</param>
    public BarsAt At(double distance, Face face, double? band = null)
    {
        // Bars that stop at the cover of a cantilever's tip serve up to the tip.
        var (member, inside) = (detailing.MemberAt(distance), detailing.Within(distance));
        var (area, developed, number, width, diameter) = (0.0, 0.0, 0.0, 0.0, 0.0);
        foreach (var (bars, lengths) in byMember[member])
        {
            if (bars.Face != face || inside < bars.From - Slack(bars.From, Side.Left) || inside > bars.To + Slack(bars.To, Side.Right))
                continue;
            var tributary = detailing.Frame.Members[member].Section.Tributary;
            var count = bars.NumberIn(tributary);
            if (band is { } within)
                count = IsBanded(bars) ? Math.Min(count, within / BarClearance.PitchOf(bars.Size)) : count * within / tributary;
            (area, number, width) = (area + count * bars.Size.Area, number + count, width + count * BarClearance.PitchOf(bars.Size));
            developed += count * bars.Size.Area * detailing.Developed(bars.From, bars.To, lengths, distance);
            diameter = count > 0 ? Math.Max(diameter, bars.Size.Diameter) : diameter;
        }

        var room = detailing.RoomAt(member, face);
        diameter = diameter > 0 ? diameter : detailing.Basis.Criteria.Rebar.At(face).Diameter;
        return new(face, area, developed, number, width, room.InsetOf(width, diameter), room.Cover + diameter / 2);
    }

    /// <summary>A place in each stretch between two distances over which the bars at a face stay the same.</summary>
    public IEnumerable<double> Stretches(double from, double to, Face face)
    {
        (from, to) = (detailing.Within(from), detailing.Within(to));
        var ends = Enumerable
            .Range(detailing.MemberAt(from), Math.Max(0, detailing.MemberAt(to) - detailing.MemberAt(from) + 1))
            .SelectMany(member => byMember[member])
            .Where(entry => entry.Bars.Face == face)
            .SelectMany(entry => new[] { entry.Bars.From, entry.Bars.To });
        var places = Tolerance.Between(from, to, ends);
        return places
            .Zip(places.Skip(1))
            .Where(part => part.Second - part.First > Rounding)
            .Select(part => (part.First + part.Second) / 2)
            .DefaultIfEmpty((from + to) / 2);
    }

    private static bool IsBanded(BarGroup bars) => bars is { Home.Kind: SiteKind.Support, Spacing: null };

    private double Slack(double end, Side side) => detailing.IsHooked(end, side) ? Rounding : 0;
}
