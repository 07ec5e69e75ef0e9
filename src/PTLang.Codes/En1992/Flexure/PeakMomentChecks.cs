using PTLang.Codes.En1992.Basis;
using PTLang.Codes.En1992.Context;
using PTLang.Codes.En1992.Detailing;

namespace PTLang.Codes.En1992.Flexure;

/// <summary>At each peak of moment: the neutral axis (5.5), the maximum bars and the strength above cracking (9.2.1.1).</summary>
internal sealed class PeakMomentChecks(Ec2Context frame, FlexureChecks flexure) : IBarClause
{
    private readonly StrengthAboveCracking cracking = new(flexure, frame, 1.15, (s, _) => frame.TensileStrength.On(s));

    private IEnumerable<PeakMoment> Unbonded => flexure.Main.Peaks.Where(peak => peak.Station.Tendons.Any(at => !at.Tendon.Strand.Bonded));

    public IEnumerable<BarNeed> Needs(IReadOnlyList<BarNeed> earlier) => Unbonded.SelectMany(cracking.Needs);

    public IEnumerable<Check> Checks(BarLayout layout, List<BarNeed> repairs)
    {
        foreach (var peak in Unbonded)
        {
            var check = cracking.Check(peak, layout);
            if (check.Fails)
                repairs.AddRange(cracking.Repairs(peak, layout));
            yield return check;
        }

        foreach (var peak in flexure.Main.Peaks)
        {
            var section = flexure.Sections.At(peak.Station, peak.Face, layout);
            if (flexure.Main.IsHinge(peak) || !frame.Reinforced.IsWhole(peak.Station.Member))
                yield return Axis(peak, section, repairs);
            yield return MostBars(peak, section);
        }
    }

    /// <summary>The code sets no limit without redistribution, but a section past it gives little warning, and that must be seen.</summary>
    public static IEnumerable<Advice> AdviceOn(IEnumerable<Check> checks) =>
        from check in checks
        where check.Kind == CheckKind.Ductility && check.Outcome is Outcome.DoesNotApply
        group check by check.Site into deep
        select new Advice("ductility", deep.Key, _ =>
            "At a peak of moment the neutral axis is deeper than 5.5(4) allows for δ = 1, so the section has little ductility."
        );

    /// <param name="share">What redistribution takes off the moment.</param>
    public static Rating AxisDepth(Sheet s, Ec2Context frame, FlexuralSection section, double share)
    {
        var (xu, d) = (frame.Strength.Of(s, section).AxisTerm, s.Given(Sym.d, MomentResistance.EffectiveDepth(section), "to the tension"));
        var (ratio, delta) = (s.Let(Ec2Sym.xuOverD, xu / d), s.Given(Ec2Sym.delta, 1 - share, "redistributed over elastic moment"));
        return s.Rate(ratio, LimitedRedistribution.XuOverD(s, delta, s.Given(Ec2Sym.fck, section.Fc), frame.Annex), Measure.Number);
    }

    private Check MostBars(PeakMoment peak, FlexuralSection section)
    {
        Term As(Sheet s) => s.Given(Sym.As, Math.Max(section.Tension.Area, section.Compression.Area), "at the face with more");
        Term Most(Sheet s) => BeamReinforcement.AsMax(s, s.Given(Ec2Sym.Ac, section.Outline.Area), frame.Annex);
        return frame.RateAt(peak.Station, CheckKind.MaximumSteel, (s, _) => s.Rate(As(s), Most(s), Measure.Area));
    }

    private Check Axis(PeakMoment peak, FlexuralSection section, List<BarNeed> repairs)
    {
        var (loads, strength) = (flexure.Main, frame.Strength);
        var (hinge, share) = loads.IsHinge(peak) ? (true, loads.Share) : (false, 0);
        Rating? Clause(Sheet s, Station _) => AxisDepth(s, frame, section, share);
        var kind = hinge ? CheckKind.Redistribution : CheckKind.Ductility;
        var check = frame.RateAt(peak.Station, kind, Clause, loads.LoadsAt(peak.Station, peak.Face), peak.Face);
        if (check.Fails && !hinge)
            return frame.DoesNotApply(kind, check.Site, "the neutral axis is too deep for any redistribution, and none is used there");
        if (check.Fails && RequiredSteel.ToRaiseAxis(strength, section, strength.DeepestAxis(section, share)) is { } compression)
            repairs.AddRange(BarDesign.At(frame, peak.Station, peak.Face, new(0, 1.05 * compression)));
        return check;
    }
}
