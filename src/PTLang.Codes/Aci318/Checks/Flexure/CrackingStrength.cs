using PTLang.Codes.Aci318.Basis;
using PTLang.Codes.Aci318.Checks.Shear;
using PTLang.Codes.Aci318.Flexure;
using PTLang.Codes.Aci318.Materials;
using PTLang.Design.Shear;
using PTLang.Design.Tendons;

namespace PTLang.Codes.Aci318.Checks.Flexure;

/// <summary>Strength for 1.2 times the load that cracks a section (7.6.2.1, 8.6.2.2 and 9.6.2.1).</summary>
internal sealed class CrackingStrength(AciContext frame, FlexureChecks flexure) : IBarClause
{
    private readonly StrengthAboveCracking cracking = new(flexure, frame, MinimumStrengthRules.CrackingMultiple, (s, station) =>
        ConcreteDesignProperties.Fr(s, s.Given(Sym.lambda, frame.Lambda), s.Given(Sym.fc, station.Condition.Fc))
    );

    private MinimumStrengthRules Rules => frame.Edition.MinimumStrength;

    private IEnumerable<PeakMoment> Peaks => flexure.Main.Peaks.Where(peak => IsWanted(peak.Station.Member) && peak.Station.Force > 0);

    /// <summary>A section that may earn the waiver starts without these bars.</summary>
    public IEnumerable<BarNeed> Needs(IReadOnlyList<BarNeed> earlier) =>
        from peak in Peaks
        where !IsTwiceAsStrong(peak, flexure.Strength.Of(flexure.Sections.At(peak.Station, peak.Face, null)).Design)
        from need in cracking.Needs(peak)
        select need;

    public IEnumerable<Check> Checks(BarLayout layout, List<BarNeed> repairs)
    {
        foreach (var member in frame.Members.Where(member => Rules.AppliesTo(frame, member) && !IsWanted(member)))
            yield return frame.NotChecked(CheckKind.CrackingMoment, Site.Member(member), "the code requires it, and the file turns it off");

        var shear = new Lazy<BeamShear>(() => new(frame, flexure.Cases, layout, ConcreteDemand.Rules(frame, layout)));
        bool HasTwiceTheShear(int member) =>
            frame.Service[member].Stations.Select(shear.Value.At).All(at => at.Capacity >= Rules.Waiver * Math.Abs(at.Vu));
        foreach (var peak in Peaks)
        {
            var check = cracking.Check(peak, layout);
            if (check.Fails && IsTwiceAsStrong(peak, check.Rating!.Value.Capacity) && HasTwiceTheShear(peak.Station.Member))
            {
                yield return frame.DoesNotApply(check.Kind, check.Site, "the strength in flexure and in shear is twice that required");
                continue;
            }

            if (check.Fails)
                repairs.AddRange(cracking.Repairs(peak, layout));
            yield return check;
        }
    }

    private bool IsWanted(int member) => frame.Criteria.Settings.Flag(AciKeys.CrackingMoment) ?? Rules.AppliesTo(frame, member);

    // A two-way slab would need twice its strength in punching too, so it gets no waiver.
    private bool IsTwiceAsStrong(PeakMoment peak, double strength) => !frame.TwoWay && strength >= Rules.Waiver * peak.Moment;
}
