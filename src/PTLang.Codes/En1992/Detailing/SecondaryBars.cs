using PTLang.Codes.En1992.Context;
using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Steel;
using PTLang.Design.Workings;
using PTLang.Engine.Actions;
using PTLang.Engine.Conditions;
using PTLang.Engine.Quantities;
using PTLang.Engine.Sections;

namespace PTLang.Codes.En1992.Detailing;

/// <summary>The bars across a one-way slab: a fifth of the main bars, and no more than 3.5 depths or 450 mm apart (9.3.1.1).</summary>
internal sealed record SecondaryBars(Detail Bars, Check Check)
{
    public static List<SecondaryBars> Of(Ec2Context frame, BarLayout layout) =>
        [
            .. frame
                .Members.Where(member => !frame.TwoWay && !frame.Frame.IsBeam(member))
                .Select(member => In(frame, layout, member)),
        ];

    // Bonded tendons count as main bars, by their strength.
    private static SecondaryBars In(Ec2Context frame, BarLayout layout, int member)
    {
        var (geometry, site, module) = (frame.Analysis.Members[member], Site.Member(member), frame.Detailing.Module);
        double Main(Station station) =>
            Faces.Both.Max(face => layout.At(station, face).Area)
            + station.Tendons.Where(at => at.Tendon.Strand.Bonded).Sum(at => at.Tendon.Area * frame.Settings.ProofOf(at.Tendon.Strand))
                / frame.Criteria.Rebar.Fy;
        var (section, main) = (
            geometry.Member.Section,
            frame.Service[member].Stations.Max(station => Main(station) / station.Section.Section.Tributary)
        );
        var (size, spacing) = frame.Criteria.Rebar.Bottom.SpacedFor(
            0.2 * main,
            Math.Min(3.5 * section.Depth, 450 * Units.Millimetre),
            module
        );
        Rating Area(Sheet s) =>
            s.Require(
                s.Let(
                    "a_s,min",
                    0.2 * s.Given("a_s,main", main, Measure.AreaPerLength, "bars, and bonded tendons as bars"),
                    Measure.AreaPerLength
                ),
                s.Let("a_s", s.Given(Sym.Ab, size.Area) / s.Given(Sym.spacing, spacing), Measure.AreaPerLength),
                Measure.AreaPerLength
            );
        return new(
            new(
                site,
                "secondary bars across the span",
                size,
                geometry.Length / spacing,
                geometry.Tributary.Area() / geometry.Length,
                spacing
            ),
            frame.Rate(CheckKind.Temperature, site, Area) with
            {
                Note = "bars across the span",
            }
        );
    }
}
