using PTLang.Codes.En1992.Basis;
using PTLang.Codes.En1992.Context;
using PTLang.Codes.En1992.Materials;
using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Flexure;
using PTLang.Design.Loads;
using PTLang.Design.Workings;
using PTLang.Engine.Actions;
using PTLang.Engine.Analysis;
using PTLang.Engine.Conditions;
using PTLang.Engine.Quantities;

namespace PTLang.Codes.En1992.Shear;

/// <summary>The shear between a web and its flange (6.2.4), and the bars across the flange that it needs above k·fctd.</summary>
internal sealed class FlangeShear
{
    /// <summary>The flattest strut that a flange in tension may have, used in compression too.</summary>
    private const double Cot = 1.25;

    private readonly Ec2Context frame;
    private readonly StrengthCase loads;

    public FlangeShear(Ec2Context frame, StrengthCase loads)
    {
        (this.frame, this.loads) = (frame, loads);
        var quiet = frame.Quiet;
        var plain = frame.Annex[Ndp.FlangeShear] * ConcreteProperties.Fctd(quiet, frame.Annex, frame.Fck).Value;
        foreach (var search in frame.Service)
        {
            if (frame.Worst(search, CheckKind.ShearSection, Strut, Worst) is not { } check)
                continue;
            Checks.Add(check with { Note = "between web and flange", Remedy = "Thicken the slab, or raise fc." });
            foreach (var (from, to) in search.Where(station => Applies(station) ? Stress(quiet, station).Value - plain : -1))
            {
                if (search.Part(from, to, [])?.Worst(station => Applies(station) ? Stress(quiet, station).Value : null) is { } worst)
                    AddBars(worst, from, to);
            }
        }
    }

    public List<Check> Checks { get; } = [];

    public List<Detail> Details { get; } = [];

    private static bool Applies(Station station) => station.Section.Section.IsFlanged && station.Force > 0;

    private static double Net(Station station, Combined under) =>
        Math.Abs(under.Effect.Shear + under.Combination.Secondary * station.Tendons.Sum(at => at.Force * at.Slope));

    private Combined Worst(Station station) =>
        new[] { 1, -1 }.SelectMany(sign => loads.Loads.Each(station, Aim.AtShear(sign))).MaxBy(one => Net(station, one));

    // 6.20, with the change of force along the wider wing taken from the shear.
    private Term Stress(Sheet s, Station station)
    {
        var section = station.Section.Section;
        var wing = s.Given("b_eff,i", Math.Max(section.Left.Overhang, section.Right.Overhang), Measure.Size);
        var lever = s.Let("z", 0.9 * s.Given(Sym.d, frame.NominalDepth(station.Member, section)), Measure.Size);
        var shear = s.Given("V_Ed,net", Net(station, Worst(station)), Measure.Force, "with the tendons' slope");
        return s.Let(
            "v_Ed",
            wing / s.Given("b_eff", section.Flange, Measure.Size) * shear / (lever * Thickness(s, station)),
            Measure.Stress
        );
    }

    private static Term Thickness(Sheet s, Station station) => s.Given("h_f", station.Section.Section.SlabThickness, Measure.Size);

    // 6.22
    private Rating? Strut(Sheet s, Station station)
    {
        if (!Applies(station))
            return null;
        var (stress, cot) = (Stress(s, station), s.Given("cotθ_f", Cot, Measure.Number));
        var most = ShearResistance.Efficiency(s, frame.Annex, frame.Fck) * ShearResistance.Fcd(s, frame.Annex, frame.Fck) / (cot + 1 / cot);
        return s.Rate(stress, s.Let("v_Rd,max", most, Measure.Stress), Measure.Stress);
    }

    // 6.21. The slab's own bars may serve as these.
    private void AddBars(Station worst, double from, double to)
    {
        var (quiet, module, section) = (frame.Quiet, frame.Detailing.Module, worst.Section.Section);
        var needed = quiet.InModel(
            Stress(quiet, worst) * Thickness(quiet, worst) / (Cot * SteelProperties.Fyd(quiet, frame.Annex, frame.Criteria.Rebar.Fy)),
            Measure.AreaPerLength
        );
        var (size, spacing) = frame.Criteria.Rebar.Bottom.SpacedFor(needed, 12 * module, module);
        Details.Add(
            new(
                Site.Member(worst.Member),
                "bars across the flange, for its shear",
                size,
                Math.Ceiling((to - from) / spacing),
                section.Flange,
                spacing
            )
            {
                X = (from + to) / 2,
            }
        );
    }
}
