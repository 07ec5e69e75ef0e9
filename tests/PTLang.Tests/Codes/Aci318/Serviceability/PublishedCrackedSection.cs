using PTLang.Design.Sections;
using PTLang.Engine.Sections;
using PTLang.Tests.Verification;

namespace PTLang.Tests.Codes.Aci318.Serviceability;

internal sealed class GilbertCrackedSection : IPublishedExample
{
    public string Title => "Service: a cracked section with a bonded tendon";

    public string Source =>
        "Gilbert, Mickleborough and Ranzi, example 5.7, as quoted in a third party's test. 200 × 750 mm, Ec 30 GPa, "
        + "bars of 500 mm² at 50 mm and 1000 mm² at 700 mm, 750 mm² of strand at 575 mm with 1200 MPa at decompression, and 400 kN·m.";

    public IEnumerable<PublishedValue> Values()
    {
        ElasticLayer[] steel = [new(500, 50, 200_000), new(1000, 700, 200_000), new(750, 575, 200_000, 750 * 1200)];
        var cracked = CrackedSection.Of(new([new OutlineBand(0, 750, 200, 200)]), 30_000, steel, 400e6)!;
        double GainAt(double depth) => 200_000 / cracked.ConcreteModulus * cracked.Gradient * (depth - cracked.NeutralAxis);
        yield return new("Neutral axis", "mm", "508", cracked.NeutralAxis);
        yield return new("Concrete", "MPa", "18.0", cracked.Compression);
        yield return new("Bottom bars", "MPa", "45.6", GainAt(700), 0.01);
        yield return new("Tendon", "MPa", "1216", 1200 + GainAt(575));
    }
}
