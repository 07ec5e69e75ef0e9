using PTLang.Codes.En1992.Context;
using PTLang.Codes.En1992.Materials;
using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Loads;
using PTLang.Design.Punching;
using PTLang.Design.Service;
using PTLang.Design.Steel;
using PTLang.Design.Workings;
using PTLang.Engine.Actions;
using PTLang.Engine.Conditions;
using PTLang.Engine.Numerics;
using PTLang.Engine.Quantities;
using PTLang.Engine.Sections;

namespace PTLang.Codes.En1992.Service;

/// <summary>The mean stresses over a whole panel and the top bars of Concrete Society Technical Report 43 (2005), in place of crack widths.</summary>
internal static class Tr43Rules
{
    /// <summary>With bonded steel, as a share of fctm.</summary>
    public const double Tension = 0.9;

    public const double SpanWithoutBars = 0.3;

    public const double SupportCompression = 0.3;

    private const double SpanCompression = 0.4;

    /// <summary>The share of a span, at each end, that counts as support.</summary>
    private const double SupportZone = 0.2;

    public static Check Cited(Check check, string clause = "5.8") => check with { Clause = $"Concrete Society TR43, {clause}" };

    public static IEnumerable<Check> Checks(Ec2Context frame, MemberSearch search, Combinations loads)
    {
        var fc = search.Condition.Fc;
        Term Pull(Sheet s, Station _) => s.Let("σ_lim", Tension * ConcreteProperties.Fctm(s, frame.Fck, fc), Measure.Stress);
        Term Press(Sheet s, Station station) =>
            FibreStress.Limit(
                s,
                null,
                fc,
                fck => (AtSupport(station) ? SupportCompression : SpanCompression) * fck,
                fc < frame.Fck ? Sym.fci : Sym.fc
            );
        var (pulled, pressed) =
            search.Condition.Phase is Phase.Service
                ? (CheckKind.ServiceTension, CheckKind.ServiceCompression)
                : (CheckKind.TransferTension, CheckKind.TransferCompression);
        return Faces
            .Both.SelectMany(face =>
                new[]
                {
                    new FibreStress(frame, loads, face).Check(Zoned(search), pulled, Pull),
                    new FibreStress(frame, loads, face, Tension: false).Check(Zoned(search), pressed, Press),
                }
            )
            .OfType<Check>()
            .Select(check => Cited(check) with { Note = "mean over the panel" });
    }

    /// <summary>Bars for the whole tension block, wherever the stress passes the limit of a slab without bonded steel.</summary>
    public static IEnumerable<BarNeed> TensionBars(Ec2Context frame, MemberSearch search, Combinations loads, Face face)
    {
        var (stress, condition) = (new FibreStress(frame, loads, face), search.Condition);
        var fctm = frame.Quiet.InModel(ConcreteProperties.Fctm(frame.Quiet, frame.Fck, condition.Fc), Measure.Stress);
        Term Area(Sheet s, Station station) =>
            stress.LessBondedTendons(s, station, stress.TensionBlock(s, station) / (0.625 * SteelProperties.Fyk(s, frame.Criteria.Rebar.Fy)));
        var rule = new BarRule(CheckKind.MinimumSteel, Site.Member(search.Member), "bars carry the tension", _ => 0)
        {
            Stage = condition.Phase is Phase.Service ? null : condition.Name,
            Clause = "Concrete Society TR43, 5.8",
        };
        return stress
            .Needs(Zoned(search), station => AtSupport(station) ? 0 : SpanWithoutBars * fctm, Area, rule)
            .Where(need => need.Area > 0);
    }

    /// <summary>0.075% of the gross section within 1.5h of the column, reaching a fifth of each span.</summary>
    public static BarNeed TopBars(Ec2Context frame, int support)
    {
        var (site, centre, (from, to)) = (Site.Support(support), frame.Detailing.CentreOf(support), ColumnBand.Of(frame.Frame, support));
        var ends = frame.Frame.EndsAt(support).Select(end => frame.Service[end.Member].EndAt(end.X == 0 ? Side.Left : Side.Right)).ToList();
        double Reach(Side side) =>
            frame.Frame.MemberBeside(support, side) is { } member ? SupportZone * frame.Frame.Members[member].Length : 0;
        Term Area(Sheet s) =>
            s.Let(
                Sym.AsMin,
                0.00075 * s.Given("A_c", ends.Max(end => end.Section.Gross.Area), Measure.Area, "the whole tributary")
            );
        return new(
            site,
            Face.Top,
            centre - Reach(Side.Left),
            centre + Reach(Side.Right),
            frame.Quiet.InModel(Area(frame.Quiet), Measure.Area)
        )
        {
            Origin = frame.Detailing.DistanceOf(ends[0]),
            Band = to - from,
            LeastNumber = 1 + (int)Math.Ceiling((to - from) / (300 * Units.Millimetre) - 1e-9),
            Rule = new(CheckKind.MinimumSteel, site, "over the column, no more than 300 mm apart", Area)
            {
                Clause = "Concrete Society TR43, 5.8",
            },
        };
    }

    /// <summary>Of tendons that are spread: six depths, or eight where they are bonded.</summary>
    public static Term TendonSpacing(Sheet s, Station station) =>
        (station.Tendons.All(at => at.Tendon.Strand.Bonded) ? 8 : 6) * s.Given(Sym.h, station.Section.Section.SlabThickness);

    private static MemberSearch Zoned(MemberSearch search) =>
        search.Part(
            search.From,
            search.To,
            new[] { SupportZone, 1 - SupportZone }.Select(share => share * search.Condition.Members[search.Member].Length)
        )!;

    private static bool AtSupport(Station station)
    {
        var member = station.Condition.Members[station.Member];
        var x = station.X + (station.Place.Side is Side.Left ? -2 : 2) * Tolerance.Length;
        return member.Member.IsCantilever || Math.Min(x, member.Length - x) < SupportZone * member.Length;
    }
}
