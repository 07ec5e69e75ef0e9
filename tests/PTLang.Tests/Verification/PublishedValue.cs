namespace PTLang.Tests.Verification;

/// <summary>A figure from a cited work beside PTLang's, both in <paramref name="Unit"/>.</summary>
/// <param name="Published">As printed, so that its decimals are known.</param>
/// <param name="Share">How far the two may differ, as a share of the published figure.</param>
/// <param name="Remark">The reason for a difference beyond rounding.</param>
internal sealed record PublishedValue(
    string Quantity,
    string Unit,
    string Published,
    double Computed,
    double Share = 0.005,
    string Remark = ""
);

/// <summary>One worked example. Each class that implements this is a test, and a table of docs/reference/verification.md.</summary>
internal interface IPublishedExample
{
    string Title { get; }

    /// <summary>The work, and the input in a sentence or two.</summary>
    string Source { get; }

    IEnumerable<PublishedValue> Values();
}
