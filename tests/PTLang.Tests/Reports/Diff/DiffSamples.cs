using PTLang.Reports.Diff;
using PTLang.Reports.Diff.Formats;
using PTLang.Tests.Support;

namespace PTLang.Tests.Reports.Diff;

internal static class DiffSamples
{
    public const string Office = """
        concrete c5 { fc = 5000 psi, fci = 3000 psi }
        section plate { shape = slab, depth = 8 in, tributary = 26 ft }
        column post { c1 = 22 in, c2 = 22 in, height = 10 ft }

        """;

    public const string Line = """
        frame line-2 {
          code = ACI318-19
          system = two-way
          exposure = interior
          concrete = c5
          section = plate

          span A-B { length = 24 ft }
          span B-C { length = 28 ft }
          span C-D { length = 25 ft }
          support all { below = post, above = post }

          load office on all { dead = 15 psf, live = 50 psf }
          tendon through { strands = 18 }
        }

        """;

    public const string Plate = Office + Line;

    /// <summary>The text with each of some pieces replaced; a piece that is not there is a mistake in the test.</summary>
    public static string With(this string text, params string[] pairs) =>
        pairs
            .Chunk(2)
            .Aggregate(text, (edited, pair) =>
            {
                Assert.Contains(pair[0], edited);
                return edited.Replace(pair[0], pair[1], StringComparison.Ordinal);
            });

    /// <summary>The text with more items in its last frame.</summary>
    public static string Plus(this string text, string items) => text.Insert(text.LastIndexOf('}'), $"  {items}\n");

    public static Comparison Compare(string old, string now, double threshold = Comparison.UsualThreshold) =>
        Comparison.Of(new("old", [Frames.Check(old)]), new("new", [Frames.Check(now)]), threshold);

    public static FrameDiff DiffOf(string old, string now) => Assert.Single(Compare(old, now).Frames);

    public static string[] InputLines(this FrameDiff diff) =>
        [.. diff.Inputs.Select(DiffListing.Row).Select(row => $"{row.What}: {row.Change}")];
}
