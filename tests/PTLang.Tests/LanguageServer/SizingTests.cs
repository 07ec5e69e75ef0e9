using System.Threading.Channels;
using PTLang.Design.Tendons.Automatic;
using PTLang.Tests.Design.Tendons;

namespace PTLang.Tests.LanguageServer;

/// <summary>The sizing of 'force = auto' is held at a gate, so nothing here depends on how long it takes.</summary>
public sealed class SizingTests : IDisposable
{
    private static readonly string Text = Sketch.Slab(
        "span A-B { length = 26 ft }; load on all { live = 50 psf }; tendon t { force = auto }"
    );

    private readonly Channel<CancellationToken> arrivals = Channel.CreateUnbounded<CancellationToken>();
    private readonly ManualResetEventSlim gate = new();
    private readonly LspClient client;

    // The gate heeds no cancellation, like a long step between two looks at the token.
    public SizingTests() =>
        client = new(() => new()
        {
            Size = (basis, plans, cancellation) =>
            {
                arrivals.Writer.TryWrite(cancellation);
                gate.Wait(CancellationToken.None);
                return new AutoDesign(basis, plans, cancellation).Exact();
            },
        });

    public void Dispose()
    {
        gate.Set();
        client.Dispose();
    }

    [Fact]
    public async Task Completion_and_hover_do_not_wait_for_sizing()
    {
        var (buffer, _) = await HeldAsync();

        Assert.Contains("tendon", (await buffer.AtAsync("completion", "span A-B"))!.ToJsonString());
        Assert.Contains("7.925 m", await HoverAsync(buffer, "26 ft"));
        Assert.Contains("still being calculated", await HoverAsync(buffer, "frame f"));
        Assert.Equal(0, client.Waiting("textDocument/publishDiagnostics", buffer.Uri));

        gate.Set();
        await buffer.DiagnosticsAsync();
        Assert.Contains("Frame f", await HoverAsync(buffer, "frame f"));
    }

    // The comment is long, so that the request is already waiting when the text has been compiled.
    [Fact]
    public async Task A_request_that_comes_with_the_text_does_not_wait_for_sizing_either()
    {
        await client.InitializeAsync(new { capabilities = new { } });
        var buffer = Buffer.Open(client, "untitled:long", Text + string.Concat(Enumerable.Repeat("// a note\n", 200_000)));

        Assert.Contains("7.925 m", await HoverAsync(buffer, "26 ft"));
    }

    [Fact]
    public async Task An_edit_cancels_sizing_and_is_answered_before_that_has_stopped()
    {
        var (buffer, sizing) = await HeldAsync();
        buffer.Replace("26 ft", "25 ft");

        Assert.Contains("7.62 m", await HoverAsync(buffer, "25 ft"));
        Assert.Contains("tendon", (await buffer.AtAsync("completion", "span A-B"))!.ToJsonString());
        Assert.True(sizing.IsCancellationRequested);

        gate.Set();
        Assert.Equal(2, (int?)(await buffer.PublishedAsync())["version"]);
    }

    private static async Task<string?> HoverAsync(Buffer buffer, string found) =>
        (string?)(await buffer.AtAsync("hover", found))!["contents"]!["value"];

    private async Task<(Buffer Buffer, CancellationToken Sizing)> HeldAsync()
    {
        await client.InitializeAsync(new { capabilities = new { } });
        var buffer = Buffer.Open(client, "untitled:held", Text);
        return (buffer, await arrivals.Reader.ReadAsync().AsTask().WaitAsync(LspClient.Patience));
    }
}
