using System.Collections.Concurrent;
using PTLang.Compiler.Diagnostics;
using PTLang.Pipeline.Checking;
using PTLang.Reports.Terminal;
using PTLang.Tests.Reports;
using PTLang.Tests.Support;
using Xunit.Abstractions;

namespace PTLang.Tests.Project;

/// <summary>A plan gives results or a message. PTLANG_PLANS says how many to try, and .ci/plates tries a thousand.</summary>
public class PlateFuzzTests(ITestOutputHelper output)
{
    [Fact]
    [Trait("Category", "Long")]
    public async Task Random_and_damaged_plans_give_results_or_a_message()
    {
        var count = int.Parse(Environment.GetEnvironmentVariable("PTLANG_PLANS") ?? "30");
        var (faults, solved) = (new ConcurrentQueue<string>(), 0);
        await Parallel.ForAsync(0, count, async (seed, cancellation) =>
        {
            var text = new DamagedPlans(seed).Text();
            try
            {
                if (await Task.Run(() => IsSolved(text), cancellation).WaitAsync(TimeSpan.FromMinutes(3), cancellation))
                    Interlocked.Increment(ref solved);
            }
            catch (Exception fault)
            {
                var path = Path.Combine(Path.GetTempPath(), $"ptlang-fuzz-plan-{seed}.ptl");
                await File.WriteAllTextAsync(path, text, cancellation);
                var where = fault.StackTrace?.Split('\n').FirstOrDefault(line => line.Contains("PTLang."));
                faults.Enqueue($"{path}: {fault.Message.ReplaceLineEndings(" ")} {where}");
            }
        });

        output.WriteLine($"{solved} of {count} plans gave results.");
        Assert.True(faults.IsEmpty, string.Join('\n', faults));
        Assert.InRange(solved, count / 3, count - 1);
    }

    private static bool IsSolved(string text)
    {
        var file = CheckedFile.Of(Frames.Compile(text));
        if (file.Diagnostics.FirstOrDefault(each => each.Kind == FrameErrors.Fault) is { } fault)
            Assert.Fail(fault.Message);
        Assert.All(file.Diagnostics, each => Assert.InRange(each.Location.Span.End, each.Location.Span.Start, text.Length));
        using var messages = new StringWriter();
        new DiagnosticText(messages, colour: false).Write(file.Diagnostics);
        Assert.DoesNotMatch(@"\b(NaN|Infinity)\b", messages.ToString());
        if (file.HasErrors)
            return false;

        // What is not a number is written as null, which cannot be read as one.
        var json = Plans.Json(file);
        var floor = Assert.Single(json.Each("floors"));
        var loads = floor.Each("columns").Concat(floor.Each("walls")).Select(support => support.Number("load.dead")).ToList();
        Near.Equal(floor.Number("plate.load.dead"), loads.Sum(), floor: 1e-3 * loads.Sum(Math.Abs));
        Assert.All(json.Each("frames").SelectMany(frame => frame.Each("members")).SelectMany(member => member.Each("points")), point =>
            Assert.True(double.IsFinite(point.Number("moment.dead") + point.Number("moment.balanced") + point.Number("shear.liveMax")))
        );
        return true;
    }
}
