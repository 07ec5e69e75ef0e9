using System.Threading.Channels;
using PTLang.Engine.Plates.Solving;
using PTLang.Ide.Previews;
using PTLang.Tests.Ide;

namespace PTLang.Tests.LanguageServer;

/// <summary>Each mesh and factor is counted, and can be held at a gate, so nothing here depends on how long it takes.</summary>
public sealed class PlateTests : IDisposable
{
    private readonly Channel<CancellationToken> factored = Channel.CreateUnbounded<CancellationToken>();
    private readonly ManualResetEventSlim gate = new(initialState: true);
    private readonly LspClient client;
    private int finished;

    public PlateTests() =>
        client = new(() => new()
        {
            Factor = (plate, cancellation) =>
            {
                factored.Writer.TryWrite(cancellation);
                gate.Wait(CancellationToken.None);
                var stiffness = new PlateStiffness(plate, cancellation);
                Interlocked.Increment(ref finished);
                return stiffness;
            },
        });

    public void Dispose()
    {
        gate.Set();
        client.Dispose();
    }

    [Fact]
    public async Task An_edit_to_a_load_or_a_tendon_keeps_the_mesh_and_its_factor_even_through_a_mistake()
    {
        var buffer = await OpenAsync();
        await buffer.PublishedAsync();
        foreach (
            var (old, now) in new[] { ("50 psf", "5"), ("live = 5", "live = 60 psf"), ("strands = 6", "strands = 7"), ("[9 ft", "[8 ft") }
        )
        {
            buffer.Replace(old, now);
            Assert.Equal(buffer.Version, (int?)(await buffer.PublishedAsync())["version"]);
        }

        Assert.Equal(1, finished);
        buffer.Replace("[1 ft, 0]", "[2 ft, 0]");
        await buffer.PublishedAsync();
        Assert.Equal(2, finished);
    }

    [Fact]
    public async Task Typing_cancels_a_running_analysis()
    {
        gate.Reset();
        var buffer = await OpenAsync();
        var first = await factored.Reader.ReadAsync().AsTask().WaitAsync(LspClient.Patience);

        buffer.Replace("rim = 2 ft", "rim = 3 ft");
        Assert.Contains("-3 ft, -3 ft", (await buffer.AtAsync("hover", "grid(A, 1)"))!.ToJsonString());
        Assert.True(first.IsCancellationRequested);

        gate.Set();
        Assert.Equal(2, (int?)(await buffer.PublishedAsync())["version"]);
        Assert.Equal(1, finished);
    }

    [Fact]
    public async Task A_plate_has_a_lens_a_plan_a_drag_and_a_report()
    {
        var buffer = await OpenAsync();
        Assert.Contains("strand ", (await buffer.AskAsync("codeLens"))!.ToJsonString());
        Assert.Equal(
            "level",
            (string?)(await client.RequestAsync("ptlang/preview", new { textDocument = buffer.Id, width = 600 }))!["floor"]!["name"]
        );

        var window = new { x = 100, y = 50, scale = 2 };
        var asked = new { textDocument = buffer.Id, floor = "level", width = 600, height = 400, layer = "deflection", window };
        var plan = (await client.RequestAsync("ptlang/plan", asked))!["plan"]!;
        Assert.Equal(("deflection", 2), ((string?)plan["layer"], (double?)plan["window"]!["scale"]));

        var move = new
        {
            handle = "column B/2",
            x = 12,
            y = 0,
        };
        var moved = await client.RequestAsync(
            "ptlang/moveInPlan",
            new
            {
                textDocument = new { uri = buffer.Uri, version = 1 },
                frame = "level",
                move,
            }
        );
        buffer.Apply(moved!["edits"]);
        Assert.Contains("shift = [2 ft, 0]", buffer.Text);
        var report = await client.RequestAsync("ptlang/report", new { textDocument = buffer.Id });
        Assert.Contains("plan-deflection-long-term", (string?)report!["html"]);
    }

    private async Task<Buffer> OpenAsync()
    {
        await client.InitializeAsync(new { capabilities = new { } });
        return Buffer.Open(client, "untitled:plate", Fixture.Drawn);
    }
}
