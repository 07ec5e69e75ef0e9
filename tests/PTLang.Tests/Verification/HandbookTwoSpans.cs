using PTLang.Tests.Engine;

namespace PTLang.Tests.Verification;

internal sealed class HandbookTwoSpans : IPublishedExample
{
    public string Title => "Prestress moments in two unequal spans";

    public string Source =>
        "Hicks, Handbook of Civil Engineering Calculations, 2nd ed., pp. 2.78 to 2.81. "
        + "Spans of 60 ft and 90 ft, with 96 kip on parabolas that are eccentric at both ends.";

    public IEnumerable<PublishedValue> Values()
    {
        var design = Samples.Reference("handbook-two-span");
        return
        [
            new("Prestress moment at mid A-B", "kip-ft", "-4.704", design.At(0, 30).Balanced / Samples.KipFt, 0),
            new("Prestress moment at B", "kip-ft", "9.792", design.At(1, 0).Balanced / Samples.KipFt, 0),
            new("Prestress moment at mid B-C", "kip-ft", "-5.024", design.At(1, 45).Balanced / Samples.KipFt, 0),
        ];
    }
}
