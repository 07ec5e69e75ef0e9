using System.Text.RegularExpressions;
using PTLang.Ide.Completion;

namespace PTLang.Tests.Ide.Completion;

public sealed partial class TypedCompletionTests
{
    [Theory]
    [InlineData("concrete c5 { fc = 5 ksi }\nframe f { concrete = $0", true, "c5")]
    [InlineData("frame f { system = $0", true, "beam")]
    [InlineData("section s { depth = $0", true, null)]
    [InlineData("section s { depth = 8 $0", true, null)]
    [InlineData("section s { $0", true, null)]
    [InlineData("section s { depth = 8 i$0", false, "in")]
    [InlineData("section s { depth = 8 in$0", false, null)]
    [InlineData("concrete c { fc = 30 M$0", false, "MPa")]
    public void The_list_opens_for_a_choice_and_closes_on_a_whole_unit(string marked, bool afterSpace, string? first) =>
        Assert.Equal(first, At(marked, afterSpace).Select(item => item.Label).FirstOrDefault());

    [Fact]
    public void Whole_designs_are_offered_only_between_declarations_and_compile_as_they_come()
    {
        static IEnumerable<Suggestion> Designs(string marked) => At(marked, false).Where(item => item.Kind is SuggestionKind.Snippet);
        static string Filled(string snippet)
        {
            var values = new Dictionary<string, string>();
            return TabStop().Replace(snippet, stop =>
                stop.Groups[2].Success ? values[stop.Groups[1].Value] = stop.Groups[2].Value : values[stop.Groups[1].Value]
            );
        }

        Assert.Empty(Designs("frame f { concrete = n$0 }").Concat(Designs("frame f { n$0 }")));
        Assert.Equal(["new-flat-plate", "new-tee-beam", "new-variant"], Designs("n$0").Select(item => item.Label));
        Assert.All(Designs("n$0").Take(2), item => Assert.Empty(Fixture.Of(Filled(item.Snippet!)).Document.Compilation.Diagnostics));
    }

    private static IReadOnlyList<Suggestion> At(string marked, bool afterSpace)
    {
        var fixture = Fixture.Of(marked);
        return TypedCompletions.At(fixture.Document, fixture.Cursor, afterSpace).Items;
    }

    [GeneratedRegex(@"\$\{(\d+)(?::([^}]*))?\}")]
    private static partial Regex TabStop();
}
