using PTLang.Codes.En1992.Basis;
using PTLang.Codes.En1992.Materials;
using PTLang.Codes.En1992.Punching;
using PTLang.Codes.En1992.Tendons;
using PTLang.Tests.Verification;
using static PTLang.Tests.Codes.En1992.Ec2;

namespace PTLang.Tests.Codes.En1992;

internal sealed class SofistikLosses : IPublishedExample
{
    public string Title => "Eurocode 2: loss by creep and shrinkage";

    public string Source =>
        "SOFiSTiK benchmark DCE-EN18, at second hand. 1000 × 1000 mm of C35/45 at 80% humidity, drying from day 0 and stressed at 28 days; "
        + "2850 mm² of strand at 390 mm; 4.82 MPa at the tendon; the creep coefficient divided by 1.05; no relaxation. Ep 195 GPa and cement N are assumed.";

    public IEnumerable<PublishedValue> Values()
    {
        const double Forever = 1e9;
        var time = new AgeingConcrete(35 * MPa, Cement.N, 0.8, 500 * Mm);
        var (drying, autogenous) = (
            time.Drying(Quiet, Forever).Value - time.Drying(Quiet, 28).Value,
            time.Autogenous(Quiet, 28, Forever).Value
        );
        var (creep, ratio) = (time.Coefficient(Quiet, 28, Forever).Value / 1.05, 195_000 / ConcreteMaterial.Ecm(Quiet, 35 + 8).Value);
        var restraint = PrestressingForce.R(Quiet, ratio, 2850, 1e6, 1e12 / 12, 390, creep).Value;

        yield return new("Drying strain", "10⁻⁶", "166.8", 1e6 * drying);
        yield return new("Autogenous strain", "10⁻⁶", "21.69", 1e6 * autogenous);
        yield return new("Loss by 5.46", "kN", "195.1", 2.85 * ((drying + autogenous) * 195_000 + ratio * creep * 4.82) / restraint);
    }
}

internal sealed class CalculatorPunching : IPublishedExample
{
    public string Title => "Eurocode 2: punching resistance";

    public string Source => "A public Eurocode 2 calculator, at second hand. C30/37, a mean d of 345 mm, and 754 mm²/m each way.";

    public IEnumerable<PublishedValue> Values()
    {
        var slab = new PunchedSlab(Recommended, 30 * MPa, 345 * Mm, 0.754 / 345, 0.754 / 345, 0, 0);
        yield return new("vRd,c", "MPa", "0.448", slab.Concrete(Quiet).Value);
        yield return new("vRd,max", "MPa", "4.224", slab.AtFace(Quiet).Value);
    }
}
