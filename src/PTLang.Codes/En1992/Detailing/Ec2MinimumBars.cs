using PTLang.Codes.En1992.Basis;
using PTLang.Codes.En1992.Context;
using PTLang.Codes.En1992.Materials;
using PTLang.Codes.En1992.Service;
using PTLang.Design.Bars;
using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Flexure;
using PTLang.Design.Loads;
using PTLang.Design.Steel;
using PTLang.Design.Workings;
using PTLang.Engine.Actions;
using PTLang.Engine.Analysis;
using PTLang.Engine.Conditions;
using PTLang.Engine.Model;
using PTLang.Engine.Quantities;
using PTLang.Engine.Sections;

namespace PTLang.Codes.En1992.Detailing;

/// <summary>The bonded steel that the code asks for whatever the strength (9.2.1.1, 7.3.2 and 9.4.1(3)), or that TR43 does.</summary>
internal sealed class Ec2MinimumBars
{
    private readonly Ec2Context frame;

    public Ec2MinimumBars(Ec2Context frame, UncrackedStresses stresses)
    {
        this.frame = frame;
        var lasting = frame.Loads.QuasiPermanent(frame.Analysis.Service, mean: true);
        foreach (var search in frame.Service)
        {
            var byTr43 = frame.FollowsTr43(search.Member);
            BarNeed[] needs =
            [
                .. Faces.Both.SelectMany(face =>
                    byTr43
                        ? Tr43Rules.TensionBars(frame, search, frame.Frequent, face)
                        : AgainstBrittleness(search, face, lasting).Concat(AgainstCracks(search, face))
                ),
            ];
            Needs.AddRange(needs);
            if (needs.Length == 0)
                Checks.Add(
                    frame.DoesNotApply(
                        CheckKind.MinimumSteel,
                        Site.Member(search.Member),
                        byTr43 ? "the tension is too low to need it" : "the bonded tendons are enough"
                    )
                );
        }

        foreach (var search in frame.Stressings.SelectMany(searches => searches).Where(search => frame.FollowsTr43(search.Member)))
            Needs.AddRange(Faces.Both.SelectMany(face => Tr43Rules.TensionBars(frame, search, stresses.LoadsIn(search.Condition), face)));
        foreach (
            var support in Enumerable
                .Range(0, frame.Frame.Supports.Count)
                .Where(support => frame.TwoWay && frame.Frame.IsSlabOnColumn(support))
        )
        {
            if (frame.Settings.Tr43)
                Needs.Add(Tr43Rules.TopBars(frame, support));
            if (frame.Frame.EndsAt(support).Count() == 2)
                Needs.AddRange(ThroughColumn(support));
        }
    }

    public List<BarNeed> Needs { get; } = [];

    public List<Check> Checks { get; } = [];

    /// <summary>9.1N.</summary>
    public static Term Least(Sheet s, Annex annex, double fck, double fyk, double width, double depth)
    {
        var ratio = Term.Max(annex.On(s, Ndp.LeastBars) * ConcreteProperties.Fctm(s, fck) / SteelProperties.Fyk(s, fyk), 0.0013);
        return ratio * s.Given("b_t", width, Measure.Size, "mean width in tension") * s.Given(Sym.d, depth);
    }

    /// <summary>7.1 with σs = fyk, just before the face cracks: kc by 7.2 in a web or a slab, and by 7.3 where a flange is in tension.</summary>
    /// <param name="outline">With the face in tension on top.</param>
    public static Term ForCracks(Sheet s, SectionOutline outline, double fck, double fyk, double precompression, bool flange)
    {
        var (strength, axial) = (ConcreteProperties.Fctm(s, fck), s.Given("σ_c", precompression, Measure.Stress, "P/A"));
        var (centroid, height) = (
            s.Given(Sym.yc, outline.Centroid, "face to centroid"),
            s.Given(Sym.h, outline.Depth)
        );
        var depth = s.Let("h_cr", centroid * strength / (strength + axial), Measure.Size, "depth in tension");
        var part = outline.Above(s.InModel(depth, Measure.Size));
        var shape = flange
            ? Term.Max(0.9 * (1 - s.Given(Sym.yt, part.Centroid, "to the centroid of that part") / depth), 0.5)
            : Term.Max(0, 0.4 * (1 - axial / (1.5 * height / Term.Min(height, 1000) * strength)));
        var size = s.Let(Sym.k, Term.Within(1 - 0.35 * (height - 300) / 500, 0.65, 1));
        return s.Let("k_c", shape, Measure.Number) * size * strength * s.Given(Sym.Act, part.Area) / SteelProperties.Fyk(s, fyk);
    }

