using PTLang.Codes.Aci318.Bars;
using PTLang.Codes.Aci318.Basis;
using PTLang.Codes.Aci318.Flexure;
using PTLang.Codes.Aci318.Nonprestressed;
using PTLang.Codes.Aci318.Serviceability;
using PTLang.Design.Reinforced;

namespace PTLang.Codes.Aci318.Checks.Bars;

/// <summary>Puts one frame's reinforced members into the rules of chapters 7, 8 and 9.</summary>
internal sealed class AciReinforcedRules(AciContext frame, NonprestressedRules edition) : ReinforcedRules
{
    public override string StripClause => "8.4.1, 22.3";

    public override string MinimumClause(int member) => frame.Frame.IsBeam(member) ? "9.6.1" : frame.TwoWay ? "8.6.1.1" : "7.6.1.1";

    public override Term LeastInBeam(Sheet s, Station station, Face face, double required)
    {
        var (section, member) = (station.Section.Section, frame.Frame.Members[station.Member]);
        var determinate = member.IsCantilever || frame.Frame.Supports is [{ Column: null, Fixed: false }, { Column: null, Fixed: false }];
        var atFace = station.Section.WithTensionAt(face.Opposite()).Bands[0].TopWidth;
        var bw = determinate && section.IsFlanged && atFace > section.Web + Tolerance.Length
            ? s.Given(Sym.bw, Math.Min(atFace, 2 * section.ShearWidth), "the flange in tension, up to twice the web")
            : s.Given(Sym.bw, section.ShearWidth);
        var d = s.Given(Sym.d, section.Depth - frame.Detailing.BareAt(station.Member, face).Inset);
        var least = NonprestressedBars.AsMinBeam(s, s.Given(Sym.fc, frame.Frame.Concrete.Fc), Fy(s), bw, d);

        // What a token tendon carries is no surplus of bars.
        return double.IsInfinity(required) || station.Force > 0
            ? least
            : NonprestressedBars.AsMinOrSurplus(s, least, s.Given(Sym.AsReq, required, "for strength"));
    }

    public override Term LeastInSlab(Sheet s, double area, double depthRatio) => edition.AsMinSlab(s, s.Given(AciSym.Ag, area), Fy(s));

    public override Term SlabSpacing(Sheet s, double thickness, bool atPeak) =>
        NonprestressedBars.SMax(s, s.Given(Sym.h, thickness), critical: atPeak && frame.TwoWay);

    public override Func<Sheet, double, Term>? CrackSpacing(int member) =>
        frame.TwoWay && !frame.Frame.IsBeam(member) ? null : SpacingForCracks;

    /// <summary>Table 24.3.2, with the stress that 24.3.2.1 lets a designer assume.</summary>
    public Term SpacingForCracks(Sheet s, double cover) =>
        CrackControlLimits.SMax(s, CrackControlLimits.FsMax(s, Fy(s)), s.Given(AciSym.cc, cover), null, bars: true, tendons: false);

    public override Rating Ductility(Sheet s, FlexuralSection section, double share)
    {
        var c = frame.Strength.Of(s, section).AxisTerm;
        return share == 0 && edition.EpsTMin(s) is { } least
            ? s.Require(least, StrengthReduction.EpsT(s, s.Given(AciSym.dt, section.ExtremeDepth, "outermost steel"), c), Measure.Strain)
            : frame.Strength.Ductility.Rate(s, section, c, share);
    }

    public override double ColumnShare(StripMoment moment) => moment.ColumnShare;

    public override IEnumerable<BarNeed> Lengths(ReinforcedPart part) => new ReinforcedExtents(frame, edition, part).Needs();

    private Term Fy(Sheet s) => s.Given(Sym.fy, frame.Criteria.Rebar.Fy);
}
