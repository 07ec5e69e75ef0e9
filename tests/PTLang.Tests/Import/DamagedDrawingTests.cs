using System.Collections.Concurrent;
using System.Text;
using PTLang.Import;
using PTLang.Import.Dxf;
using PTLang.Syntax.Diagnostics;
using PTLang.Tests.Support;
using Xunit.Abstractions;

namespace PTLang.Tests.Import;

/// <summary>A drawing gives a floor that compiles, a refusal, or a plate's limit. PTLANG_DRAWINGS says how many to try.</summary>
public class DamagedDrawingTests(ITestOutputHelper output)
{
    private static readonly string[] Values =
    [
        "0",
        "-1",
        "1",
        "1e-9",
        "1e9",
        "-1e99",
        "nan",
        "",
        "16",
        "64",
        "32767",
        "\"",
        "\\U+D800",
        "{\\S;",
        "SEQEND",
        "ENDBLK",
        "ENDSEC",
        "INSERT",
        "ARC",
        "ELLIPSE",
        "SOLID",
        "MTEXT",
        "LWPOLYLINE",
        "COLUMN",
        "HALF-CORE",
        "S-WALL",
        "S-COLS",
        "S-GRID",
        "S-SLAB-EDGE",
        "S-SLAB-OPNG",
    ];

    /// <summary>Far longer than any drawing takes. One that never ends is then named and kept, like any other fault.</summary>
    private static readonly TimeSpan Hang = TimeSpan.FromMinutes(2);

    private static readonly string[] Layers = ["SLAB", "OPENINGS", "COLUMNS", "COLUMNS", "WALLS", "WALLS", "GRID"];

    [Theory]
    [InlineData("damaged")]
    [InlineData("scribbled")]
    [Trait("Category", "Long")]
    public void A_drawing_gives_a_floor_or_a_refusal(string kind)
    {
        var count = int.Parse(Environment.GetEnvironmentVariable("PTLANG_DRAWINGS") ?? "40");
        var tower = Repo.Read("examples/tower-plan.dxf").Split('\n');
        var (faults, floors) = (new ConcurrentQueue<string>(), 0);
        Parallel.For(0, count, seed =>
        {
            var drawing = kind is "damaged" ? Damaged(new(seed), [.. tower]) : Scribbled(new(seed));
            try
            {
                var floor = Ended(() =>
                    new PlanImport(Encoding.UTF8.GetBytes(drawing), new Sketch().Named).Floor("plan.dxf", null, new Frames.MemoryFiles([]))
                );
                if (floor.Diagnostics.Any(diagnostic => diagnostic.Kind == LimitErrors.PastLimit))
                    return;
                Assert.StartsWith($"{Sketch.PlateOf(floor).Columns.Count} column", floor.Found.Split(", ")[1]);

                // Sizing the tendons solves the plate, which takes a hundred times as long as the import.
                if (seed % 20 == 0)
                    Assert.Single(Ended(() => Frames.Compile(floor.Text)).Plates);
                Interlocked.Increment(ref floors);
            }
            catch (DrawingException refusal)
            {
                Assert.EndsWith(".", refusal.Message);
            }
            catch (Exception fault)
            {
                var path = Path.Combine(Path.GetTempPath(), $"ptlang-{kind}-{seed}.dxf");
                File.WriteAllText(path, drawing);
                faults.Enqueue($"{path}: {fault}");
            }
        });

        output.WriteLine($"{floors} of {count} {kind} drawings gave floors");
        Assert.True(faults.IsEmpty, $"{faults.Count} faults:\n{string.Join('\n', faults.Take(20))}");
        Assert.InRange(floors, count / 5, count);
    }

    private static T Ended<T>(Func<T> work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)
            .WaitAsync(Hang)
            .GetAwaiter()
            .GetResult();

    // Mostly the values of the blocks and the entities, since a line that is lost only ever gives one message.
    private static string Damaged(Random random, List<string> lines)
    {
        var (first, last) = (lines.IndexOf("BLOCKS"), lines.IndexOf("OBJECTS"));
        for (var edits = random.Next(1, 30); edits > 0; edits--)
        {
            var at = random.Next(random.Next(10) == 0 ? 0 : first, last) | 1;
            var roll = random.Next(200);
            if (roll == 0)
                lines.RemoveAt(at);
            else if (roll < 20)
                lines.RemoveRange(at - 1, 2);
            else if (roll < 40)
                lines.InsertRange(at - 1, lines.GetRange(random.Next(first, last) & ~1, 2 * random.Next(1, 20)));
            else if (roll < 160 && double.TryParse(lines[at], out var number))
                lines[at] = $"{number + (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-1, 4))}";
            else
                lines[at] = Values[random.Next(Values.Length)];
        }

        return string.Join('\n', lines);
    }

    // Near the grid and the edges, where shapes touch and overlap.
    private static string Scribbled(Random random)
    {
        double Off() => random.GetItems<double>([0, 0, 0.4, 1, 2, 10, 24, 25, 60, 150], 1)[0] * (random.Next(2) * 2 - 1);
        double Side() => random.GetItems<double>([1, 4, 8, 12, 12, 20, 36, 120, 300], 1)[0];
        var sketch = random.Next(8) == 0 ? new Sketch().Edge().Corners() : Sketch.Usual();
        for (var shapes = random.Next(1, 25); shapes > 0; shapes--)
        {
            var (layer, x, y) = (Layers[random.Next(Layers.Length)], 300 * random.Next(3) + Off(), -240 * random.Next(3) + Off());
            _ = random.Next(7) switch
            {
                0 => sketch.Line(layer, x, y, x + Off() * 4, y + Off() * 4),
                1 => sketch.Add("CIRCLE", layer, $"10|{x}|20|{y}|40|{Side() / 2}"),
                2 => sketch.Polyline(layer, $"70|{random.Next(2)}|43|{Off()}", x, y, x + Side(), y + Off(), x + Off(), y + Side()),
                3 => sketch.Block($"B{shapes}", new Sketch().Box("0", 0, 0, Side(), Side()))
                    .Add("INSERT", layer, $"2|B{shapes}|10|{x}|20|{y}|50|{Off()}"),
                _ => sketch.Box(layer, x, y, Side(), Side()),
            };
        }

        return sketch.Dxf;
    }
}
