using PTLang.Design.Checks;
using PTLang.Design.Results;
using PTLang.Engine.Model;
using PTLang.Tests.Support;

namespace PTLang.Tests.Cli.Commands;

public class GarageTests
{
    private const string Garage = "examples/garage.ptl";

    [Theory]
    [InlineData(Garage)]
    [InlineData("examples/parking-beam.ptl")]
    public void It_passes_with_nothing_left_unchecked(string path) => Assert.Equal(0, Ptlang.Run("check", path, "--strict").Status);

    [Fact]
    public void No_reaction_is_typed_and_the_typical_beam_has_the_heaviest_line_of_the_slab()
    {
        var file = Examples.Checked("garage");
        var typed = file
            .Frames.Skip(1)
            .SelectMany(frame => frame.Design.Basis.Frame.Loads)
            .Where(load => load is { Link: null, Form: not LoadForm.Wheel });
        var lines = FrameResults.Of(file.Named("slab")).Supports.ToDictionary(support => support.Name, support => support.Reaction.Dead);

        Assert.All(typed, load => Assert.Equal("barrier", load.Group));
        Near.Equal(lines.Values.Max(), lines["2"], 1e-3);
        Assert.Contains(file.Named("slab").Basis.Frame.Members, member => member.Closure is not null);
        Assert.Contains(file.Named("spandrel").Checks, check => check.Kind == CheckKind.Torsion && check.Outcome is Outcome.Passes);
        Assert.Contains(file.Named("girder").Checks, check => check.Kind == CheckKind.Hangers && check.Outcome is Outcome.Passes);
    }

    [Fact]
    [Trait("Category", "Long")]
    public void The_results_the_report_and_the_drawing_show_the_link()
    {
        using var folder = new TempFolder();
        var frames = Ptlang.Run("results", Garage, "--format", "json").Json["frames"]!
            .AsArray()
            .ToDictionary(frame => (string)frame!["name"]!);
        var (given, taken) = (frames["beam-4"]!["supports"]![2]!["reaction"]!, frames["girder"]!["linkedLoads"]![0]!);
        var (report, drawing) = (folder.PathOf("garage.html"), folder.PathOf("garage.dxf"));
        Ptlang.Run("report", Garage, "--frame", "girder", "-o", report);
        Ptlang.Run("export", Garage, "-o", drawing);

        Assert.Equal("beam-4.C", (string)taken["source"]!);
        Assert.All(["dead", "liveMax", "liveMin", "secondary"], kind => Near.Equal((double)given[kind]!, (double)taken[kind]!, 1e-5));
        Assert.Contains("frames into the side", File.ReadAllText(report));
        Assert.Contains("hangers for beam-4.C", File.ReadAllText(drawing));
    }
}
