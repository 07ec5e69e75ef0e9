using PTLang.Engine.Actions;
using PTLang.Tests.Engine;
using PTLang.Tests.Support;
using PTLang.Tests.Verification;

namespace PTLang.Tests.Design.Shortening;

internal sealed class KoonsColumns : IPublishedExample
{
    public string Title => "Column moments from gravity, prestress and shortening";

    public string Source =>
        "Koons and Schlegel, PCI Journal 8(4), 1963, figures VI-h to VI-j. A 24 ft width of their 8 in slab, with P = 548 kip, "
        + "on 16 in square columns fixed at their feet. The columns' height of 10 ft follows from the paper's fixed-end moment of 25 kip-ft.";

    public IEnumerable<PublishedValue> Values()
    {
        var design = Frames.Design(
            Repo.Read("tests/PTLang.Tests/Reference/koons-maximum-drape.ptl")
                .Replace("tributary = 1 ft }", "tributary = 24 ft }\ncolumn post { c1 = 16 in, c2 = 16 in, height = 10 ft }")
                .Replace(
                    "tendon through { force = 23.34 kip }",
                    "tendon through { force = 548 kip }; support all { below = post }; joint-zones = none"
                )
        );
        var (joint, slab, columns) = (design.AtSupport(0), design.At(1, 24), design.Shortening!.Supports);
        static PublishedValue Moment(string name, string published, double value, double share = 0.03) =>
            new(name, "kip-ft", published, value / Samples.KipFt, share, KoonsSlab.ByHand);
        return
        [
            Moment("Slab at the first inner column, dead and live load", "-213", slab.Dead.Moment + KoonsSlab.Live(slab), 0.01),
            Moment(
                "Outer column, dead and live load",
                "55",
                joint.Dead.Moment + joint.Live.Worst(Aim.AtMoment(1), everywhere: true).Moment,
                0.2
            ) with
            {
                Remark = "The paper's figure is low: the column takes 52% of an unbalanced 121 kip-ft, which is 62 before any carry-over.",
            },
            Moment("Outer column, prestress", "-33", joint.Secondary.Moment),
            new(
                "Elastic movement of the outer column, times E",
                "kip/in",
                "134",
                columns[0].Movement.Elastic * design.Basis.Frame.Concrete.Modulus / Samples.Kip,
                0.02,
                "The paper takes P/A as 233 psi; 548 kip gives 238 psi."
            ),
            Moment("Shortening, top of the outer column", "-13", columns[0].Elastic.Top),
            Moment("Shortening, foot of the outer column", "-18", columns[0].Elastic.Foot, 0.09) with
            {
                Remark = "The paper's own −25 and −13 carry over to −19.",
            },
            Moment("Shortening, top of the first inner column", "-10", columns[1].Elastic.Top),
            Moment("Shortening, foot of the first inner column", "-10", columns[1].Elastic.Foot, 0.18) with
            {
                Remark = "The paper's own −12.5 and −10 carry over to −11.3.",
            },
            new("Shortening, shear in the outer column", "kip", "3", columns[0].Elastic.Shear / Samples.Kip),
        ];
    }
}
