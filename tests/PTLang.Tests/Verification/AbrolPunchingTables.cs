using PTLang.Design.Punching;
using PTLang.Tests.Engine;
using static PTLang.Tests.Verification.AbrolPunching;
using static PTLang.Tests.Verification.AbrolTables;

namespace PTLang.Tests.Verification;

/// <summary>The punching tables of docs/reference/abrol.md.</summary>
internal static class AbrolPunchingTables
{
    public static IEnumerable<string> Methods()
    {
        var (old, current) = (AbrolExample.Line, AbrolExample.LineUnder("ACI318-19").Design);
        static string Row(
            string method,
            string column,
            string printed,
            double demand,
            double capacity,
            string unit = "psi",
            int decimals = 0
        ) =>
            $"| {method} | {column} | {printed} | {Print(demand, decimals)} / {Print(capacity, decimals)} {unit} | {Print(demand / capacity, 2)} |";
        static string Code(string name, string column, PunchingResult section) => Row(name, column, "", section.Stress, section.Allowable);
        return
        [
            "| Method | Column | As printed | Recomputed, or PTLang's | Ratio |",
            "|---|---|---|---|---|",
            Row("I, with moment", "A", "210 / 200 psi", AtA, Allowable),
            Row("I, with moment", "B", "166.2 / 200 psi", AtB, Allowable),
            Row("I, shear alone", "A", "157 / 200 psi", DirectAtA, Allowable),
            Row("I, shear alone", "B", "197 / 200 psi", DirectAtB, Allowable),
            Row("II, φVci with b = 18 in", "B", "14.6 / 19.0 kip/ft", Demand, 0.85 * Vci(18), "kip/ft", 1),
            Row("II, φVci with b = 12 in", "B", "", Demand, 0.85 * Vci(12), "kip/ft", 1),
            Row("II, Vcw with b = 18 in", "B", "14.6 / 51.0 kip/ft", Demand, Vcw(18), "kip/ft", 1),
            Code("ACI 318-63", "A", old.Punching[0][0]),
            Code("ACI 318-63", "B", old.Punching[1][0]),
            Code("ACI 318-19, without studs", "A", current.Punching[0][0]),
            Code("ACI 318-19, without studs", "B", current.Punching[1][0]),
        ];
    }

    public static IEnumerable<string> Sections()
    {
        var (a, b) = (AbrolExample.Line.Punching[0][0], AbrolExample.Line.Punching[1][0]);
        string Row(string name, string atA, string atB, Func<PunchingResult, double> value, int decimals = 1) =>
            $"| {name} | {atA} | {Print(value(a), decimals)} | {atB} | {Print(value(b), decimals)} |";
        return
        [
            "| Figure | Method I at A | PTLang at A | Method I at B | PTLang at B |",
            "|---|---|---|---|---|",
            Row("d, in", "5", "5", section => section.Perimeter.Depth),
            Row("Perimeter, in", "58", "92", section => section.Perimeter.Length),
            Row("Area in shear, in²", "426", "590", section => section.Perimeter.Length * section.Perimeter.Depth, 0),
            Row("Jc, in⁴", "39726", "58568", section => section.Perimeter.Polar.Along, 0),
            Row("Vu with wind, kip", "46.75", "88.6", section => section.Shear / Samples.Kip),
            Row("Moment to transfer, kip-ft", "102", "109", section => Math.Abs(section.Moment) / Samples.KipFt),
            Row("The part carried by shear, kip-ft", "32.6", "6.88", section => section.GammaV * Math.Abs(section.Moment) / Samples.KipFt),
        ];
    }
}
