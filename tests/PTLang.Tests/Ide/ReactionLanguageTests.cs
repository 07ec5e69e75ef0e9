using PTLang.Ide.Completion;
using PTLang.Ide.Hovers;
using PTLang.Ide.Names;
using PTLang.Tests.Support;
using static PTLang.Tests.Support.Linked;

namespace PTLang.Tests.Ide;

public class ReactionLanguageTests
{
    [Theory]
    [InlineData("jo$0ist.B", "joist")]
    [InlineData("joist.$0B", "B")]
    [InlineData("upper.$0A.2", "A")]
    [InlineData("\"upper.A/$03\"", "3")]
    public void Each_part_of_the_name_leads_to_where_it_is_declared(string name, string declared)
    {
        var fixture = With(name);
        var home = Navigation.DefinitionAt(fixture.Document, fixture.Cursor)!;
        var owner = fixture.Source.Text.IndexOf(name.Contains("upper") ? "floor upper" : "frame joist", StringComparison.Ordinal);

        Assert.Equal(declared, home.Text);
        Assert.InRange(home.Span.Start - owner, 0, 200);
    }

    [Theory]
    [InlineData("jo$0ist.B", "b1", "b1.B")]
    [InlineData("joist.$0B", "4", "joist.4")]
    [InlineData("joist.$0B", "B'", "\"joist.B'\"")]
    [InlineData("upper.A.$02", "2.5", "upper.A.2.5")]
    public void A_rename_keeps_the_link(string name, string now, string expected)
    {
        var fixture = With(name);
        var text = fixture.Source.With(Renaming.Rename(fixture.Document, fixture.Cursor, now, fixture.FilesWith).Files[0].Edits).Text;

        Assert.Contains($"reaction = {expected},", text);
        Assert.Equal(fixture.Checked.File.Named("girder").Link().Reaction, Frames.Check(text).Named("girder").Link().Reaction);
    }

    [Theory]
    [InlineData("$0", "joist", "upper")]
    [InlineData("joist.$0", "joist.A", "joist.B")]
    [InlineData("upper.A$0", "upper.A.1", "upper.A.2", "upper.A.3", "upper.B.1", "upper.B.2", "upper.B.3")]
    public void Completion_offers_the_other_frames_and_then_their_supports(string typed, params string[] expected)
    {
        var fixture = With(typed);

        Assert.Equal(expected, Completions.At(fixture.Document, fixture.Cursor).Items.Select(item => item.Label));
    }

    [Fact]
    public void Hover_shows_the_loads()
    {
        var fixture = With("joist.$0B");
        var card = Tooltips.At(fixture.Checked, fixture.Cursor)!.Markdown.Replace(Markdown.Gap, "");

        Assert.Contains("| joist.B on 1-3, kip | 19.5 | 12", card);
        Assert.Contains("frames into the side", card);
    }

    private static Fixture With(string name) =>
        Fixture.Of(Parts + Joist() + Floor("upper") + Girder($"load j on 1-3 {{ reaction = {name}, at = 50% }}"));
}
