using PTLang.Codes.En1992.Basis;
using PTLang.Codes.En1992.Context;

namespace PTLang.Codes.En1992.Detailing;

/// <summary>8.10.1.3 and figure 8.15: ducts side by side in a beam stay 50 mm apart, and round ones their diameter.</summary>
internal static class DuctSpacing
{
    private const string InRows =
        "the ducts lie in rows 25 mm apart, and 8.10.1.3 requires 40 mm or their diameter; state the profile's heights";

    public static IEnumerable<Check> Checks(Ec2Context frame, int member)
    {
        var tendons = frame.Analysis.RunsIn(member).Select(run => run.Tendon).Where(tendon => tendon.Strand.Duct is not null);
        var ducts = tendons.Where(tendon => tendon.Runs.Any(run => run.Member == member && !run.IsTail)).ToList();
        var (site, count) = (Site.Member(member), ducts.Sum(tendon => tendon.Count ?? 1));
        if (count < 2 || !frame.Frame.IsBeam(member))
            return [];
        if (frame.Stacks[member].Rows > 1)
            return [frame.NotChecked(CheckKind.Fit, site, InRows)];
        var gap = Math.Max(50 * Units.Millimetre, ducts.Max(tendon => Math.Min(tendon.Strand.Duct!.Width, tendon.Strand.Duct.Height)));
        Rating Clause(Sheet s)
        {
            var widths = s.Given(Ec2Sym.sumPhi, ducts.Sum(tendon => (tendon.Count ?? 1) * tendon.Strand.Duct!.Width));
            var taken = widths + (s.Given(Sym.n, count, "ducts") - 1) * s.Given(Sym.spacing, gap, "clear between them");
            var (bw, c) = (frame.Frame.Members[member].Section.ShearWidth, frame.Criteria.Covers[member].TendonBottom);
            var room = s.Given(Sym.bw, bw) - 2 * s.Given(Sym.c, c);
            return s.Rate(s.Let(Ec2Sym.taken, "Figure 8.15", taken), s.Let(Ec2Sym.room, room), Measure.Size);
        }

        return [frame.Rate(CheckKind.Fit, site, Clause) with { Note = "ducts side by side" }];
    }
}
