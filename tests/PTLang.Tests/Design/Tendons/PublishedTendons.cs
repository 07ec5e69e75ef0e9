using System.Text.RegularExpressions;
using PTLang.Design.Results;
using PTLang.Engine.Numerics;
using PTLang.Engine.Sections;
using PTLang.Tests.Support;
using PTLang.Tests.Verification;

namespace PTLang.Tests.Design.Tendons;

internal sealed partial class PublishedKoonsForces : IPublishedExample
{
    private const string ByHand = "The paper's moments come from hand distribution.";

    public string Title => "Prestress for no tension in a continuous slab";

    public string Source =>
        "Koons and Schlegel, PCI Journal 8(4), 1963, section VI. An 8 in strip on four spans of 24 ft with 6 ft cantilevers carries 168 psf. "
        + "The first two forces are found by `force = auto` on the paper's heights. The third has 20% added in each end span, with `tail = centroid`.";

    public IEnumerable<PublishedValue> Values()
    {
        static double Auto(string name) =>
            Frames
                .Design(With(name, "tendon through { force = auto, end-spans = [0, 0] }\n limits { tension = 0 }"))
                .Analysis.Service.At(2, new(144, Side.Right))
                .Force / 1000;
        yield return new("Force with reverse curves", "kip", "28.7", Auto("koons-reverse-curves"), 0.02, ByHand);
        yield return new("Force with the maximum drape", "kip", "23.34", Auto("koons-maximum-drape"), 0.02, ByHand);

        var added = Frames.Design(
            With(
                "koons-maximum-drape",
                """
                tendon through { force = 19.9 kip }
                tendon a on left..B { force = 3.98 kip, tail = centroid }
                tendon b on D..right { force = 3.98 kip, tail = centroid }
                """
            )
        );
        var atB = FrameResults.Of(added).Members[1].At(288, Side.Left);
        var prestress = -atB.Station.Section.StressAt(Face.Top, atB.Station.Force, atB.Station.Balanced);
        yield return new(
            "Force for no tension at B, with added tendons",
            "kip",
            "19.9",
            19.9 * (1 + atB.Stress.TopMax / prestress),
            0.02,
            ByHand
        );
        yield return new("Length of an added tendon's tail", "ft", "4.4", added.Basis.Frame.Tendons[1].Runs[^1].To / 12);
    }

    private static string With(string name, string tendons) =>
        Tendon().Replace(Repo.Read($"tests/PTLang.Tests/Reference/{name}.ptl"), tendons);

    [GeneratedRegex(@"tendon through \{[^}]*\}")]
    private static partial Regex Tendon();
}

internal sealed class PublishedConcordantTendon : IPublishedExample
{
    public string Title => "A concordant tendon by linear transformation";

    public string Source =>
        "Hicks, Handbook of Civil Engineering Calculations, 2nd edition, p. 2.81. Two spans of 60 and 90 ft have 96 kip on parabolas. "
        + "The eccentricities, positive downward, are read from the file that `ptlang transform --concordant` writes.";

    public IEnumerable<PublishedValue> Values()
    {
        var text = Sketch.Designer(Repo.Read("tests/PTLang.Tests/Reference/handbook-two-span.ptl")).Transform().Text();
        var runs = Sketch.Model(text).Tendons[0].Runs;
        return
        [
            new("Eccentricity in the first span", "in", "0.588", 10 - runs[0].Profile.Low, 0),
            new("Eccentricity over the middle support", "in", "-1.224", 10 - runs[0].Profile.Right, 0),
            new("Eccentricity in the second span", "in", "0.628", 10 - runs[1].Profile.Low, 0),
        ];
    }
}
