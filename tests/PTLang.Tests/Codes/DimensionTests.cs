using System.Collections.Concurrent;
using PTLang.Design.Workings;
using PTLang.Pipeline.Checking;
using PTLang.Tests.Support;

namespace PTLang.Tests.Codes;

/// <summary>Both sides of every line of every working have the same powers of force and length.</summary>
public class DimensionTests
{
    private static readonly ConcurrentDictionary<string, Lazy<List<Working>>> Recorded = new();

    [Theory]
    [InlineData("ACI")]
    [InlineData("EN")]
    public void Every_working_is_homogeneous(string code)
    {
        var workings = Workings(code);
        var faults = workings.SelectMany(Faults).Distinct().ToList();

        Assert.True(workings.Count > 1000);
        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    [Fact]
    public void A_force_that_lacks_its_depth_is_found()
    {
        var working = Sheet.Record(false, s => s.Let(Sym.Vc, 2 * s.Root(s.Given(Sym.fc, 4000)) * s.Given(Sym.bw, 12)));

        Assert.Single(Faults(working));
    }

    internal static List<Working> Workings(string code) => Recorded.GetOrAdd(code, _ => new(() => [.. WorkingsUnder(code)])).Value;

    private static IEnumerable<Working> WorkingsUnder(string code)
    {
        bool IsUnderCode(string text) => text.Contains("EC2") == (code is "EN");
        var others = Repo.Files("tests/PTLang.Tests/Design/Coverage/Cases", "*.ptl")
            .Select(Repo.Read)
            .Concat(Enumerable.Range(0, 36).Select(seed => RandomFrames.Text(seed)))
            .Concat(Enumerable.Range(0, 24).Select(seed => En1992.RandomDesignTests.TextOf(seed, "")))
            .Where(IsUnderCode)
            .Select(text => CheckedFile.Of(Frames.Compile(text)));
        return from file in Examples.Names.Select(Examples.Checked).Where(file => IsUnderCode(file.Compilation.Source.Text)).Concat(others)
               from frame in file.Frames
               from working in frame
                   .Design.Checks.Select(check => check.Working?.Invoke())
                   .Concat(frame.Design.Analysis.Tendons.Select((_, i) => frame.Design.LossWorking(i)))
               where working is not null
               select working;
    }

    private static IEnumerable<string> Faults(Working working) =>
        working
            .Steps.Where(step => step.Formula is not null)
            .Select(step => (Left: (Formula)step.Result, Right: step.Formula!))
            .Append((Left: working.Demand, Right: working.Capacity))
            .Where(line => Joined(Of(line.Left), Of(line.Right)) is { Force: double.NaN })
            .Select(line => $"{line.Left.Print(symbol => symbol.Name)} = {line.Right.Print(symbol => symbol.Name)}");

    /// <summary>Null for a zero, which has any dimension; not a number where two parts disagree.</summary>
    private static Powers? Of(Formula formula) =>
        formula switch
        {
            SymbolValue symbol => new(symbol.Measure.ForcePower, symbol.Measure.LengthPower),
            Empirical empirical => new(empirical.Measure.ForcePower, empirical.Measure.LengthPower),
            Constant constant => constant.Value == 0 ? null : default(Powers),
            Operation { Operator: '×' } product => Of(product.Left) + Of(product.Right),
            Operation { Operator: '/' } quotient => Of(quotient.Left) + Of(quotient.Right) * -1,
            Operation { Operator: '^' } power => Joined(Of(power.Right), default(Powers)) + Of(power.Left) * power.Right.Evaluate(),
            Operation sum => Joined(Of(sum.Left), Of(sum.Right)),
            Call { Function: "√" } root => Of(root.Arguments[0]) * 0.5,
            Call { Function: "exp" or "ln" } call => Joined(Of(call.Arguments[0]), default(Powers)),
            Call call => call.Arguments.Select(Of).Aggregate(Joined),
            _ => throw new NotSupportedException(),
        };

    private static Powers? Joined(Powers? a, Powers? b) =>
        a is not { } one || b is not { } other ? a ?? b
        : Math.Abs(one.Force - other.Force) + Math.Abs(one.Length - other.Length) < 1e-9 ? a
        : new(double.NaN, double.NaN);

    private readonly record struct Powers(double Force, double Length)
    {
        public static Powers operator +(Powers a, Powers b) => new(a.Force + b.Force, a.Length + b.Length);

        public static Powers operator *(Powers a, double factor) => new(a.Force * factor, a.Length * factor);
    }
}
