using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Context;
using PTLang.Design.Steel;

namespace PTLang.Design.Clearances;

/// <summary>Whether the bars and the tendons fit in one member, with the gaps that concrete needs.</summary>
public sealed class ClearanceChecks(CheckContext frame, int member)
{
    private readonly Section section = frame.Frame.Members[member].Section;
    private readonly bool isBeam = frame.Frame.IsBeam(member);

    /// <summary>The tightest fit in each member.</summary>
    public static IEnumerable<Check> Of(CheckContext frame, BarLayout layout) =>
        frame.Members.Select(member =>
        {
            var room = new ClearanceChecks(frame, member);
            var tendons = frame.Analysis.RunsIn(member).Select(run => run.Tendon).ToList();
            return Check.Worst([
                .. Faces.Both.Select(face => room.Bars(layout, face)),
                .. room.Tendons(tendons),
                .. tendons.SelectMany(room.Ducts),
            ]);
        });

    /// <summary>A failure for each set of a slab's bars that cannot lie in one layer within the band that the checks count it in.</summary>
    internal static IEnumerable<Check> InBands(CheckContext frame, IEnumerable<BarGroup> all) =>
        from bars in all
        where bars.Within is not null
        let centre = frame.Frame.CentreOf(bars.Home.Index)
        where bars.From <= centre && centre <= bars.To
        group bars by (bars.Home.Index, bars.Face, Band: bars.Within!.Value) into set
        let ends = frame.Frame.EndsAt(set.Key.Index)
        let taken = BarClearance.WidthOf(set)
        where taken > set.Key.Band + Tolerance.Length && !ends.Any(end => frame.Frame.IsBeam(end.Member))
        let check = new ClearanceChecks(frame, ends[0].Member).Rate(
            $"{set.Key.Face.Name()} bars over the column",
            (taken, "the bars' width, with their gaps"),
            (set.Key.Band, "the band that they count in"),
            Measure.Size
        )
        select check with { Site = Site.Support(set.Key.Index), Remedy = "Use fewer, larger bars, or a larger column." };

    // Single strands lie in flat bundles of four, with a gap between bundles.
    internal static double WidthOf(Tendon tendon) =>
        tendon.Strand.Duct is { } duct
            ? (tendon.Count ?? 1) * (duct.Width + TendonStack.Gap)
            : tendon.Strands * (tendon.Strand.Diameter + TendonStack.Gap / 4);

    /// <summary>The tighter face, with the torsion bars that lie in it beside those for flexure.</summary>
    internal Check With(BarLayout layout, TorsionBars torsion) =>
        Check.Worst(Faces.Both.Select(face => Bars(layout, face, torsion.AtFace(section) * BarClearance.PitchOf(torsion.Size))));

    private Check Bars(BarLayout layout, Face face, double forTorsion = 0)
    {
        var (own, width) = (layout.In(member).Where(bars => bars.Face == face).ToArray(), 0.0);
        foreach (var at in layout.Stretches(frame.Detailing.Starts[member], frame.Detailing.Starts[member + 1], face))
            width = Math.Max(width, layout.At(at, face).Width - (own.Length < 2 ? 0 : Lapped(own, at)));
        return Rate(
            $"{face.Name()} bars{(forTorsion > 0 ? ", with those for torsion" : "")}",
            (width + forTorsion, "the bars' width, with their gaps"),
            (frame.Detailing.RoomAt(member, face).Capacity, isBeam ? "in three layers, beside the tendons" : "in one layer"),
            Measure.Size
        );
    }

    // Where the bars of two spans, or of two supports, run past each other, the lesser set laps in contact and needs no gaps of its own.
    private double Lapped(BarGroup[] own, double at)
    {
        var here = Array.FindAll(own, bars => bars.From <= at && at <= bars.To);
        double Gaps(IEnumerable<BarGroup> set) =>
            set.Sum(bars => bars.NumberIn(section.Tributary) * (BarClearance.PitchOf(bars.Size) - bars.Size.Diameter));
        return Array.TrueForAll(here, bars => bars.Home == here[0].Home)
            ? 0
            : here.GroupBy(bars => bars.Home).GroupBy(set => set.Key.Kind, Gaps).Sum(gaps => gaps.Sum() - gaps.Max());
    }

    private Check[] Tendons(List<Tendon> tendons)
    {
        Check Fit((double, string) taken, (double, string) room) => Rate("tendons", taken, room, Measure.Size);
        if (tendons.Count == 0)
            return [];
        if (!isBeam)
            return [Fit((tendons.Sum(WidthOf), "their width in one layer, with their gaps"), (section.Tributary, "the slab's width"))];

        var widest = tendons.Max(tendon => tendon.Strand.Duct?.Width ?? tendon.Strand.Diameter);
        var web = section.ShearWidth - 2 * frame.Criteria.Covers[member].BarBottom;
        return
        [
            Fit((TendonStack.In(frame.Basis, member).Depth, "the depth of their rows"), (section.Depth / 2, "half the member's depth")),
            Fit((widest, "the widest strand or duct"), (web, "the web inside its cover")),
        ];
    }

    // A duct for several strands has at least twice their area (ACI 318-19, 20.5.4.4). In a slab, only the count tells how many share one.
    private IEnumerable<Check> Ducts(Tendon tendon)
    {
        if (tendon.Strand is not { Bonded: true, Duct: { } duct } || (tendon.Count is null && !isBeam))
            return [];
        var (major, minor) = (Math.Max(duct.Width, duct.Height), Math.Min(duct.Width, duct.Height));
        var inside = (major - minor) * minor + Math.PI * minor * minor / 4;
        var check = Rate(
            $"the ducts of {tendon.Name}",
            (2 * tendon.Area / (tendon.Count ?? 1), "twice the strands in one duct"),
            (inside, "inside the duct"),
            Measure.Area
        );
        return [check with { Lever = Lever.Tendon, Remedy = "Use a larger duct, or more ducts with 'count'." }];
    }

    private Check Rate(string note, (double Value, string Note) taken, (double Value, string Note) room, Measure measure)
    {
        var check = frame.Rate(CheckKind.Fit, Site.Member(member), s =>
            s.Rate(s.Given(new("taken", measure), taken.Value, taken.Note), s.Given(new("room", measure), room.Value, room.Note), measure)
        );
        return check with { Note = note };
    }
}
