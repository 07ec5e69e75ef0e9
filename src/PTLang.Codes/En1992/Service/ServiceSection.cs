using PTLang.Codes.En1992.Basis;
using PTLang.Codes.En1992.Context;
using PTLang.Codes.En1992.Materials;

namespace PTLang.Codes.En1992.Service;

/// <summary>One section in service with tension at one face. In a flat slab it is one strip, widened to the tributary.</summary>
internal readonly struct ServiceSection
{
    private readonly double moment, concentration;

    public ServiceSection(Ec2Context frame, Station station, Face face, BarLayout layout, Combined loads, SlabStrip? part = null)
    {
        (Station, Face, Loads, Section) = (station, face, loads, frame.Sections.At(station));
        part ??= frame.StripOf(station.Member);
        concentration = frame.Concentration(station.Member, face, part);
        var (strip, width) = (concentration == 1 ? (double?)null : frame.ColumnStrip(station.Member), station.Section.Section.Tributary);
        var (bars, scale) = part is { } own
            ? (layout.InStrip(station, face, own), 1 / own.ShareAt(frame.Frame, Site.Member(station.Member)))
            : (layout.At(station, face, strip), width / strip ?? 1);
        Bars = bars with { Area = scale * bars.Area, Developed = scale * bars.Developed, Number = scale * bars.Number };

        var primary = loads.Combination.Secondary * NetSections.PrimaryOn(Section, station);
        moment = face.Sagging() * (concentration * (loads.Effect.Moment + primary) - primary);
        Tension = loads.StressAt(station, Section, face, concentration);
        Compression = -loads.StressAt(station, Section, face.Opposite(), concentration);
    }

    public Station Station { get; }

    public Face Face { get; }

    public Combined Loads { get; }

    public PlacedSection Section { get; }

    public BarsAt Bars { get; }

    /// <summary>In the uncracked section, as is <see cref="Compression"/> at the other face.</summary>
    public double Tension { get; }

    public double Compression { get; }

    /// <summary>From the other face to the deepest bonded tendon, or to the far side of its stack; null without any.</summary>
    public double? DeepestDuct(TendonStack? stack = null)
    {
        double? deepest = null;
        foreach (var at in Station.Tendons)
        {
            var depth = Section.DepthTo(at.Height, Face) + (stack?.HalfDepthFor(at.Tendon.Strand) ?? 0);
            deepest = at.Tendon.Strand.Bonded ? Math.Max(deepest ?? depth, depth) : deepest;
        }

        return deepest;
    }

    /// <summary>Null where no bonded steel holds it.</summary>
    public CrackedSection? Cracked(double modulus)
    {
        var bars = new ElasticLayer(Bars.Developed, Bars.DepthIn(Section, Face), SteelProperties.BarModulus);
        return CrackedSection.At(Station, Section, Face, bars, modulus, moment, Loads.Combination.Secondary, Loads.Effect.Axial);
    }

    /// <summary>The failure of a section that no bonded steel holds.</summary>
    public Rating Unheld(Sheet s) =>
        s.Rate(Abs(Loads.Show(s, Sym.M)), s.Given(Sym.Mr, 0, "no bonded steel holds the cracked section"), Measure.Moment);

    /// <summary>The neutral axis and the compression of the cracked section, after the lines that lead to them.</summary>
    public (Term X, Term SigmaC) Show(Sheet s, CrackedSection cracked)
    {
        if (s.Recording)
            CrackedInputs.Show(s, Station, Section, Bars, Loads, Loads.Show(s, Sym.M), concentration);
        var x = s.Given(Ec2Sym.x, cracked.NeutralAxis, "cracked neutral axis, by equilibrium");
        s.Given(Sym.Ec, cracked.ConcreteModulus);
        return (x, s.Given(Sym.fComp, cracked.Compression, "compression at the face of the cracked section"));
    }

    /// <summary>At the level of the outer bars, whether or not there are any.</summary>
    public Term BarStress(Sheet s, CrackedSection cracked)
    {
        var (x, sigmaC) = Show(s, cracked);
        var ratio = s.Given(Sym.Es, SteelProperties.BarModulus) / s.Given(Sym.Ec, cracked.ConcreteModulus);
        return s.Let(Sym.fs, ratio * sigmaC * (s.Given(Sym.ds, Bars.OuterDepthIn(Section), "to the outer bars") - x) / x);
    }
}
