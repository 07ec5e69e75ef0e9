using PTLang.Design.Results;
using PTLang.Engine.Actions;
using PTLang.Engine.Sections;
using PTLang.Tests.Engine;
using PTLang.Tests.Support;

namespace PTLang.Tests.Verification;

/// <summary>What the three tendon layouts of Koons and Schlegel's slab share.</summary>
internal static class KoonsSlab
{
    public const string Source =
        "Koons and Schlegel, PCI Journal 8(4), 1963. "
        + "One foot of an 8 in slab, with four spans of 24 ft and cantilevers of 6 ft, under 168 psf.";
    public const string ByHand = "The paper distributes the moments by hand.";

    public static (string Name, Station Station)[] Stations(FrameDesign design) =>
        [("mid A-B", design.At(1, 12)), ("B", design.At(1, 24)), ("mid B-C", design.At(2, 12)), ("C", design.At(2, 24))];

    public static double Live(Station station) => station.Live.Worst(Aim.AtMoment(1), everywhere: true).Moment;

    public static IEnumerable<PublishedValue> PrestressMoments(FrameDesign design, double kips, params string[] published) =>
        Stations(design)
            .Zip(published, (at, value) =>
                new PublishedValue(
                    $"Prestress moment over P at {at.Name}",
                    "ft",
                    value,
                    at.Station.Balanced / (kips * Samples.KipFt),
                    0.01,
                    ByHand
                )
            );
}

internal sealed class KoonsReverseCurves : IPublishedExample
{
    public string Title => "Continuous slab with reverse curves";

    public string Source => KoonsSlab.Source + " Tables I to III, with P = 28.7 kip.";

    public IEnumerable<PublishedValue> Values()
    {
        var design = Samples.Reference("koons-reverse-curves");
        var stations = KoonsSlab.Stations(design);
        return
        [
            .. KoonsSlab.PrestressMoments(design, 28.7, "-0.170", "0.218", "-0.125", "0.169"),
            .. stations.Zip(["5.8", "-9.5", "3.6", "-7.4"], (at, value) =>
                new PublishedValue(
                    $"Dead and live moment at {at.Name}",
                    "kip-ft",
                    value,
                    (at.Station.Dead.Moment + KoonsSlab.Live(at.Station)) / Samples.KipFt,
                    0.025,
                    KoonsSlab.ByHand
                )
            ),
            new("Bottom stress at B", "psi", "-600", stations[1].Station.StressAt(Face.Bottom, KoonsSlab.Live(stations[1].Station)), 0.01),
        ];
    }
}

internal sealed class KoonsMaximumDrape : IPublishedExample
{
    public string Title => "Continuous slab with the maximum drape";

    public string Source => KoonsSlab.Source + " Table IV.";

    public IEnumerable<PublishedValue> Values()
    {
        var design = Samples.Reference("koons-maximum-drape");
        var b = design.At(1, 24);
        var force =
            23.34 * (b.Dead.Moment + KoonsSlab.Live(b)) / b.Section.ModulusAt(Face.Top) / b.Section.StressAt(Face.Top, b.Force, b.Balanced);
        return
        [
            new("Prestress moment over P at B", "ft", "0.296", b.Balanced / (23.34 * Samples.KipFt)),
            new(
                "Prestress moment over P at mid B-C",
                "ft",
                "-0.184",
                design.At(2, 12).Balanced / (23.34 * Samples.KipFt),
                0.01,
                KoonsSlab.ByHand
            ),
            new("Prestress moment over P at C", "ft", "0.274", design.At(2, 24).Balanced / (23.34 * Samples.KipFt), 0.01, KoonsSlab.ByHand),
            new("P for no tension at B", "kip", "23.34", force),
        ];
    }
}

internal sealed class KoonsAddedTendons : IPublishedExample
{
    public string Title => "Continuous slab with added tendons";

    public string Source => KoonsSlab.Source + " Figure VI-g: 0.2P more in each end span, with tails that stop at the centroid.";

    public IEnumerable<PublishedValue> Values()
    {
        var design = Frames.Design(
            Repo.Read("tests/PTLang.Tests/Reference/koons-maximum-drape.ptl")
                .Replace(
                    "tendon through { force = 23.34 kip }",
                    """
                    tendon through { force = 20 kip }
                    tendon west on left..B { force = 4 kip, tail = centroid }
                    tendon east on D..right { force = 4 kip, tail = centroid }
                    """
                )
        );
        return
        [
            new("Length of a tail", "ft", "4.4", design.Analysis.Tendons[1].Path.To / 12 - 30),
            .. KoonsSlab
                .PrestressMoments(design, 20, "-0.240", "0.345", "-0.189", "0.273")
                .Select(value =>
                    value.Published != "-0.189"
                        ? value
                        : value with
                        {
                            Share = 0.025,
                            Remark = "The paper's own moments at B and C give −0.185.",
                        }
                ),
        ];
    }
}
