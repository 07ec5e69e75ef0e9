namespace PTLang.Codes.Aci318.Checks.Bars;

/// <summary>Closed stirrups enclose the steel that ties a beam at the perimeter, along all of its clear span (9.7.7.1(c)).</summary>
internal static class PerimeterStirrups
{
    private static readonly Symbol Clear = new("ℓ_n", Measure.Distance), Enclosed = new("ℓ_s", Measure.Distance);

    public static IEnumerable<Check> Checks(AciContext frame, IReadOnlyList<StirrupZone> stirrups) =>
        from member in frame.Members.Where(frame.IsEnclosed)
        let zones = stirrups.Where(zone => zone.Member == member && zone.Legs >= 2).OrderBy(zone => zone.From).ToList()
        select Of(frame, member, zones);

    private static Check Of(AciContext frame, int member, List<StirrupZone> zones)
    {
        var span = frame.Analysis.Members[member];

        // Each zone holds what lies within one spacing of its ends.
        double LengthIn(IEnumerable<StirrupZone> some)
        {
            var (bare, reached) = (0.0, span.LeftFace);
            foreach (var zone in some)
            {
                bare += Math.Max(0, Math.Min(span.RightFace, zone.From - zone.Spacing) - reached);
                reached = Math.Max(reached, zone.To + zone.Spacing);
            }

            return Math.Max(0, span.ClearLength - bare - Math.Max(0, span.RightFace - reached));
        }

        var check = frame.Rate(CheckKind.Integrity, Site.Member(member), s =>
            s.Require(
                s.Given(Clear, span.ClearLength),
                s.Given(Enclosed, LengthIn(zones), "the length that has stirrups"),
                Measure.Distance
            )
        );
        const string Open = "a beam at the perimeter needs closed stirrups, and the file does not say 'closed = true'";
        return check.Fails || LengthIn(zones.Where(zone => zone.Closed)) >= LengthIn(zones)
            ? check with
            {
                Clause = frame.Cited("9.7.7.1"),
                Note = "closed stirrups at the perimeter",
                Lever = Lever.Stirrups,
                Remedy = "Give closed stirrups from face to face.",
            }
            : frame.NotChecked(CheckKind.Integrity, check.Site, Open);
    }
}
