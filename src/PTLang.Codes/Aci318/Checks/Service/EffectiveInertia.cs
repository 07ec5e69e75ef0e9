using PTLang.Codes.Aci318.Nonprestressed;

namespace PTLang.Codes.Aci318.Checks.Service;

/// <summary>The curvature that one Ie for a whole reinforced member adds to that of its gross section (24.2.3.5 to 24.2.3.7).</summary>
/// <param name="cracked">Icr with a face in tension.</param>
internal sealed class EffectiveInertia(AciContext frame, NonprestressedRules edition, Func<Station, Face, double> cracked)
{
    private static readonly Symbol IeOfMember = new("I_e,m", Measure.Inertia);

    /// <param name="opening">The moment of the variable loads that cracks the member, and so gives Ma.</param>
    /// <param name="acting">The moment of those that are on it now.</param>
    public Piecewise Along(MemberSearch search, Func<Station, double> opening, Func<Station, double> acting)
    {
        var softening = 1 / ShareOfGross(search, opening) - 1;
        double Moment(Station at, Face face) => face.Sagging() * (at.Dead.Moment + at.Balanced + acting(at));
        double Added(Station at, Face face) => softening * Moment(at, face) / (frame.Frame.Concrete.Modulus * at.Section.Inertia);
        return Cracks.Curvature(search, (at, face) => softening > 0 ? Moment(at, face) : -1, Added);
    }

    /// <summary>Ie at the section that decides most, and that of the whole member.</summary>
    public void Show(Sheet s, MemberSearch search, Func<Station, double> opening)
    {
        var face = frame.Frame.Members[search.Member].IsCantilever ? Face.Top : Face.Bottom;
        var at = search.Worst(station => station.StressAt(face, opening(station)))!;
        var (modulus, gross) = (at.Section.ModulusAt(face), at.Section.Inertia);
        var own = edition.Ie(
            s.Given(Sym.Mcr, frame.Rupture(frame.Frame.Concrete.Fc) * modulus, $"at the {face.Name()}"),
            s.Given(Sym.Ma, at.StressAt(face, opening(at)) * modulus, "the maximum in service"),
            s.Given(Sym.Icr, cracked(at, face)),
            s.Given(Sym.Ig, gross)
        );
        s.Let(Sym.Ie, "24.2.3.5", own, "at that section");
        s.Given(IeOfMember, ShareOfGross(search, opening) * gross, "of the member, with its supports where they make it less");
    }

    // The code allows the span's own Ie, or its mean with that of the supports. The lesser is taken.
    private double ShareOfGross(MemberSearch search, Func<Station, double> opening)
    {
        var rupture = frame.Rupture(frame.Frame.Concrete.Fc);
        double Stress(Station at, Face face) => at.StressAt(face, opening(at));
        double Share(Station at, Face face)
        {
            var (S, gross) = (at.Section.ModulusAt(face), at.Section.Inertia);
            return edition.Ie(rupture * S, Stress(at, face) * S, cracked(at, face), gross).Value / gross;
        }

        double AtPeak(Face face) => Share(search.Worst(at => Stress(at, face))!, face);
        if (frame.Frame.Members[search.Member].IsCantilever)
            return Faces.Both.Min(AtPeak);
        var hogged = new[] { search.EndAt(Side.Left), search.EndAt(Side.Right) }.Where(end => Stress(end, Face.Top) > 1).ToList();
        var span = AtPeak(Face.Bottom);
        return Math.Min(span, (span + (hogged.Count > 0 ? hogged.Average(end => Share(end, Face.Top)) : AtPeak(Face.Top))) / 2);
    }
}
