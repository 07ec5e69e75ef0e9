using PTLang.Compiler;
using PTLang.Engine.Quantities;
using PTLang.Syntax.Text;
using PTLang.Tests.Support;

namespace PTLang.Tests.Compiler;

/// <summary>A compilation that keeps frames of an earlier one must equal one that starts from nothing.</summary>
public class UnchangedFramesTests
{
    private const string Office = "concrete c5 { fc = 5000 psi }\nlet bay = 20 ft\ncover deck { bar-top = 1 in }";

    private const string Text = """
        import "office.ptl"
        section plate { shape = slab, depth = 8 in, tributary = 20 ft }
        frame a {
          code = ACI318-19, system = two-way, concrete = c5, section = plate, exposure = interior, line = 1
          let live = 50 psf
          span A..C { length = bay }
          support all { below = post }
          load office on all { live = live }
          tendon t { strands = 12; profile A-B { low = 2 in } }
          cover { like = deck }
        }
        frame b { like = a; load office { omit = true }; span B-C { length = 22 ft } }
        frame c {
          code = ACI318-19, system = two-way, concrete = c5, section = plate, exposure = interior, line = A
          span 1..3 { length = 18 ft }; support all { below = post }; tendon t { strands = 10 }
        }
        frame d { like = b; title = "d" }
        column post { c1 = 20 in, c2 = 20 in, height = 10 ft }
        frame e { like = c; bars 2 { count = 6 } }
        link l { x = [a], y = [c] }
        """;

    private static readonly string[] Typed =
        ["1", "5", " ", "\n", "}", "{", "/*", "*/", "\"", "//", "; like = e", "; let bay = 9 ft", "frame z {"];

    [Fact]
    public void An_edit_in_one_frame_leaves_the_others_and_moves_their_places()
    {
        var files = new Frames.MemoryFiles([("office.ptl", Office)]);
        var before = Frames.Sound(Compilation.Of(new("test.ptl", Text), files));
        var after = Compilation.Of(new("test.ptl", Text.Replace("22 ft", "22.5 ft")), files, before);

        Assert.Equal(
            ["a", "c", "e"],
            after.Frames.Where((frame, i) => ReferenceEquals(frame.Basis, before.Frames[i].Basis)).Select(frame => frame.Name)
        );
        Assert.Equal("6", after.Frames[^1].Map.Inputs.Single(input => input.Property is "count").Place!.Text);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Any_run_of_edits_gives_what_the_last_text_gives(int seed)
    {
        var (random, files) = (new Random(seed), new Frames.MemoryFiles([("office.ptl", Office)]));
        var last = Compilation.Of(new("test.ptl", Text), files);
        for (var edit = 0; edit < 100 * Project.FuzzTests.Scale; edit++)
        {
            var (text, at) = (last.Source.Text, random.Next(last.Source.Text.Length - 3));
            SourceText next = new(
                "test.ptl",
                last.HasErrors && random.Next(4) > 0 ? Text
                    : random.Next(2) == 0 ? text.Remove(at, 1 + random.Next(3))
                    : text.Insert(at, Typed[random.Next(Typed.Length)])
            );
            var fresh = Compilation.Of(next, files);
            last = Compilation.Of(next, files, last);

            Assert.Equal(fresh.Frames.Select(frame => frame.Basis), last.Frames.Select(frame => frame.Basis));
            Assert.Equal(FactsOf(fresh), FactsOf(last));
        }
    }

    [Fact]
    public void A_changed_import_reaches_every_frame()
    {
        var before = Frames.Compile(Text, ("office.ptl", Office));
        var files = new Frames.MemoryFiles([("office.ptl", Office.Replace("5000", "6000"))]);

        Assert.All(Compilation.Of(new("test.ptl", Text.Replace("22 ft", "23 ft")), files, before).Frames, frame =>
            Assert.Equal(6000, frame.Basis!.Frame.Concrete.Fc)
        );
    }

    // Both compilations read one text, so they share its tree.
    private static List<object> FactsOf(Compilation file) =>
        [
            .. file.Diagnostics.Select(diagnostic => (diagnostic.Location, diagnostic.Message)),
            .. file.Lets.Select(let => let.Name),
            .. file.Floors.Select(floor => floor.Name),
            .. file.Frames.Select(frame => (frame.Name, frame.Title, frame.Units, frame.Location, frame.Plans)),
            .. file.Frames.SelectMany(frame => frame.Map.Parts),
            .. from frame in file.Frames
            from input in frame.Map.Inputs
            let found = frame.Map.Find(input.Subject, input.Property)!
            select (found.Subject, found.Property, found.Value.Format(UnitSystem.Us), found.Origin, found.Place),
        ];
}
