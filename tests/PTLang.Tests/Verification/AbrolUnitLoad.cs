using PTLang.Tests.Engine;

namespace PTLang.Tests.Verification;

internal sealed class AbrolUnitLoad : IPublishedExample
{
    public string Title => "Three-span frame under a unit load";

    public string Source =>
        "Abrol, master's report, Kansas State University, 1971, figure 23. "
        + "Three spans of 20 ft in a 6 in slab, with columns above and below, under 1 kip/ft.";

    public IEnumerable<PublishedValue> Values()
    {
        var design = Samples.Reference("abrol-unit-load");
        return
        [
            new(
                "Moment at A",
                "kip-ft",
                "-31.34",
                design.At(0, 0).Dead.Moment / Samples.KipFt,
                0.01,
                "The hand distribution, carried to its end, gives −31.59."
            ),
            new(
                "Moment left of B",
                "kip-ft",
                "-34.32",
                design.At(0, 20).Dead.Moment / Samples.KipFt,
                0.01,
                "Carried to its end, it gives −34.18."
            ),
        ];
    }
}
