using PTLang.Codes.Aci318.Bars;
using PTLang.Codes.Aci318.Basis;
using PTLang.Engine.Tendons;

namespace PTLang.Codes.Aci318.Checks.Bars;

/// <summary>
/// A quarter of a beam's strands, and two at least, run on through each support or are anchored at the frame's end (9.7.7).
/// Where part of it is reinforced concrete, its bars tie it.
/// </summary>
internal static class BeamIntegrity
{
    public static IEnumerable<Check> Checks(AciContext frame) =>
        from member in frame.Members
        where frame.Edition.Has(CheckKind.Integrity) && frame.Frame.IsBeam(member) && frame.Analysis.RunsIn(member).Count > 0
        let check = Of(frame, member)
        where check.Outcome is Outcome.Passes || frame.Reinforced.In(member).Count == 0
        select check;

    private static Check Of(AciContext frame, int member)
    {
        var (starts, last) = (frame.Detailing.Starts, frame.Frame.Members.Count - 1);
        bool Covers(TendonPath path, double beyond) =>
            path.From <= starts[member] - (member == 0 ? 0 : beyond) + Tolerance.Length
            && path.To >= starts[member + 1] + (member == last ? 0 : beyond) - Tolerance.Length;
        double Uncut(StressedTendon tendon) =>
            tendon.Remainder?.Acting.Over(starts[member], starts[member + 1]).Extremes().Least.Value ?? 1;
        double Strands(double beyond) =>
            frame.Analysis.Tendons.Where(tendon => Covers(tendon.Path, beyond)).Sum(tendon => tendon.Tendon.Strands * Uncut(tendon));
        var (all, continuous) = (Strands(0), Strands(1));
        var check = frame.Rate(CheckKind.Integrity, Site.Member(member), s =>
            s.Require(
                MinimumReinforcement.NMinContinuous(s, s.Given(AciSym.nAll, all, "strands in the beam")),
                s.Given(Sym.n, continuous, "those that run on past its supports"),
                Measure.Number
            )
        );
        return frame.OrNotChecked(
            check with { Note = "they must be placed through the columns' cages" },
            "too few strands run on past the supports, so bars or closed stirrups must tie the beam"
        );
    }
}