    // Wherever the quasi-permanent loads, without the prestress, put the face in tension. Bonded tendons count by their moment at the proof stress.
    private IEnumerable<BarNeed> AgainstBrittleness(MemberSearch search, Face face, Combinations lasting)
    {
        double Moment(Station station) =>
            face.Sagging() * (lasting.Worst(station.Actions, Aim.AtMoment(face.Sagging())).Effect.Moment - station.Actions.Secondary.Moment)
            - FlexureChecks.Slight;
        Term Area(Sheet s, Station station)
        {
            var (section, fyk) = (frame.Sections.At(station), frame.Criteria.Rebar.Fy);
            var (outline, depth) = (section.WithTensionAt(face.Opposite()), frame.NominalDepth(search.Member, section.Section));
            var least = Least(s, frame.Annex, frame.Fck, fyk, outline.Above(outline.Centroid).Area / outline.Centroid, depth);
            var tendons = station
                .Tendons.Where(at => at.Tendon.Strand.Bonded)
                .Sum(at =>
                    at.Tendon.Area * frame.Settings.ProofOf(at.Tendon.Strand) / fyk * Math.Min(1, section.DepthTo(at.Height, face) / depth)
                );
            return s.Let(
                Sym.AsMin,
                tendons > 0 ? Term.Max(0, least - s.Given("A_p,eq", tendons, Measure.Area, "bonded tendons, as bars")) : least
            );
        }

        var rule = new BarRule(CheckKind.MinimumSteel, Site.Member(search.Member), "against brittle failure", _ => 0);
        return BarSteps.Over(frame, search, face, Moment, Area, rule).Where(need => need.Area > 0).Select(need => Spaced(need, search.Member));
    }

    private IEnumerable<BarNeed> AgainstCracks(MemberSearch search, Face face)
    {
        Term Area(Sheet s, Station station)
        {
            var section = frame.Sections.At(station);
            var outline = section.WithTensionAt(face.Opposite());
            var flange = section.Section.Shape is not SectionShape.Slab && outline.Bands[0].TopWidth > 1.5 * section.Section.ShearWidth;
            var axial = frame.Characteristic.All.Min(one => one.Secondary) * station.Force / section.AxialArea;
            return s.Let(Sym.AsMin, ForCracks(s, outline, frame.Fck, frame.Criteria.Rebar.Fy, axial, flange));
        }

        var rule = new BarRule(CheckKind.MinimumSteel, Site.Member(search.Member), "the characteristic tension is above fctm", _ => 0);
        return frame
            .StressIn(search.Member, frame.Characteristic, face)
            .Needs(search, _ => frame.Fctm, Area, rule)
            .Where(need => need.Area > 0);
    }

    // 9.3.1.1(3) where moments are greatest: two depths, or 250 mm. Top bars at a column gather in its strip, and so lie closer than that.
    private BarNeed Spaced(BarNeed need, int member)
    {
        var section = frame.Frame.Members[member].Section;
        if (frame.Frame.IsBeam(member) || (frame.TwoWay && need.Face is Face.Top) || frame.HasTendons(member, bonded: true))
            return need;
        return need with { LeastNumber = section.Tributary / Math.Min(2 * section.Depth, 250 * Units.Millimetre) };
    }

    private IEnumerable<BarNeed> ThroughColumn(int support)
    {
        var (site, bar, half) = (Site.Support(support), frame.Criteria.Rebar.Bottom, frame.Frame.Supports[support].Width / 2);
        Term Area(Sheet s) =>
            s.Let(
                Sym.AsMin,
                2 * s.Given(Sym.Ab, BarSize.OfDiameter(Math.Min(bar.Diameter, 12 * Units.Millimetre)).Area)
            );
        return new[] { -half, half }
            .Select(offset => frame.Detailing.CentreOf(support) + offset)
            .Select(at => new BarNeed(site, Face.Bottom, at, at, frame.Quiet.InModel(Area(frame.Quiet), Measure.Area) * (1 - 1e-9))
            {
                Developed = true,
                LeastNumber = 2,
                Band = frame.Frame.Supports[support].Column!.C2,
                Rule = new(CheckKind.Integrity, site, "two bottom bars through the column", Area),
            });
    }
}
