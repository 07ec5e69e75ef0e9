using System.Text.RegularExpressions;
using PTLang.Tests.Support;

namespace PTLang.Tests.Project;

/// <summary>Follows each guide as a reader would: its own commands, and its own blocks for the edits.</summary>
public sealed class GuideTests : IDisposable
{
    private readonly TempRepository repository = new();

    public void Dispose() => repository.Dispose();

    [Fact]
    [Trait("Category", "Long")]
    public void A_first_beam_passes_then_fails_and_is_fixed_in_both_ways()
    {
        const string Page = "docs/guide/first-beam.md";
        var (steps, edits) = (Manual.Blocks(Page, "sh"), Manual.Blocks(Page, "ptl frame"));
        Follow(steps[..3]);
        Edit("beam.ptl", "load office .*\n", edits[0]);
        var (loaded, failed) = (Read("beam.ptl"), Ptlang("check", "beam.ptl"));

        Assert.Equal(1, failed.Status);
        Assert.All(Manual.Blocks(Page, "text")[0].Split('\n'), line => Assert.Contains(line.TrimEnd('…', ' '), failed.Out + failed.Error));

        Edit("beam.ptl", "tendon through .*\n", edits[1]);
        Edit("beam.ptl", "profile [AB].*\n", "");
        AssertPasses("beam.ptl");

        repository.Folder.Write("beam.ptl", loaded);
        Follow(steps[3..]);
        AssertPasses("beam.ptl");
    }

    [Fact]
    [Trait("Category", "Long")]
    public void The_tower_goes_from_its_drawing_to_its_report()
    {
        const string Page = "docs/guide/floor-from-a-drawing.md";
        var steps = Manual.Blocks(Page, "sh");
        repository.Folder.Write("examples/tower-plan.dxf", File.ReadAllBytes(Repo.PathOf("examples/tower-plan.dxf")));
        Assert.Equal(Manual.Blocks(Page, "text")[0].Trim(), Follow(steps[0])[0].Error.Trim());

        Edit("tower.ptl", "// load .*", Manual.Blocks(Page, "ptl floor")[0]);
        Edit("tower.ptl", "wall w1 {", "wall w1 { slip = true");
        Edit("tower.ptl", "uniform { strands = auto }", "uniform { spacing = 18 in }");
        Assert.Contains("Wrote tower.html: all 9 frames pass.\n", Follow(steps[1]).Select(run => run.Error));
        Assert.DoesNotContain("auto", Read("tower.ptl"));

        // The supports carry 40 psf of live load on all the slab that was drawn.
        var floor = Ptlang("results", "tower.ptl", "--format", "json").Json["floors"]![0]!;
        var live = floor["columns"]!.AsArray().Concat(floor["walls"]!.AsArray()).Sum(support => (double)support!["load"]!["live"]!);
        Near.Equal(0.040 * Frames.Compile(Read("tower.ptl")).Plates[0].Floor.Plate.SlabArea().Area / 144, live, share: 1e-3);
    }

    [Fact]
    [Trait("Category", "Long")]
    public void The_garage_passes_with_hangers_and_torsion_bars()
    {
        const string Page = "docs/guide/garage.md";
        repository.Folder.Write("garage.ptl", string.Concat(Manual.Blocks(Page, "ptl", "ptl more")));
        var schedules = Follow(Manual.Blocks(Page, "sh"))[1].Out;

        Assert.Contains("hanger", schedules, StringComparison.OrdinalIgnoreCase);
        Assert.Contains("torsion", schedules, StringComparison.OrdinalIgnoreCase);
        AssertPasses("garage.ptl");
    }

    [Fact]
    [Trait("Category", "Long")]
    public void An_issued_slab_fails_under_a_heavier_load_until_it_is_revised()
    {
        const string Page = "docs/guide/issuing-and-revising.md";
        var steps = Manual.Blocks(Page, "sh");
        Follow(steps[0]);
        Edit("slab.ptl", "load office .*\n", Manual.Blocks(Page, "ptl frame")[0]);
        Assert.Equal(1, Ptlang("check", "slab.ptl").Status);

        Assert.Contains("On site", Follow(steps[1..])[1].Out);
        Assert.Contains("revision = 1", Read("slab.ptl"));
        AssertPasses("slab.ptl");
    }

    [Fact]
    public void An_existing_slab_is_compared_with_itself_after_a_cut()
    {
        const string Page = "docs/guide/existing-slab.md";
        repository.Folder.Write("built.ptl", Manual.Blocks(Page, "ptl")[0]);
        repository.Folder.Write("cored.ptl", Read("built.ptl"));
        Edit("cored.ptl", @"(?=}\s*\z)", Manual.Blocks(Page, "ptl frame")[0]);

        // Ten of the twelve strands are left: 10/12 × 189 psi.
        Assert.Matches("189 psi → 158 psi", Follow(Manual.Blocks(Page, "sh"))[1].Out);
        AssertPasses("cored.ptl");
    }

    /// <summary>The runs of ptlang among some commands. Each must succeed, and each diff must find a difference.</summary>
    private List<Run> Follow(params string[] steps)
    {
        List<Run> runs = [];
        foreach (var command in string.Concat(steps).Split(["\n", " && "], StringSplitOptions.RemoveEmptyEntries))
        {
            var parts = command.Split(" > ");
            string[] words =
            [
                .. parts[0].Split('"').SelectMany((text, i) => i % 2 == 1 ? [text] : text.Split(' ')).Where(word => word != ""),
            ];
            if (words[0] == "git")
            {
                repository.Git(words[1..]);
                continue;
            }

            var run = Ptlang(words[1..]);
            Assert.True(run.Status == (words[1] == "diff" ? 1 : 0), $"{command}\n{run.Out}{run.Error}");
            if (parts.Length > 1)
                repository.Folder.Write(parts[1], run.Out);
            runs.Add(run);
        }

        return runs;
    }

    private Run Ptlang(params string[] arguments) => repository.Ptlang("", arguments);

    private string Read(string file) => File.ReadAllText(repository.Folder.PathOf(file)).ReplaceLineEndings("\n");

    private void Edit(string file, string pattern, string replacement)
    {
        Assert.Matches(pattern, Read(file));
        repository.Folder.Write(file, Regex.Replace(Read(file), pattern, replacement));
    }

    private void AssertPasses(string file) => Assert.Equal(0, Ptlang("check", file, "--strict").Status);
}
