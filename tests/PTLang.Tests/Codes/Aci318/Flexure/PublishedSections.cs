using PTLang.Design.Sections;
using PTLang.Design.Workings;
using PTLang.Tests.Verification;
using static PTLang.Tests.Codes.Aci318.Flexure.Sample;

namespace PTLang.Tests.Codes.Aci318.Flexure;

internal sealed class ManualRectangle : IPublishedExample
{
    public string Title => "Flexure: a bonded rectangle, by the formula and by strain compatibility";

    public string Source =>
        "PT Designer Theory Manual (Structural Data Inc., 2000), 11.2 and 11.3, to ACI 318-89. 12 in wide, f′c 4000 psi, "
        + "0.918 in² of stress-relieved strand at 20 in, and 1.27 in² of bars at 22 in.";

    public IEnumerable<PublishedValue> Values()
    {
        var strand = Bonded with { LowRelaxation = false, Modulus = 28e6 };
        var section = Rectangle(4).WithTendon(strand, 0.918, 20, 168) with { Tension = new(1.27, 22) };
        var strength = Strength("ACI318-89");
        var formula = strength.Of(section);
        yield return new("fps", "ksi", "237", formula.Fps / 1000);
        yield return new("a", "in", "7.2", 0.85 * formula.NeutralAxis);
        yield return new("ω", "", "0.306", strength.Ductility.Rate(strength.Quiet, section, formula.NeutralAxis).Demand);
        yield return new("Mn", "kip-ft", "414", formula.Nominal / 12_000);

        // The manual reads 250 ksi at a strain of 0.0097 from its curve, and 255 ksi at 0.0105.
        var read = Strength("ACI318-89", true, (_, strain) => 250_000 + (strain - 0.0097) * 5000 / 0.0008);
        yield return new(
            "Mn by strain compatibility, with the manual's curve",
            "kip-ft",
            "424",
            read.Of(section).Nominal / 12_000,
            0.01,
            "The manual stops at a trial whose forces differ by 2%."
        );
    }
}

internal sealed class ManualIndices : IPublishedExample
{
    public string Title => "Flexure: the reinforcing index of flanged sections";

    public string Source =>
        "PT Designer Theory Manual, 11.4(b). f′c 4000 psi. In sagging a 48 × 4 in flange on a 36 in web with dp 26 in; "
        + "in hogging 8 in of a 24 in web under a 48 in flange with dp 13 in. Each row gives the force that the concrete balances.";

    public IEnumerable<PublishedValue> Values()
    {
        var (sagging, hogging) = (Layers(4, (48, 4), (36, 26)), Layers(4, (24, 8), (48, 8)));
        yield return Index("sagging", sagging, 26, 566, "0.113");
        yield return Index("sagging", sagging, 26, 780, "0.165");
        yield return Index("sagging", sagging, 26, 750, "0.156");
        yield return Index("hogging", hogging, 13, 600, "0.481");
        yield return Index("hogging", hogging, 13, 800, "0.582");
        yield return Index("hogging", hogging, 13, 366, "0.293");
    }

    private static PublishedValue Index(string sign, FlexuralSection outline, double depth, double kips, string published)
    {
        var (strength, section) = (Strength("ACI318-89"), outline.WithTendon(Unbonded, 1, depth, 173));
        var axis = strength.BlockOf(section).NeutralAxis(section, kips * 1000);
        return new($"ω, {sign}, {kips} kip", "", published, strength.Ductility.Rate(Sheet.Quiet(false), section, axis).Demand);
    }
}

internal sealed class McCormacRectangle : IPublishedExample
{
    public string Title => "Flexure: a bonded rectangle";

    public string Source =>
        "McCormac and Brown, Design of Reinforced Concrete, 9th edition, chapter 19. 12 in wide, f′c 5000 psi, "
        + "1.40 in² of stress-relieved strand with fpu 275 ksi at 21.5 in.";

    public IEnumerable<PublishedValue> Values()
    {
        var resistance = Strength().Of(Rectangle(5).WithTendon(Bonded with { LowRelaxation = false, Fpu = 275_000 }, 1.40, 21.5, 160));
        yield return new("fps", "ksi", "233.9", resistance.Fps / 1000);
        yield return new("a", "in", "6.42", 0.8 * resistance.NeutralAxis);
        yield return new("φMn", "kip-ft", "449.2", resistance.Design / 12_000);
    }
}

internal sealed class AbrolSlabStrength : IPublishedExample
{
    public string Title => "Flexure: an unbonded slab to ACI 318-63";

    public string Source =>
        "Abrol, master's report, Kansas State University (1971), the ultimate check at column A. A strip 10 ft wide, f′c 5000 psi, "
        + "1.73 in² of unbonded strand at 3 in with fse 144 ksi.";

    public IEnumerable<PublishedValue> Values()
    {
        var resistance = Strength("ACI318-63").Of(Layers(5, (120, 6)).WithTendon(Unbonded with { Fpu = 240_000 }, 1.73, 3, 144));
        yield return new("fsu", "ksi", "159", resistance.Fps / 1000);
        yield return new(
            "a, corrected",
            "in",
            "0.54",
            0.8 * resistance.NeutralAxis,
            Remark: "Printed as 0.68, which is the depth for 4000 psi."
        );
        yield return new("Mu, corrected", "kip-ft", "56.3", resistance.Design / 12_000, Remark: "Printed as 53.86, with a at 0.68.");
    }
}
