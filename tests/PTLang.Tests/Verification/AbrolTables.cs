using PTLang.Design.Results;
using PTLang.Engine.Actions;
using PTLang.Engine.Quantities;
using PTLang.Engine.Sections;
using PTLang.Tests.Engine;
using static PTLang.Tests.Engine.Samples;
using static PTLang.Tests.Verification.AbrolExample;

namespace PTLang.Tests.Verification;

/// <summary>The rows of docs/reference/abrol.md: his figures as printed, PTLang's for his strip and the floor, and the notes.</summary>
internal static class AbrolTables
{
    // The floor's frame is 20 ft wide, and its column strip takes this share.
    private const double Share = 0.6;

    private static readonly string[] Head = ["| Figure | Abrol | Strip | Floor | Notes |", "|---|---|---|---|---|"];

    public static IEnumerable<string> Actions() =>
        [
            .. Head,
            Shared("Dead and live load, kip/ft", "1.08 0.96", "", design =>
                [LoadOn(design, at => at.Dead), LoadOn(design, at => at.Live.Worst(Aim.AtShear(1), everywhere: true))]
            ),
            Whole("A, I and S; in², in⁴, in³", "720 2160 720", "2", design =>
                design.At(0, 10).Section is var section ? [section.AxialArea, section.Inertia, section.ModulusAt(Face.Top)] : []
            ),
            Row(
                "Storey shears above and below, kip",
                "27.0 30.6",
                "",
                [],
                [StoreyShear("shear-above") / Kip, StoreyShear("shear-below") / Kip]
            ),
            Whole("Wind moment at the column and 1 ft from it, kip-ft", "43.2 38.88", "", design =>
                [design.At(0, 0).Wind() / KipFt, design.At(0, 1).Wind() / KipFt]
            ),
            Shared("Unit load: moments at A, left and right of B, kip-ft", "-31.34 -34.32 -33.33", "1, 3", design =>
                Centrelines(design).Select(at => at.Dead.Moment / 1.08 / KipFt)
            ),
            Shared("Unit load: shears there, kip", "9.85 10.15 10.00", "1, 3", design =>
                Centrelines(design).Select(at => Math.Abs(at.Dead.Shear) / 1.08 / Kip)
            ),
            Moments("Unit load", "-20.99 17.17 -23.67 -22.83 16.67", at => at.Dead.Moment / 1.08),
            Row("The same, corrected", "-21.99 17.17 -24.67 -23.83 16.67", "4", [], []),
            Moments("Dead load", "-22.57 18.54 -25.56 -24.66 18.00", at => at.Dead.Moment),
            Moments("Live load", "-20.14 16.48 -22.72 -21.92 16.00", at => at.Live()),
            Moments("Balanced load", "-28.55 23.35 -32.19 -31.05 22.67", at => -at.Balanced),
            Moments("Unbalanced load", "-14.27 11.68 -16.10 -15.52 11.33", at => at.Dead.Moment + at.Live() + at.Balanced),
        ];

    public static IEnumerable<string> Stresses() =>
        [
            .. Head,
            Whole("Drape in the end span, in", "2.75", "", design =>
                [((design.At(0, 0).TendonHeight + design.At(0, 20).TendonHeight) / 2 - design.At(0, 10).TendonHeight)!.Value]
            ),
            Shared("Force to balance 1.33 kip/ft, kip", "290", "", design => [design.At(0, 10).Force / Kip * 1.33 / design.Lift()]),
            Whole("Force in one strand, kip", "24.8", "", design => [design.At(0, 10).Force / design.Basis.Frame.Tendons[0].Strands / Kip]),
            Shared("Force in the column strip, kip", "298", "", design => [design.At(0, 10).Force / Kip]),
            Whole("Balanced and unbalanced load, kip/ft", "1.36 0.68", "", design => [design.Lift(), 2.04 - design.Lift()]),
            Whole("Precompression, psi", "414", "2", design => [design.At(0, 10).Force / design.At(0, 10).Section.AxialArea]),
            Whole("Left of B without wind: top, bottom, psi", "-146 -682", "2, 4", design =>
                design.At(0, 19) is var at ? Faces.Both.Select(face => at.StressAt(face, at.Live())) : []
            ),
            Whole("Allowable tension with wind, psi", "564", "5", design => [design.TensionLimitWithWind()]),
            Whole("Wind moment that the section left of B can take, kip-ft", "42.60", "2, 4", design =>
                design.At(0, 19) is var at
                    ? [(design.TensionLimitWithWind() - at.StressAt(Face.Top, at.Live())) * at.Section.ModulusAt(Face.Top) / KipFt]
                    : []
            ),
            Whole("With wind: top at A, and left of B, psi", "470 499", "2, 4", design =>
                design.AtColumns()[..2].Select(at => at.StressAt(Face.Top, at.Live() - at.Wind()))
            ),
            Whole("With wind reversed: bottom at A, and right of B, psi", "-4 -23", "2, 4", design =>
                new[] { design.At(0, 1), design.At(1, 1) }.Select(at => at.StressAt(Face.Bottom, at.Live() + at.Wind()))
            ),
            Whole("Wind and precompression alone, psi", "231", "2", design =>
                design.At(0, 1) is var at ? [at.Section.StressAt(Face.Bottom, at.Force, at.Wind())] : []
            ),
        ];

