using PTLang.Tests.Project;
using PTLang.Tests.Support;

namespace PTLang.Tests.LanguageServer;

/// <summary>The real server answers whatever the text is.</summary>
[Collection(nameof(Editor))]
public sealed class SurvivalTests(Editor editor)
{
    private static readonly string[] Requests =
    [
        "completion",
        "hover",
        "inlayHint",
        "semanticTokens/full",
        "documentSymbol",
        "foldingRange",
        "definition",
        "codeLens",
        "formatting",
    ];

    /// <summary>.ci/editor sets PTLANG_EVERY_PREFIX, and the text is then typed a character at a time.</summary>
    [Fact]
    [Trait("Category", "Long")]
    public async Task The_server_survives_the_prefixes_of_every_example()
    {
        var (stride, turn) = (Environment.GetEnvironmentVariable("PTLANG_EVERY_PREFIX") is null ? 211 : 1, 0);
        var examples = Repo.Files("examples", "*.ptl");
        Assert.NotEmpty(examples);
        foreach (var path in examples)
        {
            using var buffer = editor.Open(new Uri(Repo.PathOf(path)).AbsoluteUri, "");
            foreach (var piece in Repo.Read(path).Chunk(stride))
            {
                buffer.Type(new(piece));
                await AssertAnswersAsync(buffer, buffer.Text.Length, [Requests[turn++ % Requests.Length]]);
            }
        }
    }

    [Fact]
    [Trait("Category", "Long")]
    public async Task The_server_survives_damaged_examples()
    {
        for (var seed = 0; seed < 60 * FuzzTests.Scale; seed++)
        {
            using var buffer = editor.Open($"untitled:damaged-{seed}", Mutations.Damaged(seed));
            await AssertAnswersAsync(buffer, new Random(seed).Next(buffer.Text.Length + 1), Requests);
        }
    }

    private async Task AssertAnswersAsync(Buffer buffer, int offset, string[] requests)
    {
        Assert.DoesNotContain(await buffer.DiagnosticsAsync(), diagnostic => (string?)diagnostic["code"] == "PT9001");
        foreach (var request in requests)
        {
            await editor.Client.RequestAsync(
                $"textDocument/{request}",
                new
                {
                    textDocument = buffer.Id,
                    position = buffer.PositionAt(offset),
                    range = buffer.Whole,
                    options = new { tabSize = 2 },
                }
            );
        }
    }
}
