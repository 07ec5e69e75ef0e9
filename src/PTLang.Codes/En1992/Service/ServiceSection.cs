using PTLang.Codes.En1992.Context;
using PTLang.Codes.En1992.Materials;
using PTLang.Design.Loads;
using PTLang.Design.Sections;
using PTLang.Design.Steel;
using PTLang.Design.Workings;
using PTLang.Engine.Actions;
using PTLang.Engine.Conditions;
using PTLang.Engine.Quantities;
using PTLang.Engine.Sections;
using PTLang.Engine.Tendons;

namespace PTLang.Codes.En1992.Service;

/// <summary>One section in service with tension at one face. In a flat slab it stands for the column strip, widened to the whole tributary.</summary>
internal sealed class ServiceSection
{
    private readonly Ec2Context frame;
    private readonly double moment;

    public ServiceSection(Ec2Context frame, Station station, Face face, BarLayout layout, Combined loads)
    {
        (this.frame, Station, Face, Loads, Section) = (frame, station, face, loads, frame.Sections.At(station));
        var concentration = frame.Concentration(station.Member, face);
        var (strip, width) = (concentration == 1 ? (double?)null : frame.ColumnStrip(station.Member), station.Section.Section.Tributary);
        var (bars, scale) = (layout.At(station, face, strip), width / strip ?? 1);
        Bars = bars with { Area = scale * bars.Area, Developed = scale * bars.Developed, Number = scale * bars.Number };

        var primary = loads.Combination.Secondary * NetSections.PrimaryOn(Section, station);
        moment = face.Sagging() * (concentration * (loads.Effect.Moment + primary) - primary);
        (Tension, Compression) = (
            loads.StressAt(station, Section, face, concentration),
            -loads.StressAt(station, Section, face.Opposite(), concentration)
        );
    }

    public Station Station { get; }

    public Face Face { get; }

    public Combined Loads { get; }

    public PlacedSection Section { get; }

    public BarsAt Bars { get; }

    /// <summary>In the uncracked section, as is <see cref="Compression"/> at the other face.</summary>
    public double Tension { get; }

    public double Compression { get; }

    public IEnumerable<TendonAt> Ducts => Station.Tendons.Where(at => at.Tendon.Strand.Bonded);

    public double DepthOf(TendonAt tendon) => Section.DepthTo(tendon.Height, Face);

    /// <summary>Null where no bonded steel holds it.</summary>
    public CrackedSection? Cracked(double modulus) =>
        CrackedSection.At(
            Station,
            Section,
            Face,
            new(Bars.Developed, Bars.DepthIn(Section, Face), SteelProperties.BarModulus),
            modulus,
            moment,
            Loads.Combination.Secondary
        );

    /// <summary>Rates a clause of the cracked section, after the lines that lead to it.</summary>
    public Rating Rate(Sheet s, double modulus, Func<CrackedSection, Term, Term, Rating> clause)
    {
        var shown = Loads.Show(s, Sym.M);
        s.Given("P_k", Loads.Combination.Secondary * Station.Force, Measure.Force, "the upper or the lower value of the prestress");
        if (frame.Concentration(Station.Member, Face) is not 1 and var concentration)
            s.Given(Sym.kappa, concentration, "the net moment per width in the column strip, over the mean");
        if (Cracked(modulus) is not { } cracked)
            return s.Rate(Term.Abs(shown), s.Given(Sym.Mr, 0, "no bonded steel holds the cracked section"), Measure.Moment);
        return clause(
            cracked,
            s.Given("x", cracked.NeutralAxis, Measure.Size, "cracked neutral axis"),
            s.Given("σ_c", cracked.Compression, Measure.Stress, "compression at the face of the cracked section")
        );
    }

    /// <summary>At the level of the outer bars, whether or not there are any.</summary>
    public Term BarStress(Sheet s, CrackedSection cracked, Term axis, Term compression)
    {
        var ratio =
            s.Given("E_s", SteelProperties.BarModulus, Measure.SteelStress) / s.Given(Sym.Ec, cracked.ConcreteModulus);
        return s.Let(
            "σ_s",
            ratio * compression * (s.Given(Sym.ds, Bars.OuterDepthIn(Section)) - axis) / axis,
            Measure.SteelStress
        );
    }
}
