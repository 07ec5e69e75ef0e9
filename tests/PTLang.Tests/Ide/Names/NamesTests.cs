using PTLang.Ide.Names;
using PTLang.Reports.Diff;
using PTLang.Tests.Support;

namespace PTLang.Tests.Ide.Names;

public sealed class NamesTests
{
    [Theory]
    [InlineData("section [|band|] { shape = slab }\nconcrete band { fc = 4 ksi }\nframe f { section = [|BA$0ND|], concrete = band }")]
    [InlineData("concrete [|5000|] { fc = 5 ksi }\nframe f { concrete = [|50$000|] }\nframe g { concrete = [|\"5000\"|] }")]
    [InlineData(
        "let bay = 9 m\nframe f { let [|bay|] = 8 m\n span A-B { length = max([|b$0ay|], 2 * [|bay|]) } }\nframe g { span A-B { length = bay } }"
    )]
    [InlineData("let [|bay|] = 9 m\nframe f { span A-B { length = [|bay|] } }\nframe g { like = f, let [|b$0ay|] = 8 m }")]
    [InlineData(
        "frame f { span A-[|B|] {}\n span [|B|]-C {}\n support [|$0B|]..C {} }\nframe g { like = f, drop [|b|] {} }\nframe h { span A-B {} }"
    )]
    [InlineData("frame f { tendon [|t|] {}\n load t on all {}\n stage s { tendons = [[|$0t|]], loads = [t] }\n elongation [|t|] {} }")]
    [InlineData("floor f { along x { span 1-[|2|] {} }\n along y { span A-B {} }\n support A on [|$02|] {}\n line [|2|] {} }")]
    [InlineData("frame f { line = 1, span A-[|B|] {} }\nframe g { line = [|$0B|], span 1-2 {} }\nlink l { x = [f], y = [g] }")]
    [InlineData("let [|h|] = 8 in\nsection s { depth = [|$0h|], shape = \nframe f { like = f, span")]
    [InlineData("frame { span A-[|B|] {}\n support [|$0B|] {} }")]
    [InlineData("let [|q|] = 5 psf\nframe f { load { dead = [|$0q|] } }\nframe f { load on all { dead = [|q|], dead = 2 * [|q|] } }")]
    [InlineData("let base = f\nframe f { span A-[|B|] {} }\nframe g { like = base, drop [|$0B|] {} }")]
    [InlineData("frame f { span A-[|B|] {} }\nframe g { like = \"f\", drop [|$0B|] {} }")]
    public void A_name_leads_to_its_first_mention_and_finds_all_the_others(string marked)
    {
        var fixture = Fixture.Of(marked);

        Assert.Equal(fixture.Spans[0], Navigation.DefinitionAt(fixture.Document, fixture.Cursor)?.Span);
        Assert.Equal(
            fixture.Spans,
            Navigation.ReferencesAt(fixture.Document, fixture.Cursor, fixture.FilesWith).Select(reference => reference.Place.Span)
        );
    }

    [Fact]
    public void A_propertys_own_word_is_not_a_let_of_that_name()
    {
        var fixture = Fixture.Of("let slab = 6 in\nsection s { shape = sl$0ab, depth = slab }");

        Assert.Null(Navigation.DefinitionAt(fixture.Document, fixture.Cursor));
    }

    [Theory]
    [InlineData("span A-$0B", "B'", "span A-B' {", "span B'-C {", "load strip on A..B', C-D {", "drop B'..C {")]
    [InlineData("drop $0B", "GL-4", "span A-\"GL-4\" {", "span \"GL-4\"-C {", "drop \"GL-4\"..C {")]
    [InlineData("section = $0plate", "flat-8", "section flat-8 {", "section = flat-8")]
    public void A_rename_changes_every_mention_and_nothing_of_the_design(string cursor, string name, params string[] expected)
    {
        var text = Fixture.Plate.Adding(
            "load strip on A..B, C-D { dead = 5 psf }",
            "drop B..C { depth = 11 in, width = 8 ft, length = 8 ft }"
        );
        var renamed = Renamed(text.With(cursor.Replace("$0", ""), cursor), name);

        Assert.All(expected, part => Assert.Contains(part, renamed));
        Assert.True(Comparison.AreSame(Frames.Compile(text).Frames[0].Basis!, Frames.Sound(Frames.Compile(renamed)).Frames[0].Basis!));
    }

    [Fact]
    public void Renaming_a_support_inside_a_run_writes_the_run_out() =>
        Assert.Equal(
            "frame f { span 1-2, 2-2.5, 2.5-4 {}\n cap 2.5 {}\n load on 1..4 {} }",
            Renamed("frame f { span 1..4 {}\n cap $03 {}\n load on 1..4 {} }", "2.5")
        );

    [Theory]
    [InlineData("frame f { span $0A-B {} }", "b", "already a grid line named 'B'")]
    [InlineData("frame f { span $0A-B {} }\nframe g { like = f, span B-C {} }", "C", "already a grid line named 'C'")]
    [InlineData("let $0a = 1\nframe f { let b = a }", "b", "already a let named 'b'")]
    [InlineData("let $0a = 1", "top", "has a meaning of its own")]
    [InlineData("column $0c {}", "two words", "is not a name")]
    [InlineData("column $0c {}", "8in", "is not a name")]
    [InlineData("col$0umn c {}", "d", "no name here")]
    public void A_rename_that_would_change_the_meaning_is_refused(string marked, string name, string reason)
    {
        var fixture = Fixture.Of(marked);

        Assert.Contains(reason, Renaming.Rename(fixture.Document, fixture.Cursor, name, fixture.FilesWith).Refusal);
    }

    private static string Renamed(string marked, string name)
    {
        var fixture = Fixture.Of(marked);
        return fixture
            .Source.With(Assert.Single(Renaming.Rename(fixture.Document, fixture.Cursor, name, fixture.FilesWith).Files).Edits)
            .Text;
    }
}
