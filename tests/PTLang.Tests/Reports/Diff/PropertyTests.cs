using System.Text.RegularExpressions;
using PTLang.Compiler.Mapping;
using PTLang.Compiler.Schema;
using PTLang.Compiler.Values;
using PTLang.Pipeline.Checking;
using PTLang.Reports.Diff;
using PTLang.Reports.Diff.Changes;
using PTLang.Reports.Diff.Formats;
using PTLang.Reports.Diff.Matching;
using PTLang.Syntax;
using PTLang.Syntax.Formatting;
using PTLang.Syntax.Tree;
using PTLang.Tests.Support;
using static PTLang.Tests.Reports.Diff.DiffSamples;

namespace PTLang.Tests.Reports.Diff;

public class PropertyTests
{
    // Every kind of statement that a two-way frame can hold.
    private static readonly string Rich =
        "strand s { diameter = 0.5 in, area = 0.153 in2, friction = 0.07, wobble = 0.001 /ft, seating = 0.25 in, jacking = 79% }\n"
        + "rebar r { fy = 60 ksi, top = #5, bottom = #4 }\nsection thick { like = plate, depth = 9 in }\n"
        + Plate.Plus(
            """
            title = "Rich", losses = calculated, strand = s, rebar = r, humidity = 60%, stressing-age = 4 days, fire-rating = 2 hours, sustained = 25%
            live-pattern = skip, upper-columns = always, self-weight = true, divisions = 4
            segment on A-B { from = 8 ft, to = 12 ft, section = thick }
            drop B { depth = 12 in, width = 9 ft, length = 9 ft }
            cap C { depth = 14 in, width = 4 ft, length = 4 ft }
            crossbeam A { width = 14 in, depth = 20 in }
            opening on C { x = [3 ft, 4 ft], y = [1 ft, 2 ft] }
            support D { overhang = 6 in, cross-moment = 10 kip-ft }
            load on B-C { live = 2 kip, at = 9 ft, reduction = 10% }
            load wall on C-D { dead = [0.1 klf, 0.2 klf], from = 2 ft, to = 20 ft }
            wind A-B { left = 5 kip-ft, right = -4 kip-ft }
            tendon more on C-D { strands = 3, tail = 4 ft, stress-from = right }
            profile B-C { low = 2 in, low-at = 13 ft, inflection = 3 ft }
            joint on C-D { at = 6 ft, first = left }
            stage only { fci = 3500 psi, tendons = [through, more] }
            bars B { size = #5, count = 8, left = 6 ft, right = 7 ft }
            studs D { diameter = 0.5 in, rails = 9, count = 5, first = 3 in, spacing = 4 in }
            cover { tendon-top = 1 in, bar-bottom = 1 in }
            limits { tension = 5 root-psi, precompression = [130 psi, 400 psi], live-deflection = 400 }
            factors { dead = 1.25 }
            prices { strand = 2.1, anchor = 30 }
            """
        );

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 5)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_frame_is_the_same_as_its_formatted_converted_and_reordered_self(int seed)
    {
        var text = RandomFrames.Text(seed);
        var tidy = Formatter.Format(SyntaxTree.Parse(new("a.ptl", text)))!;
        var original = new Revision("old", [Frames.Check(text)]);

        Assert.Equal(tidy, Formatter.Format(SyntaxTree.Parse(new("a.ptl", tidy))));
        Assert.Equal(original.Files[0].Frames[0].Source.Basis, Frames.Compile(tidy).Frames[0].Basis);
        Assert.All([tidy, RandomFrames.Text(seed, si: true), Shuffled(text, new(seed))], other =>
        {
            var diff = Assert.Single(Comparison.Of(original, new("new", [Frames.Check(other)])).Frames);
            Assert.Empty(diff.InputLines());
            Assert.Equal(DiffStatus.Same, diff.Status);
        });
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Any_two_frames_compare_in_every_format(int seed)
    {
        static string Named(int seed) => Regex.Replace(RandomFrames.Text(seed), @"frame \S+", "frame f");
        var (comparison, output) = (Compare(Named(seed), Named(seed + 1)), new StringWriter());

        new DiffText(output, colour: false, all: true).Write(comparison);
        new DiffMarkdown(output).Write(comparison);
        new DiffHtml(output).Write(comparison);
        DiffJson.Write(output, comparison);

        Assert.Equal(DiffStatus.Changed, Assert.Single(comparison.Frames).Status);
        Assert.DoesNotMatch(@"NaN|Infinity|\x00|model: ", output.ToString());
    }

    [Fact]
    public void A_frame_of_every_statement_is_the_same_in_any_order() =>
        Assert.Equal(DiffStatus.Same, DiffOf(Rich, Shuffled(Rich, new(1))).Status);

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void A_change_to_any_one_input_is_named(int seed)
    {
        var old = Frames.Check(seed == 0 ? Rich : RandomFrames.Text(seed)).Frames[0].Source;
        var inputs = old
            .Map.Inputs.Where(input => input.Place is not null && input.Property is not "units")
            .DistinctBy(input => input.Place)
            .ToList();

        // Some changes leave no frame that can be built, such as a slab that becomes a tee without a web.
        var changed = inputs
            .Select(input =>
                (
                    input.Property,
                    Frame: Others(input)
                        .Select(other => Frames.Compile(old.Source.With([new(input.Place!.Span, other)]).Text))
                        .FirstOrDefault(file => !file.HasErrors)
                        ?.Frames[0]
                )
            )
            .Where(change => change.Frame is not null)
            .ToList();

        Assert.True(changed.Count > 0.7 * inputs.Count, $"Only {changed.Count} of {inputs.Count} inputs could be changed.");
        Assert.All(changed, change =>
            Assert.Contains(new InputChanges(old, change.Frame!, new(old, change.Frame!)).All(), named =>
                !named.Follows && named.Property == change.Property
            )
        );
    }

    [Fact]
    public void Setting_any_property_of_a_frame_to_another_word_is_a_change()
    {
        var old = new Revision("old", [Frames.Check(Plate)]);
        var others =
            from property in Language.Frame.Properties
            where property.Name is not "units" && !Plate.Contains($"{property.Name} =", StringComparison.Ordinal)
            from word in property.Type.Words.Where(word => word != property.Default).Take(1)
            let file = Frames.Compile(Plate.Plus($"{property.Name} = {word}"))
            where file.Diagnostics.Count == 0
            select (property.Name, File: CheckedFile.Of(file));

        Assert.NotEmpty(others);
        Assert.All(others, other =>
            Assert.Contains(Comparison.Of(old, new("new", [other.File])).Frames[0].Inputs, change => change.Property == other.Name)
        );
    }

    private static IEnumerable<string> Others(Input input)
    {
        var text = input.Place!.Text;
        return input.Value switch
        {
            NumberValue => [$"({text}) * 1.001", $"({text}) * 0.999", $"{text} + 1"],
            ItemsValue { Items: [NumberValue, ..] } => [text.Insert(1, "1.001 * ")],
            BarValue => ["#7"],
            TextValue => ["\"Other\""],
            WordValue word => Language
                .All.Where(schema => schema.Keyword == input.Subject.Keyword)
                .SelectMany(schema => schema.Property(input.Property)?.Type.Words ?? [])
                .Where(other => other != word.Word),
            _ => [],
        };
    }

    // Members keep their order, as do the statements among which the later wins.
    private static string Shuffled(string text, Random random)
    {
        string[] ordered = ["span", "cantilever", "support", "drop", "cap", "profile", "cover", "stage"];
        string Items(IReadOnlyList<ItemSyntax> items)
        {
            bool Stays(ItemSyntax item) =>
                item is VersionSyntax || (item is StatementSyntax statement && ordered.Contains(statement.Keyword.Text));
            var loose = items.Where(item => !Stays(item)).ToArray();
            random.Shuffle(loose);
            return string.Concat(
                items
                    .Where(Stays)
                    .Concat(loose)
                    .Select(item =>
                        item is StatementSyntax statement
                            ? $"{text[statement.Head.Start..statement.Head.End]} {{\n{Items(statement.Items)}}}\n"
                            : text[item.Span.Start..item.Span.End] + "\n"
                    )
            );
        }

        return Items(SyntaxTree.Parse(new("a.ptl", text)).Items);
    }
}