    public static IEnumerable<string> Strength()
    {
        var (bare, barred, fps) = (StripWithoutBars(), StripWithHisBars(), HisStrip.StrengthAt(HisStrip.At(0, 19)).FpsNegative);
        var force = fps * HisStrip.Basis.Frame.Tendons[0].Area;
        static string Loads(string name, string printed, Func<Station, double> moment) =>
            Shared($"{name}, kip-ft", printed, "2, 3, 4", design => design.AtColumns().Select(at => moment(at) / KipFt));
        static string Envelope(string name, string printed, int sign) =>
            Shared($"{name}, kip-ft", printed, "2, 6", design => design.AtColumns().Select(at => design.DesignMomentAt(at, sign) / KipFt));
        static IEnumerable<double> Hogging(FrameDesign design) =>
            design.AtColumns()[..2].Select(at => -design.StrengthAt(at).CapacityNegative / KipFt);
        return
        [
            .. Head,
            Loads("1.5D + 1.8L", "-70 -79.3 -76.4", at => 1.5 * at.Dead.Moment + 1.8 * at.Live()),
            Loads("1.25(D + L + W)", "-102 -109 -106.5", at => 1.25 * (at.Dead.Moment + at.Live() - at.Wind())),
            Loads("1.25(D + L − W)", "-4.8 -11.75 -9.65", at => 1.25 * (at.Dead.Moment + at.Live() + at.Wind())),
            Loads("0.9D + 1.1W", "-63.08 -65.77 -64.96", at => 0.9 * at.Dead.Moment - 1.1 * at.Wind()),
            Loads("0.9D − 1.1W", "22.46 19.77 20.58", at => 0.9 * at.Dead.Moment + 1.1 * at.Wind()),
            Envelope("Hogging design moment", "-102 -109 -106.5", -1),
            Envelope("Sagging design moment", "22.46 19.77 20.58", 1),
            Shared("Design moment in A-B, kip-ft", "57.41", "3, 6", design => [design.DesignMomentAt(design.At(0, 9.85), 1) / KipFt]),
            Row("Tendon stress, ksi, and force, kip", "159 275", "7", [fps / Ksi, force / Kip], []),
            Row("Stress block, in", "0.68", "7, 8", [force / (0.85 * 5000 * 120)], []),
            Row("φMn of the tendons alone at A and B, kip-ft", "53.86 95.7", "7, 8, 9", Hogging(bare), []),
            Row("φMn with his 6 #6 at A and 3 #5 at B, kip-ft", "105.46 115.34", "7, 8, 9", Hogging(barred), []),
            Row(
                "Sagging φMn right of B with his 4 #5, kip-ft",
                "25.67",
                "10",
                [barred.StrengthAt(barred.At(1, 1)).CapacityPositive / KipFt],
                []
            ),
            Whole("Top bars provided at A and B, in²", "2.64 0.93", "11", design =>
                design.AtColumns()[..2].Select(at => design.StrengthAt(at).ProvidedTop)
            ),
        ];
    }

    public static string Print(double value, int decimals) => Figures.Fixed(value, decimals).Replace('-', '−');

    private static Station[] Centrelines(FrameDesign design) => [design.At(0, 0), design.At(0, 20), design.At(1, 0)];

    private static double LoadOn(FrameDesign design, Func<Station, Effect> effect) =>
        (effect(design.At(0, 5)).Shear - effect(design.At(0, 15)).Shear) / 10 / Kip;

    private static string Moments(string load, string printed, Func<Station, double> moment) =>
        Shared($"{load} at the five sections, kip-ft", printed, "1, 3, 4", design => design.Sections().Select(at => moment(at) / KipFt));

    private static string Shared(string name, string printed, string notes, Func<FrameDesign, IEnumerable<double>> values) =>
        Row(name, printed, notes, values(HisStrip), values(Line).Select(value => Share * value));

    private static string Whole(string name, string printed, string notes, Func<FrameDesign, IEnumerable<double>> values) =>
        Row(name, printed, notes, values(HisStrip), values(Line));

    private static string Row(string name, string printed, string notes, IEnumerable<double> strip, IEnumerable<double> floor)
    {
        var figures = printed.Split(' ');
        string Cell(IEnumerable<double> values) =>
            string.Join(", ", values.Zip(figures, (value, figure) => Print(value, PublishedTests.DecimalsOf(figure))));
        return $"| {name} | {string.Join(", ", figures).Replace('-', '−')} | {Cell(strip)} | {Cell(floor)} | {notes} |";
    }
}
