using PTLang.Codes.En1992.Context;
using PTLang.Codes.En1992.Durability;
using PTLang.Codes.En1992.Service;
using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Clearances;
using PTLang.Design.Steel;
using PTLang.Design.Workings;
using PTLang.Engine.Model;
using PTLang.Engine.Numerics;
using PTLang.Engine.Quantities;
using PTLang.Engine.Sections;

namespace PTLang.Codes.En1992.Detailing;

/// <summary>Cover, room for the steel, and the spacing of tendons.</summary>
internal static class Ec2Detailing
{
    public static IEnumerable<Check> Of(Ec2Context frame, BarLayout layout) =>
        [
            .. frame.Members.SelectMany(member =>
                CoverChecks.Of(frame, member, Required(frame, layout, member, byMix: false), _ => "by the code, for bond and durability")
            ),
            .. frame.Members.Where(_ => frame.Settings.Bs8500).SelectMany(member => ForAnyMix(frame, layout, member)),
            .. ClearanceChecks.Of(frame, layout),
            .. frame.Members.Where(frame.Frame.IsBeam).SelectMany(member => Ducts(frame, member)),
            .. frame.Service.SelectMany(search => TendonBounds.Stated(frame, search)),
            .. frame
                .Service.Where(search => frame.FollowsTr43(search.Member))
                .SelectMany(search => TendonSpacing.Checks(frame, search, Tr43Rules.TendonSpacing))
                .Select(check => Tr43Rules.Cited(check, "6.3")),
        ];

    /// <summary>7.3.3(3).</summary>
    public static IEnumerable<Check> SkinBars(Ec2Context frame, UncrackedStresses stresses) =>
        frame
            .Members.Where(member => frame.Frame.IsBeam(member) && stresses.ClassOf(member) is "cracked")
            .Where(member => frame.Frame.Members[member].Section.Depth >= Units.Metre - Tolerance.Length)
            .Select(member =>
                frame.NotChecked(
                    CheckKind.CrackControl,
                    Site.Member(member),
                    "a cracked beam this deep needs skin bars, which are not designed"
                )
            );

    private static IEnumerable<Tendon> TendonsIn(Ec2Context frame, int member) =>
        frame.Analysis.Service.Prestress.Members[member].Runs.Select(run => run.Tendon);

    // BS 8500 allows less cover with some mixes, which the file does not describe.
    private static IEnumerable<Check> ForAnyMix(Ec2Context frame, BarLayout layout, int member) =>
        CoverChecks
            .Of(frame, member, Required(frame, layout, member, byMix: true), _ => "")
            .Where(check => check.Fails && Required(frame, layout, member, byMix: true) != Required(frame, layout, member, byMix: false))
            .Select(check =>
                frame.OrNotChecked(
                    check,
                    $"BS 8500 usually asks for {frame.Format(check.Rating!.Value.Demand, Measure.Size)} in class {frame.Settings.Exposure}; "
                        + "state more cover, or give the mix's own 'cover-durability' in the annex"
                )
            );

    private static Cover Required(Ec2Context frame, BarLayout layout, int member, bool byMix)
    {
        var (from, to) = (frame.Detailing.Starts[member], frame.Detailing.Starts[member + 1]);
        double Largest(Face face) =>
            layout
                .Groups.Where(bars => bars.Face == face && bars.From < to && bars.To > from)
                .Select(bars => bars.Size.Diameter)
                .DefaultIfEmpty(0)
                .Max();
        return new NominalCover(frame.Basis, member, byMix).For(TendonsIn(frame, member).Select(tendon => tendon.Strand), Largest);
    }

    // Figure 8.15: ducts side by side stay 50 mm apart, and round ones their diameter.
    private static IEnumerable<Check> Ducts(Ec2Context frame, int member)
    {
        var ducts = TendonsIn(frame, member)
            .Where(tendon => tendon.Strand.Duct is not null && tendon.Runs.Any(run => run.Member == member && !run.IsTail))
            .ToList();
        var (site, count) = (Site.Member(member), ducts.Sum(tendon => tendon.Count ?? 1));
        if (count < 2)
            return [];
        if (TendonStack.In(frame.Basis, member).Rows > 1)
            return
            [
                frame.NotChecked(
                    CheckKind.Fit,
                    site,
                    "the ducts lie in rows 25 mm apart, and 8.10.1.3 asks for 40 mm or their diameter; state the profile's heights"
                ),
            ];

        var gap = Math.Max(50 * Units.Millimetre, ducts.Max(tendon => Math.Min(tendon.Strand.Duct!.Width, tendon.Strand.Duct.Height)));
        Rating Clause(Sheet s)
        {
            var widths = s.Given("Σϕ", ducts.Sum(tendon => (tendon.Count ?? 1) * tendon.Strand.Duct!.Width), Measure.Size);
            var taken = widths + (s.Given(Sym.n, count, "ducts") - 1) * s.Given(Sym.spacing, gap, "clear between them");
            var room =
                s.Given(Sym.bw, frame.Frame.Members[member].Section.ShearWidth)
                - 2 * s.Given(Sym.c, frame.Criteria.Covers[member].TendonBottom);
            return s.Rate(s.Let("taken", taken, Measure.Size), s.Let("room", room, Measure.Size), Measure.Size);
        }

        return [frame.Rate(CheckKind.Fit, site, Clause) with { Note = "ducts side by side" }];
    }
}
