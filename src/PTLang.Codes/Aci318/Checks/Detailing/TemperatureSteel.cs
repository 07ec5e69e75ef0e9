using PTLang.Codes.Aci318.Basis;
using PTLang.Codes.Aci318.Detailing;

namespace PTLang.Codes.Aci318.Checks.Detailing;

/// <summary>Steel across a one-way slab for shrinkage and temperature: the file's tendons, or else bars (24.4 and 7.7.6.3).</summary>
internal sealed record TemperatureSteel(List<Check> Checks, List<Detail> Details, List<Advice> Advice)
{
    public static TemperatureSteel Of(AciContext frame)
    {
        var steel = new TemperatureSteel([], [], []);
        foreach (var member in frame.Members.Where(member => !frame.TwoWay && !frame.Frame.IsBeam(member)))
        {
            var geometry = frame.Analysis.Members[member];
            var depth = geometry.Along(section => section.Section.Depth).Area() / geometry.Length;
            if (frame.Criteria.Temperature is { } tendons)
                steel.CheckTendons(frame, Site.Member(member), depth, tendons);
            else
                steel.ChooseBars(frame, member, depth);
        }

        if (frame.Criteria.Temperature?.Spacing > frame.Quiet.Printed(54, 1400, Measure.Size) + 1e-6)
            steel.Advice.Add(
                new("temperature-edge", Site.Frame, _ =>
                    "Temperature tendons this far apart need bars between them at the slab's edges (7.7.6.3.2)."
                )
            );
        return steel;
    }

    private void CheckTendons(AciContext frame, Site site, double depth, TemperatureTendons tendons)
    {
        Term Spacing(Sheet s) => s.Given(Sym.spacing, tendons.Spacing);
        Rating Precompression(Sheet s)
        {
            var force =
                s.Given(Sym.Aps, tendons.Strands * tendons.Strand.Area)
                * s.Given(Sym.fse, tendons.Strand.Fse);
            var stress = s.Let(Sym.fpc, force / (Spacing(s) * s.Given(Sym.h, depth)));
            return s.Require(SlabTendons.FpcMinAcross(s), stress, Measure.Stress);
        }

        Rating Apart(Sheet s) => s.Rate(Spacing(s), SlabTendons.SMaxAcross(s), Measure.Size);
        Checks.Add(frame.Rate(CheckKind.Temperature, site, Precompression) with { Note = "precompression across the span" });
        Checks.Add(frame.Rate(CheckKind.Temperature, site, Apart) with { Note = "spacing" });
    }

    // The smallest bar that needs no closer spacing than 6 in, and no wider than 24.4.3.3 allows.
    private void ChooseBars(AciContext frame, int member, double depth)
    {
        Term Least(Sheet s) => SlabTendons.AsMinAcross(s, s.Given(Sym.h, depth), belowGrade60: frame.Criteria.Rebar.Fy < 59_900);
        var widest = Math.Min(5 * depth, frame.Quiet.Printed(18, 450, Measure.Size));
        var least = frame.Quiet.InModel(Least(frame.Quiet), Measure.AreaPerLength);
        var (size, spacing) = frame.Criteria.Rebar.Bottom.SpacedFor(least, widest, frame.Detailing.Module);
        var (geometry, site) = (frame.Analysis.Members[member], Site.Member(member));
        Term Provided(Sheet s) => s.Let(AciSym.AsPerWidth, s.Given(Sym.Ab, size.Area) / s.Given(Sym.spacing, spacing));
        var check = frame.Rate(CheckKind.Temperature, site, s => s.Require(Least(s), Provided(s), Measure.AreaPerLength));

        var (count, length) = (geometry.Length / spacing, geometry.Tributary.Area() / geometry.Length);
        Details.Add(new(site, "temperature bars across the span", size, count, length, spacing));
        Checks.Add(check with { Note = "bars across the span" });
    }
}
