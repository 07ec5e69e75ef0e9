using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Context;
using PTLang.Design.Procedure;
using PTLang.Design.Workings;

namespace PTLang.Design.Floors.Plates;

/// <summary>A strip is checked in the floor's exposure. A member that meets a slab with one of its own must have that cover too.</summary>
internal static class RegionExposures
{
    public static IEnumerable<Check> Checks(CheckContext frame, PlateStrip strip) =>
        from member in strip.Shape.HasExposures ? frame.Members : []
        from slab in strip.Shape.SlabsIn(member).Distinct()
        where slab.Exposure is not null
        where !frame.Basis.IsExposed(slab.Exposure!)
        from check in Of(frame, frame.Basis.Exposed(slab.Exposure!), member, slab.Name)
        select check;

    // Each tendon's real cover is held to the frame's elsewhere.
    private static IEnumerable<Check> Of(CheckContext frame, DesignBasis exposed, int member, string slab)
    {
        var (code, site, given) = (DesignProcedure.CodeOf(exposed), Site.Member(member), frame.Criteria.Covers[member]);
        var strands = frame.Analysis.RunsIn(member).Select(run => run.Tendon.Strand);
        var wanted = code.CoverFor(exposed, member, strands, prestressed: frame.HasTendons(member));
        Check Rate(Face face, string steel, double least, double cover) =>
            frame.Rate(CheckKind.Cover, site, s =>
                s.Require(s.Given(Sym.cMin, least, "by the code, for that slab's exposure"), s.Given(Sym.c, cover, "stated"), Measure.Size)
            ) with
            {
                Face = face,
                Note = $"{steel} in slab {slab}",
                Lever = Lever.Cover,
                Remedy = $"State more cover to the {steel}.",
            };

        foreach (var face in Faces.Both)
        {
            yield return Rate(face, "bars", wanted.ToBar(face), given.ToBar(face));
            if (frame.Analysis.RunsIn(member).Count > 0)
                yield return Rate(face, "tendons", wanted.ToTendon(face), given.ToTendon(face));
        }

        if (code.IsHarsh(exposed))
        {
            var reason = $"the exposure of slab {slab} sets only its cover, and not its concrete or its cracks; give it to the whole floor";
            yield return frame.NotChecked(CheckKind.Durability, site, reason);
        }
    }
}
